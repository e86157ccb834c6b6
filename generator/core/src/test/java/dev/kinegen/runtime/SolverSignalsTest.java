package dev.kinegen.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.kinegen.runtime.InverseSolver.Result;
import dev.kinegen.testing.Allocation;
import dev.kinegen.testing.Arms;
import dev.kinegen.testing.Javac;
import dev.kinegen.testing.Targets;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the solver says when it stops, and the settings that steer it. */
class SolverSignalsTest {
  private static final Kinematics RAIL =
      Javac.build(
          """
          units: {length: m, angle: deg}
          joints:
            - {type: P, axis: x, limits: [0, 2]}
            - {axis: z}
            - {axis: z, xyz: [0.5, 0, 0]}
          tool: {xyz: [0.4, 0, 0]}
          """);

  private final Random random = new Random(12);

  @ParameterizedTest
  @CsvSource({"ur5e, 1e-9", "ur5e, 1e-5", "hc10, 1e-9", "ur5-calibrated, 1e-5"})
  void namesTheJointWhoseStepIsTooLarge(String name, double tolerance) {
    Kinematics arm = Javac.sample(name);
    InverseSolver solver = new InverseSolver(arm);
    solver.setTolerances(tolerance, tolerance);
    double[] seed = {0.3, -1, 1, 0.4, 0.9, 0.2};
    Pose goal = arm.pose(Arrays.stream(seed).map(value -> value + 0.06).toArray());
    double[] q = new double[6];
    for (int joint = 0; joint < 6; joint++) {
      double[] steps = {0.055, 0.055, 0.055, 0.055, 0.055, 0.055};
      steps[joint] = 0.03;
      solver.setMaxStep(steps);
      assertThat(solver.solve(goal, seed, q)).isEqualTo(Result.OUTSIDE_LIMITS);
      assertThat(solver.limitingJoint()).isEqualTo(joint);
      assertThat(solver.isStepTooLarge()).isTrue();
    }
    solver.setMaxStep(0.1, 0.1);
    assertThat(solver.solve(goal, seed, q)).isEqualTo(Result.SOLVED);
    assertThat(solver.limitingJoint()).isEqualTo(-1);
    assertThat(solver.isStepTooLarge()).isFalse();
  }

  @Test
  void aStopComesBeforeAStepAndAHeldJointIsAStop() {
    InverseSolver solver = new InverseSolver(RAIL);
    solver.setMaxStep(1, 0.01);
    double[] q = {1.9, 0.3, 0.4};
    assertThat(solver.solve(RAIL.pose(2.2, 0.5, 0.1), q, q)).isEqualTo(Result.OUTSIDE_LIMITS);
    assertThat(solver.limitingJoint()).isZero();
    assertThat(solver.isStepTooLarge()).isFalse();

    solver.setMaxStep(1, 1);
    solver.setHeld(2, true);
    assertThat(solver.solve(RAIL.pose(1.9, 0.3, 0.5), q, q)).isNotEqualTo(Result.SOLVED);
    q[0] = 3.5;
    assertThat(solver.solve(RAIL.pose(1.9, 0.3, 0.4), q, q)).isEqualTo(Result.OUTSIDE_LIMITS);
    assertThat(solver.limitingJoint()).isZero();
  }

  @Test
  void aHeavyRailMovesOnlyAsFarAsItMust() {
    InverseSolver solver = new InverseSolver(RAIL);
    double[] seed = {1, -1.2, 2.4};
    Pose start = RAIL.pose(seed);
    double[] q = new double[3];
    Target near = new Target().setPoint(start.x() + 0.3, start.y(), 0);
    solver.solve(near, seed, q);
    assertThat(q[0]).isGreaterThan(1.2);

    solver.setWeights(new double[] {1e4, 1, 1});
    assertThat(solver.solve(near, seed, q)).isEqualTo(Result.SOLVED);
    assertThat(q[0]).isCloseTo(1, within(1e-3));
    assertThat(solver.solve(new Target().setPoint(2.2, 0, 0), seed, q)).isEqualTo(Result.SOLVED);
    assertThat(q[0]).as("with the arm stretched, 0.9 m").isCloseTo(1.3, within(0.01));
  }

