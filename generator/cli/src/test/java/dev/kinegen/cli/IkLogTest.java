package dev.kinegen.cli;

import static dev.kinegen.cli.Run.kinegen;
import static dev.kinegen.cli.Run.sample;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Goals from logs, and as quaternions. */
class IkLogTest {
  @TempDir private Path folder;

  @Test
  void aPathIsFollowedBeyondHalfATurnAndPastAGoalOutOfReach() throws IOException {
    List<double[]> path =
        IntStream.range(0, 40)
            .mapToObj(i -> new double[] {0.15 * i, -1, 1.2, 0.4, 0.9, -0.15 * i})
            .toList();
    String postures =
        path.stream()
            .map(q -> Arrays.toString(q).replaceAll("[\\[\\]]", ""))
            .collect(Collectors.joining("\n", "q1,q2,q3,q4,q5,q6\n", ""));
    String goals = run("fk", "ur5e", postures).out();
    List<String> lines = new ArrayList<>(goals.lines().toList());
    lines.add(21, ",,,,,,9,0,0,1,0,0,0");

    Run run = run("ik", "ur5e", String.join("\n", lines), "--seed 0 -1 1 0.5 1 0");
    List<String> rows = new ArrayList<>(run.out().lines().skip(1).toList());
    assertThat(rows.remove(20)).isEqualTo(",,,,,,9,0,0,1,0,0,0,,,,,,,UNREACHABLE");
    assertThat(rows).hasSameSizeAs(path);
    for (int i = 0; i < rows.size(); i++) {
      assertThat(cells(rows.get(i), 13, 19)).containsExactly(path.get(i), within(1e-9));
    }
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("1 of 41 rows", "log.csv:22");
  }

  @Test
  void anOptionGivesPointsTheirOrientation() throws IOException {
    String options = "--rpy 180 0 0 --deg";
    List<String> lines =
        run("ik", "ur5e", "x (mm),y (mm),z (mm)\n400,100,300", options).out().lines().toList();
    assertThat(lines.get(0)).endsWith("q6 (deg),result");
    Run one = kinegen("ik", sample("ur5e"), "--xyz 0.4 0.1 0.3 --json", options);
    assertThat(cells(lines.get(1), 3, 9))
        .containsExactly(one.numbers("/solutions/0/q"), within(1e-9));
    assertThat(run("ik", "ur5e", "x,y,z,qw,qx,qy,qz", options).err()).contains("its own orient");
  }

  @Test
  void theLargestStepCountsFromTheSeedOrElseFromTheFirstAnswer() throws IOException {
    String log = "x,y,z\n0,1.5,0\n0.01,1.5,0\n1.5,0,0";
    Run run = run("ik", "planar2", log, "--max-step 0.1");
    assertThat(run.out().lines().map(line -> line.replaceAll(".*,", "")))
        .containsExactly("result", "SOLVED", "SOLVED", "OUTSIDE_LIMITS");
    assertThat(run.err()).contains("widen --max-step");
    assertThat(run("ik", "planar2", log, "--max-step 0.1 --seed 3 0").err()).contains("3 of 3");
  }

  @Test
  void ikReadsTheQuaternionThatFkPrints() throws IOException {
    String q = "0.3 -1 1.2 0.4 0.9 2";
    Run pose = kinegen("fk", sample("ur5e"), q, "--json");
    String goal =
        "--xyz %s --quat %s"
            .formatted(pose.json().get("xyz"), pose.json().get("quaternion"))
            .replaceAll("[\\[\\]]", "")
            .replace(',', ' ');
    assertThat(
            kinegen("ik", sample("ur5e"), goal, "--json --seed 0 -1 1 0 1 2")
                .numbers("/solutions/0/q"))
        .containsExactly(cells(q.replace(' ', ','), 0, 6), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "--xyz 1 1 0 --quat 1 0 0, four values",
    "--xyz 1 1 0 --quat 0 0 1 90, length is 90",
    "--xyz 1 1 0 --quat 1 0 0 0 --rpy 0 0 0, only one of",
    "--xyz 1 1 0 --csv log.csv, either",
    "--deg, either",
    "--csv log.csv --json, leave out --json"
  })
  void badUsageIsExplained(String options, String cause) {
    Run run = kinegen("ik", sample("planar2"), options);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }

  private Run run(String command, String arm, String log, String... options) throws IOException {
    Path file = Files.writeString(folder.resolve("log.csv"), log);
    return kinegen(
        Stream.concat(Stream.of(command, sample(arm), "--csv", file), Stream.of(options))
            .toArray());
  }

  private static double[] cells(String row, int from, int to) {
    return Arrays.stream(row.split(",", -1), from, to).mapToDouble(Double::parseDouble).toArray();
  }
}
