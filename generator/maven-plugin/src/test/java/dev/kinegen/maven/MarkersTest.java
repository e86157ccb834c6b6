package dev.kinegen.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.execution.DefaultMavenExecutionRequest;
import org.apache.maven.execution.DefaultMavenExecutionResult;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.ReflectionUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonatype.plexus.build.incremental.BuildContext;
import org.sonatype.plexus.build.incremental.ThreadBuildContext;

/** The goal as an IDE runs it. */
class MarkersTest {
  private record Marker(String file, int line, int column, int severity) {}

  private static final class Ide extends ThreadBuildContext {
    private final List<Marker> markers = new ArrayList<>();

    @Override
    public void addMessage(
        File file, int line, int column, String message, int severity, Throwable cause) {
      markers.add(new Marker(file.getName(), line, column, severity));
    }

    @Override
    public void removeMessages(File file) {
      markers.removeIf(marker -> marker.file().equals(file.getName()));
    }
  }

  @TempDir private Path sources;
  @TempDir private File output;
  private final Ide ide = new Ide();

  @Test
  void markersComeAndGoWithTheirCauses() throws Exception {
    Path bad = sources.resolve("bad.yaml");
    Files.writeString(bad, "convention: standard\njoints:\n  - {a: 1, alhpa: 0}\n");
    Files.writeString(sources.resolve("vague.yaml"), "\njoints: [{a: 1}]\n");
    Marker warning = new Marker("vague.yaml", 2, 1, BuildContext.SEVERITY_WARNING);
    assertThatThrownBy(this::build).isInstanceOf(MojoFailureException.class);
    assertThat(ide.markers)
        .containsExactlyInAnyOrder(
            new Marker("bad.yaml", 3, 12, BuildContext.SEVERITY_ERROR), warning);

    Files.writeString(bad, Files.readString(bad).replace("alhpa", "alpha"));
    build();
    assertThat(ide.markers).containsExactly(warning);
  }

  @SuppressWarnings("deprecation") // Maven 3.8 has no other way to make a session
  private void build() throws Exception {
    MavenSession session =
        new MavenSession(
            null, null, new DefaultMavenExecutionRequest(), new DefaultMavenExecutionResult());
    MojoExecution execution = new MojoExecution(null, "generate", "default");
    GenerateMojo mojo = new GenerateMojo(new Build(session, new MavenProject(), execution, ide));
    ReflectionUtils.setVariableValueInObject(mojo, "sourceDirectory", sources.toFile());
    ReflectionUtils.setVariableValueInObject(mojo, "outputDirectory", output);
    mojo.execute();
  }
}
