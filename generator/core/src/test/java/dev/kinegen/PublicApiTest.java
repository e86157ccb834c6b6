package dev.kinegen;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.kinegen.testing.ApiList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The API only grows. {@code -Dgolden} adds what is new to the list, and excuses no breach. */
class PublicApiTest {
  private static final Path LIST = Path.of("src/test/golden/api.txt");
  private static final Set<String> PACKAGES =
      Set.of("dev.kinegen", "dev.kinegen.diagnostic", "dev.kinegen.runtime");

  private static final ApiList PRESENT =
      ApiList.of(
          new ClassFileImporter()
                  .withImportOption(new ImportOption.DoNotIncludeTests())
                  .withImportOption(file -> !file.contains("/dev/kinegen/internal/"))
                  .importPackages("dev.kinegen")
                  .stream()
                  .filter(type -> PACKAGES.contains(type.getPackageName()))
                  .map(JavaClass::reflect));

  @Test
  void keepsAllThatIsListed() throws IOException {
    assertThat(PRESENT.breaches(new ApiList(Files.readAllLines(LIST)))).isEmpty();
    if (Boolean.getBoolean("golden")) {
      Files.writeString(LIST, String.join("\n", PRESENT.lines()) + "\n");
    }
    assertThat(PRESENT.lines())
        .as("%s, which -Dgolden refreshes", LIST)
        .containsExactlyElementsOf(Files.readAllLines(LIST));
  }

  /** Each case edits the present list into an earlier one. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Options withStrict\\(boolean | Options withStrict(int | lost dev.kinegen.Options:
          .*Dynamics: void massMatrix.* | '' | new dev.kinegen.runtime.Dynamics: void massMatrix
          (Dynamics: void massMatrix.*) is abstract | $1 | lost dev.kinegen.runtime.Dynamics:
          .*Severity: NOTE.* | '' | new dev.kinegen.diagnostic.Diagnostic$Severity: NOTE
          .*Options withStrict.* | '' |
          .*runtime.Dynamics: .* | '' |
          (void jacobianRate.*) | $1 is abstract |
          """)
  void tellsABreachFromAnAddition(String present, String earlier, String breach) {
    ApiList before =
        new ApiList(
            PRESENT.lines().stream()
                .map(line -> line.replaceFirst(present, earlier))
                .filter(line -> !line.isEmpty())
                .toList());
    assertThat(before).isNotEqualTo(PRESENT);
    if (breach == null) {
      assertThat(PRESENT.breaches(before)).isEmpty();
    } else {
      assertThat(PRESENT.breaches(before)).anyMatch(line -> line.startsWith(breach));
    }
  }
}
