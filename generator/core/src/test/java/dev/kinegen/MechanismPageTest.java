package dev.kinegen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kinegen.testing.Arms;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The page on mechanisms, its picture and its two samples tell of one arm. */
class MechanismPageTest {
  private static final double INCH = 0.0254;

  @ParameterizedTest
  @ValueSource(strings = {"by-axes.yaml", "by-table.yaml"})
  void aSampleIsQuotedWholeAndMeetsThePicturesTape(String file) {
    String description = text("samples/mechanisms/" + file);
    double[] pose = Arms.pose(description, Arms.radians(60, -20));

    assertThat(text("docs/mechanisms.md")).contains("```yaml\n" + description + "```");
    assertThat(text("docs/mechanism.svg"))
        .contains(
            String.format(Locale.ROOT, "check: %.1f", pose[3] / INCH),
            String.format(Locale.ROOT, "check: %.1f", pose[11] / INCH));
  }

  @Test
  void bothSamplesGiveOnePose() {
    assertThat(Arms.pose(text("samples/mechanisms/by-table.yaml"), 0.4, 0.9))
        .containsExactly(
            Arms.pose(text("samples/mechanisms/by-axes.yaml"), 0.4, 0.9), within(1e-15));
  }

  private static String text(String file) {
    return Arms.text(Arms.ROOT.resolve(file));
  }
}
