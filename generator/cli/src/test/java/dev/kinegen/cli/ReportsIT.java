package dev.kinegen.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The reports in the programs that show them. These run with {@code -Preports}. */
class ReportsIT {
  private static final String AWKWARD =
      """
      name: "<script>a_b&c%$x$ é 机 \\\\ {} ~^"
      convention: modified
      units: {length: mm, angle: deg}
      parameters: {upper_arm: , twist: 25}
      base: {xyz: [10, 20, 30], rpy: [5, 10, 15]}
      joints:
        - {name: "[#1]", d: 300, flip: true, limits: [-90, 90]}
        - {a: upper_arm, alpha: twist, theta: 10}
        - {type: prismatic, a: upper_arm/2, alpha: 90, limits: [0, 500]}
      tool: {xyz: [1e-4, 0, 50], rpy: [0, 30, 0]}
      """;

  /** Acts as a user would, and leaves what the page then shows in its title. */
  private static final String USER =
      """
      <script>
      for (const [id, value] of [["parameter1", 420], ["q1", 35], ["q2", -70], ["q3", 0.25]]) {
        document.getElementById(id).value = value;
        document.getElementById(id).dispatchEvent(new Event("input"));
      }
      const canvas = document.getElementById("drawing");
      const pictures = new Set([canvas.toDataURL()]);
      canvas.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowLeft" }));
      pictures.add(canvas.toDataURL());
      document.getElementById("show-workspace").click();
      pictures.add(canvas.toDataURL());
      const cells = [...document.querySelectorAll("#pose td, #jacobian td")];
      document.title = [pictures.size, ...cells.map((cell) => cell.title)].join(" ");
      </script>
      """;

  @TempDir private Path folder;

  @Test
  @Tag("browser")
  void thePageFollowsItsControlsAndAgreesWithFk() throws Exception {
    Path arm = Files.writeString(folder.resolve("arm.yaml"), AWKWARD);
    Path page = folder.resolve("page.html");
    Files.writeString(
        page,
        Run.kinegen("equations", arm, "--format html").out().replace("</body>", USER + "</body>"));
    List<Object> browser = new ArrayList<>(List.of(System.getProperty("chromium", "chromium")));
    browser.addAll(
        List.of(
            "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update --disable-sync --dump-dom"
                .split(" ")));
    // Chromium refuses to start as root with its sandbox on.
    browser.addAll(
        System.getProperty("user.name").equals("root") ? List.of("--no-sandbox") : List.of());
    browser.addAll(List.of("--user-data-dir=" + folder.resolve("profile"), page.toUri()));
    Matcher title =
        Pattern.compile("<title>3 (.*)</title>")
            .matcher(Run.program(folder, browser.toArray()).out());
    assertThat(title.find()).as("three different drawings").isTrue();

    Run fk = Run.kinegen("fk", arm, "35 -70 0.25 --deg --set upper_arm=420 --jacobian --json");
    double[] expected =
        DoubleStream.concat(
                Arrays.stream(fk.numbers("/pose")), Arrays.stream(fk.numbers("/jacobian")))
            .toArray();
    assertThat(Arrays.stream(title.group(1).split(" ")).mapToDouble(Double::parseDouble).toArray())
        .containsExactly(expected, within(1e-12));
  }

  @Test
  @Tag("latex")
  void everySampleCompilesAndStaysOnThePage() throws Exception {
    List<Path> arms =
        new ArrayList<>(List.of(Files.writeString(folder.resolve("arm.yaml"), AWKWARD)));
    try (Stream<Path> samples = Files.list(Run.ROOT.resolve("samples/arms"))) {
      samples.forEach(arms::add);
    }
    for (Path arm : arms) {
      for (String options : List.of("--links --jacobian", "--links --jacobian --numeric")) {
        assertThat(Run.kinegen("equations", arm, options, "-o", folder.resolve("arm.tex")).status())
            .isZero();
        Run latex = Run.program(folder, "pdflatex", "-interaction=nonstopmode", "arm.tex");
        assertThat(latex.status()).as(latex.out()).isZero();
        assertThat(latex.out()).as("%s %s", arm, options).doesNotContain("Overfull");
      }
    }
  }
}
