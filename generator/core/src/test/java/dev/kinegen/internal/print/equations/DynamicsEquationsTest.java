package dev.kinegen.internal.print.equations;

import static dev.kinegen.internal.print.equations.Printed.print;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.print.equations.Request.Flag;
import dev.kinegen.internal.reference.ReferenceArm;
import dev.kinegen.internal.reference.ReferenceDynamics;
import dev.kinegen.testing.Arms;
import dev.kinegen.testing.Assignments;
import dev.kinegen.testing.RandomArm;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DynamicsEquationsTest {
  private static final String TWO_LINK =
      Arms.DEGREES
          + """
          gravity: [0, -9.81, 0]
          parameters: {l1: 1.1, l2: 0.7}
          joints:
            - {name: shoulder, a: l1, mass: 3, com: [-0.5, 0, 0], inertia: [0, 0.3, 0.3]}
            - {name: elbow, a: l2, mass: 2, com: [-0.3, 0, 0], inertia: [0, 0.1, 0.1]}
          """;

  private static final String ELBOW =
      Arms.DEGREES
          + """
          joints:
            - {d: 0.4, alpha: 90, mass: 4, com: [0, -0.1, 0], inertia: [0.1, 0.05, 0.1]}
            - {a: 0.5, mass: 3, com: [-0.25, 0, 0], inertia: [0.01, 0.1, 0.1]}
            - {a: 0.4, mass: 2, com: [-0.2, 0, 0], inertia: [0.01, 0.05, 0.05]}
          """;

  @Test
  void theTwoLinkArmIsTheTextbooks() {
    assertThat(print(TWO_LINK, Format.TEXT, Flag.DYNAMICS))
        .contains(
            "\nlc1 = l1 - 0.5\n",
            "\ntau1 = (m1*lc1 + m2*l1)*g*c1 + m2*lc2*g*c12\n",
            "\ntau2 = m2*lc2*g*c12\n",
            "\nM11 = Izz1 + m1*lc1**2 + Izz2 + m2*l1**2 + m2*lc2**2 + 2*m2*l1*lc2*c2\n",
            "\nM12 = Izz2 + m2*lc2**2 + m2*l1*lc2*c2\nM21 = M12\n",
            "\nM22 = Izz2 + m2*lc2**2\n");
    assertThat(print(TWO_LINK, Format.MARKDOWN, Flag.DYNAMICS))
        .contains("\\tau_{2} = m_{2} l_{c,2} g c_{12}", "M_{12} & M_{22}");
    assertThat(print(TWO_LINK, Format.TEXT, Flag.DYNAMICS, Flag.NUMERIC))
        .contains("\nM12 = 0.42 + 0.88*c2\n");
  }

  @Test
  void oneChristoffelSymbolGivesTheTwoLinkArmsMotion() {
    assertThat(print(TWO_LINK, Format.TEXT, Flag.DYNAMICS, Flag.CORIOLIS))
        .contains(
            "given q1..q2, qd1..qd2.",
            "\nh = -m2*l1*lc2*s2\n",
            "\nC11 = h*qd2\nC12 = h*(qd1 + qd2)\nC21 = -h*qd1\nC22 = 0\n");
    assertThat(print(ELBOW, Format.TEXT, Flag.DYNAMICS, Flag.CORIOLIS))
        .contains("\nh223 = -m3*a2*lc3*s3\n", "\nC11 = h112*qd2 + h113*qd3\n");
  }

  @Test
  void parametersAndTheCoriolisMatrixKeepApart() {
    String arm = TWO_LINK.replace("l1", "h").replace("l2", "qd1");
    assertThat(print(arm, Format.TEXT, Flag.DYNAMICS, Flag.CORIOLIS))
        .contains("\nh = 1.1\n", "\nqd1_param = 0.7\n", "\nC21 = -h_a*qd1\n");
  }

  @Test
  void aLongArmIsToldThatItHasNoCoriolisMatrix() {
    String arm =
        Arms.DEGREES + "joints:\n" + "- {a: 0.1}\n".repeat(12) + "- {mass: 1, com: [0.1, 0, 0]}";
    assertThat(Printed.warnings(arm, Flag.DYNAMICS, Flag.CORIOLIS))
        .anyMatch(warning -> warning.contains("the Coriolis matrix is left out"));
  }

  @Property(tries = 15, seed = "6")
  void theCoriolisMatrixGivesTheTorquesOfTheSpeeds(@ForAll long seed) {
    RandomArm arm = new RandomArm(seed, 1 + Math.floorMod(seed, 6), true, true);
    Random random = new Random(seed);
    String description = withMasses(arm, random);
    Description read = Arms.read(description);
    ReferenceArm reference = new ReferenceArm(read, arm.arguments());
    double[] q = Arms.posture(reference, random);
    int n = q.length;
    double[] qd = random.doubles(n, -2, 2).toArray();
    Map<String, Double> given = Printed.parameters(read, arm.arguments());
    given.putAll(Printed.joints(q));
    IntStream.range(0, n).forEach(i -> given.put("qd" + (i + 1), qd[i]));
    Assignments values =
        new Assignments(print(description, Format.TEXT, Flag.DYNAMICS, Flag.CORIOLIS), given);

    double[] c = values.get(Printed.entries("C", n, n));
    double[] shown = values.get(IntStream.rangeClosed(1, n).mapToObj(i -> "tau" + i));
    IntStream.range(0, n * n).forEach(at -> shown[at / n] += c[at] * qd[at % n]);
    double[] torques = new double[n];
    new ReferenceDynamics(reference).inverseDynamics(q, qd, new double[n], torques);
    assertThat(shown).containsExactly(torques, within(1e-9));
  }

  @Test
  void aChainDriveLeavesOneTermThatMoves() {
    String chained = TWO_LINK.replace("a: l2,", "a: l2, coupling: {elbow: 1, shoulder: -1},");
    assertThat(print(chained, Format.TEXT, Flag.DYNAMICS))
        .contains(
            "\ntau2 = m2*lc2*g*c2\n",
            "\nM11 = Izz1 + m1*lc1**2 + m2*l1**2\n",
            "\nM12 = m2*l1*lc2*c1m2\n");
  }

  @Test
  void massesOnOneLeverAreCollected() {
    String scara =
        """
        joints:
          - {a: 0.5}
          - {a: 0.4, mass: 2, com: [-0.2, 0, 0]}
          - {type: P, mass: 1, com: [0, 0, 0]}
          - {mass: 0.5, com: [0, 0, 0], inertia: [0.01, 0.01, 0.01]}
        """;
    assertThat(print(Arms.DEGREES + scara, Format.TEXT, Flag.DYNAMICS))
        .contains("(m2 + m3 + m4)*a1**2", "(m3 + m4)*a2**2", "\ntau3 = (m3 + m4)*g\n");
  }

  @Test
  void anElbowArmNeedsNoIntermediateTerm() {
    assertThat(print(ELBOW, Format.TEXT, Flag.DYNAMICS))
        .contains("\nM11 = Iyy1 + (Iyy2 + m2*lc2**2 + m3*a2**2)*c2**2 + ")
        .doesNotContain("t1");
  }

  @Test
  void sevenJointsWithFullInertiasStayShort() {
    String body =
        "mass: 2, com: [0.01, 0.02, 0.03], inertia: {xx: 0.3, yy: 0.4, zz: 0.5, xy: 0.01, xz: 0.02,"
            + " yz: 0.03}";
    String row = "- {a: 0.1, alpha: 90, d: 0.2, " + body + "}\n";
    String text = print(Arms.DEGREES + "joints:\n" + row.repeat(7), Format.TEXT, Flag.DYNAMICS);
    assertThat(text).contains("\nM77 = ").hasSizeLessThan(16_000);
    assertThat(text.lines()).allMatch(line -> line.length() < 500);
  }

  @Property(tries = 40, seed = "5")
  void printedDynamicsAgreeWithTheReference(@ForAll long seed) {
    RandomArm arm = new RandomArm(seed, 1 + Math.floorMod(seed, 11), true, true);
    Random random = new Random(seed);
    String description = withMasses(arm, random);
    Description read = Arms.read(description);
    ReferenceArm reference = new ReferenceArm(read, arm.arguments());
    double[] q = Arms.posture(reference, random);
    Map<String, Double> given = Printed.parameters(read, arm.arguments());
    given.putAll(Printed.joints(q));
    Assignments values =
        new Assignments(
            seed % 3 == 0
                ? print(description, Format.TEXT, Flag.DYNAMICS, Flag.NUMERIC)
                : print(description, Format.TEXT, Flag.DYNAMICS),
            given);

    int n = q.length;
    double[] torques = new double[n];
    double[] matrix = new double[n * n];
    new ReferenceDynamics(reference).gravityTorques(q, torques);
    new ReferenceDynamics(reference).massMatrix(q, matrix);
    assertThat(values.get(IntStream.rangeClosed(1, n).mapToObj(i -> "tau" + i)))
        .containsExactly(torques, within(1e-9));
    assertThat(values.get(Printed.entries("M", n, n))).containsExactly(matrix, within(1e-9));
  }

  @Test
  void anArmWithoutMassesSaysSo() {
    assertThat(Printed.warnings(Arms.DEGREES + "joints: [{a: 1}]", Flag.DYNAMICS))
        .containsExactly("the dynamics are left out, as no row has a mass");
  }

  private static String withMasses(RandomArm arm, Random random) {
    return Pattern.compile("(?m)^(  - |tool: )\\{")
            .matcher(arm.text().replace("units: {", "units: {inertia: kg m2, "))
            .replaceAll(row -> "$0" + body(random))
        + (random.nextBoolean() ? "gravity: [1, -2, -9]\n" : "");
  }

  private static String body(Random random) {
    return random.nextBoolean()
        ? "mass: %d, com: [0, 0.1 m, 0], ".formatted(1 + random.nextInt(5))
        : "mass: 1.5, com: [0.1 m, -0.2 m, 0.%d m], inertia: {xx: 0.3, yy: 0.4, zz: 0.5, xy: 0.01, xz: -0.02, yz: 0.03}, "
            .formatted(random.nextInt(9));
  }
}
