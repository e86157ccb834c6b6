package dev.kinegen.internal.print.java;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.kinegen.internal.reference.ReferenceArm;
import dev.kinegen.runtime.InverseSolver;
import dev.kinegen.runtime.Joint;
import dev.kinegen.runtime.Kinematics;
import dev.kinegen.runtime.Pose;
import dev.kinegen.testing.Allocation;
import dev.kinegen.testing.Arms;
import dev.kinegen.testing.Javac;
import dev.kinegen.testing.RandomArm;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Generates, compiles and runs classes. */
class GeneratedKinematicsTest {
  @Test
  void twoUnitLinksReachTheTextbookPoint() {
    Pose pose =
        Javac.build(Arms.DEGREES + "joints: [{a: 1}, {a: 1}]").pose(Math.PI / 3, -Math.PI / 6);
    assertThat(new double[] {pose.x(), pose.y()})
        .containsExactly(
            new double[] {(1 + Math.sqrt(3)) / 2, (1 + Math.sqrt(3)) / 2}, within(1e-15));
  }

  /** The pose is from Robotics Toolbox for Python, tests/test_DHRobot.py. */
  @Test
  void pandaAgreesWithAPublishedPose() {
    double[] published = {
      -0.8583, 0.1178, 0.4994, 0.1372, 0.198, 0.9739, 0.1106, 0.3246, -0.4734, 0.1938, -0.8593,
      0.4436
    };
    assertThat(Javac.build(Arms.sample("panda")).pose(1, 2, 3, 4, 5, 6, 7).toArray())
        .containsExactly(published, within(1.5e-4));
  }

  @Property(tries = 60, seed = "1")
  void randomArmsAgreeWithPlainMatrices(@ForAll long seed) {
    check(new RandomArm(seed, 1 + Math.floorMod(seed, 9), true));
  }

  @Property(tries = 60, seed = "2")
  void randomLinkagesAgreeWithPlainMatrices(@ForAll long seed) {
    check(new RandomArm(seed, 1 + Math.floorMod(seed, 9), true, true));
  }

