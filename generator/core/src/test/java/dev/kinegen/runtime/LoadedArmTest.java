package dev.kinegen.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.kinegen.internal.reference.ReferenceArm;
import dev.kinegen.internal.reference.ReferenceDynamics;
import dev.kinegen.testing.Allocation;
import dev.kinegen.testing.Arms;
import dev.kinegen.testing.Javac;
import dev.kinegen.testing.RandomArm;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoadedArmTest {
  private static final double[] COM = {0.03, -0.02, 0.1};
  private static final double[] INERTIA =
      numbers("0.05 0.002 -0.001 0.002 0.06 0.003 -0.001 0.003 0.04");
  private static final String PAYLOAD =
      "mass: 3, com: [0.03 m, -0.02 m, 0.1 m], inertia: {xx: 0.05, yy: 0.06, zz: 0.04, xy: 0.002,"
          + " xz: -0.001, yz: 0.003}";
  private static final double[] Q = {0.3, -0.7, 0.5, -1.2, 0.9, 0.4};

  @Property(tries = 60, seed = "5")
  void aPayloadIsABodyOnTheTool(@ForAll long seed) {
    RandomArm random = new RandomArm(seed, 1 + Math.floorMod(seed, 7), true, seed % 3 == 0);
    String bare = random.textWithMasses().replaceAll("(?m)^tool: .*", "");
    String tool = "tool: {xyz: [0.1 m, 0, 0.2 m], rpy: [10 deg, 20 deg, 30 deg]";
    ReferenceArm arm = new ReferenceArm(Arms.read(bare + tool + "}"), random.arguments());
    LoadedArm loaded = loaded(withDynamics(arm, new ArrayList<>()));
    loaded.setPayload(3, COM, INERTIA);
    Dynamics heavier =
        new ReferenceDynamics(
            new ReferenceArm(Arms.read(bare + tool + ", " + PAYLOAD + "}"), random.arguments()));
    assertAlike(loaded, heavier, arm);
  }

  @Test
  void aGeneratedArmTakesAPayloadAndPutsItDown() {
    String text = Arms.sample("puma560");
    Kinematics arm = Javac.sample("puma560");
    LoadedArm loaded = loaded(arm);
    assertAlike(loaded, (Dynamics) arm, arm);
    loaded.setPayload(3, COM, INERTIA);
    assertAlike(loaded, reference(text + "tool: {" + PAYLOAD + "}"), arm);
    loaded.setPayload(2, COM);
    assertAlike(loaded, reference(text + "tool: {mass: 2, com: [0.03, -0.02, 0.1]}"), arm);
    loaded.setPayload(1);
    assertAlike(loaded, reference(text + "tool: {mass: 1}"), arm);
    loaded.setPayload(0);
    assertAlike(loaded, (Dynamics) arm, arm);
  }

  @ParameterizedTest
  @CsvSource({
    "'', false",
    "', coupling: {b: 1, a: 0.000001}', true",
    "', coupling: {b: 2}', false"
  })
  void onlyACoupledArmIsAskedForItsJacobiansRate(String coupling, boolean isAsked) {
    String joints =
        "joints: [{name: a, a: 1, alpha: 90}, {a: 1}, {name: b, d: 1, a: 1, mass: 1%s}]";
    List<String> calls = new ArrayList<>();
    Kinematics arm =
        withDynamics(new ReferenceArm(Arms.read(Arms.DEGREES + joints.formatted(coupling))), calls);
    LoadedArm loaded = loaded(arm);
    calls.clear();
    loaded.inverseDynamics(COM, COM, COM, new double[3]);
    assertThat(calls.contains("jacobianRate")).isEqualTo(isAsked);
  }

  @Test
  void theMassMatrixIsSingularUntilThePayloadIsOffTheLastAxis() {
    String joints = "joints: [{axis: z, mass: 2, com: [1, 0, 0]}, {axis: [1, 2, 2]}]";
    LoadedArm arm = loaded(Javac.build(Arms.DEGREES + joints));
    double[] q = {0.3, 0.4};
    double[] qdd = new double[2];
    arm.setPayload(2, new double[] {0.1, 0.2, 0.2});
    arm.forwardDynamics(q, q, q, qdd);
    assertThat(qdd).containsOnly(Double.NaN);
    arm.setPayload(2, COM);
    arm.forwardDynamics(q, q, q, qdd);
    double[] torques = new double[2];
    arm.inverseDynamics(q, q, qdd, torques);
    assertThat(torques).containsExactly(q, within(1e-10));
  }

  @ParameterizedTest
  @CsvSource({
    "-3, 0 0 0, 0 0 0 0 0 0 0 0 0, mass is -3.0",
    "NaN, 0 0 0, 0 0 0 0 0 0 0 0 0, mass is NaN",
    "Infinity, 0 0 0, 0 0 0 0 0 0 0 0 0, mass is Infinity",
    "1, 0 0, 0 0 0 0 0 0 0 0 0, com has length 2",
    "1, 0 NaN 0, 0 0 0 0 0 0 0 0 0, com[1] is NaN",
    "1, 0 0 0, 1 1 1, inertia has length 3",
    "1, 0 0 0, 1 0 0 0 Infinity 0 0 0 1, inertia[4] is Infinity",
    "1, 0 0 0, 1 0.1 0 0 1 0 0 0 1, inertia must be symmetric",
    "1, 0 0 0, -0.001 0 0 0 1 0 0 0 1, inertia is that of no real body",
    "1, 0 0 0, 1 0 0 0 1 0 0 0 2.1, inertia is that of no real body",
    "1, 0 0 0, 1 0.9 0 0.9 1 0 0 0 1, inertia is that of no real body",
    "1, 0 0 0, 0 1 0 1 0 0 0 0 0, inertia is that of no real body"
  })
  void refusesABadPayloadAndKeepsTheLast(double mass, String com, String inertia, String message) {
    LoadedArm arm = loaded(Javac.sample("puma560"));
    // A rod along (1, 1, 1), in rounded figures.
    arm.setPayload(1, COM, numbers("0.667 -0.334 -0.334 -0.334 0.667 -0.334 -0.334 -0.334 0.667"));
    double[] before = new double[6];
    double[] after = new double[6];
    arm.inverseDynamics(Q, Q, Q, before);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> arm.setPayload(mass, numbers(com), numbers(inertia)))
        .withMessageStartingWith(message);
    arm.inverseDynamics(Q, Q, Q, after);
    assertThat(after).isEqualTo(before);
  }

  @Test
  void allocatesNothingAndChecksLengthsBeforeItWrites() {
    LoadedArm arm = loaded(Javac.sample("puma560"));
    double[] out = new double[36];
    assertThat(
            Allocation.bytesOf(
                () -> {
                  arm.setPayload(3, COM, INERTIA);
                  arm.gravityTorques(Q, out);
                  arm.inverseDynamics(Q, Q, Q, out);
                  arm.massMatrix(Q, out);
                  arm.forwardDynamics(Q, Q, Q, out);
                }))
        .isZero();
    double[] qdd = new double[6];
    assertThatIllegalArgumentException()
        .isThrownBy(() -> arm.forwardDynamics(Q, COM, Q, qdd))
        .withMessageStartingWith("qd has");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> arm.forwardDynamics(Q, Q, COM, qdd))
        .withMessageStartingWith("torques has");
    assertThat(qdd).containsOnly(0);
  }

  private static void assertAlike(Dynamics found, Dynamics expected, Kinematics arm) {
    Random random = new Random(1);
    double[] q = Arms.posture(arm, random);
    double[] qd = random.doubles(q.length, -2, 2).toArray();
    double[] more = random.doubles(q.length, -2, 2).toArray();
    List<BiConsumer<Dynamics, double[]>> methods =
        List.of(
            Dynamics::gravityVector,
            (dynamics, out) -> dynamics.gravityTorques(q, out),
            (dynamics, out) -> dynamics.inverseDynamics(q, qd, more, out),
            (dynamics, out) -> dynamics.massMatrix(q, out),
            (dynamics, out) -> dynamics.forwardDynamics(q, qd, more, out));
    for (BiConsumer<Dynamics, double[]> method : methods) {
      double[] actual = random.doubles(64).toArray();
      double[] wanted = actual.clone();
      method.accept(found, actual);
      method.accept(expected, wanted);
      assertThat(actual).containsExactly(wanted, within(1e-8));
    }
  }

  /** Joins the reference's kinematics and dynamics in one object, which notes what is called. */
  private static Kinematics withDynamics(ReferenceArm arm, List<String> calls) {
    Dynamics dynamics = new ReferenceDynamics(arm);
    return (Kinematics)
        Proxy.newProxyInstance(
            Kinematics.class.getClassLoader(),
            new Class<?>[] {Kinematics.class, Dynamics.class},
            (unused, method, arguments) -> {
              calls.add(method.getName());
              return method.invoke(
                  method.getDeclaringClass() == Dynamics.class ? dynamics : arm, arguments);
            });
  }

  private static Dynamics reference(String description) {
    return new ReferenceDynamics(new ReferenceArm(Arms.read(description)));
  }

  private static LoadedArm loaded(Kinematics arm) {
    return new LoadedArm((Kinematics & Dynamics) arm);
  }

  private static double[] numbers(String text) {
    return Stream.of(text.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }
}
