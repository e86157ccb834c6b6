package dev.kinegen;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.kinegen.internal.tasks.starter.Starter;
import dev.kinegen.runtime.Kinematics;
import dev.kinegen.testing.Arms;
import dev.kinegen.testing.Javac;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The samples and the templates. */
class ShippedDescriptionsTest {
  private static final Schema SCHEMA =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
          .getSchema(
              Arms.text(Arms.ROOT.resolve("docs/description.schema.json")), InputFormat.JSON);

  static Stream<Path> files() {
    return Stream.of("samples/arms", "templates/arms", "samples/robot-project/src/main/kinematics")
        .flatMap(folder -> Arms.files(folder).stream());
  }

  @ParameterizedTest
  @MethodSource("files")
  void fitsTheSchemaAndCompilesWithoutARemark(Path file) {
    assertThat(SCHEMA.validate(Arms.text(file), InputFormat.YAML)).isEmpty();
    JavaSource source = Kinegen.compile(file, Options.DEFAULT);
    assertThat(source.diagnostics()).isEmpty();
    String simpleName = source.qualifiedName().replaceAll(".*\\.", "");
    assertThat(new Javac(Map.of(simpleName, source.text())).construct(source.qualifiedName()))
        .isInstanceOf(Kinematics.class);
  }

  @Test
  void theSchemaCatchesASlip() {
    assertThat(SCHEMA.validate("joints: [{alhpa: 1}]", InputFormat.YAML)).isNotEmpty();
  }

  @Test
  void everyTemplateIsOffered() {
    assertThat(Arrays.stream(Starter.values()).map(Starter::description))
        .containsExactlyInAnyOrderElementsOf(
            Arms.files("templates/arms").stream().map(Arms::text).toList());
  }
}
