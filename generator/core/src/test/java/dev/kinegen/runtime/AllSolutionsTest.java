package dev.kinegen.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kinegen.internal.compilation.Compilation;
import dev.kinegen.runtime.InverseSolver.Result;
import dev.kinegen.testing.Allocation;
import dev.kinegen.testing.Arms;
import dev.kinegen.testing.Javac;
import dev.kinegen.testing.Targets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * {@code solveAll}: the posture that made a goal is among its solutions, however far the seed is.
 */
class AllSolutionsTest {
  private static final String GENERAL =
      "{a: 0.31, alpha: 41, d: 0.2}, {a: 0.52, alpha: 112, d: -0.13}, {a: 0.11, alpha: 77, d:"
          + " 0.33}, {a: 0.43, alpha: 139, d: 0.07}, {a: 0.27, alpha: 58, d: -0.29}, {a: 0.18,"
          + " alpha: 95, d: 0.12}";

  private final Random random = new Random(4);

  @ParameterizedTest
  @CsvSource({
    "hc10, POSE, -1", "jaco, POSE, -1", "ur5-calibrated, POSE, -1", "manseur-doty, POSE, -1",
        "ur5e, POSE, -1", "ur5e, POINTING, -1", "jaco, POINTING, -1",
    "panda, POSE, 6", "panda, POSE, 0", "panda, POSE, 2", "panda, POSE, 3", "iiwa14, POSE, 2",
        "iiwa14, POSE, 1", "iiwa14, POSE, 5",
    "cobra600, POINT, -1", "openmanipulator, POSE, -1", "openmanipulator, PITCHED, -1",
        "openmanipulator, POINTING, -1", "openmanipulator, POINT, 3"
  })
  void isCompleteForTheSamples(String name, Targets kind, int held) {
    assertComplete(Javac.sample(name), kind, held);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          one pivot                 | POINT    | -1 | {a: 0.4}
          one slide                 | POINT    | -1 | {type: P, a: 0.4}
          elevator and pivot        | POINT    | -1 | {type: P, alpha: 90}, {a: 0.5}
          elevator and two pivots   | PITCHED  | -1 | {type: P, alpha: 90}, {a: 0.5, alpha: 180}, {a: 0.3}
          elevator and two pivots   | POSE     | -1 | {type: P, alpha: 90}, {a: 0.5}, {a: 0.3}
          planar four-bar           | POINT    | -1 | {name: a, a: 0.9}, {name: b, a: 1.1, coupling: {b: 1, a: -1}}, {a: 0.2, coupling: {b: -1}}
          bare telescope            | POINT    | -1 | {alpha: 90}, {type: P}
          telescope and wrist       | POSE     | -1 | {alpha: 90, a: 0.1}, {type: P, d: 0.3, alpha: -90}, {a: 0.2}
          elevator and telescope    | POSE     | -1 | {type: P, alpha: 90}, {alpha: 90}, {type: P, d: 0.3}
          cylindrical               | POINT    | -1 | {d: 0.2}, {type: P, a: 0.05, alpha: -90}, {type: P, d: 0.15}
          cylindrical, lift first   | POINT    | -1 | {type: P, a: 0.1, alpha: 180}, {alpha: -90}, {type: P, d: 0.15}
          turret and elevator       | PITCHED  | -1 | {a: 0.1}, {type: P, alpha: 90}, {a: 0.5}, {a: 0.2}
          turret, telescope, roll   | POSE     | -1 | {alpha: 90, d: 0.3}, {alpha: 90}, {type: P, d: 0.4, alpha: -90}, {alpha: 90}, {d: 0.1}
          five joints               | POSE     | -1 | {a: 0.03, alpha: 90}, {a: 0.12}, {a: 0.14}, {alpha: 90, d: 0.0002}, {d: 0.06}
          five joints               | POINTING | -1 | {a: 0.03, alpha: 90}, {a: 0.12}, {a: 0.14}, {alpha: 90, d: 0.02}, {d: 0.06}
          five joints, roll held    | PITCHED  | 4  | {a: 0.03, alpha: 90}, {a: 0.12}, {a: 0.14}, {alpha: 90}, {d: 0.06, a: 0.01}
          a rail under six joints   | POSE     | 0  | {type: P, alpha: 90}, {alpha: 90, d: 0.2}, {a: 0.4}, {a: 0.4}, {alpha: 90, d: 0.1}, {alpha: -90, d: 0.1}, {d: 0.1}
          a spherical shoulder      | POSE     | -1 | {alpha: 90, d: 0.3}, {alpha: 90}, {a: 0.1, alpha: 90, d: 0.4}, {a: 0.3, alpha: 60}, {alpha: 90, d: 0.1}, {a: 0.1}
          """)
  void isCompleteInClosedForm(String name, Targets kind, int held, String rows) {
    Compilation arm =
        Arms.compile(
            Arms.DEGREES
                + "base: {xyz: [0.1, 0.2, 0.3], rpy: [10, 20, 30]}\njoints: ["
                + rows
                + "]");
    assertThat(arm.inverses()).as(name).isNotEmpty();
    assertComplete(Javac.build(arm), kind, held);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        GENERAL,
        "{alpha: -90, d: 0.12}, {a: 0.29}, {a: 0.02, alpha: 90}, {alpha: -90, d: 0.25}, {a: 0.0001,"
            + " alpha: 90}, {d: 0.09}",
        "{alpha: -90, d: 0.27}, {a: 0.44}, {a: 0.11, alpha: -90}, {alpha: 90, d: 0.47}, {a: 0.08,"
            + " alpha: -90}, {d: 0.1}",
        "{a: 0.3, alpha: 40}, {type: P, a: 0.5, alpha: 110}, {a: 0.1, alpha: 77}, {a: 0.4, alpha:"
            + " 139}, {alpha: 58, d: 0.3}, {a: 0.2}"
      })
  void isCompleteWithoutAClosedForm(String rows) {
    Compilation arm = Arms.compile(Arms.DEGREES + "joints: [" + rows + "]");
    assertThat(arm.reachability().isGeneral()).isTrue();
    assertComplete(Javac.build(arm), Targets.POSE, -1);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3, 6})
  void isCompleteForSevenGeneralJointsWithAnyHeld(int held) {
    assertComplete(
        Javac.build(Arms.DEGREES + "joints: [{a: 0.1, alpha: 70}, " + GENERAL + "]"),
        Targets.POSE,
        held);
  }

  /** The posture is one of those in Manseur and Doty, 1989. */
  @Test
  void theArmOfManseurAndDotyHasSixteen() {
    Kinematics arm = Javac.sample("manseur-doty");
    double[] solutions = new double[20 * 6];
    assertThat(
            new InverseSolver(arm)
                .solveAll(
                    Targets.POSE.of(
                        arm, Arms.radians(88.671, -176.682, 1.606, -116.717, 22.171, -40.056)),
                    new double[6],
                    solutions))
        .isEqualTo(16);
  }

  @Test
  void aScaraAskedForAPointGivesBothElbowsAndKeepsItsWrist() {
    Kinematics arm = Javac.sample("cobra600");
    double[] solutions = new double[16];
    double[] seed = {0, 0, 0.1, 0.7};
    assertThat(
            new InverseSolver(arm)
                .solveAll(Targets.POINT.of(arm, 0.1, 0.5, 0.1, 0), seed, solutions))
        .isEqualTo(2);
    assertThat(new double[] {solutions[1], solutions[3], solutions[5], solutions[7]})
        .containsExactly(new double[] {0.5, 0.7, -0.5, 0.7}, within(1e-12));
  }

  @Test
  void writesTheNearestOfAsManyAsFitAndKeepsToTheLargestStep() {
    Kinematics arm = Javac.sample("ur5-calibrated");
    InverseSolver solver = new InverseSolver(arm);
    double[] q = {0.3, -1, 1.2, 0.4, 0.9, -0.5};
    double[] room = new double[11];
    assertThat(solver.solveAll(Targets.POSE.of(arm, q), q, room)).isOne();
    assertThat(room).containsExactly(Arrays.copyOf(q, 11), within(1e-9));
    solver.setMaxStep(0.5, 0.5);
    assertThat(solver.solveAll(Targets.POSE.of(arm, q), q, new double[96])).isOne();
    assertThat(solver.solveAll(new Target(), q, room)).isZero();
    Target target = Targets.POSE.of(arm, q);
    assertThat(Allocation.bytesOf(() -> solver.solveAll(target, q, room))).isZero();
  }

  @Test
  void solveTakesTheNearestOfAllAndSaysWhyThereIsNoneWithoutASearch() {
    Kinematics arm = Javac.sample("hc10");
    InverseSolver solver = new InverseSolver(arm);
    solver.setMaxIterations(1);
    double[] all = new double[96];
    double[] q = new double[6];
    for (int i = 0; i < 200; i++) {
      Target target = Targets.POSE.of(arm, Arms.posture(arm, random));
      double[] seed = Arms.posture(arm, random);
      assertThat(solver.solveAll(target, seed, all)).isPositive();
      assertThat(solver.solve(target, seed, q)).isEqualTo(Result.SOLVED);
      assertThat(q).containsExactly(Arrays.copyOf(all, 6), within(1e-8));
    }
    assertThat(solver.solve(Pose.fromRpy(0.1, 0.2, 0.3).withTranslation(1.2, 0.1, 0.7), q, q))
        .isEqualTo(Result.UNREACHABLE);
    solver.setMaxStep(0.01, 0.01);
    assertThat(solver.solve(arm.pose(1, 0.5, 2, 0.3, 0.4, 0.5), q, q))
        .isEqualTo(Result.OUTSIDE_LIMITS);
  }

  /**
   * Half of the postures are multiples of 45°, where roots meet. Of a continuum, any point will do.
   */
  private void assertComplete(Kinematics arm, Targets kind, int held) {
    int dof = arm.dof();
    InverseSolver solver = new InverseSolver(arm);
    IntStream.of(held).filter(joint -> joint >= 0).forEach(joint -> solver.setHeld(joint, true));
    double[] flat = new double[32 * dof];
    for (int i = 0; i < 600; i++) {
      double[] q = i % 2 == 0 ? Arms.posture(arm, random) : Arms.squarePosture(arm, random);
      double[] seed = Arms.posture(arm, random);
      boolean isRollIdle =
          kind != Targets.POSE
              && kind.conditions(arm, q).getColumnVector(dof - 1).getNorm() < 1e-12;
      Set<Integer> kept =
          IntStream.of(held, isRollIdle ? dof - 1 : -1)
              .filter(joint -> joint >= 0)
              .boxed()
              .collect(Collectors.toSet());
      kept.forEach(joint -> seed[joint] = q[joint]);
      List<double[]> solutions =
          IntStream.range(0, solver.solveAll(kind.of(arm, q), seed, flat))
              .mapToObj(s -> Arrays.copyOfRange(flat, s * dof, (s + 1) * dof))
              .toList();
      String goal = Arrays.toString(q);
      assertThat(solutions)
          .as(goal)
          .isNotEmpty()
          .allMatch(s -> kind.miss(arm, s, q) < 1e-8 && Arms.isWithinLimits(arm, s));
      assertThat(solutions)
          .as(goal)
          .isSortedAccordingTo(
              Comparator.comparingDouble(
                  s ->
                      IntStream.range(0, dof)
                          .mapToDouble(j -> Math.pow(s[j] - seed[j], 2))
                          .reduce(0, Double::sum)));
      if (isIsolated(kind.conditions(arm, q), kept)) {
        assertThat(solutions)
            .as(goal)
            .filteredOn(
                s ->
                    IntStream.range(0, dof)
                        .allMatch(
                            j -> Math.abs(Math.IEEEremainder(s[j] - q[j], 2 * Math.PI)) < 1e-6))
            .hasSize(1);
      }
    }
  }

  private static boolean isIsolated(RealMatrix conditions, Set<Integer> kept) {
    int[] free =
        IntStream.range(0, conditions.getColumnDimension())
            .filter(joint -> !kept.contains(joint))
            .toArray();
    RealMatrix moving =
        conditions.getSubMatrix(IntStream.range(0, conditions.getRowDimension()).toArray(), free);
    return new SingularValueDecomposition(moving).getSingularValues()[free.length - 1] > 1e-4;
  }
}
