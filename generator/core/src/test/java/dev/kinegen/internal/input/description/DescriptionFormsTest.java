package dev.kinegen.internal.input.description;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.reference.ReferenceArm;
import dev.kinegen.runtime.Pose;
import dev.kinegen.testing.Arms;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One arm, written and saved in many ways. */
class DescriptionFormsTest {
  private static final String CLEAN =
      """
      # An arm, twisted by 90°.
      convention: standard
      units: {length: m, angle: deg}
      joints:
        - {a: 0.2, alpha: 90, d: 0.5}
        - {a: 0.127, alpha: -90, theta: 180, flip: true}
        - {type: prismatic, d: 0.08}
      """;

  private static final double[] Q = {0.4, -1.1, 0.3};

  static Stream<String> spellings() {
    return Stream.of(
        CLEAN
            .replace("a: 0.2,", "a: 20 cm,")
            .replace("0.127", "5in")
            .replace("d: 0.5", "d: 500 MM"),
        CLEAN
            .replace("alpha: 90", "alpha: pi/2")
            .replace("-90", "−π / 2 rad")
            .replace("180", "!radians 3.141592653589793"),
        CLEAN
            .replace("alpha: 90", "α: 90º")
            .replace("-90", "deg(-90)")
            .replace("theta: 180", "θ: 90 + np.pi/2"),
        CLEAN
            .replace("alpha: 90", "alpha: atan2(1, 0)")
            .replace("0.5", "sqrt(1/4)")
            .replace("0.2", "0.4*cos(60)"),
        CLEAN
            .replace("0.127", "10/2 in")
            .replace("0.08", "(3 cm + 0.05)")
            .replace("180", "atan(1)*4*180/pi"),
        CLEAN
            .replace("theta: 180, flip: true", "theta: 180 - θ₂")
            .replace("type: prismatic, d: 0.08", "d: q3 + 0.08"),
        CLEAN
            .replace("theta: 180, flip: true", "theta: -1*theta_2, theta_offset: 180")
            .replace("d: 0.08", "offset: 0.08"),
        CLEAN.replace("d: 0.5", "r: 0.5").replace("d: 0.08", "r: 0.08"),
        CLEAN.replace("d: 0.5", "d: 0.4") + "base: {xyz: !mm [0, 0, 100]}",
        CLEAN.toUpperCase(Locale.ROOT),
        CLEAN
            .replace("joints", "DH-Params")
            .replace("standard", "Classic")
            .replace("{length: m, angle: deg}", "[metres, degrees]"),
        CLEAN
            .replace("units: {length: m, angle: deg}", "angle_unit: deg")
            .replace("prismatic", "P"),
        CLEAN
            .replace("  - {a: 0.2", "  no: {a: 0.2")
            .replace("  - {a: 0.1", "  yes: {a: 0.1")
            .replace("  - {type", "  on: {type"),
        CLEAN.replace("  - ", "\u00a0\u00a0-\u00a0").replace(", ", ",\t").replace("\n", " \t\n"),
        "%YAML 1.1\n---\n" + CLEAN + "...\n---\n",
        """
        convention: standard
        units: {length: mm, angle: deg}
        joints:
          3: {type: prismatic, d: 080}
          1: {a: 2e2, alpha: +90., d: "500"}
          2: {a: 127, alpha: -90, theta: 180, flip: yes}
        """,
        """
        convention: standard
        units: {angle: deg}
        usual: &usual {a: 0.2, alpha: &right 90, d: 0.5}
        parameters: {L: 2*l, l: *right}
        joints:
          - *usual
          - {<<: *usual, a: 0.127, α: -l, d: 0, theta: L, flip: true}
          - {type: prismatic, d: 0.08}
        """,
        """
        {"convention":"standard","joints":[
        \t{"a":0.2,"alpha":1.5707963267948966,"d":5e-1},
        \t{"a":0.127,"alpha":"-pi\\/2","theta":3.141592653589793,"flip":true,"limits":null},
        \t{"type":"prismatic","d":0.08}]}
        """,
        """
        convention: mdh
        units: {angle: deg}
        joints: [{d: 0.5}, {a: 0.2, alpha: 90, theta: 180, flip: true}, {type: P, a: 0.127, alpha: -90}]
        tool: {xyz: [0, 0, 0.08]}
        """);
  }

