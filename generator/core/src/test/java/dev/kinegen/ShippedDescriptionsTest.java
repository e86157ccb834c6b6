package dev.kinegen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.kinegen.diagnostic.InvalidInputException;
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
import org.junit.jupiter.params.provider.ValueSource;

/** The samples and the templates. */
class ShippedDescriptionsTest {
  private static final Schema SCHEMA =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
          .getSchema(
              Arms.text(Arms.ROOT.resolve("docs/description.schema.json")), InputFormat.JSON);

  static Stream<Path> files() {
    return Stream.of(
            "samples/arms",
            "samples/mechanisms",
            "templates/arms",
            "samples/robot-project/src/main/kinematics")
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
  void theSchemaKnowsAxesCouplingsAndMasses() {
    String description =
        """
        units: {length: in, angle: deg, mass: lb, inertia: lb in2}
        gravity: [0, -1.62, 0]
        joints:
          - {name: hip, axis: [0.6, 0, 0.8], xyz: [1, 0, 2], min: -90, mass: 5, inertia: [2, 3, 4], rotor_inertia: 900}
          - {name: knee, axis: -y, coupling: {knee: 1, hip: -18/48}, mass: 0, com: [1, 0, 0]}
          - {axis: x, max_velocity: 180, max_acceleration: 2 rotations, max_effort: 150}
        tool: {xyz: [8, 0, 0], mass: 1.5, com: [0, 0, 1], inertia: {xx: 2, yy: 2, zz: 2, xy: -0.1}}
        """;
    assertThat(Arms.load(description).diagnostics().finish()).isEmpty();
    assertThat(SCHEMA.validate(description, InputFormat.YAML)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "joints: [{alhpa: 1}]",
        "joints: [{axis: w}]",
        "joints: [{axis: [0, 0, 0]}]",
        "joints: [{axis: z, d: 1}]",
        "joints: [{axis: z}, {axis: z, coupling: {}}]",
        "joints: [{name: a, axis: z, coupling: {a: 2}, flip: true}]",
        "joints: [{axis: z, max_velocity: 0}]",
        "joints: [{axis: z, mass: -1}]",
        "joints: [{axis: z, com: [1, 0, 0]}]",
        "joints: [{axis: z, mass: 1, inertia: [1, 1, 1, 0, 0, 0]}]",
        "joints: [{axis: z, mass: 1, inertia: {xw: 1}}]",
        "joints: [{axis: z, mass: 1, rotor_inertia: -1}]",
        "joints: [{axis: z}]\nbase: {mass: 1}",
        "joints: [{axis: z}]\ntool: {mass: -1}",
        "joints: [{axis: z}]\nunits: {mass: stone}",
        "joints: [{axis: z}]\ngravity: -9.81"
      })
  void theSchemaAndTheReaderBothCatchASlip(String description) {
    assertThat(SCHEMA.validate(description, InputFormat.YAML)).isNotEmpty();
    assertThatThrownBy(() -> Arms.load(description)).isInstanceOf(InvalidInputException.class);
  }

  @Test
  void everyTemplateIsOffered() {
    assertThat(Arrays.stream(Starter.values()).map(Starter::description))
        .containsExactlyInAnyOrderElementsOf(
            Arms.files("templates/arms").stream().map(Arms::text).toList());
  }
}
