package dev.kinegen.internal.print.equations;

import static dev.kinegen.internal.print.equations.Printed.print;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.print.equations.Request.Flag;
import dev.kinegen.internal.reference.SampleValues;
import dev.kinegen.testing.Arms;
import dev.kinegen.testing.Assignments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class InverseEquationsTest {
  private static final Pattern SIGN = Pattern.compile("(?m)^(\\w+_sign\\w*) = 1$");

  @Test
  void theTwoLinkArmGivesTheLawOfCosines() {
    assertThat(print(Arms.sample("planar2"), Format.TEXT, Flag.INVERSE))
        .contains(
            "given px, py, pz.",
            "\nD = (px**2 + py**2 - l1**2 - l2**2)/(2*l1*l2)\n",
            "\nq2 = atan2(elbow_sign*sqrt(1 - D**2), D)\n",
            "\nq1 = atan2(py, px) - atan2(l2*s2, l1 + l2*c2)\n");
    assertThat(print(Arms.sample("planar2"), Format.LATEX, Flag.INVERSE))
        .contains(
            "\\frac{p_{x}^{2} + p_{y}^{2} - l_{1}^{2} - l_{2}^{2}}{2 \\, l_{1} \\, l_{2}}",
            "\\mathrm{atan2}(\\pm \\sqrt{1 - D^{2}}, D)");
  }

  @Test
  void realArmsComeOutAsInTheBooks() {
    assertThat(print(Arms.sample("puma560-craig"), Format.TEXT, Flag.INVERSE))
        .contains(
            "q1 = atan2(py, px) - atan2(d3, shoulder_sign*sqrt(px**2 + py**2 - d3**2))",
            "c23*(c1*r13 + s1*r23) - s23*r33");
    assertThat(print(Arms.sample("ur5e"), Format.TEXT, Flag.INVERSE))
        .contains("w_x = px - d6*r13", "q4 = phi - q");
  }

  @Test
  void aScaraUsesNoEntryThatIsConstant() {
    String scara = "joints: [{a: 0.5}, {a: 0.4, alpha: 180}, {type: P}, {d: 0.1}]";
    assertThat(solves(Arms.DEGREES + scara, Flag.INVERSE))
        .contains("\nq3 = -pz - d4\n", "\nq4 = q1 + q2 - atan2(r21, r11)\n")
        .doesNotContain("*r13", "*r23", "*r33");
  }

  @Test
  void theRotationOfAWristIsNamedFirst() {
    assertThat(print(Arms.sample("puma560-craig"), Format.TEXT, Flag.INVERSE))
        .contains(
            "\nn_x = c23*(c1*r11 + s1*r21) - s23*r31\nn_y = s1*r11 - c1*r21\nn_z = ",
            "\nq6 = atan2(c4*n_y - s4*n_x, c5*(c4*n_x + s4*n_y) + s5*n_z)\n");
  }

  @ParameterizedTest(name = "{index}: {0}")
  @MethodSource("dev.kinegen.internal.derive.inverse.ClosedFormTest#families")
  void theTextSolvesEveryFamily(String family, int most, String rows) {
    String mounted =
        "base: {xyz: [0.2, -0.1, 0.8], rpy: [30, 10, 45]}\n"
            + "tool: {xyz: [0.02, 0.03, 0.15], rpy: [5, 20, 90]}\n"
            + "joints: ["
            + rows.replaceFirst("\\{", "{flip: true, ")
            + "]";
    assertThat(solves(Arms.DEGREES + "joints: [" + rows + "]", Flag.INVERSE, Flag.NUMERIC))
        .contains(family);
    assertThat(1 << SIGN.matcher(solves(Arms.DEGREES + mounted, Flag.INVERSE)).results().count())
        .isEqualTo(most);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "parameters: {l1: , l2: }\njoints: [{a: l1, theta: 10}, {a: l1/2 + l2, theta: 25}]",
        "joints: [{name: a, a: 0.7}, {name: b, a: 0.8, coupling: {b: 1, a: -1}}]",
        "joints: [{axis: z, type: P}, {axis: -y, xyz: [0.1, 0, 0.2]}, {axis: -y, xyz: [0.5, 0,"
            + " 0]}]\n"
            + "tool: {xyz: [0.2, 0, 0]}",
        "joints: [{axis: z}, {axis: z, type: P, xyz: [0.4, 0, 0]}]",
        "joints: [{axis: z}, {axis: x}, {axis: y}]",
        "joints: [{axis: z}, {axis: y, xyz: [0.1, 0.05, 0.3]}, {axis: x, type: P}]",
        "joints: [{d: 0.3, alpha: 90}, {a: 0.5}, {name: l, alpha: 90, coupling: {l: 0.5, r: 0.5}},"
            + " {name: r, d: 0.1, coupling: {l: 0.5, r: -0.5}}]",
        "joints: [{d: 0.3, alpha: 90}, {a: 0.5}, {a: 0.4}, {alpha: 90}, {d: 0.1}]"
      })
  void theTextSolvesLinkagesAndArmsWithParameters(String arm) {
    solves(Arms.DEGREES + arm, Flag.INVERSE);
  }

  @Test
  void anOffsetBeforeTheElbowKeepsTheLawOfCosines() {
    assertThat(
            print(Arms.DEGREES + "joints: [{a: 1, theta: 12}, {a: 2}]", Format.TEXT, Flag.INVERSE))
        .contains("D = (px**2 + py**2 - a1**2 - a2**2)/(2*a1*a2)");
  }

  @Test
  void aSeventhJointIsGiven() {
    assertThat(solves(Arms.sample("panda"), Flag.INVERSE))
        .contains("given r11..r33, px, py, pz, q7.");
  }

  @Test
  void theOtherPartsFollowFromTheSolution() {
    String text = print(Arms.sample("planar2"), Format.TEXT, Flag.INVERSE, Flag.JACOBIAN);
    Assignments values = new Assignments(text, Map.of("px", 1.2, "py", 0.5, "pz", 0.0));
    assertThat(values.get(Stream.of("j11", "j21")))
        .containsExactly(new double[] {-0.5, 1.2}, within(1e-12));
  }

  @Test
  void anArmWithoutAClosedFormSaysWhy() {
    assertThat(Printed.warnings(Arms.sample("jaco"), Flag.INVERSE))
        .singleElement()
        .asString()
        .contains("no closed form, since it has neither");
  }

  /** Runs the text with every choice of signs, and returns it. */
  private static String solves(String description, Flag... flags) {
    String text = print(description, Format.TEXT, flags);
    assertThat(text).contains("# Inverse");
    Description arm = Arms.read(description);
    SampleValues sample = SampleValues.of(arm, 11);
    double[] q = sample.nextPosture();
    double[] pose = sample.arm().pose(q).toArray();
    Map<String, Double> given = Printed.parameters(arm, sample.arguments());
    IntStream.range(0, 12).forEach(i -> given.put(Printed.POSE.get(i), pose[i]));
    if (q.length == 7) {
      given.put("q7", q[6]);
    }
    List<String> signs = SIGN.matcher(text).results().map(sign -> sign.group(1)).toList();
    List<double[]> reached = new ArrayList<>();
    for (int choice = 0; choice < 1 << signs.size(); choice++) {
      for (int bit = 0; bit < signs.size(); bit++) {
        given.put(signs.get(bit), (choice >> bit) % 2 == 0 ? 1.0 : -1.0);
      }
      Assignments values = new Assignments(SIGN.matcher(text).replaceAll(""), given);
      double[] found = values.get(IntStream.rangeClosed(1, q.length).mapToObj(i -> "q" + i));
      if (Arrays.stream(found).allMatch(Double::isFinite)) {
        reached.add(sample.arm().pose(found).toArray());
      }
    }
    assertThat(reached).anySatisfy(own -> assertThat(own).containsExactly(pose, within(1e-8)));
    if (!text.contains("only some of the goal")) {
      int[] asked =
          text.contains("given px") ? new int[] {3, 7, 11} : IntStream.range(0, 12).toArray();
      assertThat(reached)
          .allMatch(own -> Arrays.stream(asked).allMatch(i -> Math.abs(own[i] - pose[i]) < 1e-8));
    }
    return text;
  }
}
