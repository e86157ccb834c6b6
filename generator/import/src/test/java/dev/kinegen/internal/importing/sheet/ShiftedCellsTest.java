package dev.kinegen.internal.importing.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kinegen.testing.Imported;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Cells that would parse, but not as the value that was typed. */
class ShiftedCellsTest {
  private static final String OPTIONS = "convention=standard length=m angle=deg";
  private static final String ALIGNED =
      """
      joint        a     alpha   d
      base yaw     0.1   90      0.3
      link 2       0.4   0       0
      wrist_center 2     0       0
      """;

  @Test
  void anAlignedTableMayHaveNamesOfSeveralWords() {
    Imported result = Imported.of("a.txt", ALIGNED, OPTIONS);
    result.isQuietly("[{a: 0.1, alpha: 90, d: 0.3}, {a: 0.4}, {a: 2}]");
    assertThat(result.description()).contains("name: base yaw", "name: link 2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.1", "0.4"})
  void aNamesSecondWordDoesNotFillABlankCell(String blanked) {
    assertThatThrownBy(() -> Imported.of("a.txt", ALIGNED.replace(blanked, "   "), OPTIONS))
        .hasMessageContaining("this row has 3 cells");
  }

  @Test
  void withoutAlignmentItGetsAWarning() {
    assertThat(
            Imported.of("a.txt", "joint a alpha d\nwaist 0.1 90 0.3\nupper arm 0.4 0\n", OPTIONS)
                .remarks())
        .contains("warning: 'arm' is read as a value");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.1 90 0.3\n0.4 0.2\n", "0.1,90,0.3\n0.4,0.2\n", "0.1 90 0.3\n17\n"})
  void aShortRowUnderNoHeadingsGetsAWarning(String text) {
    assertThat(Imported.of("a.txt", text, OPTIONS + " columns=a,alpha,d").remarks())
        .contains(":2:1: warning: this row has only");
  }

  @ParameterizedTest
  @ValueSource(strings = {"01-Feb", "Mar-25", "1/2/2024", "2024-01-02", "TRUE"})
  void aNumberThatASpreadsheetConvertedIsAnError(String cell) {
    assertThatThrownBy(
            () -> Imported.of("a.csv", "a,alpha,d\n0.1,90,0.3\n0.4,0," + cell + "\n", OPTIONS))
        .hasMessageContaining("a date or a flag");
  }
}
