package dev.kinegen.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.kinegen.runtime.InverseSolver.Result;
import dev.kinegen.testing.Arms;
import dev.kinegen.testing.Javac;
import dev.kinegen.testing.Targets;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Goals that leave part of the orientation free, goals out of reach, and goals that are no goals.
 */
class TargetTest {
  private final Random random = new Random(8);

  @Test
  void solvesAPointWithTheGripperHalfWayDown() {
    double[] q = new double[4];
    Target target = new Target().setToolAxis(2, 0, 0).setPitched(0.2, 0.1, 0.05, -Math.PI / 4);
    assertThat(new InverseSolver(Javac.sample("openmanipulator")).solve(target, q, q))
        .isEqualTo(Result.SOLVED);
    assertThat(q).containsExactly(new double[] {0.4889, -0.1049, 0.5218, 0.3685}, within(1e-4));
  }

  @Test
  void aTiltSaysWhichWayThePlanarWristFacesWithTheDescriptionsAxis() {
    Kinematics arm =
        Javac.build(
            """
            units: {length: m, angle: deg}
            joints:
              - {type: P, axis: z, limits: [0, 1.5]}
              - {axis: -y, xyz: [0.1, 0, 0.2], limits: [-80, 80]}
              - {axis: -y, xyz: [0.5, 0, 0]}
            tool: {xyz: [0.2, 0, 0], axis: x}
            """);
    InverseSolver solver = new InverseSolver(arm);
    double[] q = new double[3];
    for (int i = 0; i < 200; i++) {
      double[] wanted = Arms.posture(arm, random);
      Pose pose = arm.pose(wanted);
      Target target = new Target().setPlanar(pose.x(), pose.z(), wanted[1] + wanted[2]);
      assertThat(solver.solve(target, Arms.middle(arm), q)).isEqualTo(Result.SOLVED);
      assertThat(Targets.POSE.miss(arm, q, wanted)).isLessThan(1e-8);
    }
    Target level = new Target().setPlanar(0.5, 1, 0);
    solver.solve(level, q, q);
    assertThat(arm.pose(q).toArray()[0]).isCloseTo(1, within(1e-9));
    solver.solve(level.setToolAxis(0, 0, 1), q, q);
    assertThat(arm.pose(q).toArray()[2]).isCloseTo(1, within(1e-9));
  }

