package dev.kinegen.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kinegen.runtime.InverseSolver.Result;
import dev.kinegen.testing.Arms;
import dev.kinegen.testing.Javac;
import dev.kinegen.testing.Targets;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The solver's three laws, where they are hardest: at multiples of 45°. */
class SolverLawsTest {
  /** With joint 2 at 0, axes 1 and 3 are one line. */
  private static final String OFFSET_SEVEN =
      Arms.DEGREES
          + "joints: [{alpha: -90, d: 0.218}, {alpha: 90}, {a: 0.04, alpha: 90, d: 0.28}, {a:"
          + " -0.019, alpha: -90}, {alpha: 90, d: 0.2525}, {a: 0.067, alpha: 90, theta: 90}, {d:"
          + " 0.0905}]";

  /** The Kinova Gen3, from the DH table in its user guide. */
  private static final String GEN3 =
      Arms.DEGREES
          + "joints: [{alpha: 90, d: -0.2848}, {alpha: 90, d: -0.0118, theta: 180}, {alpha: 90, d:"
          + " -0.4208, theta: 180}, {alpha: 90, d: -0.0128, theta: 180}, {alpha: 90, d: -0.3143,"
          + " theta: 180}, {alpha: 90, theta: 180}, {alpha: 180, d: -0.1674, theta: 180}]";

  private static final String WRIST =
      """
      units: {length: m, angle: deg}
      joints:
        - {name: arm, axis: -y, coupling: {arm: %s}}
        - {name: left, axis: -y, xyz: [0.6, 0, 0], coupling: {%s}, limits: [-360, 360]}
        - {name: right, axis: x, coupling: {%s}, limits: [-360, 360]}
      tool: {xyz: [0.1, 0, 0]}
      """;

