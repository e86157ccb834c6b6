package dev.kinegen.cli;

import static dev.kinegen.internal.input.source.Json.object;

import dev.kinegen.internal.input.description.Loaded;
import dev.kinegen.internal.input.source.Json;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.reference.ReferenceArm;
import dev.kinegen.runtime.Kinematics;
import dev.kinegen.runtime.Pose;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "fk",
    description = "Prints the tool's pose in the world frame for some joint values.",
    footer = {
      "  kinegen fk arm.yaml 60 -30 --deg",
      "  kinegen fk arm.yaml pi/3 -pi/6 --set l1=0.5 --jacobian --json"
    })
final class FkCommand extends ArmCommand {
  @Parameters(
      index = "1..*",
      paramLabel = "Q",
      description = "One value for each joint, in radians or metres.")
  private List<String> values = new ArrayList<>();

  @Option(names = "--deg", description = "Reads the joints' angles, and prints rpy, in degrees.")
  private boolean degrees;

  @Option(
      names = "--jacobian",
      description =
          "Also prints the Jacobian of the tool point in world axes, per radian or metre.")
  private boolean withJacobian;

  @Option(names = "--json", description = "Prints JSON.")
  private boolean json;

  @Override
  public Integer call() {
    Loaded loaded = loadNumeric();
    report(loaded.diagnostics().finish());
    Kinematics arm = new ReferenceArm(loaded.description());
    Numbers numbers = new Numbers(degrees, this::misuse);
    double[] q = numbers.readJoints(values, arm.joints());
    warnOfDegrees(numbers, values);
    Pose pose = arm.pose(q);
    double[] jacobian = new double[6 * arm.dof()];
    arm.jacobian(q, jacobian);
    double[] xyz = {pose.x(), pose.y(), pose.z()};
    double[] rpy = numbers.angles(pose.toRpy());
    List<String> outside =
        IntStream.range(0, q.length)
            .filter(i -> q[i] < arm.joints().get(i).lower() || q[i] > arm.joints().get(i).upper())
            .mapToObj(i -> arm.joints().get(i).name())
            .toList();
    if (json) {
      Map<String, Object> result =
          object(
              "pose",
              pose.toArray(),
              "xyz",
              xyz,
              "rpy",
              rpy,
              "angleUnit",
              numbers.angleUnit(),
              "quaternion",
              pose.toQuaternion(),
              "outsideLimits",
              outside);
      result.putAll(withJacobian ? object("jacobian", jacobian) : Map.of());
      out().println(Json.write(result));
      return 0;
    }
    print("pose [R | p]", pose.toArray(), 4);
    print("xyz (m)", xyz, 3);
    print("rpy (" + numbers.angleUnit() + ")", rpy, 3);
    print("quaternion wxyz", pose.toQuaternion(), 4);
    if (withJacobian) {
      print("jacobian [v; w]", jacobian, arm.dof());
    }
    if (!outside.isEmpty()) {
      out().println("outside limits   " + Source.printable(String.join(", ", outside)));
    }
    return 0;
  }

  private void print(String label, double[] numbers, int columns) {
    for (int at = 0; at < numbers.length; at += columns) {
      out()
          .printf(
              "%-15s%s%n",
              at == 0 ? label : "", Numbers.row(Arrays.copyOfRange(numbers, at, at + columns)));
    }
  }
}