  @Test
  void weightsRankTheBranches() {
    Kinematics arm = Javac.build(Arms.DEGREES + "joints: [{a: 1}, {a: 1}]");
    InverseSolver solver = new InverseSolver(arm);
    Target target = Targets.POINT.of(arm, 0, 1);
    double[] seed = {1, 1};
    double[] all = new double[4];
    solver.solveAll(target, seed, all);
    assertThat(all).containsExactly(new double[] {0, 1, 1, -1}, within(1e-9));
    solver.setWeights(new double[] {5, 1});
    solver.solveAll(target, seed, all);
    assertThat(all).containsExactly(new double[] {1, -1, 0, 1}, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ur5e", "panda", "hc10"})
  void noAnswerIsForbiddenAndNoAllowedGoalIsLost(String name) {
    Kinematics arm = Javac.sample(name);
    Predicate<double[]> allowed = q -> Math.cos(q[1] - q[2]) > 0.2;
    InverseSolver solver = new InverseSolver(arm);
    solver.setAllowed(allowed);
    solver.setRestPosture(Arms.middle(arm));
    InverseSolver stepper = new InverseSolver(arm);
    stepper.setAllowed(allowed);
    stepper.setMaxStep(0.5, 0.5);
    double[] q = new double[arm.dof()];
    int moved = 0;
    for (int i = 0; i < 300; i++) {
      double[] wanted = Arms.posture(arm, random);
      double[] other = Arms.posture(arm, random);
      if (allowed.test(wanted)) {
        assertThat(solver.solve(arm.pose(wanted), other, q)).isEqualTo(Result.SOLVED);
        assertThat(allowed).accepts(q);
        stepper.approach(Targets.POSE.of(arm, other), wanted, q);
        assertThat(allowed).accepts(q);
        moved += Arms.gap(q, wanted) > 0.01 ? 1 : 0;
      }
    }
    assertThat(moved).isGreaterThan(80);
  }

  @Test
  void aRefusedSolutionIsOutsideTheLimitsOfNoJoint() {
    Kinematics arm = Javac.sample("ur5e");
    InverseSolver solver = new InverseSolver(arm);
    double[] q = {0.3, -1, 1, 0.4, 0.9, 0.2};
    double[] seed = q.clone();
    solver.setAllowed(posture -> false);
    assertThat(solver.approach(Targets.POSE.of(arm, seed), q, q)).isEqualTo(Result.OUTSIDE_LIMITS);
    assertThat(solver.limitingJoint()).isEqualTo(-1);
    assertThat(q).isEqualTo(seed);

    solver.setAllowed(posture -> posture[5] > 1);
    assertThat(solver.solve(Targets.POINTING.of(arm, seed), seed, q)).isEqualTo(Result.SOLVED);
    assertThat(q[5]).as("the roll, which only the test cares for").isGreaterThan(1);

    solver.setAllowed(null);
    assertThat(solver.solve(arm.pose(seed), seed, q)).isEqualTo(Result.SOLVED);
  }

  @Test
  void namesABadArgumentAndKeepsTheOldSetting() {
    InverseSolver solver = new InverseSolver(RAIL);
    Map<String, ThrowingCallable> calls =
        Map.of(
            "perJoint[2] is NaN", () -> solver.setMaxStep(new double[] {1e-9, 1, Double.NaN}),
            "perJoint has length 2", () -> solver.setMaxStep(new double[2]),
            "weights[0] is -1", () -> solver.setWeights(new double[] {-1, 1, 1}),
            "weights[1] is Infinity",
                () -> solver.setWeights(new double[] {1, Double.POSITIVE_INFINITY, 1}));
    calls.forEach(
        (message, call) ->
            assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(message));
    double[] q = {1, 0.3, 0.4};
    assertThat(solver.solve(RAIL.pose(1.5, 0.3, 0.4), q, q)).isEqualTo(Result.SOLVED);
  }

  @Test
  void allocatesNothingWithEverySettingAndCoupledJoints() {
    Kinematics arm =
        Javac.build(
            Arms.DEGREES
                + "joints: [{a: 0.5}, {name: l, a: 0.4, coupling: {l: 1/2, r: 1/2}}, {name: r, a:"
                + " 0.2, coupling: {l: 1/2, r: -1/2}}]");
    InverseSolver solver = new InverseSolver(arm);
    double[] ones = {1, 2, 3};
    double[] q = new double[3];
    Predicate<double[]> allowed = posture -> posture[0] < 1;
    Target point = Targets.POINT.of(arm, 0.5, 2, 1);
    Target pose = Targets.POSE.of(arm, 3, 2, 1);
    assertThat(
            Allocation.bytesOf(
                () -> {
                  solver.setWeights(ones);
                  solver.setMaxStep(ones);
                  solver.setAllowed(allowed);
                  solver.solve(point, ones, q);
                  solver.approach(pose, ones, q);
                }))
        .isZero();
  }
}
