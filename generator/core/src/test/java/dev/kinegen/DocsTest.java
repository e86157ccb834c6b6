package dev.kinegen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinegen.testing.Arms;
import dev.kinegen.testing.Javac;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the docs show works as written. Their commands are run by the command line's tests. */
class DocsTest {
  private static final String SNIPPET_CLASS =
      """
      package arms;

      import dev.kinegen.*;
      import dev.kinegen.runtime.*;
      import java.nio.file.*;
      import java.util.*;

      public class Snippet {
        public Snippet() {
      %s  }
      }
      """;

  static Stream<String> descriptions() {
    return found("(?s)```yaml\n(.*?)```").map(block -> block.group(1));
  }

  @ParameterizedTest
  @MethodSource("descriptions")
  void aDescriptionCompilesWithoutARemark(String description) {
    assertThat(Arms.load(description).diagnostics().finish()).isEmpty();
    assertThat(Arms.source(description)).contains("implements Kinematics");
  }

  static Stream<String> snippets() {
    return found("(?s)(?<!-->\n)```java\n(.*?)```").map(block -> block.group(1));
  }

  @ParameterizedTest
  @MethodSource("snippets")
  void aSnippetCompilesAndRuns(String snippet) {
    String arm = Arms.ROOT.resolve("samples/arms/planar2.yaml").toString().replace('\\', '/');
    Javac classes =
        Javac.againstTheCompiler(
            Map.of(
                "Snippet", SNIPPET_CLASS.formatted(snippet.replace("arm.yaml", arm)),
                "Ur5eKinematics", Arms.source(Arms.sample("ur5e")),
                "Puma560Kinematics", Arms.source(Arms.sample("puma560")),
                "PandaKinematics", Arms.source(Arms.sample("panda"))));
    assertThat(classes.construct("arms.Snippet")).isNotNull();
  }

  @Test
  void theSubsystemForFirstTeamsReachesAGoalAndStopsAtTheEdge() {
    Path page = Arms.ROOT.resolve("docs/first.md");
    Function<String, String> block =
        language ->
            found("(?s)```" + language + "\n(.*?)```", page).findFirst().orElseThrow().group(1);
    String subsystem =
        block.apply("java").replaceAll("(?m)^.*// WPILib$", "").replace("frc.robot.arms", "arms");
    String drive =
        """
        Arm arm = new Arm();
        arm.reset(0, Math.toRadians(20));
        assertThat(arm.moveTo(3, 0.5)).isFalse();
        assertThat(arm.moveTo(0.635, 0.640)).isTrue();
        for (int cycle = 0; cycle < 150; cycle++) {
          double[] before = arm.q.clone();
          arm.periodic();
          assertThat(arm.q).containsExactly(before, offset(0.0601));
          assertThat(arm.q[0]).isLessThan(Math.toRadians(60.1));
        }
        assertThat(arm.q).containsExactly(new double[] {Math.PI / 3, -Math.PI / 3}, offset(1e-3));
        assertThat(arm.torques[0]).isGreaterThan(5);
        for (int cycle = 0; cycle < 400; cycle++) {
          boolean isFollowed = arm.nudge(0.5, 0);
          assertThat(isFollowed ? cycle < 70 : cycle > 55).isTrue();
          arm.periodic();
        }
        assertThat(arm.link(1).transformPoint(22 * 0.0254, 0, 0)[0]).isCloseTo(1.27, offset(0.01));
        """;
    String driver =
        SNIPPET_CLASS
            .replace("import java.util.*;", "import static org.assertj.core.api.Assertions.*;")
            .formatted(drive);
    Javac classes =
        Javac.againstTheCompiler(
            Map.of(
                "Arm",
                subsystem,
                "ArmKinematics",
                Arms.source(block.apply("yaml")),
                "Snippet",
                driver));
    assertThat(classes.construct("arms.Snippet")).isNotNull();
  }

  @Test
  void quotedOutputIsWhatIsGenerated() {
    assertThat(found("(?s)<!-- from (\\w+) -->\n```java\n(.*?)```"))
        .isNotEmpty()
        .allSatisfy(
            quote ->
                assertThat(Arms.source(Arms.sample(quote.group(1))).lines().map(String::strip))
                    .containsSubsequence(quote.group(2).lines().toList()));
  }

  static Stream<Path> pages() {
    return Stream.concat(Stream.of(Arms.ROOT.resolve("README.md")), Arms.files("docs").stream())
        .filter(file -> file.toString().endsWith(".md"));
  }

  @Test
  void linksLeadSomewhere() {
    for (Path page : pages().toList()) {
      for (MatchResult link : found("]\\(([^)#]*)(?:#([^)]+))?\\)", page).toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).as("a link in %s", page).exists();
        if (link.group(2) != null) {
          assertThat(anchors(target)).as("a link in %s", page).contains(link.group(2));
        }
      }
    }
  }

  private static List<String> anchors(Path page) {
    return found("(?m)^#+ (.*)", page)
        .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
        .map(heading -> heading.replaceAll("[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  private static Stream<MatchResult> found(String pattern) {
    return pages().flatMap(page -> found(pattern, page));
  }

  private static Stream<MatchResult> found(String pattern, Path page) {
    return Pattern.compile(pattern).matcher(Arms.text(page)).results();
  }
}
