package dev.kinegen.internal.input.description;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.kinegen.internal.compilation.Compilation;
import dev.kinegen.internal.listing.Cost;
import dev.kinegen.runtime.InverseSolver;
import dev.kinegen.runtime.InverseSolver.Result;
import dev.kinegen.runtime.Kinematics;
import dev.kinegen.runtime.Pose;
import dev.kinegen.testing.Arms;
import dev.kinegen.testing.Javac;
import dev.kinegen.testing.Targets;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows by their axes, and coupled joints. */
class LinkageTest {
  private static final String CHAIN_DRIVEN =
      "{name: shoulder, a: 0.7}, {name: elbow, a: 0.8, coupling: {elbow: 1, shoulder: -1}}";
  private static final String PALLETIZER =
      "{name: base, a: 0.3, alpha: 90}, {name: lower, a: 0.9}, {name: upper, a: 1, coupling:"
          + " {upper: 1, lower: -1}}, {a: 0.2, alpha: 90, coupling: {upper: -1}}, {name: plate, d:"
          + " 0.25}";
  private static final String DIFFERENTIAL =
      "{alpha: 90}, {a: 0.5}, {name: l, alpha: 90, coupling: {l: 1/2, r: 1/2}, limits: [-400,"
          + " 100]}, {name: r, d: 0.1, a: 0.03, coupling: {l: 1/2, r: -1/2}, limits: [-50, 400]}";
  private static final String CASCADE =
      "{type: P, axis: z, coupling: {lift: 0.5}}, {name: lift, type: P, axis: z, xyz: [0.1, 0, 0],"
          + " coupling: {lift: 0.5}, limits: [0, 2]}, {name: arm, axis: -y}, {axis: -y, xyz: [0.5,"
          + " 0, 0], coupling: {arm: -1}}, {type: fixed, xyz: [0.2, 0, 0]}";

