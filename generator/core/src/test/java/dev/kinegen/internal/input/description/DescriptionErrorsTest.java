package dev.kinegen.internal.input.description;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.kinegen.diagnostic.Diagnostic;
import dev.kinegen.diagnostic.InvalidInputException;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.testing.Arms;
import dev.kinegen.testing.Javac;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DescriptionErrorsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {a: 1, alhpa: 0}                   | 12 | did you mean 'alpha'
          {a: 1, A: 2}                       | 12 | given twice
          {a: l7}                            | 9  | 'l7' is not declared
          {alpha: 5 mm}                      | 13 | an angle belongs here
          {a: 90 deg}                        | 9  | a length belongs here
          {d: pi/2}                          | 9  | a length belongs here
          {a: 1 mm + 2 deg}                  | 14 | cannot be combined
          {alpha: pi/2 deg}                  | 13 | remove the unit
          {a: 0,425}                         | 11 | decimal comma
          a: 0,425                           | 9  | decimal comma
          {a: 1, limits: [-1,5, 1,5]}        | 20 | decimal points
          {a: 1_000}                         | 10 | unexpected
          {a: 0x10}                          | 10 | unexpected
          {a: 2^3}                           | 10 | no power operator
          {alpha: 1 turn}                    | 15 | rad, deg, rotations
          {alpha: 1/2pi}                     | 16 | above or below
          {a:1}                              | 6  | a colon and a space
          {a: , d: 1}                        | 8  | nothing is written
          {a: .inf}                          | 9  | not finite
          {a: 1/(2*sin(30) - 1)}             | 10 | divides by zero
          {a: sqrt(-1)}                      | 9  | negative
          {a: 1e301}                         | 9  | out of range
          {a: 1e300*1e300}                   | 14 | out of range
          {a: !feet 3}                       | 9  | unknown tag
          {theta: q2}                        | 13 | wrong row
          {a: q1}                            | 9  | wrong column
          {d: θ1}                            | 9  | wrong column
          {theta: q1*q1}                      | 15 | only by a plain ratio
          {theta: sin(q1)}                   | 17 | can only be added
          {theta: q1, d: q1}                 | 20 | both theta and d
          {type: prismatic, theta: q1}       | 30 | change one
          {theta: -q1, flip: true}           | 18 | flip is ambiguous
          {type: spherical}                  | 12 | unknown type
          {type: fixed, flip: true}          | 19 | no meaning in a fixed row
          {xyz: [0, 0, 1]}                   | 5  | needs its joint
          {limits: [1, -1]}                  | 15 | reversed
          {r: 1, d: 1}                       | 6  | r is ambiguous
          {r: 1}                             | 6  | r is ambiguous
          [0, 1, 2, 3]                       | 5  | kinegen import
          {a: *nowhere}                      | 9  | no anchor
          """)
  void aFaultyRowGetsItsPlaceAndItsCause(String row, int column, String cause) {
    Diagnostic first = errors(Arms.DEGREES + "joints:\n  - " + row + "\n  - {d: 1}\n").get(0);
    assertThat(first.message()).contains(cause);
    assertThat(first.toString()).startsWith("arm.yaml:4:" + column + ": error: ");
    assertThat(first.excerpt()).isEqualTo("      - " + row + "\n" + " ".repeat(3 + column) + "^");
  }

  static Stream<Arguments> files() {
    String arm = "joints: [{a: 1}]\n";
    String bomb =
        IntStream.range(1, 40)
            .mapToObj(i -> "a%s: &a%1$s [*a%s, *a%2$s]\n".formatted(i, i - 1))
            .collect(Collectors.joining());
    String squares =
        IntStream.range(1, 200)
            .mapToObj(i -> "  p%s: p%s*p%2$s\n".formatted(i, i - 1))
            .collect(Collectors.joining());
    return Stream.of(
        Arguments.of("", "empty"),
        Arguments.of("a,alpha,d\n1,2,3\n", "kinegen import arm.yaml"),
        Arguments.of("<robot/>", "kinegen import"),
        Arguments.of("robot: {dh: []}", "kinegen import"),
        Arguments.of("joints:\n\t- {a: 1}", "tab"),
        Arguments.of("joints: [{a: 1}", "not valid YAML"),
        Arguments.of("name: \u0001", "U+0001"),
        Arguments.of(arm + "---\n" + arm, "second document"),
        Arguments.of("joints: [{alpha: 90}]", "angle: deg"),
        Arguments.of("joints: [{type: fixed}]", "no row moves"),
        Arguments.of("joints: {1: {a: 1}, 3: {a: 1}}", "row 2 is missing"),
        Arguments.of("joints: {j1: {a: 1}, j10: {a: 1}, j2: {a: 1}}", "disagree"),
        Arguments.of(arm + "units: {length: deg}", "not of length"),
        Arguments.of(arm + "package: com.class", "Java package"),
        Arguments.of(arm + "tol: &t {xyz: [0, 0, 1]}\nbase: *t", "did you mean 'tool'"),
        Arguments.of(arm + "base: {rpy: &z [0, 0, 0]}\nhand: {xyz: *z}", "unknown key 'hand'"),
        Arguments.of(arm + "hand: {xyz: [&z 0, *z, 1]}", "unknown key 'hand'"),
        Arguments.of(arm + "tool: {xyz: !feet [0, 0, 1]}", "unknown tag"),
        Arguments.of("joints: [{theta: 90 - 5 deg}]", "angle: deg"),
        Arguments.of(arm + "parameters: {u: v + 1, v: u}", "circular: u -> v -> u"),
        Arguments.of(arm + "parameters: {pi: 3.14}", "built in"),
        Arguments.of("parameters: {m: 2}\njoints: [{a: 3 m}]", "both a unit and a parameter"),
        Arguments.of("joints:\n" + "- {a: 1}\n".repeat(65), "more than 64 rows"),
        Arguments.of(arm + "parameters: [" + "p, ".repeat(257) + "]", "more than 256"),
        Arguments.of("joints: [{a: " + "(".repeat(65) + "1" + ")".repeat(65) + "}]", "64 deep"),
        Arguments.of("joints: [{a: 1" + " + 1".repeat(250) + "}]", "1,000 characters"),
        Arguments.of("joints: " + "[".repeat(5000), "nested"),
        Arguments.of("a0: &a0 [1]\n" + bomb, "aliases expanded"),
        Arguments.of(arm + "parameters:\n  p0: 3\n" + squares, "out of range"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("files")
  void aFaultyFileGetsItsCause(String text, String cause) {
    assertThat(errors(text)).anyMatch(error -> error.message().contains(cause));
  }

  @Test
  void reportsEveryErrorAtOnceAndEachOnlyOnce() {
    String text =
        "convention: sideways\nparameters: {u: 1/0}\njoints:\n- {a: u, d: w}\n- {a: u, typ: P}\n";
    assertThat(errors(text)).extracting(Diagnostic::line).containsExactly(1, 2, 4, 5);
  }

  @Test
  void parametersThatDoubleAtEachStepStayCheap() {
    String chain =
        IntStream.rangeClosed(1, 150)
            .mapToObj(i -> "  p%s: p%s*p%2$s/p%2$s\n".formatted(i, i - 1))
            .collect(Collectors.joining());
    String text = Arms.DEGREES + "parameters:\n  p0:\n" + chain + "joints: [{a: p150}]";
    assertThat(Javac.build(text, 0.5).pose(0).x()).isEqualTo(0.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          joints: [{a: 1}]                                                            | no convention
          convention: standard; joints: [{d: 1}, {alpha: pi/2}, {a: 1}]               | looks like the modified
          convention: modified; joints: [{alpha: pi/2}, {a: 1}, {d: 1}]               | looks like the standard
          convention: modified; joints: [{a: 1}, {a: 2}]                              | looks like the standard
          convention: standard; units: deg; joints: [{alpha: 1.5708}]                 | looks like radians
          convention: standard; units: deg; joints: [{limits: [-3.14, 3.14]}]         | look like radians
          convention: standard; units: rad; joints: [{alpha: 90}]                     | if this is degrees
          convention: standard; units: rotations; joints: [{alpha: 90}]               | 90 rotations is more
          convention: standard; units: rotations; joints: [{limits: [-170, 170]}]     | deg or rotations
          convention: standard; joints: [{limits: [-170, 170]}]                       | look like degrees
          convention: standard; joints: [{a: 425, d: 0.1}]                            | looks like millimetres
          convention: standard; units: mm; joints: [{a: 0.425}]                       | look like metres
          convention: standard; parameters: {l: 1}; joints: [{a: 1}]                  | unused
          convention: standard; parameters: [q1]; joints: [{theta: q1}]               | not a joint variable
          convention: standard; joints: [{a: 1, theta: q1}, {a: 1, theta: 0}]         | this one has none
          convention: standard; joints: [{a: 1, theta: 0, offset: 0.3}]               | added to theta
          convention: standard; joints: [{link_length: 1, joint_offset: 0.3}]         | added to theta
          convention: standard; parameters: {l: 300 + 2 mm}; joints: [{a: 2*l}]       | looks like millimetres
          """)
  void warnsOfALikelyMistakeAndStrictRefusesIt(String lines, String cause) {
    Source source = new Source("arm.yaml", lines.replace("; ", "\n"));
    assertThat(Loaded.from(source, false, Map.of()).diagnostics().finish())
        .singleElement()
        .matches(d -> d.severity() == Diagnostic.Severity.WARNING && d.message().contains(cause));
    assertThatThrownBy(() -> Loaded.from(source, true, Map.of()))
        .hasMessageContainingAll("error", cause);
  }

  private static List<Diagnostic> errors(String text) {
    return catchThrowableOfType(InvalidInputException.class, () -> Arms.load(text)).diagnostics();
  }
}