  private final Random random = new Random(11);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ur5e",
        "puma560",
        "cobra600",
        "hc10",
        "iiwa14",
        "panda",
        "openmanipulator",
        "stanford"
      })
  void holdForEveryKindOfGoalWithEachJointHeld(String name) {
    Kinematics arm = Javac.sample(name);
    int lost = 0;
    for (int held = -1; held < arm.dof(); held++) {
      InverseSolver solver = new InverseSolver(arm);
      if (held >= 0) {
        solver.setHeld(held, true);
      }
      for (Targets kind : Targets.values()) {
        for (int i = 0; i < (held < 0 ? 200 : 30); i++) {
          lost += obeys(arm, solver, kind, held) ? 0 : 1;
        }
      }
    }
    assertThat(lost).as("goals that were not found from a far seed").isLessThanOrEqualTo(2);
  }

  /** Returns whether the goal is also solved from a far seed. */
  private boolean obeys(Kinematics arm, InverseSolver solver, Targets kind, int held) {
    double[] wanted = Arms.squarePosture(arm, random);
    Target target = kind.of(arm, wanted);
    String goal = kind + " " + Arrays.toString(wanted) + ", holding " + held;
    double[] q = new double[arm.dof()];
    assertThat(solver.solve(target, wanted, q)).as(goal).isEqualTo(Result.SOLVED);
    assertThat(q).as(goal).isEqualTo(wanted);
    assertThat(solver.solveAll(target, wanted, q)).as(goal).isOne();
    assertThat(q).as(goal).isEqualTo(wanted);

    double[] near = wanted.clone();
    Arrays.setAll(near, i -> wanted[i] + (i == held ? 0 : random.nextDouble(-1e-3, 1e-3)));
    assertThat(solver.solve(target, near, q)).as(goal).isEqualTo(Result.SOLVED);
    assertThat(Arms.gap(q, near)).as(goal).isLessThan(0.2);

    double[] far = Arms.squarePosture(arm, random);
    Arrays.setAll(far, i -> i == held ? wanted[i] : far[i]);
    Result result = solver.solve(target, far, q);
    assertThat(result).as(goal).isIn(Result.SOLVED, Result.NOT_FOUND);
    return result == Result.SOLVED;
  }

  @Test
  void aSeedWithAStraightWristIsTheAnswerForItsDirection() {
    Kinematics arm = Javac.sample("ur5e");
    double[] seed = Arms.radians(0, -90, 90, -90, 0, 0);
    double[] q = new double[6];
    Target target = new Target().setPointing(-0.4919, -0.2329, 0.5875, 0, -1, 0);
    assertThat(new InverseSolver(arm).solve(target, seed, q)).isEqualTo(Result.SOLVED);
    assertThat(q).isEqualTo(seed);
  }

  @Test
  void aHeldValueThatPutsTwoAxesOnOneLineDeniesNoGoal() {
    Kinematics arm = Javac.build(OFFSET_SEVEN);
    InverseSolver solver = new InverseSolver(arm);
    solver.setHeld(1, true);
    double[] q = new double[7];
    for (int i = 0; i < 200; i++) {
      double[] wanted = i == 0 ? Arms.radians(-45, 0, 90, 0, 45, 0, 90) : Arms.posture(arm, random);
      wanted[1] = 0;
      solver.setMaxIterations(5000);
      assertThat(solver.solve(arm.pose(wanted), new double[7], q)).isEqualTo(Result.SOLVED);
      solver.setMaxIterations(1);
      assertThat(solver.solve(arm.pose(wanted), new double[7], q))
          .isIn(Result.SOLVED, Result.NOT_FOUND);
    }
  }

  @Test
  void sevenJointsReachSquarePosturesFromASingularSeed() {
    Kinematics arm = Javac.build(GEN3);
    InverseSolver solver = new InverseSolver(arm);
    double[] q = new double[7];
    int lost = 0;
    for (int i = 0; i < 2000; i++) {
      double[] wanted = Arms.squarePosture(arm, random);
      // With these two at 0, the goal is on the edge of the reach.
      Arrays.fill(wanted, 2, i % 10 == 0 ? 4 : 2, 0);
      lost += solver.solve(arm.pose(wanted), new double[7], q) == Result.SOLVED ? 0 : 1;
    }
    assertThat(lost).isLessThanOrEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1    | left: 1/2, right: 1/2       | left: 1/2, right: -1/2
          1    | left: 1, right: 1           | left: 1, right: -1
          1/50 | left: 3, right: 3, arm: -1/100 | left: 1/3, right: -1/3
          5000 | left: 1                     | right: 1
          1    | left: 1, arm: -18/48        | right: 1, left: 1/30
          """)
  void noWindingOfCoupledJointsIsNearer(String gear, String pitch, String roll) {
    Kinematics arm = Javac.build(WRIST.formatted(gear, pitch, roll));
    InverseSolver solver = new InverseSolver(arm);
    double[] q = new double[3];
    for (int i = 0; i < 400; i++) {
      double[] wanted = i % 2 == 0 ? Arms.squarePosture(arm, random) : Arms.posture(arm, random);
      double[] seed = Arms.posture(arm, random);
      assertThat(solver.solve(arm.pose(wanted), seed, q)).isEqualTo(Result.SOLVED);
      assertThat(Arms.isWithinLimits(arm, q)).isTrue();
      assertThat(MathArrays.distance(q, seed)).isLessThan(MathArrays.distance(wanted, seed) + 1e-6);
    }
  }

  @Test
  void aDifferentialWindsBothMotorsTogether() {
    Kinematics arm =
        Javac.build(WRIST.formatted(1, "left: 1/2, right: 1/2", "left: 1/2, right: -1/2"));
    double[] q = {0, -3.4, 5.5};
    assertThat(new InverseSolver(arm).solve(arm.pose(0, -0.4, 2.2), q, q)).isEqualTo(Result.SOLVED);
    assertThat(q).containsExactly(new double[] {0, -0.4, 2.2}, within(1e-8));
  }

  @Test
  void aRowWithoutAJointLengthensThePeriod() {
    Kinematics arm =
        Javac.build(
            Arms.DEGREES
                + "joints: [{name: a, a: 0.5}, {name: b, a: 0.4, alpha: 90}, {a: 0.2, coupling: {a:"
                + " 1/2, b: 1/2}}]");
    InverseSolver solver = new InverseSolver(arm);
    double[] q = new double[2];
    for (int i = 0; i < 100; i++) {
      double[] seed = random.doubles(2, -20, 20).toArray();
      double[] wanted =
          IntStream.range(0, 2).mapToDouble(j -> seed[j] + random.nextDouble(-4, 4)).toArray();
      assertThat(solver.solve(arm.pose(wanted), seed, q)).isEqualTo(Result.SOLVED);
      assertThat(MathArrays.distance(q, seed)).isLessThan(MathArrays.distance(wanted, seed) + 1e-6);
    }
  }
}