  @ParameterizedTest
  @ValueSource(ints = {16, 33, 64})
  void longArmsAgreeWithPlainMatrices(int rows) {
    check(new RandomArm(rows, rows, rows < 64, rows == 33));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{a: 0.1, alpha: 25, d: 0.2, theta: 10}",
        "{a: 0.1, theta: 1}",
        "{a: 0.1, alpha: 90, d: 0.3}",
        "{type: P, a: 0.1, alpha: 25, theta: 5}"
      })
  void everyMethodOfSixtyFourRowsIsShortEnoughForTheJit(String row) {
    String text =
        Arms.DEGREES + "base: {rpy: [10, 20, 30]}\njoints:\n" + ("  - " + row + "\n").repeat(64);
    Javac classes = new Javac(Map.of("ArmKinematics", Arms.source(text)));
    IntStream offsets =
        Pattern.compile("(?m)^ +(\\d+): ")
            .matcher(classes.disassemble("arms.ArmKinematics"))
            .results()
            .mapToInt(m -> Integer.parseInt(m.group(1)));
    assertThat(offsets.max().orElseThrow()).isBetween(1000, 7999);

    Kinematics arm = (Kinematics) classes.construct("arms.ArmKinematics");
    double[] q = Arms.posture(arm, new Random(1));
    double[] expected = new double[6 * 64];
    double[] actual = new double[6 * 64];
    new ReferenceArm(Arms.read(text)).jacobian(q, expected);
    arm.jacobian(q, actual);
    assertThat(actual).containsExactly(expected, within(1e-12));
  }

  @Test
  void refusesWrongLengthsBeforeWriting() {
    Kinematics arm = Javac.build(Arms.sample("ur5e"));
    double[] pose = new double[12];
    assertThatIllegalArgumentException()
        .isThrownBy(() -> arm.forward(new double[5], pose))
        .withMessageContainingAll("5", "6");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> arm.forwardWithJacobian(new double[6], pose, new double[35]))
        .withMessageContainingAll("35", "36");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> arm.forwardBatch(new double[6][4], new double[12][3], 0, 4))
        .withMessageContainingAll("3", "4");
    assertThat(pose).containsOnly(0);
    assertThat(arm.joints().get(2))
        .isEqualTo(new Joint("elbow", Joint.Type.REVOLUTE, -Math.PI, Math.PI));
  }

  @Test
  void aHugeAngleDoesNotSwallowItsNeighbour() {
    double[] q = {1e15, 0.3};
    assertThat(Javac.build(Arms.sample("planar2")).pose(q).toArray())
        .containsExactly(Arms.pose(Arms.sample("planar2"), q), within(1e-14));
  }

  @Test
  void constructorArgumentsAreInTheFilesUnitsAndChecked() {
    String text =
        """
        convention: standard
        units: {length: mm, angle: deg}
        parameters: {reach: , tilt: , side: sqrt(reach - 100)}
        joints:
          - {a: reach, alpha: tilt, limits: [-tilt, tilt]}
          - {a: side}
        """;
    Kinematics arm = Javac.build(text, 500, 90);
    assertThat(arm.pose(0, Math.PI / 2).transformPoint(0, 0, 0))
        .containsExactly(new double[] {0.5, 0, 0.02}, within(1e-15));
    assertThat(arm.joints().get(0).upper()).isCloseTo(Math.PI / 2, within(1e-15));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Javac.build(text, Double.NaN, 90))
        .withMessageContaining("reach");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Javac.build(text, 50, 90))
        .withMessageContaining("finite");
  }

  @Test
  void takesMoreParametersThanAJavaConstructorCan() {
    String names = IntStream.range(0, 130).mapToObj(i -> "k" + i).collect(Collectors.joining(", "));
    String text =
        Arms.DEGREES
            + "parameters: ["
            + names
            + "]\njoints:\n  - {a: "
            + names.replace(",", " +")
            + "}";
    assertThat(Javac.build(text, IntStream.range(0, 130).asDoubleStream().toArray()).pose(0).x())
        .isEqualTo(129 * 130 / 2.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ur5e", "panda"})
  void allocatesNothing(String name) {
    Kinematics arm = Javac.build(Arms.sample(name));
    InverseSolver solver = new InverseSolver(arm);
    double[] q = Arms.posture(arm, new Random(3));
    double[] seed = new double[arm.dof()];
    double[] pose = new double[12];
    double[] out = new double[12 * arm.dof()];
    double[][] columns = new double[arm.dof()][300];
    double[][] poses = new double[12][300];
    Runnable calls =
        () -> {
          arm.forwardWithJacobian(q, pose, out);
          arm.frames(q, out);
          arm.forwardBatch(columns, poses, 0, 300);
          solver.solve(pose, seed, out);
        };
    assertThat(Allocation.bytesOf(calls)).isZero();
  }

  private static void check(RandomArm expected) {
    Kinematics arm = Javac.build(expected.text(), expected.arguments());
    int dof = arm.dof();
    double[] q = Arms.posture(arm, new Random(dof));
    double[] pose = expected.pose(q);
    double[] frames = new double[12 * dof];
    double[] xyz = new double[3];
    arm.frames(q, frames);
    arm.position(q, xyz);
    assertThat(arm.pose(q).toArray()).as(expected.text()).containsExactly(pose, within(1e-12));
    assertThat(frames).containsExactly(Arrays.copyOf(expected.frames(q), 12 * dof), within(1e-12));
    assertThat(xyz).containsExactly(new double[] {pose[3], pose[7], pose[11]}, within(1e-12));

    // One block, and then a pose on its own.
    double[][] poses = new double[12][2049];
    arm.forwardBatch(
        Arrays.stream(q)
            .mapToObj(v -> DoubleStream.generate(() -> v).limit(2049).toArray())
            .toArray(double[][]::new),
        poses,
        0,
        2049);
    assertThat(column(poses, 0)).containsExactly(pose, within(1e-12));
    assertThat(column(poses, 2048)).containsExactly(pose, within(1e-12));

    double[] j = new double[6 * dof];
    arm.jacobian(q, j);
    assertThat(j).containsExactly(centralDifferences(expected, q, false), within(1e-7));
    arm.toolJacobian(q, j);
    assertThat(j).containsExactly(centralDifferences(expected, q, true), within(1e-7));
    double[] both = new double[12];
    arm.forwardWithJacobian(q, both, j);
    assertThat(j).containsExactly(centralDifferences(expected, q, false), within(1e-7));
    assertThat(both).containsExactly(pose, within(1e-12));

    double[] qd = Arms.posture(arm, new Random(-dof));
    double[] ahead = new double[6 * dof];
    double[] behind = new double[6 * dof];
    arm.jacobianRate(q, qd, j);
    arm.jacobian(IntStream.range(0, dof).mapToDouble(i -> q[i] + 1e-6 * qd[i]).toArray(), ahead);
    arm.jacobian(IntStream.range(0, dof).mapToDouble(i -> q[i] - 1e-6 * qd[i]).toArray(), behind);
    assertThat(j)
        .containsExactly(
            IntStream.range(0, j.length).mapToDouble(i -> (ahead[i] - behind[i]) / 2e-6).toArray(),
            within(1e-6));
  }

  private static double[] centralDifferences(RandomArm arm, double[] q, boolean inToolAxes) {
    double step = 1e-5;
    Pose here = Pose.fromArray(arm.pose(q));
    Pose axes = inToolAxes ? Pose.IDENTITY : here;
    double[] j = new double[6 * q.length];
    for (int joint = 0; joint < q.length; joint++) {
      for (int sign = -1; sign <= 1; sign += 2) {
        double[] moved = q.clone();
        moved[joint] += sign * step;
        double[] m = here.inverse().times(Pose.fromArray(arm.pose(moved))).toArray();
        double[] linear = axes.transformDirection(m[3], m[7], m[11]);
        double[] angular = axes.transformDirection(m[9], m[2], m[4]);
        for (int row = 0; row < 6; row++) {
          j[row * q.length + joint] += sign * (row < 3 ? linear : angular)[row % 3] / (2 * step);
        }
      }
    }
    return j;
  }

  private static double[] column(double[][] rows, int i) {
    return Arrays.stream(rows).mapToDouble(row -> row[i]).toArray();
  }

  /** A long run of parallel axes keeps more values alive than a method can have parameters. */
  @ParameterizedTest
  @ValueSource(ints = {64, 31})
  void longRunsOfParallelAxesCompile(int rowsToATwist) {
    String text =
        Arms.DEGREES
            + "base: {rpy: [10, 20, 30]}\njoints:\n"
            + IntStream.range(0, 64)
                .mapToObj(
                    i ->
                        "  - {a: %s/100, d: 0.1, theta: %s, alpha: %s}\n"
                            .formatted(11 + i, i + 1, i % rowsToATwist == 0 ? 25 : 0))
                .collect(Collectors.joining());
    Kinematics arm = Javac.build(text);
    double[] q = Arms.posture(arm, new Random(1));
    double[] expected = new double[6 * 64];
    double[] actual = new double[6 * 64];
    new ReferenceArm(Arms.read(text)).toolJacobian(q, expected);
    assertThat(Allocation.bytesOf(() -> arm.toolJacobian(q, actual))).isZero();
    assertThat(actual).containsExactly(expected, within(1e-11));
  }
}
