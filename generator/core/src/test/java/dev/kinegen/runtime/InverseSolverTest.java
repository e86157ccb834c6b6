package dev.kinegen.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.kinegen.runtime.InverseSolver.Result;
import dev.kinegen.testing.Arms;
import dev.kinegen.testing.Javac;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The runtime's solver, on generated classes. */
class InverseSolverTest {
  @ParameterizedTest
  @MethodSource("dev.kinegen.testing.Arms#sampleNames")
  void solvesReachableGoalsWithinTheLimits(String name) {
    Kinematics arm = Javac.sample(name);
    InverseSolver solver = new InverseSolver(arm);
    Random random = new Random(5);
    double[] seed = new double[arm.dof()];
    double[] q = new double[arm.dof()];
    int solved = 0;
    for (int i = 0; i < 4000; i++) {
      Pose goal = arm.pose(Arms.posture(arm, random));
      boolean isPose = i % 2 == 0;
      double[] point = goal.transformPoint(0, 0, 0);
      if ((isPose ? solver.solve(goal.toArray(), seed, q) : solver.solvePosition(point, seed, q))
          == Result.SOLVED) {
        solved++;
        Pose reached = arm.pose(q);
        assertThat(
                isPose
                    ? Arms.gap(reached.toArray(), goal.toArray())
                    : Arms.gap(reached.transformPoint(0, 0, 0), point))
            .isLessThan(4e-9); // 1e-9 times the size, and no sample is larger than 4 m
        IntStream.range(0, q.length)
            .forEach(
                j ->
                    assertThat(q[j])
                        .isBetween(arm.joints().get(j).lower(), arm.joints().get(j).upper()));
      }
    }
    assertThat(solved).isGreaterThanOrEqualTo(3996);
  }

  @Test
  void shiftsByWholeTurnsAndTakesTheNearest() {
    Kinematics arm = Javac.sample("irb140");
    double[] wanted = DoubleStream.of(10, 20, -190, 195, 40, -380).map(Math::toRadians).toArray();
    double[] q = Arrays.stream(wanted).map(value -> value + 0.1).toArray();
    assertThat(new InverseSolver(arm).solve(arm.pose(wanted).toArray(), q, q))
        .isEqualTo(Result.SOLVED);
    assertThat(q).containsExactly(wanted, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"puma560, 3", "ur5e, 5"})
  void aFreeJointSharesAMoveWithTheOthers(String name, int free) {
    Kinematics arm = Javac.sample(name);
    double[] q = {0.3, -0.9, 1.2, 0.7, 0, -0.4};
    double[] goal = arm.pose(q).toArray();
    q[free] += 0.2;
    double[] seed = q.clone();
    assertThat(new InverseSolver(arm).solve(goal, q, q)).isEqualTo(Result.SOLVED);
    assertThat(Arms.gap(q, seed)).isLessThan(0.18);
    assertThat(q[free]).isLessThan(seed[free]);
  }

  @Test
  void aFreeJointLeavesItsSeedIfTheLimitsNeedIt() {
    Kinematics arm = Javac.build(Arms.sample("puma560").replace("[-266, 266]", "[-40, 40]"));
    double[] q = {0.3, -0.9, 1.2, 0, 0, 0};
    assertThat(new InverseSolver(arm).solve(arm.pose(0.3, -0.9, 1.2, 0.6, 0, 0.6).toArray(), q, q))
        .isEqualTo(Result.SOLVED);
    assertThat(q[3] + q[5]).isCloseTo(1.2, within(1e-6));
  }

  @Test
  void aFreeShoulderLeavesItsSeedIfAnObliqueWristNeedsIt() {
    Kinematics arm =
        Javac.build(
            Arms.DEGREES
                + "joints: [{alpha: 90}, {a: 0.4}, {alpha: 90}, {alpha: 60, d: 0.4}, {alpha: 60},"
                + " {d: 0.1}]");
    double[] goal =
        arm.pose(-Math.PI / 2, Math.PI, -Math.PI / 2, Math.PI / 2, -Math.PI / 2, 0).toArray();
    assertThat(new InverseSolver(arm).solve(goal, new double[6], new double[6]))
        .isEqualTo(Result.SOLVED);
  }

  @ParameterizedTest
  @CsvSource({
    "puma560, 70 90 0 260 0 260",
    "irb140, 80 -100 -110 120 50 80",
    "irb140, 10 20 30 40 0 50",
    "ur5e, 170 290 0 350 0 350"
  })
  void aRoundedGoalAtALimitOrASingularityKeepsTheSeedsPosture(String name, String degrees) {
    Kinematics arm = Javac.sample(name);
    InverseSolver solver = new InverseSolver(arm);
    solver.setTolerances(1e-3, 1e-3);
    double[] seed = radians(degrees);
    for (double scale : new double[] {1e4, 1e6, 1e8}) {
      double[] goal =
          Arrays.stream(arm.pose(seed).toArray()).map(x -> Math.rint(x * scale) / scale).toArray();
      double[] q = new double[6];
      assertThat(solver.solve(goal, seed, q)).isEqualTo(Result.SOLVED);
      assertThat(q).containsExactly(seed, within(0.01));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "puma560, -120 30 20 -160 0 266, -120 30 20 -162 0 266",
    "ur5e, 170 -360 170 300 0 250, 168 -360 170 299 2 252"
  })
  void aFreeJointMovesBeforeTheArmChangesPosture(String name, String goal, String seed) {
    Kinematics arm = Javac.sample(name);
    double[] q = radians(seed);
    assertThat(new InverseSolver(arm).solve(arm.pose(radians(goal)), q, q))
        .isEqualTo(Result.SOLVED);
    assertThat(q).containsExactly(radians(seed), within(0.1));
  }

