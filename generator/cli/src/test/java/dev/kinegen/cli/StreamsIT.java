package dev.kinegen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Output that a shell has redirected. */
@DisabledOnOs(OS.WINDOWS)
class StreamsIT {
  private static final String IMPORT = "kinegen import table.csv";

  @TempDir private Path folder;

  @BeforeEach
  void copyInput() throws Exception {
    Files.copy(Run.ROOT.resolve("samples/import/table.csv"), folder.resolve("table.csv"));
    Files.copy(Run.sample("planar2"), folder.resolve("arm.yaml"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "echo before >log; %s -o /dev/stdout >>log; echo after >>log",
        "{ echo before; %s --force -o /dev/stdout; echo after; } >log",
        "{ echo before >&2; %s -o /dev/stderr; echo after >&2; } 2>log",
        "echo before >log; %s -o /dev/fd/7 7>>log; echo after >>log",
        "{ echo before; %s -o /dev/stdout | cat; echo after; } >log",
        "mkfifo pipe; echo before >log; cat pipe >>log & %s -o pipe; wait; echo after >>log"
      })
  void outputJoinsWhatIsThere(String script) throws Exception {
    shell(script.formatted(IMPORT));
    String description = Run.kinegen("import", folder.resolve("table.csv")).out();
    assertThat(description).contains("joints:");
    assertThat(folder.resolve("log"))
        .content()
        .startsWith("before\n")
        .endsWith(description + "after\n");
  }

  @Test
  void equationsAreAppendedToALog() throws Exception {
    shell("echo before >log; kinegen equations arm.yaml -o /dev/stdout >>log");
    assertThat(folder.resolve("log"))
        .hasContent("before\n" + Run.kinegen("equations", folder.resolve("arm.yaml")).out());
  }

  @Test
  void logsFlowThroughPipes() throws Exception {
    Run run =
        shell(
            "printf 'q1,q2\\n60,-30\\n' | kinegen fk arm.yaml --csv - --deg"
                + " | kinegen ik arm.yaml --csv - --deg");
    assertThat(run.err()).isEmpty();
    assertThat(run.out())
        .startsWith("input_q1,input_q2,x,y,z,qw,qx,qy,qz,q1 (deg),q2 (deg),result\n60,-30,")
        .endsWith(",SOLVED\n");
  }

  @Test
  void anEndlessLogStopsWithItsReader() throws Exception {
    Run run = shell("{ echo q1,q2; yes 0,0; } | kinegen fk arm.yaml --csv - | head -n 2");
    assertThat(run.out()).hasLineCount(2).contains("0,0,1.8");
  }

  @Test
  void aDescriptorForReadingIsNotWrittenTo() throws Exception {
    Path mine = Files.writeString(folder.resolve("mine"), "mine");
    assertThat(shell(IMPORT + " -o /dev/fd/7 7<mine").err()).contains("cannot write");
    assertThat(mine).hasContent("mine");
  }

  @Test
  void aPipeInPlaceOfAClassIsRefused() throws Exception {
    shell("mkdir kinematics; mkfifo kinematics/Planar2Kinematics.java");
    assertThat(Run.kinegen("generate", folder.resolve("arm.yaml"), "-o", folder).err())
        .contains("did not write this file");
  }

  private Run shell(String script) throws Exception {
    String define = "kinegen() { \"$0\" \"$@\"; }; ";
    return Run.program(folder, "sh", "-c", define + script, Run.ROOT.resolve("kinegen"));
  }
}
