package dev.kinegen.internal.print.equations;

import static dev.kinegen.internal.print.equations.Printed.POSE;
import static dev.kinegen.internal.print.equations.Printed.print;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.kinegen.diagnostic.InvalidInputException;
import dev.kinegen.internal.derive.model.Chains;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.print.equations.Request.Flag;
import dev.kinegen.internal.reference.ReferenceArm;
import dev.kinegen.runtime.Pose;
import dev.kinegen.testing.Arms;
import dev.kinegen.testing.Assignments;
import dev.kinegen.testing.RandomArm;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EquationsTest {

  @Test
  void theTwoLinkArmIsTheClassic() {
    assertThat(print(Arms.sample("planar2"), Format.TEXT))
        .endsWith(
            """
            r11 = c12
            r12 = -s12
            r13 = 0
            r21 = s12
            r22 = c12
            r23 = 0
            r31 = 0
            r32 = 0
            r33 = 1
            px = l1*c1 + l2*c12
            py = l1*s1 + l2*s12
            pz = 0
            """);
  }

  @Test
  void realArmsComeOutFactored() {
    assertThat(print(Arms.sample("puma560"), Format.TEXT))
        .contains(
            "px = c1*(a2*c2 + a3*c23 - d4*s23) + d3*s1\n",
            "py = s1*(a2*c2 + a3*c23 - d4*s23) - d3*c1\n",
            "a2 = 0.4318\n");
    assertThat(print(Arms.sample("ur5e"), Format.TEXT)).contains("c234 = cos(q2 + q3 + q4)");
    assertThat(print(Arms.sample("jaco"), Format.TEXT))
        .contains("c2m3 = cos(q2 - q3)", "sqrt(3)/2*")
        .doesNotContain("sqrt(3)*sqrt(3)");
  }

  @Test
  void craigsPumaIsFactoredFromTheBaseAsInHisBook() {
    String first = "(c23*(c4*c5*c6 - s4*s6) - s23*s5*c6)";
    String second = "(s4*c5*c6 + c4*s6)";
    assertThat(print(Arms.sample("puma560-craig"), Format.TEXT))
        .contains(
            "r11 = c1*" + first + " + s1*" + second + "\n",
            "r21 = s1*" + first + " - c1*" + second + "\n",
            "r31 = -s23*(c4*c5*c6 - s4*s6) - c23*s5*c6\n",
            "px = c1*(a2*c2 + a3*c23 - d4*s23) - d3*s1\n");
  }

  @Test
  void anAngleWithAnOffsetHasANameOfItsOwn() {
    assertThat(print(Arms.sample("panda"), Format.TEXT, Flag.LINKS, Flag.JACOBIAN))
        .contains("\ntheta7 = q7 - pi/4\n", "\nctheta7 = cos(theta7)\n", "\nc7 = cos(q7)\n")
        .doesNotContainPattern("7_a");
    assertThat(
            print(
                Arms.DEGREES + "parameters: {theta1: 10}\njoints: [{a: 1, theta: theta1}]",
                Format.TEXT))
        .contains("\nphi1 = q1 + theta1\n", "px = a1*cphi1");
  }

  @Test
  void aWrongFormulaIsRefused() {
    Description arm = Arms.read(Arms.sample("planar2"));
    Description other = Arms.read(Arms.sample("planar2").replace("a: l2", "a: -l2"));
    Sheet sheet =
        SheetWriter.write(
            other, Chains.of(other), Request.of(Format.TEXT), Optional.empty(), Optional.empty());
    assertThatThrownBy(() -> new Proof(arm, sheet).verify())
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("the pose in the equations differs");
  }

  @Test
  void numbersAndFramesCanBeAskedFor() {
    assertThat(print(Arms.sample("planar2"), Request.of(Format.TEXT, Flag.NUMERIC)))
        .contains("px = 1.1*c1 + 0.7*c12");
    assertThat(
            print(
                Arms.sample("ur5e"),
                new Request(
                    Format.TEXT,
                    Optional.of(Request.Frame.of(2, Arms.read(Arms.sample("ur5e")))),
                    Optional.empty(),
                    Set.of())))
        .contains("frame 2", "px = a2*c1*c2", "pz = d1 + a2*s2");
  }

  @Test
  void longArmsHaveUnambiguousNamesAndLinearLength() {
    assertThat(
            print(
                Arms.DEGREES
                    + "joints:\n- {a: 1}\n- {a: 2, alpha: 180}\n"
                    + "- {a: 2}\n".repeat(10),
                Format.TEXT))
        .contains("c1_2 = cos(q1 + q2)", "c1_2_m3 = cos(q1 + q2 - q3)", "c1to12 = ");
    IntFunction<Integer> length =
        rows ->
            print(
                    Arms.DEGREES
                        + "joints:\n"
                        + "- {a: 0.1, alpha: 25, d: 0.2, theta: 10}\n".repeat(rows),
                    Format.TEXT)
                .length();
    assertThat(length.apply(64)).isLessThan((int) (2.3 * length.apply(32)));
  }

  @Property(tries = 60, seed = "2")
  void printedEquationsGiveThePoseTheJacobianAndTheLinks(@ForAll long seed) {
    RandomArm arm = new RandomArm(seed, 1 + Math.floorMod(seed, 15), true, seed % 3 == 0);
    Description description = Arms.read(arm.text());
    ReferenceArm reference = new ReferenceArm(description, arm.arguments());
    double[] q = Arms.posture(reference, new Random(seed));
    Map<String, Double> given = Printed.parameters(description, arm.arguments());
    given.putAll(Printed.joints(q));
    String text =
        print(
            arm.text(),
            seed % 2 == 0
                ? Request.of(Format.TEXT, Flag.LINKS, Flag.JACOBIAN, Flag.NUMERIC)
                : Request.of(Format.TEXT, Flag.LINKS, Flag.JACOBIAN));
    Assignments values = new Assignments(text, given);

    assertThat(values.get(POSE.stream())).containsExactly(arm.pose(q), within(1e-12));
    double[] j = new double[6 * q.length];
    reference.jacobian(q, j);
    Stream<String> entries =
        IntStream.range(0, j.length)
            .mapToObj(
                i -> "j" + (i / q.length + 1) + (q.length < 10 ? "" : "_") + (i % q.length + 1));
    assertThat(values.get(entries)).containsExactly(j, within(1e-12));
    Pose product =
        text.lines()
            .filter(line -> line.startsWith("A"))
            .map(
                line ->
                    Pose.fromArray(
                        values.get(
                            IntStream.range(0, 16)
                                .mapToObj(i -> line.split(" ")[0] + "[" + i + "]"))))
            .reduce(Pose.IDENTITY, Pose::times);
    assertThat(product.toArray()).containsExactly(arm.pose(q), within(1e-12));
  }

  @Test
  void parametersNeverCollideWithOurNames() {
    String text =
        "convention: standard\n"
            + "units: {length: mm, angle: deg}\n"
            + "parameters: {c1: 20, px: 1/(c1*3), lambda: 25, a2: 7, cos: atan2(1, 2)}\n"
            + "joints: [{a: c1, alpha: lambda, d: lambda}, {a: px/(a2 + 1)*sqrt(2), theta: cos}]";
    Assignments values = new Assignments(print(text, Format.TEXT), Map.of("q1", 0.3, "q2", 0.8));
    assertThat(values.get(POSE.stream())).containsExactly(Arms.pose(text, 0.3, 0.8), within(1e-15));
    assertThat(print(text, Format.TEXT))
        .contains("c1 is called c1_param")
        .doesNotContain("\nlambda =");
  }

  @Test
  void usersTextStaysText() {
    String text =
        Arms.DEGREES
            + "name: \"<script>a_b&c%$x$\\\\|\\n"
            + "raise\"\n"
            + "joints: [{a: 1, name: '</script>\"{{name}}'}]";
    assertThat(print(text, Format.TEXT)).doesNotContain("\nraise");
    assertThat(print(text, Format.LATEX))
        .contains(
            "\\textless{}script\\textgreater{}a\\_b\\&c\\%\\$x\\$\\textbackslash{}\\textbar{}");
    assertThat(print(text, Format.MARKDOWN))
        .contains("&lt;script&gt;a\\_b&amp;c%<span>\\$</span>x<span>\\$</span>\\\\\\|");
    assertThat(print(text, Format.HTML))
        .contains("&lt;script&gt;a_b&amp;c%", "<math>")
        .containsOnlyOnce("<script>")
        .containsOnlyOnce("</script>")
        .doesNotContain("http");
  }

  @Test
  void latexHasSubscriptsAndComesAsAFragmentToo() {
    assertThat(print(Arms.sample("planar2"), Request.of(Format.LATEX, Flag.FRAGMENT)))
        .contains("c_{12} & -s_{12} & 0 & l_{1} c_{1} + l_{2} c_{12} \\\\")
        .doesNotContain("document");
  }
}
