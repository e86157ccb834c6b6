package dev.kinegen.internal.tasks.starter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kinegen.internal.input.description.Loaded;
import dev.kinegen.internal.reference.ReferenceArm;
import dev.kinegen.internal.reference.ReferenceDynamics;
import dev.kinegen.testing.Arms;
import org.junit.jupiter.api.Test;

/** The starters move as their comments say. */
class StarterTest {
  private static final double INCH = 0.0254;
  private static final double ROOT_HALF = Math.sqrt(0.5);

  @Test
  void theDoubleJointedArmLiftsInAnUprightPlane() {
    assertPoint(Starter.DOUBLE_JOINTED.description(), Arms.radians(90, -90), INCH, 22, 0, 20 + 28);
  }

  @Test
  void itsChainKeepsTheForearmsTilt() {
    String chained = Starter.DOUBLE_JOINTED.description().replace("# coupling:", "coupling:");
    assertPoint(chained, Arms.radians(90, 0), INCH, 22, 0, 20 + 28);
  }

  @Test
  void itsMassesGiveTheTorquesOfALevelArm() {
    Loaded heavy =
        Arms.load(Starter.DOUBLE_JOINTED.description().replaceAll("# (mass|com|inertia):", "$1:"));
    double[] torques = new double[2];
    new ReferenceDynamics(new ReferenceArm(heavy.description()))
        .gravityTorques(new double[2], torques);

    double poundInch = 0.45359237 * 9.81 * INCH;
    assertThat(torques)
        .containsExactly(
            new double[] {(6 * 12 + 4 * (28 + 13)) * poundInch, 4 * 13 * poundInch}, within(1e-12));
    assertThat(heavy.diagnostics().finish()).isEmpty();
  }

  @Test
  void theElevatorCarriesItsArm() {
    String plain = Starter.ELEVATOR.description();
    assertPoint(
        plain,
        new double[] {10 * INCH, Math.PI / 2, -Math.PI / 2},
        INCH,
        4 + 3 + 8,
        0,
        6 + 10 + 5 + 20);

    String coupled =
        plain
            .replace("name: lift,", "name: lift, coupling: {lift: 2},")
            .replace("name: wrist,", "name: wrist, coupling: {wrist: 1, shoulder: -1},");
    assertPoint(
        coupled, new double[] {5 * INCH, Math.PI / 2, 0}, INCH, 4 + 3 + 8, 0, 6 + 10 + 5 + 20);
  }

  @Test
  void theTurretTurnsLeftLiftsAndExtends() {
    double boom = (24 + 10 + 5) * ROOT_HALF;
    assertPoint(
        Starter.TURRET.description(),
        new double[] {Math.PI / 2, Math.PI / 4, 10 * INCH},
        INCH,
        0,
        boom,
        6 + 18 + boom);
  }

  @Test
  void thePalletizersToolAlwaysPointsDown() {
    String palletizer = Starter.PALLETIZER.description();
    assertPoint(
        palletizer,
        Arms.radians(0, 45, 90, 10),
        0.001,
        200 + 850 * ROOT_HALF + 150,
        0,
        600 + 850 * ROOT_HALF - 900 - 200);
    assertThat(Arms.pose(palletizer, 0.3, -0.4, 1.1, 2)[10]).isCloseTo(-1, within(1e-15));
  }

  private static void assertPoint(String description, double[] q, double unit, double... expected) {
    double[] pose = Arms.pose(description, q);
    assertThat(new double[] {pose[3] / unit, pose[7] / unit, pose[11] / unit})
        .containsExactly(expected, within(1e-9));
  }
}
