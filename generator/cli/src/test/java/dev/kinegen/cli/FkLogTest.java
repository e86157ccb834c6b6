package dev.kinegen.cli;

import static dev.kinegen.cli.Run.kinegen;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FkLogTest {
  private static final String ADDED = ",x,y,z,qw,qx,qy,qz\n";
  private static final String HOME = ",0.5,0.0,0.0,1.0,0.0,0.0,0.0\n";

  @TempDir private Path folder;
  private Path arm;

  @BeforeEach
  void describe() throws IOException {
    arm =
        Files.writeString(
            folder.resolve("arm.yaml"),
            """
            units: {length: mm, angle: deg}
            joints:
              - {name: waist, axis: z, frames: {eye: {xyz: [0, 250, 0]}}}
              - {name: lift, type: prismatic, axis: z, limits: [0, 300]}
            tool: {xyz: [500, 0, 0]}
            """);
  }

  @Test
  void eachRowHasAllTheDigitsOfOnePosture() throws IOException {
    Run one = kinegen("fk", arm, "40 0.1 --deg --json");
    String row = fk("lift,waist\n0.1,40", "--deg").out().lines().toList().get(1);
    double[] cells = Stream.of(row.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
    assertThat(Arrays.copyOfRange(cells, 2, 5)).containsExactly(one.numbers("/xyz"), within(1e-16));
    assertThat(Arrays.copyOfRange(cells, 5, 9))
        .containsExactly(one.numbers("/quaternion"), within(2e-16));
  }

  @Test
  void aNamedFrameTakesTheToolsPlace() throws IOException {
    assertThat(fk("q1,q2\n0,0.1", "--frame eye").out()).contains("0,0.1,0.0,0.25,0.0,1.0");
  }

  @Test
  void aSpreadsheetsLogComesOutPlain() throws IOException {
    assertThat(fk("\ufeffRun 7\r\n\r\nt;q1;q2;note\r\n-1,5;0,0;0;a, \"b\"\r\n;;;\r\n").out())
        .isEqualTo("t,q1,q2,note" + ADDED + "-1.5,0.0,0,\"a, \"\"b\"\"\"" + HOME);
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+A1", "-A1", "@A1", "\t=1"})
  void formulasStayText(String text) throws IOException {
    String log = "q1,q2,\"%s\"\n0,0,\"%1$s\"".formatted(text);
    assertThat(fk(log).out()).isEqualTo("q1,q2,'" + text + ADDED + "0,0,'" + text + HOME);
  }

  @Test
  void columnsWithTheNewNamesAreKeptUnderOthers() throws IOException {
    assertThat(fk("q1,q2,X (mm),y,input_y\n0,0,1,2,3").out())
        .isEqualTo("q1,q2,input_X (mm),input_input_y,input_y" + ADDED + "0,0,1,2,3" + HOME);
  }

  @Test
  void aBadCellEndsTheRunAfterWholeRows() throws IOException {
    Run run = fk("q1,q2\n0,0\n0,n/a\n0,0");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).isEqualTo("q1,q2" + ADDED + "0,0" + HOME);
    assertThat(run.err()).contains("log.csv:3:3: error: 'q2' is 'n/a'");
  }

  @Test
  void valuesInAnotherUnitGetOneWarning() throws IOException {
    assertThat(fk("q1,q2\n0,0\n90,0\n91,0").err())
        .containsOnlyOnce("warning")
        .contains("log.csv:3:1: warning: 90 rad", "'q1 (deg)'");
    assertThat(fk("q1 (rad),q2\n90,0.305").err()).isEmpty();
    Run strict = fk("q1,q2\n0,200", "--strict");
    assertThat(strict.status()).isEqualTo(1);
    assertThat(strict.err()).contains("error: 200 m is outside the limits of 'lift'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0 0", "--json", "--jacobian", "--torques"})
  void whatIsForOnePostureIsBadUsage(String option) throws IOException {
    assertThat(fk("q1,q2\n0,0", option).status()).isEqualTo(2);
  }

  private Run fk(String log, String... options) throws IOException {
    Path file = Files.writeString(folder.resolve("log.csv"), log);
    return kinegen(
        Stream.concat(Stream.of("fk", arm, "--csv", file), Stream.of(options)).toArray());
  }
}
