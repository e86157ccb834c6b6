package dev.kinegen.internal.print.java;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kinegen.JavaSource;
import dev.kinegen.Kinegen;
import dev.kinegen.Options;
import dev.kinegen.internal.compilation.Compilation;
import dev.kinegen.internal.compilation.Method;
import dev.kinegen.internal.input.source.Json;
import dev.kinegen.internal.listing.Cost;
import dev.kinegen.runtime.Kinematics;
import dev.kinegen.testing.Arms;
import dev.kinegen.testing.Javac;
import dev.kinegen.testing.RandomArm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the generated source looks like. Refresh the golden files with {@code -Dgolden}. */
class GeneratedSourceTest {
  @ParameterizedTest
  @ValueSource(strings = {"planar2", "puma600", "ur5e"})
  void matchesItsGoldenFile(String name) throws IOException {
    JavaSource source =
        Kinegen.compile(Arms.ROOT.resolve("samples/arms/" + name + ".yaml"), Options.DEFAULT);
    Path golden = Path.of("src/test/golden", ClassNames.of(name) + ".java.txt");
    if (Boolean.getBoolean("golden")) {
      Files.createDirectories(golden.getParent());
      Files.writeString(golden, source.text());
    }
    assertThat(source.text()).isEqualTo(Files.readString(golden));
  }

  @Test
  void aFileOfRotationsGivesAConstructorOfRotations() {
    String text =
        "units: rotations\nparameters: [tilt]\ntool: {xyz: [1, 0, 0]}\n"
            + "joints: [{axis: z, offset: tilt, limits: [-0.5, 0.25]}]";
    assertThat(Arms.source(text)).contains("(double tiltRotations)", "// -0.5 to 0.25 rotations");
    assertThat(Javac.build(text, 0.25).pose(0).y()).isCloseTo(1, within(1e-15));
  }

