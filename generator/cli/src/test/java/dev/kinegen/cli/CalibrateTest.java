package dev.kinegen.cli;

import static dev.kinegen.cli.Run.kinegen;
import static dev.kinegen.cli.Run.sample;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The command, on the simulated samples. */
class CalibrateTest {
  private static final Path POINTS = Run.ROOT.resolve("samples/calibration/points.csv");

  @TempDir private Path folder;
  private Path out;

  @BeforeEach
  void nameTheOutput() {
    out = folder.resolve("out.yaml");
  }

  @Test
  void theSamplePrintsWhatTheDocsSayAndGivesAClass() throws IOException {
    Path page = folder.resolve("errors.html");
    Run run = ur5e(POINTS, "--keep-tool --report", page);
    String table =
        Files.readString(Run.ROOT.resolve("docs/calibration.md"))
            .replaceFirst("(?s).*(Distance \\(.*?)```.*", "$1");
    assertThat(run.out()).contains(table, "gives up the closed-form", "before elbow pitch");
    assertThat(run.err())
        .hasLineCount(1)
        .contains("points.csv:43:1: warning: this measurement is 8.0");
    assertThat(out)
        .content()
        .contains("# cross-validation, after   0.055")
        .doesNotContain("base:", "tool:");
    assertThat(kinegen("generate", out, "--strict -o", folder).status()).isZero();
    assertThat(Files.readString(page).split("<svg", -1)).hasSize(1 + 2 + 6);
  }

  @Test
  void theTestsErrorIsThatOfTheWrittenFile() throws IOException {
    List<String> lines = Files.readAllLines(POINTS);
    Path test = Files.write(folder.resolve("test.csv"), lines.subList(0, 3));
    JsonNode said = ur5e(POINTS, "--fit-base --json --test", test).json();
    double[] row =
        Stream.of(kinegen("fk", out, "--csv", test).out().lines().toList().get(1).split(",", -1))
            .mapToDouble(Double::parseDouble)
            .toArray();
    double miss =
        Math.sqrt(
            IntStream.range(0, 3)
                .mapToDouble(i -> Math.pow(row[6 + i] / 1000 - row[9 + i], 2))
                .sum());
    assertThat(said.at("/test/after/mean").asDouble())
        .isCloseTo(miss, within(1e-12))
        .isLessThan(1e-4);
    assertThat(said.get("outliers")).hasToString("[43]");
    assertThat(said.at("/instrument/3").asDouble()).isCloseTo(2, within(0.005));
  }

  @Test
  void aTapeMeasureFindsTheZerosInPlace() throws IOException {
    Path arm = Files.copy(Run.ROOT.resolve("samples/mechanisms/by-axes.yaml"), out);
    Path tape = POINTS.resolveSibling("tape.csv");
    JsonNode said =
        kinegen("calibrate", arm, tape, "--only offsets --in-world --json -o", arm).json();
    // The elbow's row turns by the difference of the two joints.
    assertThat(
            said.get("fitted").findValues("value").stream()
                .mapToDouble(v -> Math.toDegrees(v.asDouble()))
                .toArray())
        .containsExactly(new double[] {3, -8}, within(0.2));
    assertThat(arm).content().contains("xyz: [28, 0, 0]", "offset: -", "tool: {xyz: [22, 0, -2]}");
  }

  @ParameterizedTest
  @CsvSource({"tool, 3", "'offsets,tool', 7", "offsets --keep-tool, 7"})
  void fittingLessKeepsTheClosedForm(String only, int count) throws IOException {
    JsonNode said = ur5e(POINTS, "--json --only", only).json();
    assertThat(said.get("fitted")).hasSize(count);
    assertThat(said.at("/closedForm/after").asBoolean()).isTrue();
    assertThat(kinegen("check", out, "--json").json().at("/inverse/closedForm").asBoolean())
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource({"(mm), (m), millimetres", "(deg), (rad), are degrees", "q3, q7, no column 'q3'"})
  void aRefusalWritesNothing(String right, String wrong, String cause) throws IOException {
    Path log =
        Files.writeString(
            folder.resolve("log.csv"), Files.readString(POINTS).replace(right, wrong));
    Run run = ur5e(log, "--report", folder.resolve("errors.html"));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("log.csv:2:1: error", cause);
    assertThat(folder.toFile().list()).containsExactly("log.csv");
  }

  @Test
  void noInputIsLost() throws IOException {
    Path log = Files.copy(POINTS, folder.resolve("log.csv"));
    Path arm = Files.copy(sample("ur5e"), folder.resolve("arm.yaml"));
    assertThat(kinegen("calibrate", arm, log, "-o", log).err()).contains("this is the input file");
    assertThat(kinegen("calibrate", arm, log, "--report", arm).err())
        .contains("this is the input file");
    assertThat(ur5e(log, "--report", out).err()).contains("the same file");
    assertThat(ur5e(log, "--strict").err()).contains("log.csv:43:1: error");
    assertThat(log).hasSameBinaryContentAs(POINTS);
    assertThat(arm).hasSameBinaryContentAs(sample("ur5e"));
    assertThat(out).doesNotExist();
  }

  @Test
  void namesStayTextOnThePage() throws IOException {
    Path arm =
        Files.writeString(
            folder.resolve("arm.yaml"),
            Files.readString(sample("ur5e")).replace("name: elbow", "name: \"<i>\\\"{{x}}\""));
    Path page = folder.resolve("errors.html");
    assertThat(kinegen("calibrate", arm, POINTS, "--report", page).status()).isZero();
    assertThat(page).content().contains("&lt;i&gt;&quot;{{x}}").doesNotContain("<i>");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--only links", "--only tool --keep-tool", "--fit-base --in-world"})
  void contradictionsAreBadUsage(String options) {
    assertThat(ur5e(POINTS, options).status()).isEqualTo(2);
  }

  private Run ur5e(Path log, Object... options) {
    return kinegen(
        Stream.concat(Stream.of("calibrate", sample("ur5e"), log, "-o", out), Stream.of(options))
            .toArray());
  }
}