  @Test
  void aJointThatIsJustPastItsLimitGoesATurnBack() {
    Kinematics arm = Javac.sample("irb140");
    double[] q = {Math.PI, 0.2, 0.3, 0.4, 0.5, 0.6};
    Pose goal = arm.pose(5e-8 - Math.PI, 0.2, 0.3, 0.4, 0.5, 0.6);
    assertThat(new InverseSolver(arm).solve(goal, q, q)).isEqualTo(Result.SOLVED);
    assertThat(arm.pose(q).toArray()).containsExactly(goal.toArray(), within(2e-9));
  }

  @Test
  void searchesWhereAnArgumentDefeatsTheClosedForm() {
    Kinematics arm =
        Javac.build(
            Arms.DEGREES
                + "parameters: {t: }\n"
                + "joints: [{type: P, alpha: t}, {type: P, theta: 90, alpha: 90}, {type: P}]",
            0);
    double[] goal = arm.pose(0.1, 0.2, 0.3).transformPoint(0, 0, 0);
    assertThat(new InverseSolver(arm).solvePosition(goal, new double[3], new double[3]))
        .isEqualTo(Result.SOLVED);
  }

  @Test
  void solvesAGoalHalfATurnFromTheSeed() {
    Kinematics arm = Javac.sample("iiwa14");
    double[] q = {0.1, 0.5, 0, -1, 0, 0.5, 0};
    Pose goal = arm.pose(q).times(Pose.rotationZ(Math.PI));
    assertThat(new InverseSolver(arm).solve(goal.toArray(), q, q)).isEqualTo(Result.SOLVED);
    assertThat(arm.pose(q).toArray()).containsExactly(goal.toArray(), within(2e-9));
  }

  @Test
  void saysWhyItFailsAndLeavesTheAnswerUntouched() {
    Kinematics scara = Javac.sample("cobra600");
    InverseSolver closed = new InverseSolver(scara);
    double[] q = new double[7];
    assertThat(closed.solve(scara.pose(3, 0.2, 0.1, 0).toArray(), new double[4], q))
        .isEqualTo(Result.OUTSIDE_LIMITS);
    assertThat(closed.solve(Pose.translation(9, 0, 0).toArray(), new double[4], q))
        .isEqualTo(Result.UNREACHABLE);

    Kinematics panda = Javac.sample("panda");
    InverseSolver numeric = new InverseSolver(panda);
    double[] seed = new double[7];
    assertThat(numeric.solvePosition(new double[] {9, 0, 0}, seed, q))
        .isEqualTo(Result.UNREACHABLE);
    assertThat(numeric.solvePosition(new double[] {Double.NaN, 0, 0}, seed, q))
        .isEqualTo(Result.UNREACHABLE);
    numeric.setMaxIterations(2);
    assertThat(numeric.solvePosition(new double[] {0.3, 0.2, 0.4}, seed, q))
        .isEqualTo(Result.NOT_FOUND);
    assertThat(q).containsOnly(0);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> numeric.solve(new double[12], new double[6], q));
  }

  @Test
  void aWiderToleranceAdmitsARoundedGoal() {
    Kinematics arm = Javac.sample("planar2");
    InverseSolver solver = new InverseSolver(arm);
    double[] goal = {1, 0.5, 1e-5};
    double[] q = new double[2];
    assertThat(solver.solvePosition(goal, q, q)).isEqualTo(Result.UNREACHABLE);
    solver.setTolerances(1e-4, 1e-4);
    assertThat(solver.solvePosition(goal, q, q)).isEqualTo(Result.SOLVED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e-4", "1e4"})
  void scalesWithTheArmAndRepeatsItself(String scale) {
    Kinematics arm =
        Javac.build(Arms.sample("iiwa14").replaceAll("d: (0\\.\\d+)", "d: $1*" + scale));
    InverseSolver solver = new InverseSolver(arm);
    double[] goal = arm.pose(2, -1, 2, 1, -2, 1, 3).toArray();
    double[] first = new double[7];
    double[] second = new double[7];
    assertThat(solver.solve(goal, new double[7], first)).isEqualTo(Result.SOLVED);
    solver.solve(goal, new double[7], second);
    assertThat(second).isEqualTo(first);
    assertThat(arm.pose(first).x()).isCloseTo(goal[3], within(1e-9 * Double.parseDouble(scale)));
  }

  private static double[] radians(String degrees) {
    return Arrays.stream(degrees.split(" ", -1))
        .mapToDouble(Double::parseDouble)
        .map(Math::toRadians)
        .toArray();
  }
}
