package dev.kinegen.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kinegen.runtime.Pose;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The reports in the programs that show them. These run with {@code -Preports}. */
class ReportsIT {
  private static final String EVERYTHING =
      "--links --jacobian --singularities --inverse --dynamics --coriolis";

  private static final String AWKWARD =
      """
      name: "<script>a_b&c%$x$ é 机 \\\\ {} ~^"
      convention: modified
      units: {length: mm, angle: deg}
      parameters: {upper_arm: , twist: 25}
      base: {xyz: [10, 20, 30], rpy: [5, 10, 15]}
      joints:
        - {name: "[#1]", d: 300, flip: true, limits: [-90, 90]}
        - {a: upper_arm, alpha: twist, theta: 10, mass: 2, com: [-50, 10, 0],
           frames: {"<b>eye</b>&#$": {xyz: [upper_arm/4, 0, 60], rpy: [0, 40, 25]}}}
        - {type: prismatic, a: upper_arm/2, alpha: 90, limits: [0, 500]}
      tool: {xyz: [1e-4, 0, 50], rpy: [0, 30, 0], mass: 0.5, com: [0, 0, 20]}
      """;

  private static final String LINKAGE =
      """
      units: {length: m, angle: deg}
      parameters: {upper_arm: }
      joints:
        - {name: shoulder, axis: -y, xyz: [0, 0, 0.5], offset: 10, mass: 3, com: [0.2, 0, 0]}
        - {name: elbow, axis: -y, xyz: [upper_arm/1000, 0, 0], coupling: {elbow: 1, shoulder: -1}}
        - {name: stage, type: prismatic, axis: [3, 0, 4], coupling: {boom: 0.5}, mass: 1}
        - {name: boom, type: prismatic, axis: x, xyz: [0.1, 0, 0.1], coupling: {boom: 0.5}}
      tool: {xyz: [0.1, 0, 0], mass: 2}
      """;

  /** Notes how the page opens, where its labels point, and what is cut off without a cue. */
  private static final String VISITOR =
      """
      <script>
      const isBent = q.every((value) => value !== 0);
      const view = drawing.toEye.map((value) => Math.round(10 * value) / 10).join();
      const tags = drawing.labels.wanted.filter(({ style }) => style !== "plain");
      const areOnAxes = posture(arm, constants, q).joints.every(({ from, axis }, i) => {
        const [a, b] = [from, along(from, axis, 1)].map(drawing.project);
        const [x, y] = [tags[i].x - a[0], tags[i].y - a[1]];
        return Math.abs(x * (b[1] - a[1]) - y * (b[0] - a[0])) < 1e-3;
      });
      document.querySelector("main").style.width = "374px";
      dispatchEvent(new Event("resize"));
      const cutOff = [...document.querySelectorAll("section, .scroll:not(.wide), .scroll:has(.rows)")]
        .filter((box) => box.scrollWidth > box.clientWidth + 1);
      document.getElementById("zero").click();
      document.title = `bent ${isBent}; view ${view}; tags ${tags.map(({ text }) => text)} on axes ${areOnAxes};`
        + ` cut off ${cutOff.length}; zero ${q.every((value) => value === 0)}`;
      </script>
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
      const cells = [...document.querySelectorAll("#pose td, #jacobian td, #torques td, #rpy td")];
      document.title = [pictures.size, ...cells.map((cell) => cell.title)].join(" ");
      </script>
      """;

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(strings = {AWKWARD, LINKAGE})
  @Tag("browser")
  void thePageFollowsItsControlsAndAgreesWithFk(String description) throws Exception {
    Path arm = Files.writeString(folder.resolve("arm.yaml"), description);
    double[] shown =
        Arrays.stream(titleAfter(arm, USER).split(" ")).mapToDouble(Double::parseDouble).toArray();
    assertThat(shown[0]).as("different drawings").isEqualTo(3);

    Run fk =
        Run.kinegen("fk", arm, "35 -70 0.25 --deg --set upper_arm=420 --jacobian --torques --json");
    Pose pose = Pose.fromArray(fk.numbers("/pose"));
    double[] expected =
        Stream.of(
                fk.numbers("/pose"),
                Arrays.stream(pose.toRpy()).map(Math::toDegrees).toArray(),
                fk.numbers("/torques"),
                fk.numbers("/jacobian"))
            .flatMapToDouble(Arrays::stream)
            .toArray();
    assertThat(Arrays.copyOfRange(shown, 1, shown.length)).containsExactly(expected, within(1e-11));
  }

