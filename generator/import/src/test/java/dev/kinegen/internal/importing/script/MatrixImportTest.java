package dev.kinegen.internal.importing.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kinegen.testing.Imported;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatrixImportTest {
  private static final String OPTIONS = "convention=standard columns=d,a,alpha";
  private static final String MATLAB = "base_height = .2;\ndh = [base_height 0 pi/2; 0 .5 0];\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          arm.m   | up = .2; dh = [up 0 90; 0 .5 0]; dh(:,3) = dh(:,3) * pi/180;
          arm.py  | home = [0, 1, 2]\\nrows = [(.2, 0, math.pi / 2), (0, 1 / 2, 0)]
          arm.txt | % pasted\\ndh = [.2 0 pi/2\\n 0 .5 0];
          arm.txt | import numpy\\ndh = numpy.array([[.2, 0, numpy.deg2rad(90)],\\n [0, .5, 0]])
          """)
  void readsTheOneMatrixWithTheseColumns(String file, String script) {
    Imported.of(file, script.replace("\\n", "\n"), OPTIONS)
        .isQuietly("[{alpha: 90, d: 0.2}, {a: 0.5}]");
  }

  @Test
  void warnsOfOtherPartsOfTheArm() {
    assertThat(Imported.of("arm.m", MATLAB + "offsets = [0 1];\n", OPTIONS).remarks())
        .contains("3:1: warning: 'offsets' is ignored")
        .containsOnlyOnce("warning");
  }

  @Test
  void asksWhichOfSeveral() {
    String script = MATLAB + "other = [1 2 0];";
    assertThatThrownBy(() -> Imported.of("arm.m", script, OPTIONS))
        .hasMessageContaining("--table one of: dh, other");
    Imported.of("arm.m", script, OPTIONS + " table=other").is("[{d: 1, a: 2}]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          dh = [reach 0 0]                | columns=d,a,alpha | which this file does not set
          dh = [0 0 0 0]                  | columns=d,a,alpha | as many columns
          dh = [0 0 0]                    | angle=deg         | name the columns in order
          r = rigidBodyTree               | angle=deg         | as a URDF
          r = SerialLink([0 0 1 0])       | columns=d,a,alpha | takes no --columns
          """)
  void refusesWithTheCause(String script, String options, String cause) {
    assertThatThrownBy(() -> Imported.of("arm.m", script, options)).hasMessageContaining(cause);
  }
}
