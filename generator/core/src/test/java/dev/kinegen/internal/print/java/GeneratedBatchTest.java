package dev.kinegen.internal.print.java;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kinegen.runtime.Joint;
import dev.kinegen.runtime.Kinematics;
import dev.kinegen.testing.Arms;
import dev.kinegen.testing.Javac;
import dev.kinegen.testing.RandomArm;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares {@code forwardBatch} with {@code forward}. */
class GeneratedBatchTest {
  private static final double[] AWKWARD = {
    0, Math.PI, -Math.PI, 12_000, 13_000, 1e15, -1e15, 1e300, Double.NaN, Double.POSITIVE_INFINITY
  };

  @Test
  void touchesOnlyItsRange() {
    Kinematics arm = Javac.sample("stanford");
    double[][] q = postures(arm, 4301);
    double[][] poses = new double[12][4301];
    arm.forwardBatch(q, poses, 3, 4298);
    assertThat(q).isDeepEqualTo(postures(arm, 4301));
    for (int i = 0; i < 4301; i++) {
      double[] expected = i < 3 || i >= 4298 ? new double[12] : arm.pose(column(q, i)).toArray();
      assertThat(column(poses, i)).containsExactly(expected, within(1e-14));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ur5e", "panda", "stanford", "cobra600", "planar2"})
  void samplesTakeAwkwardAngles(String name) {
    checkAwkwardAngles(Javac.sample(name), 1e-14);
  }

  @Property(tries = 30, seed = "3")
  void randomLinkagesTakeAwkwardAngles(@ForAll long seed) {
    RandomArm arm = new RandomArm(seed, 1 + Math.floorMod(seed, 9), true, true);
    checkAwkwardAngles(Javac.build(arm.text(), arm.arguments()), 1e-13);
  }

  /** The first two swallow the digits of each other, and the third cancels what is left. */
  @Test
  void hugeAnglesThatCancelAreStillNoticed() {
    Kinematics arm = Javac.build(Arms.DEGREES + "joints: [{d: 1}, {d: 1}, {a: 1}]");
    double[][] q = postures(arm, 100);
    q[0][50] = 1e15;
    q[2][50] = -1e15;
    check(arm, q, 1e-14);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 5000, 20000})
  void aGearedJointIsRightThoughItsAngleIsHuge(int factor) {
    Kinematics arm =
        Javac.build(
            Arms.DEGREES + "joints: [{name: a, a: 1, coupling: {a: %d}}]".formatted(factor));
    check(arm, postures(arm, 100), 1e-11);
  }

  @Test
  void aSlideThatIsNotFiniteSpoilsWhatItDoesInForward() {
    Kinematics arm = Javac.sample("cobra600");
    double[][] q = postures(arm, 100);
    q[2][70] = Double.NaN;
    check(arm, q, 1e-14);
  }

  @Test
  void rowsThatNobodyReadsMayBeOneArray() {
    Kinematics arm = Javac.sample("ur5e");
    double[][] q = postures(arm, 200);
    double[][] poses = new double[12][];
    Arrays.fill(poses, new double[200]);
    poses[11] = new double[200];
    arm.forwardBatch(q, poses, 0, 200);
    assertThat(poses[11])
        .containsExactly(
            IntStream.range(0, 200).mapToDouble(i -> arm.pose(column(q, i)).z()).toArray(),
            within(1e-14));
  }

  @Test
  void threadsShareTheArrays() {
    Kinematics arm = Javac.sample("panda");
    double[][] q = postures(arm, 40_000);
    double[][] poses = new double[12][40_000];
    IntStream.range(0, 16)
        .parallel()
        .forEach(part -> arm.forwardBatch(q, poses, 2500 * part, 2500 * (part + 1)));
    assertThat(
            IntStream.range(0, 40_000)
                .mapToDouble(i -> Arms.gap(column(poses, i), arm.pose(column(q, i)).toArray()))
                .max()
                .orElseThrow())
        .isLessThan(1e-14);
  }

  @Test
  void theTableHasOneTurnForEachJointAndEachObliqueTwist() {
    String text =
        "units: {length: m, angle: deg}\njoints:\n"
            + "  - {axis: z, xyz: [0.1, 0.2, 0.3], rpy: [25, 40, 15]}\n".repeat(3);
    // The first row's own three turns, and then a twist before each later joint.
    assertThat(Arms.source(text).split("BatchTable.TURN_", -1).length - 1)
        .isLessThanOrEqualTo(3 + 3 + 2);
    checkAwkwardAngles(Javac.build(text), 1e-14);
  }

  @Test
  void aTableThatIsTooLongLeavesTheBatchToForward() {
    String coupling =
        IntStream.range(0, 32).mapToObj("j%d: 1"::formatted).collect(Collectors.joining(", "));
    String text =
        IntStream.range(0, 32)
            .mapToObj(
                i ->
                    "  - {name: j%d, type: P, axis: %s, coupling: {%s}}\n"
                        .formatted(i, "xy".charAt(i % 2), coupling))
            .collect(Collectors.joining("", "units: {length: m, angle: deg}\njoints:\n", ""));
    assertThat(Arms.source(text)).doesNotContain("BatchTable");
    Kinematics arm = Javac.build(text);
    check(arm, postures(arm, 70), 1e-12);
  }

  /** Gives each turning joint each awkward value, in a pose of its own. */
  private static void checkAwkwardAngles(Kinematics arm, double tolerance) {
    double[][] q = postures(arm, 64 + AWKWARD.length * arm.dof());
    for (int joint = 0; joint < arm.dof(); joint++) {
      if (arm.joints().get(joint).type() == Joint.Type.REVOLUTE) {
        System.arraycopy(AWKWARD, 0, q[joint], AWKWARD.length * joint, AWKWARD.length);
      }
    }
    check(arm, q, tolerance);
  }

  /** A sum of angles is rounded at the size of its largest, unless that is reduced first. */
  private static void check(Kinematics arm, double[][] q, double tolerance) {
    double[][] poses = new double[12][q[0].length];
    arm.forwardBatch(q, poses, 0, q[0].length);
    for (int i = 0; i < q[0].length; i++) {
      double[] posture = column(q, i);
      boolean isLarge = Arrays.stream(posture).anyMatch(angle -> angle > 1e4 && angle < 2e4);
      assertThat(column(poses, i))
          .as(Arrays.toString(posture))
          .containsExactly(arm.pose(posture).toArray(), within(isLarge ? 1e-10 : tolerance));
    }
  }

  private static double[][] postures(Kinematics arm, int count) {
    Random random = new Random(2);
    return IntStream.range(0, arm.dof())
        .mapToObj(joint -> random.doubles(count, -3, 3).toArray())
        .toArray(double[][]::new);
  }

  private static double[] column(double[][] rows, int i) {
    return Arrays.stream(rows).mapToDouble(row -> row[i]).toArray();
  }
}
