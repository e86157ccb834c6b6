package dev.kinegen.internal.print.equations;

import static dev.kinegen.internal.print.equations.Printed.print;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kinegen.internal.print.equations.Request.Flag;
import dev.kinegen.internal.print.formula.Formula;
import dev.kinegen.testing.Arms;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypesettingTest {
  private static final String LIFT =
      """
      units: {length: m, angle: deg}
      joints:
        - {name: stage, type: prismatic, axis: z, xyz: [0.1, 0, 0], coupling: {lift: 0.5}}
        - {name: lift, type: prismatic, axis: z, coupling: {lift: 0.5}, limits: [0, 2]}
        - {name: pivot, axis: -y, xyz: [0, 0, 0.2], offset: 10}
        - {name: wrist, axis: [1, 2, 2], xyz: [0.5, 0, 0], coupling: {wrist: 1, pivot: -1}}
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          c2m3      | c_{2-3}
          ctheta7   | c_{\\theta_{7}}
          sphi23    | s_{\\phi_{23}}
          tool_z    | z_{\\text{tool}}
          row3_x    | x_{3}
          base_yaw  | \\text{yaw}_{\\text{base}}
          offset2   | \\delta_{2}
          heading2  | \\gamma_{2}
          tilt2     | \\epsilon_{2}
          upper_arm | \\text{upper arm}
          forearm2  | \\text{forearm}_{2}
          l_offset  | l_{\\text{offset}}
          Ixy3      | I_{xy,3}
          j6_12     | j_{6,12}
          c1_param  | c'_{1}
          q_1       | q'_{1}
          λ         | \\lambda
          Δx        | \\Delta x
          Δ_max     | \\Delta_{\\text{max}}
          Ωmax2     | \\Omega \\text{max}_{2}
          Ρ         | \\mathrm{P}
          τ1        | \\tau'_{1}
          """)
  void noNameIsARawIdentifier(String name, String latex) {
    assertThat(new Latex(new Glyphs(List.of())).print(new Formula.Name(name))).isEqualTo(latex);
  }

  @Test
  void differentNamesNeverLookAlike() {
    List<String> names =
        List.of(
            "l_1", "l1", "row3_x", "x3", "x_3", "d1", "d1_", "d1_a", "offset2", "delta2", "δ2",
            "Δ2");
    Latex latex = new Latex(new Glyphs(names));
    assertThat(names.stream().map(Formula.Name::new).map(latex::print))
        .doesNotHaveDuplicates()
        .startsWith("l'_{1}", "l_{1}");
  }

  @Test
  void greekNamesStayGreekWhereTheyAreTypeset() {
    String arm =
        """
        name: Ω
        parameters: {λ: , Δ: 0.2, δ: 0.3, upper_arm: 0.4}
        joints: [{a: λ, d: Δ}, {a: upper_arm, d: δ}]
        """;
    assertThat(print(arm, Format.TEXT)).contains("Also give lamda", "lamda*c1");
    assertThat(print(arm, Format.LATEX))
        .contains("of \\ensuremath{\\Omega}", "\\Delta &= 0.2", "\\text{upper arm} \\cdot c_{12}")
        .matches("\\p{ASCII}*");
    for (Format format : List.of(Format.LATEX, Format.MARKDOWN, Format.HTML)) {
      assertThat(print(arm, format)).doesNotContain("lamda", "is called");
    }
  }

  @Test
  void shortEntriesStandInTheirMatrix() {
    assertThat(print(Arms.sample("ur5e"), Format.LATEX, Flag.JACOBIAN))
        .contains("1 & 0 & 0 & 0 & -c_{234} & -s_{234} s_{5}", "j_{11} &= ")
        .doesNotContain("j_{16}", "j_{42}");
  }

  @Test
  void modifiedTablesAreHeadedWithTheRowBefore() {
    String craig = Arms.sample("puma560-craig");
    assertThat(print(craig, Format.LATEX))
        .contains(
            "$\\alpha_{i-1}$ & $a_{i-1}$ & $d_{i}$ & $\\theta_{i}$",
            "4 & revolute & $-{90}^\\circ$ & $a_{3}$");
    assertThat(print(craig, Format.TEXT)).containsPattern("a\\(i-1\\) +alpha\\(i-1\\)");
    assertThat(print(Arms.sample("puma560"), Format.LATEX)).doesNotContain("i-1");
  }

  @Test
  void markdownHasOneBlockForEachEquation() {
    String markdown = print(Arms.sample("panda"), Format.MARKDOWN, Flag.JACOBIAN, Flag.INVERSE);
    assertThat(
            Pattern.compile("(?s)```math\n(.*?)```")
                .matcher(markdown)
                .results()
                .map(block -> block.group(1)))
        .hasSizeGreaterThan(50)
        .allSatisfy(block -> assertThat(block).containsOnlyOnce("="));
  }

  @Test
  void rowsByAxisAndCouplingsAreTypeset() {
    assertThat(print(LIFT, Format.MARKDOWN))
        .contains(
            "| Row | Name | Type | xyz | Axis | Motion | Limits |",
            "| 1 | stage | prismatic | $`0.1`$, $`0`$, $`0`$ | $`z`$ | $`0.5 \\, q_{1}`$ |  |",
            "| $`-y`$ | $`q_{2} + {10}^\\circ`$ |",
            "| $`1`$, $`2`$, $`2`$ | $`q_{3} - q_{2}`$ |")
        .doesNotContain("alpha", "row3", "heading");
  }

  @Test
  void thePageKeepsToTheAngleUnitOfTheFile() {
    assertThat(print(Arms.sample("panda"), Format.HTML))
        .contains("<mi>π</mi>")
        .doesNotContain("<mtext>°");
    assertThat(print(LIFT, Format.HTML)).contains("<mtext>°").doesNotContain("<mi>π</mi>");
    assertThat(print(LIFT.replace("offset: 10", "offset: 0.3 rad"), Format.HTML))
        .contains("<mn>0.3</mn><mtext>&#160;rad</mtext>");
  }
}
