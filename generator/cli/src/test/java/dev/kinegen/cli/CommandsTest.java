package dev.kinegen.cli;

import static dev.kinegen.cli.Run.kinegen;
import static dev.kinegen.cli.Run.sample;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  private static final String UNIT_LINKS = "--set l1=1 --set l2=100cm";

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"generate", "check", "fk", "ik", "equations", "import", "init"})
  void helpShowsExamples(String command) {
    assertThat(kinegen(command, "--help").out())
        .contains("Examples:", "  kinegen " + command)
        .doesNotContain("exit status");
    assertThat(kinegen("--help").out()).contains("  " + command + " ");
  }

  @Test
  void badUsageExitsWithTwo() {
    Path arm = sample("planar2");
    assertThat(
            List.of(
                kinegen(),
                kinegen("genrate"),
                kinegen("fk", arm, "1"),
                kinegen("fk", arm, "1 2 --jsno"),
                kinegen("fk", arm, "1 NaN"),
                kinegen("fk", arm, "1 0,5"),
                kinegen("generate", arm, "--package a.1"),
                kinegen("equations", arm, "--frame 3"),
                kinegen("equations", arm, "--frame 1 --dynamics"),
                kinegen("equations", arm, "--format pdf"),
                kinegen("init delta")))
        .allMatch(
            run ->
                run.status() == 2
                    && run.out().isEmpty()
                    && run.err().contains("kinegen")
                    && !run.err().contains("\tat "));
    assertThat(kinegen("--version").out()).matches("kinegen \\d+\\.\\d+\\.\\d+\\s+");
  }

  @Test
  void generateWritesAllOrNothing() throws IOException {
    Path good = Files.copy(sample("planar2"), folder.resolve("good.yaml"));
    Path java = folder.resolve("out/a/b/Planar2Kinematics.java");
    assertThat(kinegen("generate", good, good, "--package a.b -o", folder.resolve("out")).err())
        .isEmpty();
    String before = Files.readString(java);

    Files.writeString(good, Files.readString(good).replace("1.1", "1.2"));
    Path bad = Files.writeString(folder.resolve("bad.yaml"), "joints: [{a: x}]");
    Path twin = Files.writeString(folder.resolve("twin.yaml"), Files.readString(good));
    Run run =
        kinegen(
            "generate",
            good,
            bad,
            twin,
            folder.resolve("absent.yaml"),
            "--package a.b -o",
            folder.resolve("out"));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err())
        .contains(
            "bad.yaml:1:14: error",
            "twin.yaml:2:7: error: this gives the same class",
            "does not exist");
    assertThat(java).hasContent(before);
    assertThat(kinegen("generate", good, "-o", bad).err()).contains("cannot write");
  }

  @Test
  void strictRefusesAWarning() throws IOException {
    Path vague = Files.writeString(folder.resolve("vague.yaml"), "joints: [{a: 1}]");
    assertThat(kinegen("check", vague).status()).isZero();
    assertThat(kinegen("check", vague, "--strict").status()).isEqualTo(1);
  }

  @Test
  void checkGivesTheStructureAndTheCost() throws IOException {
    assertThat(kinegen("check", sample("ur5e")).out())
        .contains("RRRRRR", "joints [2, 3, 4]", "three parallel axes", "-0.425");
    assertThat(
            kinegen("check", sample("planar2"), "--json")
                .json()
                .at("/operations/forward")
                .toString())
        .isEqualTo("{\"multiplies\":4,\"additions\":3,\"sincos\":2}");
  }

  @Test
  void fkReadsDegreesExpressionsAndSettings() throws IOException {
    double x = (1 + Math.sqrt(3)) / 2;
    for (String values : List.of("60 -30 --deg", "pi/3 -pi/6", "60deg -30°", "1/6rotations -30°")) {
      Run run = kinegen("fk", sample("planar2"), values, UNIT_LINKS, "--jacobian --json");
      assertThat(run.numbers("/xyz")).containsExactly(new double[] {x, x, 0}, within(1e-15));
      assertThat(run.numbers("/jacobian")[0]).isCloseTo(-x, within(1e-15));
    }
    assertThat(kinegen("fk", sample("cobra600"), "0 100 0.1 0 --deg").out())
        .contains("point (m)", "0.287000", "Outside limits: elbow");
    Path free =
        Files.writeString(
            folder.resolve("free.yaml"), "convention: standard\nparameters: [l]\njoints: [{a: l}]");
    assertThat(kinegen("fk", free, "0").err()).contains("--set l=VALUE");
  }

  @Test
  void anglesThatLookLikeDegreesGetAWarning() {
    assertThat(kinegen("fk", sample("planar2"), "60 -30").err()).contains("warning", "--deg");
    assertThat(kinegen("fk", sample("planar2"), "60 -30 --deg").err()).isEmpty();
  }

  @Test
  void ikListsEverySolutionWithTheNearestFirst() throws IOException {
    Run run =
        kinegen(
            "ik",
            sample("planar2"),
            "--xyz (1+sqrt(3))/2 (1+sqrt(3))/2 0 --seed 50 -20 --deg --json",
            UNIT_LINKS);
    assertThat(run.json().at("/solutions")).hasSize(2);
    assertThat(run.numbers("/solutions/0/q")).containsExactly(new double[] {60, -30}, within(1e-9));
    assertThat(run.numbers("/solutions/1/q")).containsExactly(new double[] {30, 30}, within(1e-9));
    assertThat(kinegen("ik", sample("puma560"), "--xyz 0.4 -0.1 0.9 --rpy 0 0.3 -pi/2").out())
        .contains("8 solutions", "within limits", "outside limits: ");
    assertThat(kinegen("ik", sample("panda"), "--xyz 0.4 0 0.4 --rpy pi 0 0").out())
        .contains("of infinitely many", "within limits");
  }

  @ParameterizedTest
  @CsvSource({
    "planar2, --xyz 3 0 0, too far",
    "planar2, --xyz 1 0 0.1, plane",
    "planar2, --xyz 1 0 0 --rpy 0 0 1, orientation",
    "cobra600, --xyz -0.5 0 0.3 --rpy pi 0 0, outside the joint limits",
    "panda, --xyz 3 0 0, beyond"
  })
  void ikSaysWhyThereIsNone(String arm, String goal, String reason) {
    Run run = kinegen("ik", sample(arm), goal);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains(reason);
  }

  @Test
  void nothingIsOverwrittenUnasked() throws IOException {
    Path table =
        Files.copy(Run.ROOT.resolve("samples/import/table.csv"), folder.resolve("table.csv"));
    Path arm = Files.writeString(folder.resolve("arm.yaml"), "mine");
    assertThat(kinegen("generate", table).err()).contains("kinegen import " + table);
    assertThat(kinegen("import", table, "-o", arm).err()).contains("--force");
    assertThat(arm).hasContent("mine");
    assertThat(kinegen("import", table, "--force -o", table).err()).contains("input file");
    assertThat(kinegen("import", table, "--force -o", arm).status()).isZero();
    assertThat(kinegen("equations", arm, "-o", arm).err()).contains("input file");

    Files.writeString(folder.resolve("pom.xml"), "mine");
    assertThat(kinegen("init scara --project", folder).status()).isEqualTo(1);
    assertThat(folder.resolve("src")).doesNotExist();
  }

  @Test
  void fkAndCheckSpeakInTheFilesUnits() throws IOException {
    Path arm =
        Files.writeString(
            folder.resolve("a.yaml"),
            "units: [in, deg]\n"
                + "parameters: [upper_arm, tilt]\n"
                + "joints: [{name: lift, axis: -y, offset: tilt}]\n"
                + "tool: {xyz: [upper_arm, 0, 2]}");
    assertThat(kinegen("check", arm).out())
        .contains("Lengths are in inches", "xyz [upper_arm, 0, 2]", "q1 + tilt about -y");
    assertThat(kinegen("fk", arm, "90 --deg --jacobian --set upper_arm=20 --set tilt=0").out())
        .containsPattern("point \\(in\\) +point \\(m\\)")
        .containsPattern("z +1 +0 +0 +20 +0.5080")
        .containsPattern("lift\\s+vx \\(m\\) +-0.5080");
  }

  @Test
  void checkShowsAToolAxisThatIsNotZ() throws IOException {
    Path elevator = Run.ROOT.resolve("templates/arms/elevator.yaml");
    assertThat(kinegen("check", elevator).out()).contains("The tool's axis is x.");
    assertThat(kinegen("check", elevator, "--json").numbers("/toolAxis")).containsExactly(1, 0, 0);
    assertThat(kinegen("check", sample("planar2")).out()).doesNotContain("tool's axis is");
  }

  @Test
  void checkSaysWhichJointsToHold() throws IOException {
    assertThat(kinegen("check", sample("panda")).out())
        .contains("with joint 7 held: up to 8 solutions, in closed form", "by the general method");
    assertThat(kinegen("check", sample("hc10"), "--json").json().at("/inverse/general").asBoolean())
        .isTrue();
  }

  @Test
  void ikTakesAPitchADirectionAndAHeldJoint() throws IOException {
    Run pitched =
        kinegen(
            "ik",
            sample("openmanipulator"),
            "--xyz 0.2 0.1 0.05 --pitch -45deg --tool-axis x --json");
    assertThat(pitched.numbers("/solutions/0/q"))
        .containsExactly(new double[] {0.4889, -0.1049, 0.5218, 0.3685}, within(1e-4));
    assertThat(
            kinegen("ik", sample("ur5e"), "--xyz 0.4 0.1 0.3 --direction -z --json")
                .json()
                .at("/solutions"))
        .hasSize(8);
    Run held =
        kinegen("ik", sample("panda"), "--xyz 0.4 0.1 0.4 --rpy 180 10 0 --deg --hold 7=20 --json");
    assertThat(held.numbers("/solutions/0/q")[6]).isCloseTo(20, within(1e-12));
    assertThat(held.json().at("/closedForm").asBoolean()).isTrue();
  }

  @Test
  void ikShowsEachStepAndRefusesOneThatIsTooLarge() {
    Run run =
        kinegen("ik", sample("planar2"), "--xyz 1 1 0 --seed 10 80 --deg --max-step 5", UNIT_LINKS);
    assertThat(run.out())
        .contains("shoulder (deg)", "largest step (deg)")
        .containsPattern(" 0 +90 +10 +beyond the largest step");
    assertThat(run.err()).contains("more than --max-step", "moves shoulder too far");
    assertThat(kinegen("ik", sample("planar2"), "--xyz 1 1").err())
        .contains("--xyz takes three values");
  }

  @Test
  void ikAimsTheDescriptionsAxisAndNamesTheJointAtItsLimit(@TempDir Path folder)
      throws IOException {
    Path arm =
        Files.writeString(
            folder.resolve("arm.yaml"),
            """
            units: {length: m, angle: deg}
            joints:
              - {name: lift, type: P, axis: z, limits: [0, 1]}
              - {name: pivot, axis: -y, limits: [-80, 80]}
              - {name: wrist, axis: -y, xyz: [0.5, 0, 0]}
            tool: {xyz: [0.2, 0, 0], axis: x}
            """);
    assertThat(kinegen("ik", arm, "--xyz 0.7 0 0.4 --pitch 0 --deg").out())
        .containsPattern("0.4 +0 +0 +0 +within limits")
        .contains("The tool's axis is x");
    Run high = kinegen("ik", arm, "--xyz 0.7 0 1.1 --direction x --seed 1 0 0 --json");
    assertThat(high.err()).contains("takes lift past its limit");
    assertThat(high.json().at("/limitingJoint").asText()).isEqualTo("lift");
  }

  @Test
  void ikRecallsTheConfigurationThatFkShows() throws IOException {
    assertThat(kinegen("fk", sample("ur5e"), "10 -60 -70 20 -40 30 --deg").out())
        .contains("configuration: ");
    Run taught = kinegen("fk", sample("ur5e"), "0.2 -1 -1.2 0.4 -0.7 0.5 --json");
    int label = taught.json().at("/configuration").asInt();
    String goal =
        "--xyz %s --rpy %s --configuration %s --json"
            .formatted(typed(taught.numbers("/xyz")), typed(taught.numbers("/rpy")), label);
    Run recalled = kinegen("ik", sample("ur5e"), goal);
    assertThat(recalled.json().at("/solutions")).hasSize(1);
    assertThat(recalled.json().at("/solutions/0/configuration").asInt()).isEqualTo(label);
    assertThat(recalled.numbers("/solutions/0/q"))
        .containsExactly(new double[] {0.2, -1, -1.2, 0.4, -0.7, 0.5}, within(1e-8));
    assertThat(kinegen("ik", sample("panda"), goal).err()).contains("needs a closed form");
    assertThat(kinegen("check", sample("ur5e")).out())
        .contains("2, the elbow: set if joint 3 has turned backwards");
  }

  private static String typed(double[] values) {
    return Arrays.stream(values).mapToObj(Double::toString).collect(Collectors.joining(" "));
  }

  @Test
  void ikOffersAGoalThatWorks() {
    assertThat(kinegen("ik", sample("planar2"), "--xyz 3 0 0").err())
        .contains("1.2 m away: --xyz 1.8 ");
    String offer =
        kinegen("ik", sample("openmanipulator"), "--xyz 0.2 0.1 0.05 --rpy 0 0.7 0")
            .err()
            .strip()
            .replaceAll("(?s).*works there is ", "");
    assertThat(kinegen("ik", sample("openmanipulator"), "--xyz 0.2 0.1 0.05", offer).status())
        .isZero();
  }
}