  static Stream<String> descriptions() {
    return Stream.concat(
        Arms.sampleNames().stream().map(Arms::sample),
        IntStream.of(2, 5, 7, 8, 40).mapToObj(rows -> new RandomArm(rows, rows, true).text()));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("descriptions")
  void reportsTheOperationsThatItEmitsAndWastesNone(String description) {
    Compilation arm = Arms.compile(description);
    String source = ClassPrinter.print(arm, "arms");
    for (Compilation.Listed<Method> method : arm.methods()) {
      List<String> parts =
          matches("(?s)void " + method.what().name() + "(?:Part\\d+)?\\(.*?\\{(.*?)\n  }", source);
      String body = String.join("", parts).replaceAll("//.*", "");
      long sincos =
          parts.stream()
              .mapToLong(
                  part ->
                      matches("Trig\\.(?:sin|cos)Reduced\\((\\w+)", part).stream()
                          .distinct()
                          .count())
              .sum();
      Cost counted =
          new Cost(matches("( \\* )", body).size(), matches("(\\s[-+] )", body).size(), sincos);
      assertThat(method.cost()).as(method.what().name()).isEqualTo(counted);
      assertThat(source).contains("<p>" + counted.inWords() + ".");
      assertThat(body)
          .doesNotContainPattern(
              "[ (-][01]\\.0 \\*|\\* [01]\\.0\\b|[-+] 0\\.0\\b|\\bfor\\b|\\bnew\\b");
      for (String part : parts) {
        for (String variable : matches("(\\w+) = ", part)) {
          assertThat(matches("\\b(" + variable + ")\\b", part.replaceAll("//.*", "")))
              .as("uses of " + variable)
              .hasSizeGreaterThan(1);
        }
      }
    }
    for (String constant : matches("static final double (\\w+)", source)) {
      assertThat(matches("\\b(" + constant + ")\\b", source))
          .as("uses of " + constant)
          .hasSizeGreaterThan(1);
    }
  }

  @Test
  void exactValuesLeaveNoResidue() {
    String source =
        Arms.source(
            Arms.DEGREES
                + """
                joints:
                  - {d: 0.1, a: 2*sin(30)}
                  - {type: fixed, d: 0.2, alpha: 2*atan(1)}
                  - {type: fixed, alpha: -20}
                  - {type: fixed, alpha: -70}
                  - {d: -0.3}
                """);
    assertThat(source.substring(source.indexOf("void forward("), source.indexOf("void position(")))
        .contains("pose[11] = 0.0;", "pose[10] = 1.0;", "pose[3] = c1;");
  }

  @Test
  void isTheSameInEveryLocale() {
    String text =
        Arms.sample("cobra600")
            .replace("name: cobra600", "NAME: iris")
            .replace("type: prismatic", "TYPE: PRISMATIC");
    String usual = Arms.source(text);
    Locale before = Locale.getDefault();
    try {
      for (String tag : List.of("tr-TR", "de-DE", "ar-EG-u-nu-arab")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertThat(Arms.source(text)).isEqualTo(usual).contains("class IrisKinematics");
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "../x|XKinematics",
        "class|ClassKinematics",
        "2dof|Arm2dofKinematics",
        "a */ b \\u000a $L {@link <b>|ABU000aLLinkBKinematics",
        "Größe ω|GroEOmegaKinematics",
        "机械臂|ArmKinematics"
      })
  void namesStayText(String name, String className) {
    String quoted = Json.write(name);
    Kinematics arm =
        Javac.build(
            Arms.DEGREES
                + "name: "
                + quoted
                + "\njoints: [{a: 1, name: "
                + Json.write(name + "\n\"")
                + "}]");
    assertThat(arm.getClass().getSimpleName()).isEqualTo(className);
    assertThat(arm.name()).isEqualTo(name);
    assertThat(arm.joints().get(0).name()).isEqualTo(name + "\n\"");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void parametersMayHaveAnyName(boolean free) {
    List<String> names =
        List.of(
            "l1", "L1", "E", "I", "c1", "t1", "int", "pose", "Math", "α", "alpha", "_", "k1",
            "JOINTS", "reachX", "scale1", "a1");
    String declared =
        names.stream()
            .map(name -> name + ": " + (free ? "" : names.indexOf(name) + 2))
            .collect(Collectors.joining(", "));
    String text =
        Arms.DEGREES
            + "parameters: {%s}\njoints: [{a: %s}, {a: %s, d: c1}]"
                .formatted(declared, String.join(" + ", names), "t1*reachX");
    double[] arguments =
        IntStream.range(2, 2 + (free ? names.size() : 0)).asDoubleStream().toArray();
    assertThat(
            Javac.build(Arms.compile(text), arguments).pose(0, Math.PI / 2).transformPoint(0, 0, 0))
        .containsExactly(new double[] {170, 7 * 16, 6}, within(1e-12));
  }

  private static List<String> matches(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)).toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {24, 64})
  void aLongChainSpreadsItsSinesOverThePartsOfAMethod(int rows) {
    String text = Arms.DEGREES + "joints:\n" + "  - {a: 0.1, alpha: 90}\n".repeat(rows);
    assertThat(matches("(?s)void forward(?:Part\\d)?\\((.*?)\n  }", Arms.source(text)))
        .hasSizeGreaterThan(1)
        .allSatisfy(part -> assertThat(matches("(sin|cos)Reduced", part)).hasSizeLessThan(42));
  }

  @Test
  void argumentsAndLimitsSayTheirUnits() {
    String text =
        """
        convention: standard
        units: {length: in, angle: deg}
        parameters: [forearm, upper_arm_in, tilt, ratio]
        joints:
          - {a: upper_arm_in, alpha: tilt, limits: [-90, 172.5]}
          - {a: forearm, d: ratio*forearm, max: 45}
          - {type: prismatic, limits: [0, 60]}
        """;
    assertThat(Arms.source(text).replaceAll("\\s+", " "))
        .contains(
            "double upperArmInches, double tiltDegrees, double ratio)",
            "@param upperArmInches the parameter upper_arm_in, in inches",
            "// -90 to 172.5 degrees",
            "// up to 45 degrees",
            "// 0 to 60 inches");
  }
}
