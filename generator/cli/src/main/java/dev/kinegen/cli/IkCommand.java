package dev.kinegen.cli;

import static dev.kinegen.internal.input.source.Json.object;

import dev.kinegen.cli.Solutions.Solution;
import dev.kinegen.internal.compilation.Compilation;
import dev.kinegen.internal.compilation.Compiler;
import dev.kinegen.internal.compilation.InterpretedArm;
import dev.kinegen.internal.input.description.Loaded;
import dev.kinegen.internal.input.source.Json;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.value.Dimension;
import dev.kinegen.runtime.InverseSolver;
import dev.kinegen.runtime.InverseSolver.Result;
import dev.kinegen.runtime.Kinematics;
import dev.kinegen.runtime.Pose;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "ik",
    description =
        "Prints the joint values that reach a goal: all of them with a closed form, else one.",
    footer = {
      "  kinegen ik arm.yaml --xyz 0.4 0.1 0.3 --rpy 180 0 0 --deg",
      "  kinegen ik arm.yaml --xyz 1.2 0.5 0 --seed 0 1 --json"
    })
final class IkCommand extends ArmCommand {
  @Option(
      names = "--xyz",
      arity = "3",
      required = true,
      paramLabel = "X Y Z",
      hideParamSyntax = true,
      description = "The tool point in the world frame, in metres.")
  private List<String> xyz = new ArrayList<>();

  @Option(
      names = "--rpy",
      arity = "3",
      paramLabel = "R P Y",
      hideParamSyntax = true,
      description = "The tool's roll, pitch and yaw (default: any orientation).")
  private List<String> rpy = new ArrayList<>();

  @Option(
      names = "--seed",
      arity = "1..*",
      paramLabel = "Q",
      description = "The joint values to stay near (default: the middle of each range).")
  private List<String> seed = new ArrayList<>();

  @Option(
      names = "--tolerance",
      paramLabel = "T",
      description = "How far the tool may miss, in metres and in radians (default: about 1e-9).")
  private @Nullable Double tolerance;

  @Option(names = "--deg", description = "Reads and prints angles in degrees.")
  private boolean degrees;

  @Option(names = "--json", description = "Prints JSON.")
  private boolean json;

  @Override
  public Integer call() {
    if (xyz.size() > 3 || rpy.size() > 3) {
      throw misuse("give --xyz and --rpy once each");
    }
    if (tolerance != null && !(tolerance > 0 && Double.isFinite(tolerance))) {
      throw misuse("--tolerance must be a positive number");
    }
    Loaded loaded = loadNumeric();
    Compilation inverses = Compiler.inverses(loaded.description(), loaded.diagnostics());
    report(loaded.diagnostics().finish());
    Kinematics arm = InterpretedArm.of(inverses);
    Numbers numbers = new Numbers(degrees, this::misuse);
    double[] point = numbers.read(xyz, Dimension.LENGTH);
    double[] angles = rpy.isEmpty() ? new double[3] : numbers.read(rpy, Dimension.ANGLE);
    Pose goal =
        Pose.fromRpy(angles[0], angles[1], angles[2]).withTranslation(point[0], point[1], point[2]);
    InverseSolver solver = new InverseSolver(arm);
    if (tolerance != null) {
      solver.setTolerances(tolerance, tolerance);
    }
    double[] start = seed.isEmpty() ? middle(arm) : numbers.readJoints(seed, arm.joints());
    warnOfDegrees(numbers, Stream.concat(rpy.stream(), seed.stream()).toList());
    Solutions found = Solutions.of(arm, solver, goal, !rpy.isEmpty(), start);
    print(found, arm, numbers);
    if (found.result() == Result.SOLVED) {
      return 0;
    }
    out().flush();
    err().println("kinegen: error: " + found.whyNone());
    return Main.BAD_INPUT;
  }

  private void print(Solutions found, Kinematics arm, Numbers numbers) {
    if (json) {
      List<Map<String, Object>> solutions =
          found.all().stream()
              .map(
                  s ->
                      object(
                          "q",
                          numbers.joints(s.q(), arm.joints()),
                          "withinLimits",
                          s.outside().isEmpty()))
              .toList();
      out()
          .println(
              Json.write(
                  object(
                      "result", found.result().name(),
                      "closedForm", found.isClosedForm(),
                      "angleUnit", numbers.angleUnit(),
                      "solutions", solutions)));
    } else if (!found.all().isEmpty()) {
      int count = found.all().size();
      out()
          .println(
              (found.isClosedForm()
                      ? count
                          + (count == 1 ? " solution" : " solutions, the best for the seed first")
                      : "1 solution by a search from the seed; there may be others")
                  + " ("
                  + numbers.angleUnit()
                  + ", m)");
      for (Solution solution : found.all()) {
        String limits =
            solution.outside().isEmpty()
                ? "within limits"
                : "outside limits: " + String.join(", ", solution.outside());
        out()
            .println(
                Numbers.row(numbers.joints(solution.q(), arm.joints()))
                    + "  "
                    + Source.printable(limits));
      }
    }
  }

  private static double[] middle(Kinematics arm) {
    return arm.joints().stream()
        .mapToDouble(joint -> (joint.lower() + joint.upper()) / 2)
        .map(middle -> Double.isFinite(middle) ? middle : 0)
        .toArray();
  }
}
