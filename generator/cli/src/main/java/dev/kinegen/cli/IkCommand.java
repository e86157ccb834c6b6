package dev.kinegen.cli;

import dev.kinegen.internal.tasks.IkGoal;
import dev.kinegen.internal.tasks.IkTask;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "ik",
    description =
        "Prints every set of joint values that reaches a goal, or else what can be reached.",
    customSynopsis = {
      "kinegen ik FILE --xyz X Y Z [--rpy R P Y | --quat W X Y Z | --pitch A | --direction X Y Z]",
      "       kinegen ik FILE --csv GOALS"
    },
    footer = {
      "  kinegen ik arm.yaml --xyz 0.4 0.1 0.3 --rpy 180 0 0 --deg",
      "  kinegen ik arm.yaml --xyz 0.2 0.1 0.05 --pitch -45 --tool-axis x --deg",
      "  kinegen ik arm.yaml --xyz 1.2 0.5 0 --seed 0 1 --json",
      "  kinegen ik arm.yaml --csv path.csv --seed 0 1 > joints.csv"
    })
final class IkCommand extends ArmCommand {
  @Option(
      names = "--xyz",
      arity = "1..3",
      paramLabel = "X Y Z",
      hideParamSyntax = true,
      description = "The tool point in the world frame, in metres.")
  private List<String> xyz = new ArrayList<>();

  @Option(
      names = "--csv",
      paramLabel = "GOALS",
      description =
          "Adds the joints to each row of a log of x,y,z, and of qw,qx,qy,qz if it has them; - is"
              + " standard input.")
  private @Nullable Path log;

  @Option(
      names = "--rpy",
      arity = "1..3",
      paramLabel = "R P Y",
      hideParamSyntax = true,
      description = "The tool's roll, pitch and yaw (default: any orientation).")
  private List<String> rpy = new ArrayList<>();

  @Option(
      names = "--quat",
      arity = "1..4",
      paramLabel = "W X Y Z",
      hideParamSyntax = true,
      description = "The tool's orientation as a unit quaternion, as fk prints it.")
  private List<String> quat = new ArrayList<>();

  @Option(
      names = "--pitch",
      paramLabel = "A",
      description = "How far the tool's axis rises from the horizontal; heading and roll are free.")
  private @Nullable String pitch;

  @Option(
      names = "--direction",
      arity = "1..3",
      paramLabel = "X Y Z",
      hideParamSyntax = true,
      description = "Where the tool's axis points, in the world frame; the roll is free.")
  private List<String> direction = new ArrayList<>();

  @Option(
      names = "--tool-axis",
      arity = "1..3",
      paramLabel = "AXIS",
      hideParamSyntax = true,
      description =
          "That axis in the tool's frame: x, -y, ... or three numbers (default: the description's"
              + " tool.axis).")
  private List<String> toolAxis = new ArrayList<>();

  @Option(
      names = "--seed",
      arity = "1..*",
      paramLabel = "Q",
      description = "The joint values to stay near (default: the middle of each range).")
  private List<String> seed = new ArrayList<>();

  @Option(
      names = "--configuration",
      paramLabel = "N",
      description =
          "Only solutions with this label, as fk shows it; check says what its bits mean.")
  private @Nullable Integer configuration;

  @Option(
      names = "--hold",
      paramLabel = "JOINT[=Q]",
      description = "Keeps a joint, by its name or its number from 1, at its seed or at Q.")
  private List<String> holds = new ArrayList<>();

  @Option(
      names = "--max-step",
      split = ",",
      paramLabel = "STEP",
      hideParamSyntax = true,
      description =
          "How far a joint may be from its seed. For slides and turns, give both: 20mm,5deg.")
  private List<String> maxStep = new ArrayList<>();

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
  int run() {
    OptionalInt label = configuration == null ? OptionalInt.empty() : OptionalInt.of(configuration);
    IkGoal goal =
        new IkGoal(xyz, rpy, quat, Stream.ofNullable(pitch).toList(), direction, toolAxis, label);
    OptionalDouble miss = tolerance == null ? OptionalDouble.empty() : OptionalDouble.of(tolerance);
    IkTask task = new IkTask(goal, seed, holds, maxStep, miss, degrees);
    if (xyz.isEmpty() == (log == null)) {
      throw misuse("give either one goal with --xyz X Y Z, or a log of them with --csv");
    }
    if (log == null) {
      return print(task.run(input(), this::report), json);
    }
    if (json) {
      throw misuse("--csv prints CSV; leave out --json");
    }
    return pipe(log, (pipe, report) -> task.run(input(), pipe, report));
  }
}