  @ParameterizedTest
  @MethodSource("dev.kinegen.testing.Arms#sampleNames")
  void solvesReachableGoalsOfEveryKind(String name) {
    Kinematics arm = Javac.sample(name);
    InverseSolver solver = new InverseSolver(arm);
    double[] q = new double[arm.dof()];
    for (Targets kind : Targets.values()) {
      int solved = 0;
      for (int i = 0; i < 2000; i++) {
        double[] wanted = Arms.posture(arm, random);
        if (solver.solve(kind.of(arm, wanted), Arms.middle(arm), q) == Result.SOLVED) {
          solved++;
          assertThat(kind.miss(arm, q, wanted)).isLessThan(3e-9);
          assertThat(Arms.isWithinLimits(arm, q)).isTrue();
        }
      }
      assertThat(solved).as("%s", kind).isGreaterThanOrEqualTo(1998);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "panda, 0",
    "panda, 1e-8",
    "panda, 1e-3",
    "ur5e, 0",
    "ur5e, 1e-6",
    "ur5e, 1e-3",
    "openmanipulator, 0",
    "openmanipulator, 1e-7"
  })
  void pointsStraightDownOrNearly(String name, double gap) {
    Kinematics arm = Javac.sample(name);
    int axis = arm.dof() == 4 ? 0 : 2;
    double scale = arm.dof() == 4 ? 0.4 : 1;
    InverseSolver solver = new InverseSolver(arm);
    Target target = new Target().setToolAxis(axis == 0 ? 1 : 0, 0, axis == 2 ? 1 : 0);
    double[] q = Arms.middle(arm);
    for (int i = 0; i < 200; i++) {
      target.setPitched(
          scale * random.nextDouble(0.35, 0.45),
          scale * random.nextDouble(-0.2, 0.2),
          scale * 0.1,
          gap - Math.PI / 2);
      assertThat(solver.solve(target, q, q)).isEqualTo(Result.SOLVED);
      double[] m = arm.pose(q).toArray();
      assertThat(Math.atan2(Math.hypot(m[axis], m[4 + axis]), -m[8 + axis]))
          .isCloseTo(gap, within(2e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"planar2", "cobra600", "openmanipulator", "stanford", "panda"})
  void approachComesNearerThanAnySampledPosture(String name) {
    Kinematics arm = Javac.sample(name);
    InverseSolver solver = new InverseSolver(arm);
    List<Pose> cloud =
        Stream.generate(() -> arm.pose(Arms.posture(arm, random))).limit(5000).toList();
    double[] q = new double[arm.dof()];
    for (int i = 0; i < 60; i++) {
      double[] goal =
          random.doubles(3, -1, 1).map(x -> x * Math.pow(4, random.nextInt(3))).toArray();
      Result result =
          solver.approach(
              new Target().setPoint(goal[0], goal[1], goal[2]), Arms.posture(arm, random), q);
      double left = distance(arm.pose(q), goal);
      assertThat(left)
          .isLessThanOrEqualTo(
              cloud.stream().mapToDouble(pose -> distance(pose, goal)).min().orElseThrow());
      assertThat(result == Result.SOLVED).isEqualTo(left < 1e-8);
      assertThat(Arms.isWithinLimits(arm, q)).isTrue();
    }
  }

  @Test
  void approachComesToRestBeforeAGoalFarOutOfReach() {
    Kinematics arm = Javac.sample("panda");
    InverseSolver solver = new InverseSolver(arm);
    solver.setMaxStep(0.05, 0.05);
    Target far = new Target().setPoint(5, 2, 1);
    double[] q = Arms.middle(arm);
    double[] before = q.clone();
    for (int i = 0; i < 200; i++) {
      before = q.clone();
      assertThat(solver.approach(far, q, q)).isEqualTo(Result.UNREACHABLE);
      assertThat(Arms.gap(q, before)).isLessThanOrEqualTo(0.05);
    }
    assertThat(q).containsExactly(before, within(1e-5));
    assertThat(q[6]).as("the roll, which does not help").isCloseTo(0, within(1e-5));
    assertThat(distance(arm.pose(q), new double[] {5, 2, 1})).isLessThan(4.5);
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY})
  void aGoalThatIsNotFiniteMovesNothing(double bad) {
    InverseSolver solver = new InverseSolver(Javac.sample("ur5e"));
    double[] seed = {0.1, -1, 1, 0.2, 0.3, 0.4};
    double[] pose = Pose.translation(0.3, 0, 0.3).toArray();
    pose[5] = bad;
    for (Target target :
        List.of(
            new Target(),
            new Target().setPose(pose),
            new Target().setPoint(0.3, bad, 0),
            new Target().setPointing(0.3, 0, 0.3, bad, 0, 1),
            new Target().setPlanar(0.3, 0.3, bad),
            new Target().setPitched(0.3, 0, 0.3, Double.NaN))) {
      double[] q = new double[6];
      assertThat(solver.solve(target, seed, q)).isEqualTo(Result.UNREACHABLE);
      assertThat(q).containsOnly(0);
      assertThat(solver.approach(target, seed, q)).isEqualTo(Result.UNREACHABLE);
      assertThat(q).isEqualTo(seed);
    }
    double[] q = new double[6];
    solver.approach(new Target().setPoint(1e300, 0, 0), seed, q);
    assertThat(Checks.isFinite(q)).isTrue();
  }

  @Test
  void refusesSettingsThatMeanNothing() {
    InverseSolver solver = new InverseSolver(Javac.sample("planar2"));
    List<ThrowingCallable> calls =
        List.of(
            () -> new Target().setPointing(0, 0, 0, 0, 0, 0),
            () -> new Target().setToolAxis(0, 0, 0),
            () -> new Target().setToolAxis(Double.NaN, 0, 1),
            () -> new Target().setPitched(0, 0, 0, -45),
            () -> solver.setHeld(2, true),
            () -> solver.setHeld(-1, false),
            () -> solver.setMaxStep(0, 1),
            () -> solver.setMaxStep(1, Double.NaN),
            () -> solver.setRestPosture(new double[3]),
            () -> solver.setRestPosture(new double[] {0, Double.NaN}));
    calls.forEach(call -> assertThatIllegalArgumentException().isThrownBy(call));
  }

  private static double distance(Pose pose, double[] point) {
    return Math.hypot(pose.x() - point[0], Math.hypot(pose.y() - point[1], pose.z() - point[2]));
  }
}
