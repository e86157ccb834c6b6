package dev.kinegen.internal.tasks;

import dev.kinegen.internal.compilation.Compilation;
import dev.kinegen.internal.compilation.InterpretedArm;
import dev.kinegen.internal.compilation.Reachability;
import dev.kinegen.internal.derive.inverse.GoalKind;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.value.Dimension;
import dev.kinegen.runtime.InverseSolver;
import dev.kinegen.runtime.InverseSolver.Result;
import dev.kinegen.runtime.Joint;
import dev.kinegen.runtime.Pose;
import dev.kinegen.runtime.Target;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * What there is to say about a goal: the solver's answer first, and those outside the limits last.
 */
final class Solutions {
  private static final int MOST = 32;
  private static final double SAME = 1e-5;

  /** Joint values, and why they cannot be taken. */
  @SuppressWarnings("ArrayRecordComponent") // never compared or changed
  record Solution(double[] q, int configuration, Optional<String> fault) {}

  private final SolverSetup setup;
  private final Compilation compilation;
  private final InterpretedArm arm;
  private final GoalKind kind;
  private final Target target;
  private final double[] seed;
  private final Set<Integer> held;
  private final double[] steps;
  private final List<Solution> all = new ArrayList<>();
  private final Result result;
  private final int limitingJoint;
  private final boolean isStepTooLarge;
  private final List<String> failures;

  Solutions(SolverSetup setup, GoalKind kind, Target target) {
    this.setup = setup;
    this.kind = kind;
    this.target = target;
    compilation = setup.compilation();
    seed = setup.seed();
    held = setup.held();
    steps = setup.steps();
    arm = new InterpretedArm(compilation, compilation.description());
    InverseSolver solver = setup.solver(arm);
    solver.setMaxStep(steps[0], steps[1]);
    double[] best = new double[seed.length];
    result = solver.solve(target, seed, best);
    limitingJoint = solver.limitingJoint();
    isStepTooLarge = solver.isStepTooLarge();
    failures = arm.failures();
    if (result == Result.SOLVED) {
      all.add(new Solution(best, arm.configuration(best), Optional.empty()));
    }
    if (spareJoints() <= 0 || (spareJoints() == 1 && kind != GoalKind.POSE)) {
      addAll(setup.solver(arm));
    }
    if (spareJoints() <= 0) {
      addAll(
          setup.solver(new InterpretedArm(compilation, compilation.description().withoutLimits())));
    }
    all.sort(Comparator.comparing(solution -> solution.fault().isPresent()));
  }

  Result result() {
    return result;
  }

  List<Solution> all() {
    return all;
  }

  Optional<Joint> limitingJoint() {
    return limitingJoint < 0 ? Optional.empty() : Optional.of(arm.joints().get(limitingJoint));
  }

  boolean isStepTooLarge() {
    return isStepTooLarge;
  }

  boolean isClosedForm() {
    return spareJoints() <= 0
        && compilation.inverses().stream()
            .map(Compilation.Listed::what)
            .anyMatch(
                form ->
                    (form.goal() == kind || form.goal() == GoalKind.POSITION)
                        && form.held().stream().allMatch(held::contains));
  }

  String heading() {
    String count = all.size() + (all.size() == 1 ? " solution" : " solutions");
    Reachability solved = compilation.reachability();
    boolean isGeneral =
        kind == GoalKind.POSE
            && (held.isEmpty()
                ? solved.isGeneral()
                : held.size() == 1 && solved.generalHolds().containsAll(held));
    if (isClosedForm() || isGeneral) {
      return count + (all.size() == 1 ? "" : ", the best for the seed first");
    }
    return spareJoints() > 0
        ? count
            + " of infinitely many, as the goal leaves a joint free; --hold keeps one at its seed"
        : count + " by a search from the seed; there may be others";
  }

