package dev.kinegen.internal.importing.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kinegen.testing.Imported;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a file says in passing must not be at odds with the arm that is made of it. */
class ContradictionsTest {
  private static final String OPTIONS = "convention=standard length=m angle=deg";
  private static final String ARM = "[{a: 0.1, alpha: 90, d: 0.3}, {a: 0.4}]";
  private static final String PAGE =
      """
      | i | a | alpha | d | notes |
      |---|---|---|---|---|
      | 1 | 0.1 | 90 | 0.3 | geared |
      | 2 | 0.4 | 0 | 0 | belted |

      The end.
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          The end. ; These are modified DH parameters. ; this says modified
          The end. ; Joint 2 is prismatic.             ; this says 'prismatic'
          The end. ; Axis 1 is reversed.               ; this says 'reversed'
          belted   ; linear stage                      ; this says 'linear'
          geared   ; Fixed bracket                     ; this says 'Fixed'
          geared   ; Inverted                          ; this says 'Inverted'
          """)
  void wordsAgainstTheTableGetAWarning(String old, String replacement, String warning) {
    assertThat(Imported.of("a.md", PAGE.replace(old, replacement), OPTIONS).remarks())
        .contains("warning: " + warning);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "The end.",
        "These are standard, not modified DH parameters.",
        "We modified the gripper.",
        "No joint is prismatic.",
        "Joints 1 to 2 are geared.",
        "Each axis repeats to ±0.02 mm, which is its repeatability.",
        "The speed limit of a joint is ±180°/s.",
        "The joints' home is [0, -45].",
        "Joint 1 - 90 deg twist.",
        "It was built in 2019-2021. It has a range of 500 mm.",
        "It works from -10 to 40 °C."
      })
  void otherWordsDoNot(String prose) {
    Imported.of("a.md", PAGE.replace("The end.", prose), OPTIONS).isQuietly(ARM);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "The elbow moves between -30 and 120 degrees.",
        "Every joint turns ±170°. Its speed is 90°/s.",
        "### Ranges\n\n* hip: [-1.2, 2]\n* knee: [-2, 2]",
        "Limits:\n1. hip, 0 to 90 deg",
        "Joint 2 is limited to 45°.",
        "We keep $-90^\\circ < \\theta_1 < 90^\\circ$.",
        "A2: +35°/-120°",
        "The hip turns from −60° to +60°, at a speed of 30°/s.",
        "## Limits\n- hip: min -16, max 16",
        "## Limits\n- hip: 15 - 165",
        "q2 ∈ [0, 2.5]",
        "Joint limits: 0–170°"
      })
  void limitsInProseGetAWarning(String prose) {
    assertThat(Imported.of("a.md", PAGE.replace("The end.", prose), OPTIONS).remarks())
        .containsOnlyOnce("warning: this seems to state limits");
  }

  @Test
  void anotherTableOfLimitsGetsAWarning() {
    String limits = "\n| joint | min | max |\n|---|---|---|\n| 1 | -90 | 90 |\n| 2 | -45 | 45 |\n";
    assertThat(Imported.of("a.md", PAGE + limits, OPTIONS).remarks())
        .contains("warning: this table is ignored, but its 'min'");
  }

  @Test
  void anotherTabularOfOffsetsGetsAWarning() {
    String paper =
        """
        \\begin{tabular}{ccc} a & alpha & d \\\\ 0.1 & 90 & 0.3 \\\\ 0.4 & 0 & 0 \\end{tabular}
        \\begin{tabular}{cc} \\hline Joint & offset \\\\ 1 & 90 \\\\ 2 & 0 \\end{tabular}
        """;
    assertThat(Imported.of("a.tex", paper, OPTIONS).remarks())
        .contains("warning: this table is ignored, but its 'offset'");
    Imported.of("a.tex", paper.replace("offset", "torque"), OPTIONS).isQuietly(ARM);
  }

  @Test
  void aFollowersRemedyCanBeFollowedFromASheet() {
    assertThatThrownBy(() -> Imported.of("a.csv", "a,d,theta\n1,0,q1\n1,0,-q1\n", OPTIONS))
        .hasMessageContaining("put 'coupling: {q1: -1}' in its place in the description");
  }

  @ParameterizedTest
  @ValueSource(strings = {"initial_cov", "poseCovariance", "variances"})
  void aCovarianceIsNotOfferedAsATable(String key) {
    assertThatThrownBy(
            () -> Imported.of("a.yaml", key + ": [[1,0,0,0],[0,1,0,0],[0,0,1,0],[0,0,0,1]]", ""))
        .hasMessageContaining("no DH table was found; give");
  }
}
