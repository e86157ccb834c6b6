package dev.kinegen.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kinegen.runtime.InverseSolver.Result;
import dev.kinegen.testing.Allocation;
import dev.kinegen.testing.Arms;
import dev.kinegen.testing.Javac;
import dev.kinegen.testing.Targets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The solver as a controller calls it: small steps, each seeded by the last. */
class ControlLoopTest {
  private final Random random = new Random(3);

  @Test
  void aLargestStepRefusesTheSwingAtAWristsLimit() {
    Kinematics arm = Javac.sample("ur5e");
    double[] seed = Arms.radians(0, -74.485, 91.673, -107.143, -89.954, 360);
    assertRefusedAndApproached(
        arm, seed, new Target().setPose(arm.pose(seed).times(Pose.rotationZ(Math.toRadians(0.5)))));
  }

  @Test
  void aLargestStepRefusesTheFlipOfAnElbow() {
    Kinematics arm =
        Javac.build(
            Arms.DEGREES + "joints: [{a: 0.686, limits: [0, 180]}, {a: 0.84, limits: [30, 330]}]");
    double[] seed = Arms.radians(0, 90);
    assertRefusedAndApproached(arm, seed, Targets.POINT.of(arm, -0.002, seed[1]));
  }

  private static void assertRefusedAndApproached(Kinematics arm, double[] seed, Target target) {
    InverseSolver solver = new InverseSolver(arm);
    double[] q = new double[arm.dof()];
    assertThat(solver.solve(target, seed, q)).isEqualTo(Result.SOLVED);
    assertThat(Arms.gap(q, seed)).isGreaterThan(1);

    solver.setMaxStep(0.1, 0.1);
    Arrays.fill(q, 7);
    assertThat(solver.solve(target, seed, q)).isEqualTo(Result.OUTSIDE_LIMITS);
    assertThat(q).containsOnly(7);
    assertThat(solver.approach(target, seed, q)).isEqualTo(Result.OUTSIDE_LIMITS);
    assertThat(Arms.gap(q, seed)).isPositive().isLessThanOrEqualTo(0.1);
    assertThat(Arms.isWithinLimits(arm, q)).isTrue();
  }

  @Test
  void takesTheNearSolutionThatAPlainDescentMisses() {
    Kinematics arm = Javac.sample("ur5-calibrated");
    double[] seed = {1.33107, -1.21523, -0.81451, 1.75194, 2.42372, -0.39982};
    Pose goal = arm.pose(1.427911, -1.201660, -0.819988, 1.708392, 2.516409, -0.445094);
    double[] q = new double[6];
    assertThat(new InverseSolver(arm).solve(goal, seed, q)).isEqualTo(Result.SOLVED);
    assertThat(Arms.gap(q, seed)).isLessThan(0.11);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ur5e", "puma560", "ur5-calibrated", "panda", "jaco", "stanford"})
  void findsASolutionThatIsNearWithALargestStepOrWithout(String name) {
    Kinematics arm = Javac.sample(name);
    InverseSolver free = new InverseSolver(arm);
    InverseSolver bounded = new InverseSolver(arm);
    bounded.setMaxStep(0.1, 0.1);
    double[] q = new double[arm.dof()];
    int faults = 0;
    for (int i = 0; i < 5000; i++) {
      double[] wanted = Arms.posture(arm, random);
      int joint = random.nextInt(arm.dof());
      if (i % 3 == 0 && Double.isFinite(arm.joints().get(joint).upper())) {
        wanted[joint] = arm.joints().get(joint).upper();
      }
      double[] seed = Arrays.stream(wanted).map(x -> x + random.nextDouble(-0.08, 0.08)).toArray();
      faults +=
          free.solve(arm.pose(wanted), seed, q) == Result.SOLVED && Arms.gap(q, seed) < 0.5 ? 0 : 1;
      if (bounded.solve(arm.pose(wanted), seed, q) == Result.SOLVED) {
        assertThat(Arms.gap(q, seed)).isLessThanOrEqualTo(0.1);
      } else {
        faults++;
      }
    }
    assertThat(faults).isLessThanOrEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"1e-3, 0.1", "1e-9, 0.06", "1e-4, 3"})
  void aTightDistanceGoesWithALooseAngle(double metres, double radians) {
    Kinematics arm = Javac.sample("openmanipulator");
    InverseSolver solver = new InverseSolver(arm);
    solver.setTolerances(metres, radians);
    double[] q = new double[4];
    for (int i = 0; i < 500; i++) {
      double[] wanted = i == 0 ? new double[] {0.5, -0.1, 0.5, 0.4} : Arms.posture(arm, random);
      Pose turn =
          Pose.fromAxisAngle(
              i == 0 ? 0 : random.nextGaussian(), i == 0 ? 0 : random.nextGaussian(), 1, 0.05);
      assertThat(solver.solve(arm.pose(wanted).times(turn), new double[4], q))
          .as("goal %s", i)
          .isEqualTo(Result.SOLVED);
      assertThat(Targets.POINT.miss(arm, q, wanted)).isLessThanOrEqualTo(metres);
    }
  }