  String whyNone(boolean reachesPoint, OptionalInt configuration) {
    if (result == Result.UNREACHABLE && configuration.isPresent()) {
      return "there is no solution in configuration %s; leave --configuration out to see the others, or move the goal"
          .formatted(configuration.getAsInt());
    }
    if (result == Result.OUTSIDE_LIMITS) {
      String joint = Source.printable(limitingJoint().map(Joint::name).orElse("a joint"));
      if (isStepTooLarge) {
        return "every solution within the joint limits is more than --max-step from the seed; the nearest moves %s too far"
            .formatted(joint);
      }
      return "every solution is outside the joint limits%s; the nearest takes %s %s"
          .formatted(
              Arrays.stream(steps).anyMatch(Double::isFinite) ? " or beyond --max-step" : "",
              joint,
              held.contains(limitingJoint)
                  ? "from its held value, or past its limit; hold it elsewhere"
                  : "past its limit; move the goal");
    }
    if (result == Result.NOT_FOUND) {
      return "no solution was found within the limits, though one may exist; try another --seed, or"
          + " a wider --tolerance if the goal is rounded";
    }
    String reason =
        !failures.isEmpty()
            ? String.join(", or ", failures)
            : reachesPoint || isClosedForm()
                ? "the arm cannot take this orientation"
                : "the goal is beyond the arm's reach";
    return "there is no solution: "
        + reason
        + "; move the goal, or widen --tolerance if it is rounded";
  }

  /** Returns the pose that comes nearest the goal's point, and then its orientation. */
  Pose nearestPose(Target point) {
    InverseSolver solver = setup.solver(arm);
    solver.setMaxStep(steps[0], steps[1]);
    solver.setTolerances(1e-10, 1e-8);
    double[] q = new double[seed.length];
    solver.approach(target, seed, q);
    solver.setMaxStep(steps[0] / 100, steps[1] / 100);
    solver.approach(point, q, q);
    return arm.pose(q);
  }

  private int spareJoints() {
    return seed.length - held.size() - kind.conditions();
  }

  private void addAll(InverseSolver solver) {
    int dof = seed.length;
    double[] flat = new double[MOST * dof];
    int count = solver.solveAll(target, seed, flat);
    for (int i = 0; i < count; i++) {
      double[] q = Arrays.copyOfRange(flat, i * dof, (i + 1) * dof);
      if (all.stream().noneMatch(listed -> isSamePosture(listed.q(), q))) {
        all.add(new Solution(q, arm.configuration(q), fault(q)));
      }
    }
  }

  private Optional<String> fault(double[] q) {
    List<String> outside = outside(q);
    boolean leaps =
        IntStream.range(0, q.length)
            .anyMatch(
                i ->
                    Math.abs(q[i] - seed[i])
                        > steps[
                            Numbers.dimensionOf(arm.joints().get(i)) == Dimension.LENGTH ? 0 : 1]);
    return outside.isEmpty()
        ? Optional.of("beyond the largest step").filter(unused -> leaps)
        : Optional.of("outside limits: " + String.join(", ", outside));
  }

  /** Names the joints that are outside their limits, and that no whole turn brings within them. */
  private List<String> outside(double[] q) {
    List<Joint> joints = arm.joints();
    return IntStream.range(0, q.length)
        .filter(i -> IntStream.rangeClosed(-1, 1).noneMatch(turns -> fitsAfter(q, i, turns)))
        .mapToObj(i -> joints.get(i).name())
        .toList();
  }

  private boolean fitsAfter(double[] q, int index, int turns) {
    double[] turned = q.clone();
    turned[index] += 2 * Math.PI * turns;
    Joint joint = arm.joints().get(index);
    return turned[index] >= joint.lower()
        && turned[index] <= joint.upper()
        && isSamePosture(q, turned);
  }

  private boolean isSamePosture(double[] a, double[] b) {
    double[] first = new double[12 * a.length];
    double[] second = first.clone();
    arm.frames(a, first);
    arm.frames(b, second);
    double same = Math.max(SAME, 10 * setup.tolerance().orElse(0));
    return IntStream.range(0, first.length)
        .allMatch(
            at -> Math.abs(first[at] - second[at]) <= same * (at % 4 == 3 ? 1 + arm.size() : 1));
  }
}
