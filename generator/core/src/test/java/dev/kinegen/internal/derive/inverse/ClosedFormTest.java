package dev.kinegen.internal.derive.inverse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinegen.internal.compilation.Compilation;
import dev.kinegen.runtime.Kinematics;
import dev.kinegen.runtime.Pose;
import dev.kinegen.runtime.PoseInverse;
import dev.kinegen.runtime.PositionInverse;
import dev.kinegen.testing.Arms;
import dev.kinegen.testing.Javac;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClosedFormTest {
  private static final String WRIST = ", {alpha: 90, d: 0.4}, {alpha: -90}, {d: 0.1}";
  private static final String MOUNT =
      "base: {xyz: [0.2, -0.1, 0.8], rpy: [30, 10, 45]}\n"
          + "tool: {xyz: [0.02, 0.03, 0.15], rpy: [5, 20, 90]}\n";

  static Stream<Arguments> families() {
    return Stream.of(
        Arguments.of("planar two-link", 2, "{a: 1}, {a: 1}"),
        Arguments.of("planar three-link", 2, "{a: 0.5, alpha: 180}, {a: 0.4, d: 0.1}, {a: 0.15}"),
        Arguments.of("SCARA", 2, "{type: P, a: 0.1}, {a: 0.3}, {a: 0.25, alpha: 180}, {d: 0.1}"),
        Arguments.of("SCARA without", 2, "{a: 0.3}, {a: 0.25, alpha: 180}, {type: P}"),
        Arguments.of(
            "gantry", 1, "{type: P, alpha: -80}, {type: P, alpha: -90, theta: -90}, {type: P}"),
        Arguments.of(
            "three-joint arm, axes 2 and 3 parallel",
            4,
            "{alpha: 90, d: 0.3}, {a: 0.45}, {a: 0.35}"),
        Arguments.of(
            "three-joint arm, axes 1 and 2 parallel",
            2,
            "{a: 0.3}, {a: 0.2, alpha: 60}, {type: P}"),
        Arguments.of(
            "axes 2 and 3 parallel",
            8,
            "{alpha: 90, d: 0.6}, {a: 0.43}, {a: 0.02, alpha: -90, d: 0.15}" + WRIST),
        Arguments.of(
            "axes 2 and 3 parallel",
            8,
            "{a: 0.1, alpha: -90, d: 0.6}, {a: 0.7}, {a: 0.13, alpha: -90}" + WRIST),
        Arguments.of(
            "axes 1 and 2 parallel",
            8,
            "{a: 0.4}, {a: 0.3, alpha: 90}, {a: 0.1, alpha: 90}" + WRIST),
        Arguments.of(
            "axes 1 and 2 meeting",
            8,
            "{alpha: 90, d: 0.3}, {a: 0.4, alpha: 70}, {a: 0.1, alpha: 90}" + WRIST),
        Arguments.of(
            "axes 2 and 3 meeting",
            8,
            "{a: 0.2, alpha: 90}, {alpha: 70, d: 0.1}, {a: 0.1, alpha: 90, d: 0.1}" + WRIST),
        Arguments.of(
            "joint 3 sliding",
            8,
            "{alpha: -90, d: 0.4}, {alpha: 90, d: 0.15}, {type: P, a: 0.02}" + WRIST),
        Arguments.of(
            "spherical wrist",
            8,
            "{alpha: 90}, {a: 0.45, d: 0.1}, {alpha: 90}, {alpha: 60, d: 0.4}, {alpha: 60}, {d:"
                + " 0.1}"),
        Arguments.of(
            "three parallel",
            8,
            "{alpha: 90, d: 0.16}, {a: -0.42}, {a: -0.39}, {alpha: 90, d: 0.13}, {alpha: -90, d:"
                + " 0.1}, {d: 0.1}"),
        Arguments.of(
            "three parallel",
            8,
            "{a: 0.05, alpha: 80}, {a: 0.4, alpha: 180}, {a: 0.3}, {a: 0.04, alpha: 90, d: 0.13},"
                + " {alpha: 90, d: 0.1}, {d: 0.1}"));
  }

  @ParameterizedTest(name = "{index}: {0}")
  @MethodSource("families")
  void findsEverySolution(String family, int most, String rows) {
    // The same axes, flipped, offset, on a mount, with a row cut in two.
    String disguised =
        rows.replaceFirst(
                "}, \\{",
                "}, {type: fixed, xyz: [0, 0, 0.07], rpy: [0, 0, 33]}, {type: fixed, d: -0.07},"
                    + " {flip: true, ")
            .replaceFirst("\\{", "{flip: true, ");
    for (String text : List.of("joints: [" + rows + "]", MOUNT + "joints: [" + disguised + "]")) {
      Compilation arm = Arms.compile(Arms.DEGREES + text);
      ClosedForm form = arm.reachability().inverse().main().orElseThrow();
      assertThat(form.family()).contains(family);
      assertThat(form.maxSolutions()).isEqualTo(most);
      roundTrips(Javac.build(arm));
    }
  }

  @Test
  void knowsTheModifiedConvention() {
    roundTrips(
        Javac.build(
            """
            convention: modified
            units: {length: mm, angle: deg}
            joints: [{d: 118}, {alpha: 90, theta: 180}, {a: 612.7}, {a: 571.6, d: 163.9}, {alpha: -90, d: 115.7}, {alpha: 90, d: 92.2}]
            """));
  }

  @Test
  void worksWithParametersThatHaveNoValues() {
    String puma = Arms.sample("puma600").replaceAll("(?m)^(  l\\w+): [\\d.]+", "$1:");
    roundTrips(Javac.build(puma, 0.5, 0.4, -0.1, 0.3, 0.1));
    roundTrips(Javac.build(puma, 0, -0.4, 0, 0.4, 0));
  }

  @Test
  void twoUnitLinksHaveTwoSolutionsOneOrNone() {
    Kinematics arm = Javac.build(Arms.DEGREES + "joints: [{a: 1}, {a: 1}]");
    double x = (1 + Math.sqrt(3)) / 2;
    assertThat(
            solutions(arm, new double[] {x, x, 0}).stream()
                .map(
                    q -> Math.round(Math.toDegrees(q[0])) + " " + Math.round(Math.toDegrees(q[1]))))
        .containsExactlyInAnyOrder("60 -30", "30 30");
    for (int degrees = 0; degrees < 360; degrees++) {
      assertThat(solutions(arm, Pose.rotationZ(Math.toRadians(degrees)).transformPoint(2, 0, 0)))
          .hasSize(1);
    }
    assertThat(solutions(arm, new double[] {2 + 1e-8, 0, 0})).isEmpty();
    assertThat(solutions(arm, new double[] {1, 1, 1e-8})).isEmpty();
    assertThat(solutions(arm, new double[] {1, Double.NaN, 0})).isEmpty();
  }

  @Test
  void aScaraCannotTiltOrTurnOver() {
    Kinematics arm = Javac.build(Arms.sample("cobra600"));
    Pose pose = arm.pose(0.2, 0.5, 0.1, 1);
    assertThat(solutions(arm, pose.toArray())).hasSize(2);
    assertThat(solutions(arm, pose.times(Pose.rotationX(1e-7)).toArray())).isEmpty();
    assertThat(solutions(arm, pose.times(Pose.rotationX(Math.PI)).toArray())).isEmpty();
  }

  @Test
  void aMirrorImageIsNoPose() {
    Kinematics arm = Javac.build(Arms.sample("puma560"));
    double[] pose = arm.pose(0.1, 0.2, 0.3, 0.4, 0.5, 0.6).toArray();
    assertThat(solutions(arm, pose)).hasSize(8);
    IntStream.of(1, 5, 9).forEach(i -> pose[i] = -pose[i]);
    assertThat(solutions(arm, pose)).isEmpty();
  }

  @Test
  void saysWhyThereIsNoClosedForm() {
    assertThat(Arms.compile(Arms.sample("ur5-calibrated")).reachability().inverse().whyNone())
        .contains("nearly is not enough");
    assertThat(
            Arms.compile(
                    Arms.sample("puma560")
                        .replace("alpha: -90, limits", "a: 1e-12, alpha: -90, limits"))
                .reachability()
                .inverse()
                .main())
        .isEmpty();
    assertThat(Arms.compile(Arms.sample("panda")).reachability().inverse().whyNone())
        .contains("more than six");
    assertThat(
            Arms.compile(Arms.DEGREES + "joints: [{d: 1}, {a: 1}]")
                .reachability()
                .inverse()
                .whyNone())
        .contains("redundant");
  }

  /**
   * Tries ordinary postures, right angles (full stretch among them), and the wrist's singularity.
   */
  private static void roundTrips(Kinematics arm) {
    Random random = new Random(4);
    for (int i = 0; i < 1500; i++) {
      double[] q = Arms.posture(arm, random);
      boolean isOrdinary = i % 3 == 0;
      if (i % 3 == 1) {
        Arrays.setAll(q, joint -> random.nextInt(-2, 3) * Math.PI / 2);
      } else if (!isOrdinary) {
        q[Math.min(4, q.length - 1)] =
            new double[] {0, 1e-12, 1.5e-10, 1e-9, 1e-7, 1e-5, 1e-3}[i % 7];
        q[Math.min(2, q.length - 1)] *= i % 2;
      }
      double[] goal = goal(arm, q);
      List<double[]> found = solutions(arm, goal);
      assertThat(found).as("solutions for %s", Arrays.toString(q)).isNotEmpty();
      for (double[] solution : found) {
        assertThat(Arms.gap(goal(arm, solution), goal))
            .as("the miss for %s", Arrays.toString(q))
            .isLessThan(isOrdinary ? 1e-9 : 1e-6);
        assertThat(found).filteredOn(other -> apart(other, solution) < 1e-10).hasSize(1);
      }
      assertThat(!isOrdinary || found.stream().anyMatch(solution -> apart(solution, q) < 1e-6))
          .isTrue();
    }
  }

  private static double[] goal(Kinematics arm, double[] q) {
    return arm instanceof PoseInverse ? arm.pose(q).toArray() : arm.pose(q).transformPoint(0, 0, 0);
  }

  private static List<double[]> solutions(Kinematics arm, double[] goal) {
    int dof = arm.dof();
    double[] flat = new double[8 * dof];
    int count =
        arm instanceof PoseInverse inverse
            ? inverse.inverse(goal, flat)
            : ((PositionInverse) arm).inversePosition(goal, flat);
    return IntStream.range(0, count)
        .mapToObj(i -> Arrays.copyOfRange(flat, i * dof, (i + 1) * dof))
        .toList();
  }

  private static double apart(double[] a, double[] b) {
    return IntStream.range(0, a.length)
        .mapToDouble(i -> Math.abs(Math.IEEEremainder(a[i] - b[i], 2 * Math.PI)))
        .max()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"atan2(0, side)/2", "atan2(0, 5 - side)/2", "10*(sqrt(side*side) - side)"})
  void aFamilyThatOnlySomeArgumentsGiveIsNone(String twist) {
    String text =
        Arms.DEGREES
            + "parameters: [side]\njoints: [{a: 1, alpha: '"
            + twist
            + "'}, {a: 1}, {a: 0.5}]";
    assertThat(Javac.build(text, -1)).isNotInstanceOf(PoseInverse.class);
  }

  @Test
  void aRootInALengthKeepsTheFamily() {
    assertThat(
            Javac.build(
                Arms.DEGREES + "parameters: [x]\njoints: [{a: sqrt(x)}, {a: 1}, {a: 0.5}]", 2))
        .isInstanceOf(PoseInverse.class);
  }
}
