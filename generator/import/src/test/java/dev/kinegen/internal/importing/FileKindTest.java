package dev.kinegen.internal.importing;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kinegen.internal.input.source.Source;
import dev.kinegen.testing.Imported;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileKindTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          arm.xlsx  | PK secret                      | a spreadsheet
          arm.csv   | %PDF-1.4 secret                | a PDF
          arm.ipynb | {"secret": 1}                  | a Jupyter notebook
          arm.cpp   | double secret[] = {0, 1};      | source code
          arm.conf  | [DH]\\nsecret = [0, 1]          | a TOML or INI file
          arm       | <!DOCTYPE html><p>secret       | a web page
          arm.sdf   | <sdf>\\n<secret/></sdf>         | an SDF model
          arm.xml   | <mujoco>\\n<secret/></mujoco>   | a MuJoCo model
          arm.srdf  | <robot>\\n<group/></robot>      | an SRDF
          """)
  void namesWhatItDoesNotReadInOneError(String file, String text, String kind) {
    assertThatThrownBy(() -> Imported.of(file, text.replace("\\n", "\n"), ""))
        .hasMessageContaining("this is " + kind)
        .hasMessageNotContaining("secret")
        .message()
        .containsOnlyOnce("error:");
  }

  @Property(tries = 200, seed = "2")
  void neverEchoesBinary(@ForAll long seed) {
    byte[] bytes = new byte[600];
    new Random(seed).nextBytes(bytes);
    assertThatThrownBy(() -> FileKind.of(Source.of("arm.csv", bytes)))
        .hasMessage("arm.csv:1:1: error: the file is not text; save the table as CSV");
  }
}
