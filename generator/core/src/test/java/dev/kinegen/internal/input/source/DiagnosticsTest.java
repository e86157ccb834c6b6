package dev.kinegen.internal.input.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kinegen.diagnostic.Diagnostic;
import dev.kinegen.diagnostic.Diagnostic.Severity;
import dev.kinegen.diagnostic.InvalidInputException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DiagnosticsTest {
  private final Source source = new Source("f", "line\n".repeat(5000));

  @ParameterizedTest
  @EnumSource(names = {"WARNING", "NOTE"})
  void leavesOutAFloodAndSaysSo(Severity severity) {
    Diagnostics diagnostics = new Diagnostics(source, false);
    for (int line = 1; line <= 5000; line++) {
      diagnostics.report(severity, new Position(line, 1), "hm");
    }
    List<Diagnostic> shown = diagnostics.finish();
    assertThat(shown).hasSize(101).allMatch(remark -> remark.severity() == severity);
    assertThat(shown.get(100).message()).contains("more than 100", "not shown");
  }

  @Test
  void stopsAtTheHundredthError() {
    Diagnostics strict = new Diagnostics(source, true);
    IntStream.range(1, 100).forEach(line -> strict.warning(new Position(line, 1), "hm"));
    assertThatThrownBy(() -> strict.error(new Position(100, 1), "no"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("stopped after 100 errors");
  }

  @Test
  void countsColumnsInCharacters() {
    String text = "a\n\n😀😀b c\n";
    Lines lines = new Lines(text);
    assertThat(lines.positionOf(2)).isEqualTo(new Position(2, 1));
    assertThat(lines.positionOf(text.indexOf('b'))).isEqualTo(new Position(3, 3));
    assertThat(lines.from(new Position(3, 2), 2)).isEqualTo("😀b");
    assertThat(lines.from(new Position(3, 3), 80)).isEqualTo("b c");
    assertThat(lines.from(new Position(9, 1), 80)).isEmpty();
  }
}
