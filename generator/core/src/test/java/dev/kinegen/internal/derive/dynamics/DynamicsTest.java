package dev.kinegen.internal.derive.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.kinegen.internal.compilation.Compiler;
import dev.kinegen.internal.input.description.Loaded;
import dev.kinegen.internal.print.java.JavaDialect;
import dev.kinegen.internal.reference.ReferenceArm;
import dev.kinegen.internal.reference.ReferenceDynamics;
import dev.kinegen.runtime.Dynamics;
import dev.kinegen.runtime.Kinematics;
import dev.kinegen.testing.Allocation;
import dev.kinegen.testing.Arms;
import dev.kinegen.testing.Javac;
import dev.kinegen.testing.RandomArm;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DynamicsTest {
  private static final String PENDULUM = Arms.DEGREES + "base: {rpy: [90, 0, 0]}\n";

  /** The torques are from Robotics Toolbox for Python, tests/test_DHRobot.py. */
  @Test
  void thePumaStandsStillWithThePublishedTorques() {
    double[] torques = new double[6];
    ((Dynamics) Javac.sample("puma560"))
        .gravityTorques(Arms.radians(0, 45, 180, 0, 45, 0), torques);
    assertThat(torques)
        .containsExactly(new double[] {0, 31.6399, 6.0351, 0, 0.0283, 0}, within(1e-4));
  }

  @Test
  void anArmWithoutMassesHasNoDynamics() {
    assertThat(Javac.sample("ur5e")).isNotInstanceOf(Dynamics.class);
  }

  @Test
  void aPayloadMayBeAConstructorArgument() {
    Dynamics arm =
        (Dynamics)
            Javac.build(
                PENDULUM
                    + "parameters: [payload]\n"
                    + "joints: [{a: 0.5, rotor_inertia: 2}]\n"
                    + "tool: {mass: payload}",
                3);
    double[] out = new double[1];
    arm.inverseDynamics(new double[] {Math.PI / 3}, new double[] {7}, new double[] {10}, out);
    assertThat(out[0]).isCloseTo(3 * 9.81 * 0.25 + (2 + 3 * 0.25) * 10, within(1e-12));
  }

  @Test
  void statesItsGravityInWorldAxes() {
    String arm = "parameters: {g: 1.62}\ngravity: [0.5, 0, -g]\njoints: [{a: 1, mass: 1}]";
    double[] xyz = {7, 7, 7};
    ((Dynamics) Javac.build(PENDULUM + arm)).gravityVector(xyz);
    assertThat(xyz).containsExactly(0.5, 0, -1.62);
  }

  @Property(tries = 40, seed = "3")
  void randomLinkagesAgreeWithTheReference(@ForAll long seed) {
    check(new RandomArm(seed, 1 + Math.floorMod(seed, 7), true, true));
  }

  @Test
  void sixteenRowsAgreeWithTheReference() {
    check(new RandomArm(16, 16, false, true));
  }

  /** The energies come from the mass matrix and the gravity torques; the motion from the rest. */
  @ParameterizedTest
  @ValueSource(strings = {"puma560", "panda"})
  void aFallingArmKeepsItsEnergy(String name) {
    Kinematics arm = Javac.sample(name);
    Dynamics dynamics = (Dynamics) arm;
    int n = arm.dof();
    double[] state = Arrays.copyOf(Arms.posture(arm, new Random(1)), 2 * n + 1);
    for (int step = 0; step < 5000; step++) {
      state = rungeKutta(dynamics, state, 1e-4);
    }
    double[] matrix = new double[n * n];
    double[] end = state;
    dynamics.massMatrix(Arrays.copyOf(end, n), matrix);
    double kinetic =
        IntStream.range(0, n * n)
            .mapToDouble(at -> matrix[at] * end[n + at / n] * end[n + at % n] / 2)
            .sum();
    assertThat(kinetic).isGreaterThan(1).isCloseTo(-end[2 * n], within(1e-8));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[{a: 1, mass: 2}, {name: idle, a: 1}]",
        "[{a: 1, mass: 2}, {name: idle, d: 1, mass: 2}]",
        "[{axis: z, mass: 2, com: [1, 0, 0]}, {name: idle, axis: [1, 2, 2], mass: 2, com: [0.1,"
            + " 0.2, 0.2]}]",
        "[{d: 1}, {name: idle, a: 1, mass: 2, coupling: {idle: 0.5}}]"
      })
  void aSingularMassMatrixGivesAWarningAndNan(String joints) {
    Loaded loaded = Arms.load(PENDULUM + "joints: " + joints);
    Dynamics arm =
        (Dynamics)
            Javac.build(
                Compiler.compile(loaded.description(), JavaDialect.JAVA, loaded.diagnostics()));
    assertThat(loaded.diagnostics().finish().toString())
        .contains("singular", "idle", "rotor_inertia");
    assertThat(accelerations(arm, 0.3, 0.4)).containsOnly(Double.NaN);
  }

  @Test
  void aMassMatrixThatIsSingularInOnePostureGivesNanThere() {
    Dynamics arm = (Dynamics) Javac.build(Arms.DEGREES + "joints: [{alpha: 90}, {a: 1, mass: 2}]");
    assertThat(accelerations(arm, 0.3, Math.PI / 2)).containsOnly(Double.NaN);
    assertThat(accelerations(arm, 0.3, 0))
        .containsExactly(new double[] {0.5, 0.5 - 9.81}, within(1e-12));
  }

  @Test
  void aPayloadOfNothingGivesNan() {
    Dynamics arm =
        (Dynamics)
            Javac.build(
                PENDULUM
                    + "parameters: [payload]\n"
                    + "joints: [{a: 1, mass: 1}, {a: 1}]\n"
                    + "tool: {mass: payload}",
                0);
    assertThat(accelerations(arm, 0.3, 0.4)).containsOnly(Double.NaN);
  }

  @Test
  void allocatesNothingAndChecksLengths() {
    Dynamics arm = (Dynamics) Javac.sample("panda");
    double[] q = new double[7];
    double[] out = new double[49];
    assertThat(
            Allocation.bytesOf(
                () -> {
                  arm.gravityTorques(q, out);
                  arm.inverseDynamics(q, q, q, out);
                  arm.massMatrix(q, out);
                  arm.forwardDynamics(q, q, q, out);
                }))
        .isZero();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> arm.inverseDynamics(q, q, out, out))
        .withMessageContaining("qdd");
  }

  private static double[] accelerations(Dynamics arm, double... q) {
    double[] qdd = new double[2];
    arm.forwardDynamics(q, new double[2], new double[] {1, 1}, qdd);
    return qdd;
  }

  private static void check(RandomArm random) {
    String text = random.textWithMasses();
    Kinematics arm = Javac.build(text, random.arguments());
    Dynamics dynamics = (Dynamics) arm;
    ReferenceDynamics reference =
        new ReferenceDynamics(new ReferenceArm(Arms.read(text), random.arguments()));
    Random values = new Random(1);
    double[] q = Arms.posture(arm, values);
    double[] qd = Arms.posture(arm, values);
    double[] qdd = Arms.posture(arm, values);
    double[] torques = new double[q.length];
    double[] wanted = new double[q.length];
    dynamics.inverseDynamics(q, qd, qdd, torques);
    reference.inverseDynamics(q, qd, qdd, wanted);
    assertThat(torques).as(text).containsExactly(wanted, within(1e-9));
    dynamics.forwardDynamics(q, qd, wanted, torques);
    if (reference.isSingular(q)) {
      assertThat(torques).as(text).containsOnly(Double.NaN);
    } else {
      assertThat(torques).as(text).containsExactly(qdd, within(1e-7));
    }
  }

  /** The state is q, qd and the work done against gravity. */
  private static double[] rungeKutta(Dynamics arm, double[] state, double step) {
    double[] a = slope(arm, state);
    double[] b = slope(arm, along(state, a, step / 2));
    double[] c = slope(arm, along(state, b, step / 2));
    double[] d = slope(arm, along(state, c, step));
    return along(along(along(along(state, a, step / 6), b, step / 3), c, step / 3), d, step / 6);
  }

  private static double[] slope(Dynamics arm, double[] state) {
    int n = state.length / 2;
    double[] q = Arrays.copyOf(state, n);
    double[] qd = Arrays.copyOfRange(state, n, 2 * n);
    double[] qdd = new double[n];
    double[] gravity = new double[n];
    arm.forwardDynamics(q, qd, new double[n], qdd);
    arm.gravityTorques(q, gravity);
    double power = IntStream.range(0, n).mapToDouble(i -> gravity[i] * qd[i]).sum();
    return Stream.of(qd, qdd, new double[] {power}).flatMapToDouble(Arrays::stream).toArray();
  }

  private static double[] along(double[] state, double[] slope, double step) {
    return IntStream.range(0, state.length).mapToDouble(i -> state[i] + step * slope[i]).toArray();
  }
}