  @ParameterizedTest
  @CsvSource({"panda, 0", "ur5e, 0", "openmanipulator, 0", "openmanipulator, 0.05"})
  void wideTolerancesLeaveNoDeadBand(String name, double tilt) {
    Kinematics arm = Javac.sample(name);
    InverseSolver solver = new InverseSolver(arm);
    solver.setTolerances(1e-3, 0.1);
    double[] wanted = Arrays.copyOf(new double[] {0.2, -0.6, 0.5, -1.5, 0.7, 1.5, 0.3}, arm.dof());
    double[] q = wanted.clone();
    for (int i = 0; i < 1000; i++) {
      wanted[1] += 1e-4;
      double[] before = q.clone();
      assertThat(solver.solve(arm.pose(wanted).times(Pose.rotationX(tilt)), q, q))
          .isEqualTo(Result.SOLVED);
      assertThat(Targets.POINT.miss(arm, q, wanted)).isLessThan(tilt == 0 ? 1e-8 : 1e-4);
      assertThat(q[1]).isNotEqualTo(before[1]);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ur5e", "puma560", "irb140", "ur5-calibrated"})
  void roundedGoalsAlongAStraightWristStaySmooth(String name) {
    Kinematics arm = Javac.sample(name);
    InverseSolver solver = new InverseSolver(arm);
    solver.setTolerances(1e-5, 1e-5);
    double[] wanted = {0, -0.6, 0.5, -0.47, 0, 0.2};
    double[] q = wanted.clone();
    for (int i = 0; i < 500; i++) {
      wanted[0] += 1e-3;
      wanted[3] += 5e-4;
      double[] goal =
          Arrays.stream(arm.pose(wanted).toArray()).map(x -> Math.rint(x * 1e6) / 1e6).toArray();
      double[] before = q.clone();
      assertThat(solver.solve(goal, q, q)).isEqualTo(Result.SOLVED);
      assertThat(Arms.gap(q, before)).isLessThan(0.03);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"panda", "iiwa14"})
  void aClosedPathRepeatsWithARestPosture(String name) {
    Kinematics arm = Javac.sample(name);
    InverseSolver solver = new InverseSolver(arm);
    double[] home = {0.1, 0.5, 0.1, -1.6, 0.1, 1.9, 0.1};
    solver.setRestPosture(new double[] {0.9, 0.3, -0.5, -1.6, 0.1, 1.9, 0.1});
    Pose start = arm.pose(home);
    double[] q = home.clone();
    List<double[]> laps = new ArrayList<>();
    for (int i = 1; i <= 1000; i++) {
      double t = i * Math.PI / 100;
      double[] before = q.clone();
      Pose goal = Pose.translation(0.08 * (Math.cos(t) - 1), 0.08 * Math.sin(t), 0).times(start);
      assertThat(solver.solve(goal, q, q)).isEqualTo(Result.SOLVED);
      assertThat(Arms.gap(q, before)).isLessThan(0.03);
      laps.addAll(i % 200 == 0 ? List.of(q.clone()) : List.of());
    }
    assertThat(laps.get(4)).containsExactly(laps.get(1), within(1e-5));
    assertThat(q[0]).isGreaterThan(0.4);
  }

  @Test
  void aHeldJointKeepsItsSeed() {
    Kinematics arm = Javac.sample("panda");
    InverseSolver solver = new InverseSolver(arm);
    solver.setHeld(2, true);
    double[] q = {0, 0, 0.4, -1.5, 0, 1.5, 0};
    double[] wanted = {0.3, 0.5, 0.4, -1.8, 0.2, 1.9, 0.5};
    assertThat(solver.solve(arm.pose(wanted), q, q)).isEqualTo(Result.SOLVED);
    assertThat(q[2]).isEqualTo(0.4);
    assertThat(q).containsExactly(wanted, within(1e-7));
  }

  @Test
  void aSeedPastALimitComesBackOneStepAtATime() {
    Kinematics arm = Javac.build(Arms.DEGREES + "joints: [{a: 1, limits: [0, 90]}, {a: 1}]");
    InverseSolver solver = new InverseSolver(arm);
    solver.setMaxStep(0.1, 0.1);
    double[] q = {-0.5, 1};
    Target here = Targets.POINT.of(arm, q);
    assertThat(solver.solve(here, q, q)).isEqualTo(Result.OUTSIDE_LIMITS);
    assertThat(solver.approach(here, q, q)).isEqualTo(Result.OUTSIDE_LIMITS);
    assertThat(q[0]).isCloseTo(-0.4, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ur5e", "panda", "jaco", "openmanipulator"})
  void allocatesNothing(String name) {
    Kinematics arm = Javac.sample(name);
    InverseSolver solver = new InverseSolver(arm);
    double[] pose = arm.pose(Arms.posture(arm, random)).toArray();
    double[] seed = Arms.middle(arm);
    double[] q = seed.clone();
    Target target = new Target();
    assertThat(
            Allocation.bytesOf(
                () -> {
                  solver.setRestPosture(seed);
                  solver.solve(target.setPose(pose), seed, q);
                  solver.solve(target.setPitched(pose[3], pose[7], pose[11], 0.2), seed, q);
                  solver.approach(target.setPointing(3, 0, 0, 1, 1, 0), seed, q);
                }))
        .isZero();
  }
}