  @Test
  void aRowByItsAxisEndsOnItsJoint() {
    Kinematics arm =
        Javac.build(
            "units: [in, deg]\n"
                + "joints: [{axis: -y, xyz: [0, 0, 20], offset: 90, flip: true}]\n"
                + "tool: {xyz: [10, 0, 0]}");
    double[] frame = new double[12];
    arm.frames(new double[] {Math.PI / 2}, frame);
    assertThat(frame).containsExactly(Pose.translation(0, 0, 0.508).toArray(), within(1e-15));
    assertThat(arm.pose(0).transformPoint(0, 0, 0))
        .containsExactly(new double[] {0, 0, 0.762}, within(1e-15));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{a: 0.7, theta: q1}, {a: 0.8, theta: q2 - q1}",
        "{a: 0.7}, {type: fixed}, {a: 0.8, theta: -q1 + q3}",
        "{a: 0.7, theta: q0}, {a: 0.8, theta: (2*q1 - 2*q0)/2}"
      })
  void aCouplingMayBeInline(String rows) {
    assertThat(Arms.pose(arm(rows), 0.3, 0.5))
        .containsExactly(Arms.pose(arm(CHAIN_DRIVEN), 0.3, 0.5), within(1e-15));
  }

  @Test
  void theAlgebraSeesThroughACoupling() {
    assertThat(Arms.source(arm(CHAIN_DRIVEN))).contains("pose[3] = A1 * c1 + A2 * c2; // px");
    assertThat(Arms.compile(arm(CHAIN_DRIVEN)).forward().cost()).isEqualTo(new Cost(4, 2, 2));
    assertThat(Arms.source(arm(PALLETIZER))).contains("pose[10] = -1.0; // r33");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ur5e | {axis: z, xyz: [0, 0, 0.16]}, {axis: y, xyz: [0, 0.14, 0]}, {axis: y, xyz: [0.42, -0.13, 0]}, {axis: y, xyz: [0.39, 0, 0]}, {axis: -z, xyz: [0, 0.13, 0]}, {axis: y, xyz: [0, 0, -0.1]}, {type: fixed, xyz: [0, 0.1, 0]}
          openmanipulator | {axis: z, xyz: [0.012, 0, 0]}, {axis: y, xyz: [0, 0, 0.06]}, {axis: y, xyz: [0.024, 0, 0.128]}, {axis: y, xyz: [0.124, 0, 0]}, {type: fixed, xyz: [0.126, 0, 0]}
          puma560 | {axis: z}, {axis: -y, xyz: [0, 0, 0.67]}, {axis: -y, xyz: [0.43, 0, 0]}, {axis: z, xyz: [0.02, -0.15, 0]}, {axis: -y, xyz: [0, 0, 0.43]}, {axis: z}
          jaco | {axis: z}, {axis: y, xyz: [0, 0, 0.27]}, {axis: -y, xyz: [0, 0, 0.41]}, {axis: z, xyz: [0, 0.01, 0.1]}, {axis: [0, sin(60), cos(60)], xyz: [0, 0, 0.15]}, {axis: z, xyz: [0, 0.1*sin(60), 0.05]}, {type: fixed, xyz: [0, 0, 0.2]}
          """)
  void anArmByAxesCostsNoMoreThanItsTable(String sample, String rows) {
    Compilation byAxes = Arms.compile(arm(rows));
    Compilation table = Arms.compile(Arms.sample(sample));
    Cost cost = byAxes.forward().cost();
    assertThat(cost.multiplies() + cost.additions())
        .isLessThanOrEqualTo(
            table.forward().cost().multiplies() + table.forward().cost().additions());
    assertThat(byAxes.inverses()).hasSameSizeAs(table.inverses());
  }

  @Test
  void skewAxesCostNoMoreThanTheirTable() {
    Cost table =
        Arms.compile(
                arm(
                    "{a: 0.3, alpha: 41, d: 0.2, theta: 5}, ".repeat(3)
                        + "{a: 0.1, alpha: 9, d: 0.2, theta: 5}"))
            .forward()
            .cost();
    Cost byAxes =
        Arms.compile(
                arm(
                    "{axis: z}"
                        + ", {axis: [1, 2, -2], xyz: [0.1, 0.2, 0.3], rpy: [10, 20, 30]}"
                            .repeat(3)))
            .forward()
            .cost();
    // Its last frame is not the table's, and turning to that takes one more constant rotation.
    assertThat(byAxes.multiplies()).isLessThanOrEqualTo(table.multiplies() + 9);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        CHAIN_DRIVEN,
        PALLETIZER,
        DIFFERENTIAL,
        CASCADE,
        "{a: 0.5, theta: 3*q1/8, limits: [-900, 0]}, {a: 0.4, theta: q2 + 0.37*q1}"
      })
  void aCouplingThatCanBeUndoneKeepsItsClosedForm(String rows) {
    Compilation compiled = Arms.compile(arm(rows));
    assertThat(compiled.reachability().inverse().main()).isPresent();
    Kinematics arm = Javac.build(compiled);
    InverseSolver solver = new InverseSolver(arm);
    Random random = new Random(1);
    double[] q = new double[arm.dof()];
    for (int i = 0; i < 500; i++) {
      double[] wanted = Arms.posture(arm, random);
      assertThat(solver.solve(arm.pose(wanted), Arms.posture(arm, random), q))
          .isEqualTo(Result.SOLVED);
      assertThat(Targets.POSE.miss(arm, q, wanted)).isLessThan(1e-8);
      assertThat(Arms.isWithinLimits(arm, q)).isTrue();
      solver.solve(arm.pose(wanted), Arrays.stream(wanted).map(x -> x + 0.01).toArray(), q);
      assertThat(q).containsExactly(wanted, within(0.05));
    }
  }

  @Test
  void aWholeTurnOfAGearedJointIsNotWrapped() {
    Kinematics arm = Javac.build(arm("{a: 1, theta: q1/2}"));
    assertThat(arm.pose(2 * Math.PI * 4001).x()).isCloseTo(-1, within(1e-9));
    double[] q = {0.1};
    assertThat(new InverseSolver(arm).solve(arm.pose(6), q, q)).isEqualTo(Result.SOLVED);
    assertThat(q[0]).isCloseTo(6, within(1e-9));
  }

  @Test
  void theSolversReachCountsEveryRow() {
    Kinematics arm =
        Javac.build(
            arm(
                "{name: a, a: 1}, {a: 1, coupling: {a: -2}}, {a: 1, coupling: {a: 2.5}}, {a: 0.3,"
                    + " alpha: 20, coupling: {a: 1}}"));
    double[] q = {0};
    for (double angle = -3; angle < 3; angle += 0.1) {
      assertThat(new InverseSolver(arm).solve(arm.pose(angle), q, q)).isEqualTo(Result.SOLVED);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {name: b, coupling: {b: 1, sholder: 1}}       | no joint 'sholder'; did you mean 'shoulder'?
          {name: b, coupling: {b: 0, shoulder: 1}}      | 'b' moves nothing
          {type: P, coupling: {shoulder: 1}}            | joins rows of one type
          {name: b, coupling: {b: 1}, flip: true}       | put the sign in the factors
          {coupling: {shoulder: 1}, limits: [0, 1]}     | only follows other joints
          {coupling: {shoulder: sqrt(2)}}               | a factor is a ratio
          {coupling: {q2: 1}}                           | give the rows names
          {a: 1, coupling: {}}                          | this coupling is empty
          {type: fixed, coupling: {shoulder: 1}}        | no meaning in a fixed row
          {theta: q2 - q1, coupling: {shoulder: 1}}     | keep one of the two
          {theta: q2 - q7}                              | there is no joint 'q7'
          {theta: -q1}                                  | write 'coupling: {shoulder: -1}'
          {mimic: shoulder}                             | write coupling:
          {axis: [0, 0, 0]}                             | this axis is zero
          {axis: w}                                     | is not an axis
          {axis: z, a: 1}                               | cannot stand beside 'axis'
          {colour: 3}                                   | use one of: name
          """)
  void aFaultGetsItsRemedy(String row, String remedy) {
    assertThatThrownBy(
            () -> Arms.read(Arms.DEGREES + "joints:\n  - {name: shoulder, a: 1}\n  - " + row))
        .hasMessageStartingWith("arm.yaml:5:")
        .hasMessageContaining(remedy);
  }

  @Test
  void aNewKeyMayStillNameARowOrHoldAnAnchor() {
    assertThat(Arms.read(Arms.DEGREES + "gravity: &g 0.5\njoints: [{axis: {a: *g}}]").jointName(0))
        .isEqualTo("axis");
  }

  private static String arm(String rows) {
    return Arms.DEGREES + "joints: [" + rows + "]";
  }
}