  @Test
  @Tag("browser")
  void thePageDrawsANamedFrameAndShowsItsPose() throws Exception {
    Path arm = Files.writeString(folder.resolve("arm.yaml"), AWKWARD);
    String choose =
        """
        <script>
        document.getElementById("subject").selectedIndex = 1;
        document.getElementById("subject").dispatchEvent(new Event("change"));
        </script>
        """;
    String look =
        """
        <script>
        const label = drawing.labels.wanted.find(({ text }) => text === "<b>eye</b>&#$");
        const [x, y] = drawing.project([3, 7, 11].map((i) => Number(cells[i].title)));
        const isText = document.querySelector("select b, h2 b, td b") === null;
        const shown = [...document.querySelectorAll("#pose td, #jacobian td")].map((cell) => cell.title);
        document.title = [isText ? Math.hypot(label.x - x, label.y - y) : NaN, ...shown].join(" ");
        </script>
        """;
    Run fk =
        Run.kinegen(
            "fk",
            arm,
            "35 -70 0.25 --deg --set upper_arm=420 --frame <b>eye</b>&#$ --jacobian --json");
    double[] expected =
        Stream.of(new double[] {0}, fk.numbers("/pose"), fk.numbers("/jacobian"))
            .flatMapToDouble(Arrays::stream)
            .toArray();
    assertThat(
            Arrays.stream(titleAfter(arm, choose + USER + look).split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray())
        .as("the label's distance from the origin, the pose and the Jacobian")
        .containsExactly(expected, within(1e-11));
  }

  @Test
  @Tag("browser")
  void thePageOpensBentWithEachTagOnItsJointAndFitsAPhone() throws Exception {
    assertThat(titleAfter(Run.ROOT.resolve("samples/arms/panda.yaml"), VISITOR))
        .isEqualTo(
            "bent true; view 0.5,-0.8,0.4; tags q1,q2,q3,q4,q5,q6,q7 on axes true; cut off 0; zero"
                + " true");
    assertThat(titleAfter(Files.writeString(folder.resolve("arm.yaml"), LINKAGE), VISITOR))
        .isEqualTo(
            "bent true; view 0,-1,0; tags q1,q2 − q1,0.5 q3,0.5 q3 on axes true; cut off 0; zero"
                + " true");
  }

  @Test
  @Tag("browser")
  void aSliderIsInTheFilesUnitOfAngle() throws Exception {
    Path arm =
        Files.writeString(
            folder.resolve("arm.yaml"),
            "units: rotations\njoints: [{axis: z, limits: [-0.5, 0.5]}]\ntool: {xyz: [1, 0, 0]}");
    String user =
        """
        <script>
        const slider = document.getElementById("q1");
        slider.value = 0.25;
        slider.dispatchEvent(new Event("input"));
        document.title = `${slider.ariaValueText} of ${slider.max} is ${q[0].toFixed(4)}`;
        </script>
        """;
    assertThat(titleAfter(arm, user)).isEqualTo("0.25 rotations of 0.5 is 1.5708");
  }

  @Test
  @Tag("latex")
  void everySampleCompilesAndStaysOnThePage() throws Exception {
    List<Path> arms =
        new ArrayList<>(
            List.of(
                Files.writeString(folder.resolve("arm.yaml"), AWKWARD),
                Files.writeString(folder.resolve("linkage.yaml"), LINKAGE)));
    try (Stream<Path> samples = Files.list(Run.ROOT.resolve("samples/arms"))) {
      samples.forEach(arms::add);
    }
    for (Path arm : arms) {
      for (String options : List.of(EVERYTHING, EVERYTHING + " --numeric")) {
        assertThat(Run.kinegen("equations", arm, options, "-o", folder.resolve("arm.tex")).status())
            .isZero();
        Run latex = Run.program(folder, "pdflatex", "-interaction=nonstopmode", "arm.tex");
        assertThat(latex.status()).as(latex.out()).isZero();
        assertThat(latex.out()).as("%s %s", arm, options).doesNotContain("Overfull");
      }
    }
  }

  /** Opens an arm's page in a narrow window, runs a script in it, and returns its title. */
  private String titleAfter(Path arm, String script) throws Exception {
    Path page = folder.resolve("page.html");
    Files.writeString(
        page,
        Run.kinegen("equations", arm, EVERYTHING, "--format html")
            .out()
            .replace("</body>", script + "</body>"));
    List<Object> browser = new ArrayList<>(List.of(System.getProperty("chromium", "chromium")));
    browser.addAll(
        List.of(
            "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update --disable-sync --window-size=500,900 --dump-dom"
                .split(" ")));
    // Chromium refuses to start as root with its sandbox on.
    browser.addAll(
        System.getProperty("user.name").equals("root") ? List.of("--no-sandbox") : List.of());
    browser.addAll(List.of("--user-data-dir=" + folder.resolve("profile"), page.toUri()));
    Matcher title =
        Pattern.compile("<title>(.*)</title>")
            .matcher(Run.program(folder, browser.toArray()).out());
    assertThat(title.find()).isTrue();
    return title.group(1);
  }
}
