package dev.kinegen.internal.tasks;

import static dev.kinegen.internal.input.source.Json.object;

import dev.kinegen.diagnostic.Diagnostic;
import dev.kinegen.internal.compilation.Compilation;
import dev.kinegen.internal.compilation.Compiler;
import dev.kinegen.internal.derive.inverse.GoalKind;
import dev.kinegen.internal.exact.Decimals;
import dev.kinegen.internal.input.description.Loaded;
import dev.kinegen.internal.input.log.Wanted;
import dev.kinegen.internal.input.source.Json;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.value.Dimension;
import dev.kinegen.internal.input.value.Unit;
import dev.kinegen.internal.reference.ReferenceArm;
import dev.kinegen.runtime.InverseSolver.Result;
import dev.kinegen.runtime.Joint;
import dev.kinegen.runtime.Pose;
import dev.kinegen.runtime.Target;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The joint values that reach a goal, by the runtime's solver on the listings of the closed forms.
 *
 * @param seed one value for each joint, or none for the middle of each range
 * @param holds joints by name or by number from 1, each with {@code =VALUE} or without
 * @param maxStep nothing, one value for every joint, or a length and an angle
 */
public record IkTask(
    IkGoal goal,
    List<String> seed,
    List<String> holds,
    List<String> maxStep,
    OptionalDouble tolerance,
    boolean degrees) {
  public Answer run(DescriptionFile input, Consumer<List<Diagnostic>> report) {
    Numbers numbers = new Numbers(degrees);
    goal.target(numbers); // bad usage is reported before the file is read
    SolverSetup setup = setup(input, numbers, report);
    List<Joint> joints = setup.joints();
    IkGoal aimed = goal.withDefaultAxis(setup.compilation().description().unitToolAxis());
    Solutions found = new Solutions(setup, goal.kind(), aimed.target(numbers));
    Optional<String> failure =
        found.result() == Result.SOLVED
            ? Optional.empty()
            : Optional.of(whyNone(aimed, found, numbers));
    List<String> lines = new ArrayList<>(lines(found, joints, numbers, setup.seed()));
    if (aimed.aimsAxis()) {
      lines.add("The tool's axis is " + aimed.axisName(numbers) + ", in the tool's frame.");
    }
    return new Answer(lines, json(found, joints, numbers), warnings(numbers), failure);
  }

  /** Solves each row of a log. The answer has no lines, as those go down the pipe. */
  public Answer run(DescriptionFile input, LogPipe pipe, Consumer<List<Diagnostic>> report) {
    Numbers numbers = new Numbers(degrees);
    SolverSetup setup = setup(input, numbers, report);
    IkGoal aimed = goal.withDefaultAxis(setup.compilation().description().unitToolAxis());
    IkLog solved = new IkLog(setup, aimed, numbers, !seed.isEmpty());
    int rows = pipe.copy(Wanted.goals(setup.joints()), input.warnings(report), solved::of);
    return new Answer(List.of(), "", warnings(numbers), solved.failure(rows));
  }

  private List<String> warnings(Numbers numbers) {
    return numbers.warnings(Stream.of(goal.rpy(), goal.pitch(), seed).flatMap(List::stream));
  }

  private SolverSetup setup(
      DescriptionFile input, Numbers numbers, Consumer<List<Diagnostic>> report) {
    if (tolerance.stream().anyMatch(value -> !(value > 0 && Double.isFinite(value)))) {
      throw new MisuseException("--tolerance must be a positive number");
    }
    Loaded loaded = input.loadNumeric();
    Compilation compilation = Compiler.inverses(loaded.description(), loaded.diagnostics());
    report.accept(loaded.diagnostics().finish());
    if (goal.configuration().isPresent() && compilation.configuration().isEmpty()) {
      throw new MisuseException(
          "--configuration needs a closed form for a pose, which this arm lacks; choose a solution"
              + " with --seed");
    }
    List<Joint> joints = new ReferenceArm(loaded.description()).joints();
    double[] start = seed.isEmpty() ? middle(joints) : numbers.readJoints(seed, joints);
    Set<Integer> held =
        holds.stream().map(hold -> hold(hold, joints, numbers, start)).collect(Collectors.toSet());
    return new SolverSetup(compilation, joints, start, held, steps(joints, numbers), tolerance);
  }

  private List<String> lines(Solutions found, List<Joint> joints, Numbers numbers, double[] start) {
    List<Solutions.Solution> all = found.all();
    if (all.isEmpty()) {
      return List.of();
    }
    Figures table = new Figures(Collections.nCopies(all.size() + 1, ""));
    for (int i = 0; i < joints.size(); i++) {
      int joint = i;
      Unit unit = numbers.unitOf(joints.get(i));
      table.with(
          joints.get(i).name() + " (" + unit.symbol() + ")",
          unit,
          all.stream().mapToDouble(s -> s.q()[joint]).toArray());
    }
    for (Unit unit :
        seed.isEmpty()
            ? List.<Unit>of()
            : joints.stream().map(numbers::unitOf).distinct().toList()) {
      int[] alike =
          IntStream.range(0, joints.size())
              .filter(i -> numbers.unitOf(joints.get(i)) == unit)
              .toArray();
      ToDoubleFunction<Solutions.Solution> step =
          s -> IntStream.of(alike).mapToDouble(i -> Math.abs(s.q()[i] - start[i])).max().orElse(0);
      table.with(
          "largest step (" + unit.symbol() + ")", unit, all.stream().mapToDouble(step).toArray());
    }
    if (all.get(0).configuration() >= 0) {
      table.with(
          "configuration", all.stream().mapToDouble(Solutions.Solution::configuration).toArray());
    }
    List<String> rows = table.lines();
    List<String> lines = new ArrayList<>(List.of(found.heading(), rows.get(0)));
    IntStream.range(0, all.size())
        .forEach(
            i ->
                lines.add(
                    rows.get(i + 1)
                        + "  "
                        + Source.printable(all.get(i).fault().orElse("within limits"))));
    return lines;
  }

  private static String json(Solutions found, List<Joint> joints, Numbers numbers) {
    return Json.write(
        object(
            "result", found.result().name(),
            "limitingJoint", found.limitingJoint().map(Joint::name).orElse(""),
            "stepTooLarge", found.isStepTooLarge(),
            "closedForm", found.isClosedForm(),
            "angleUnit", numbers.angleUnit().symbol(),
            "solutions",
                found.all().stream()
                    .map(
                        s ->
                            object(
                                "q",
                                numbers.joints(s.q(), joints),
                                "configuration",
                                s.configuration(),
                                "withinLimits",
                                s.fault().isEmpty()))
                    .toList()));
  }

  /** Says why there is no answer, and what could be reached instead. */
  private static String whyNone(IkGoal goal, Solutions found, Numbers numbers) {
    double[] point = goal.point(numbers);
    Pose pose = found.nearestPose(new Target().setPoint(point[0], point[1], point[2]));
    double gap =
        Math.hypot(pose.x() - point[0], Math.hypot(pose.y() - point[1], pose.z() - point[2]));
    String orientation = goal.orientationOf(pose, numbers);
    boolean reachesPoint = gap < 1e-8;
    return found.whyNone(reachesPoint, goal.configuration())
        + (reachesPoint
            ? "\nThe point itself can be reached; the nearest orientation that works there is "
                + orientation
            : "\nThe nearest point that can be reached is %s m away: --xyz %s%s"
                .formatted(
                    Decimals.rounded(gap, 3),
                    IkGoal.typed(pose.transformPoint(0, 0, 0)),
                    goal.kind() == GoalKind.POSITION ? "" : " " + orientation));
  }

  /** Returns the joint that is held, and puts its value, if one is given, in the seed. */
  private static int hold(String hold, List<Joint> joints, Numbers numbers, double[] start) {
    List<String> names = joints.stream().map(Joint::name).toList();
    int equals = names.contains(hold) ? -1 : hold.lastIndexOf('=');
    String name = equals < 0 ? hold : hold.substring(0, equals);
    int joint =
        names.contains(name) || !name.matches("\\d{1,3}")
            ? names.indexOf(name)
            : Integer.parseInt(name) - 1;
    if (joint < 0 || joint >= names.size()) {
      throw new MisuseException(
          "--hold takes a joint's number, from 1 to %s, or one of: %s"
              .formatted(names.size(), String.join(", ", names)));
    }
    if (equals >= 0) {
      start[joint] =
          numbers.read(hold.substring(equals + 1), Numbers.dimensionOf(joints.get(joint)));
    }
    return joint;
  }

  /** Returns the largest step of a slide, and of a turning joint. */
  private double[] steps(List<Joint> joints, Numbers numbers) {
    double[] steps = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    List<Dimension> used =
        maxStep.size() == 2
            ? List.of(Dimension.LENGTH, Dimension.ANGLE)
            : joints.stream().map(Numbers::dimensionOf).distinct().toList();
    if (maxStep.size() > 2
        || (maxStep.size() == 1
            && used.size() > 1
            && (degrees || !maxStep.get(0).matches("[\\d.eE-]+")))) {
      throw new MisuseException(
          "--max-step takes a length and an angle for this arm, as in 20mm,5deg");
    }
    for (int i = 0; i < used.size() && !maxStep.isEmpty(); i++) {
      steps[used.get(i) == Dimension.LENGTH ? 0 : 1] =
          numbers.read(maxStep.get(Math.min(i, maxStep.size() - 1)), used.get(i));
    }
    if (!(steps[0] > 0 && steps[1] > 0)) {
      throw new MisuseException("--max-step must be positive");
    }
    return steps;
  }

  private static double[] middle(List<Joint> joints) {
    return joints.stream()
        .mapToDouble(
            joint ->
                Double.isFinite(joint.lower() + joint.upper())
                    ? (joint.lower() + joint.upper()) / 2
                    : Math.max(joint.lower(), Math.min(joint.upper(), 0)))
        .toArray();
  }
}
