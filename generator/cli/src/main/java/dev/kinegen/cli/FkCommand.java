package dev.kinegen.cli;

import dev.kinegen.internal.tasks.FkLogTask;
import dev.kinegen.internal.tasks.FkTask;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "fk",
    description = "Prints the tool's pose in the world frame for some joint values.",
    footer = {
      "  kinegen fk arm.yaml 60 -30 --deg",
      "  kinegen fk arm.yaml pi/3 -pi/6 --set l1=0.5 --jacobian --json",
      "  kinegen fk arm.yaml --csv run.csv > poses.csv"
    })
final class FkCommand extends ArmCommand {
  @Parameters(
      index = "1..*",
      paramLabel = "Q",
      description = "One value for each joint, in radians or metres.")
  private List<String> values = new ArrayList<>();

  @Option(
      names = "--csv",
      paramLabel = "LOG",
      description = "Adds x,y,z,qw,qx,qy,qz to each row of a log of joints; - is standard input.")
  private @Nullable Path log;

  @Option(
      names = "--frame",
      paramLabel = "NAME",
      description = "Gives the pose and the Jacobian of a named frame instead of the tool's.")
  private @Nullable String frame;

  @Option(names = "--deg", description = "Reads the joints' angles, and prints rpy, in degrees.")
  private boolean degrees;

  @Option(
      names = "--jacobian",
      description =
          "Also prints the Jacobian of the tool point in world axes, per radian or metre.")
  private boolean withJacobian;

  @Option(
      names = "--torques",
      description = "Also prints the torques that hold the arm still, in N m or N.")
  private boolean withTorques;

  @Option(names = "--json", description = "Prints JSON.")
  private boolean json;

  @Override
  int run() {
    if (log != null) {
      if (!values.isEmpty() || withJacobian || withTorques || json) {
        throw misuse(
            "--csv takes the joints from the log and prints CSV; leave out "
                + (values.isEmpty()
                    ? "--jacobian, --torques and --json"
                    : String.join(" ", values)));
      }
      FkLogTask task = new FkLogTask(Optional.ofNullable(frame), degrees);
      return pipe(log, (pipe, report) -> task.run(input(), pipe, report));
    }
    return print(
        new FkTask(values, Optional.ofNullable(frame), degrees, withJacobian, withTorques)
            .run(input(), this::report),
        json);
  }
}