  static Stream<String> rotations() {
    return Stream.of(
        CLEAN
            .replace("90,", "0.25,")
            .replace("180", "1/2")
            .replace("angle: deg", "angle: rotations"),
        CLEAN.replace("90,", "1/4 rotations,").replace("180", "!rotations 0.5"),
        CLEAN.replace("180", "2*rotations") + "parameters: {rotations: 90}");
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource({"spellings", "rotations"})
  void everySpellingIsTheSameArm(String text) {
    assertSameArm(Arms.load(text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252"})
  void everyEncodingAndLineEndIsTheSameArm(String encoding) {
    for (String end : List.of("\n", "\r\n", "\r")) {
      String text = CLEAN.replace("-90", "–90°").replace("\n", end);
      if (encoding.startsWith("UTF")) {
        assertSameArm(Arms.load(("\ufeff" + text).getBytes(Charset.forName(encoding))));
      }
      if (!encoding.startsWith("UTF-32")) {
        assertSameArm(Arms.load(text.getBytes(Charset.forName(encoding))));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1.5708, true, note",
    "-1.5707, true, note",
    "3.14159, true, note",
    "1.570796325, true, note",
    "q1 + 4.7124, true, note",
    "1.57079632679490, true, ''",
    "1.57, false, warning",
    "3.142, false, warning",
    "3.1416/2, false, warning",
    "1.57034, false, ''",
    "1.5706, false, ''",
    "0.0001, false, ''",
    "1.6, false, ''"
  })
  void snapsOnlyWhatIsARoundedRightAngle(String theta, boolean snaps, String severity) {
    String text = "convention: standard\njoints: [{a: 1, theta: " + theta + "}]\n";
    Loaded arm = Arms.load(text);
    assertThat(dh(arm.description(), 0).theta().amount().quarterTurns().isPresent())
        .isEqualTo(snaps);
    assertThat(
            arm.diagnostics().finish().stream()
                .map(d -> d.severity().name().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining()))
        .isEqualTo(severity);
    assertThat(dh(Arms.read("snap: false\n" + text), 0).theta().amount().quarterTurns()).isEmpty();
  }

  @Test
  void aCalibratedTableKeepsEveryDigit() {
    Layout.Dh row = dh(Arms.read(Arms.sample("ur5-calibrated")), 1);
    assertThat(row.d().amount().value()).isEqualByComparingTo("574.241384579456");
    assertThat(row.alpha().amount().value()).isEqualByComparingTo("-0.000733893428160216");
  }

  @Test
  void settingsStandInForTheFilesValues() {
    Source source = new Source("arm.yaml", CLEAN.replace("0.127", "l") + "parameters: {l: }\n");
    assertSameArm(Loaded.from(source, true, Map.of("l", "5 in")));
    assertThatThrownBy(() -> Loaded.from(source, true, Map.of("L", "1")))
        .hasMessageContaining("no parameter 'L'");
  }

  private static void assertSameArm(Loaded arm) {
    Pose expected =
        Pose.rotationZ(Q[0])
            .times(Pose.rotationX(Math.PI / 2).withTranslation(0.2, 0, 0.5))
            .times(Pose.rotationZ(Math.PI - Q[1]))
            .times(Pose.rotationX(-Math.PI / 2).withTranslation(0.127, 0, 0))
            .times(Pose.translation(0, 0, 0.08 + Q[2]));
    assertThat(arm.diagnostics().finish()).isEmpty();
    assertThat(new ReferenceArm(arm.description()).pose(Q).toArray())
        .containsExactly(expected.toArray(), within(1e-15));
  }

  private static Layout.Dh dh(Description arm, int row) {
    return (Layout.Dh) arm.rows().get(row).layout();
  }
}
