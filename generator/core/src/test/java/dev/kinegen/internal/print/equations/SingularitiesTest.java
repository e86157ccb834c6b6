package dev.kinegen.internal.print.equations;

import static dev.kinegen.internal.print.equations.Printed.print;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.kinegen.internal.compilation.InterpretedArm;
import dev.kinegen.internal.derive.inverse.Configuration;
import dev.kinegen.internal.derive.model.Chains;
import dev.kinegen.internal.derive.symbolic.WorkedDeterminant;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.print.equations.Request.Flag;
import dev.kinegen.internal.reference.JacobianRows;
import dev.kinegen.internal.reference.ReferenceArm;
import dev.kinegen.testing.Arms;
import dev.kinegen.testing.Assignments;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SingularitiesTest {
  private static final String WRIST = "{alpha: -90, d: 0.4}, {alpha: 90}, {d: 0.1}";

  @ParameterizedTest
  @CsvSource({
    "planar2, l1*l2*s2",
    "cobra600, a1*a2*s2",
    "stanford, s2*q3**2*s5",
    "puma560-craig, -a2*s5*(a2*c2 + a3*c23 - d4*s23)*(d4*c3 + a3*s3)",
    "ur5e, a2*a3*s3*s5*(a2*c2 + a3*c23 + d5*s234)"
  })
  void realArmsComeOutAsInTheBooks(String arm, String determinant) {
    assertThat(print(Arms.sample(arm), Format.TEXT, Flag.SINGULARITIES))
        .contains("\ndet = " + determinant + "\n");
  }

  @Test
  void anArmThatPlacesAPointUsesTheLinearRows() {
    String elbow = Arms.DEGREES + "joints: [{alpha: 90, d: 0.3}, {a: 0.45}, {a: 0.35}]";
    assertThat(print(elbow, Format.TEXT, Flag.SINGULARITIES))
        .contains(
            "rows vx, vy, vz, in world axes",
            "\nf_shoulder = -a2*c2 - a3*c23\n",
            "\nf_elbow = a2*a3*s3\n");
    assertThat(print(elbow, Format.LATEX, Flag.SINGULARITIES))
        .contains("-a_{2} a_{3} s_{3} (a_{2} c_{2} + a_{3} c_{23})", "f_{\\text{elbow}}");
  }

  @ParameterizedTest(name = "{index}: {0}")
  @MethodSource("dev.kinegen.internal.derive.inverse.ClosedFormTest#families")
  void theSignsOfTheFactorsAreTheConfiguration(String family, int most, String rows) {
    String description =
        Arms.DEGREES + "joints: [" + rows.replaceFirst("\\{", "{flip: true, ") + "]";
    String text = print(description, Format.TEXT, Flag.SINGULARITIES);
    List<Configuration.Part> parts =
        Arrays.stream(Configuration.Part.values())
            .filter(part -> text.contains("\nf_" + part.word() + " = "))
            .toList();
    // A slanted slide adds a constant factor that is of no part.
    assertThat(1 << parts.size()).as(family).isEqualTo(rows.endsWith("60}, {type: P}") ? 1 : most);
    InterpretedArm arm = new InterpretedArm(Arms.compile(description), Arms.read(description));
    Random random = new Random(1);
    for (int i = 0; i < 8 && arm.configuration(new double[arm.dof()]) >= 0; i++) {
      double[] q = Arms.posture(arm, random);
      Assignments values = new Assignments(text, Printed.joints(q));
      assertThat(
              parts.stream()
                  .filter(part -> values.get(Stream.of("f_" + part.word()))[0] < 0)
                  .mapToInt(Configuration.Part::value)
                  .sum())
          .isEqualTo(arm.configuration(q));
    }
  }

  @Test
  void anArmOfNoFamilyIsFactoredToo() {
    String rail = "joints: [{type: P}, {a: 0.4, alpha: 90}, {a: 0.1, alpha: 90}, " + WRIST + "]";
    assertThat(print(Arms.DEGREES + rail, Format.TEXT, Flag.SINGULARITIES))
        .contains("\ndet = s5*(d4*c3 - a3*s3)*(a2 + a3*c3 + d4*s3)\n")
        .doesNotContain("f_wrist");
  }

  @Property(tries = 40, seed = "8")
  void printedDeterminantsAgreeWithTheReference(@ForAll long seed) {
    Random random = new Random(seed);
    int dof = random.nextBoolean() ? 3 : 6;
    String description =
        Stream.generate(() -> row(random))
            .limit(dof)
            .collect(
                Collectors.joining(
                    ", ", Arms.DEGREES + "joints: [", "]\ntool: {xyz: [0.1, 0, 0]}"));
    String text = print(description, Format.TEXT, Flag.SINGULARITIES);
    Matcher rows = Pattern.compile("Jacobian's rows (.*), in world").matcher(text);
    Assume.that(rows.find());
    ReferenceArm arm = new ReferenceArm(Arms.read(description));
    double[] q = Arms.posture(arm, random);
    double[] j = new double[6 * dof];
    arm.jacobian(q, j);
    double[][] square =
        Arrays.stream(rows.group(1).split(", ", -1))
            .map(List.of("vx", "vy", "vz", "wx", "wy", "wz")::indexOf)
            .map(row -> Arrays.copyOfRange(j, row * dof, (row + 1) * dof))
            .toArray(double[][]::new);
    assertThat(new Assignments(text, Printed.joints(q)).get(Stream.of("det"))[0])
        .isCloseTo(
            new LUDecomposition(MatrixUtils.createRealMatrix(square)).getDeterminant(),
            within(1e-10));
  }

  @Test
  void aSmallArmFarFromTheOriginIsNotTakenForSingular() {
    String far = "base: {xyz: [100000, 0, 0]}\njoints: [{alpha: 90}, {a: 0.01}, {a: 0.01}]";
    assertThat(print(Arms.DEGREES + far, Format.TEXT, Flag.SINGULARITIES))
        .contains("\ndet = -a2*a3*s3*(a2*c2 + a3*c23)\n");
  }

  @Test
  void dependentRowsSaySo() {
    assertThat(
            print(
                Arms.DEGREES + "joints: [{alpha: 90}, {a: 1}, {}]",
                Format.TEXT,
                Flag.SINGULARITIES))
        .contains("dependent at every posture.\ndet = 0\n");
  }

  @Test
  void anArmWithoutADeterminantIsToldWhy() {
    assertThat(Printed.warnings(Arms.sample("panda"), Flag.SINGULARITIES))
        .anyMatch(warning -> warning.contains("not square, with 7 columns"));
    assertThat(Printed.warnings(Arms.sample("ur5-calibrated"), Flag.SINGULARITIES))
        .anyMatch(warning -> warning.contains("too long to read"));
  }

  @Test
  void aParameterGivesWayToTheDeterminantOnlyWhereThatIsPrinted() {
    String arm = Arms.DEGREES + "parameters: {det: 0.5}\njoints: [{a: det}, {a: 1}]";
    assertThat(print(arm, Format.TEXT, Flag.SINGULARITIES)).contains("\ndet = det_param*a2*s2\n");
    assertThat(print(arm, Format.TEXT)).contains("\ndet = 0.5\n");
  }

  @Test
  void aWrongDeterminantIsRefused() {
    Description arm = Arms.read(Arms.sample("planar2"));
    Optional<Determinant> zero =
        Optional.of(new Determinant(new JacobianRows(List.of(0, 1)), WorkedDeterminant.ZERO));
    Sheet sheet =
        SheetWriter.write(arm, Chains.of(arm), Request.of(Format.TEXT), zero, Optional.empty());
    assertThatThrownBy(() -> new Proof(arm, sheet).verify())
        .hasMessageContaining("the determinant in the equations differs");
  }

  private static String row(Random random) {
    return "{type: %s, a: %s, d: %s, alpha: %s}"
        .formatted(
            random.nextInt(6) == 0 ? "P" : "R",
            random.nextInt(3) == 0 ? 0.3 : 0,
            random.nextInt(3) == 0 ? 0.2 : 0,
            List.of(0, 90, 90, -90, 60).get(random.nextInt(5)));
  }
}
