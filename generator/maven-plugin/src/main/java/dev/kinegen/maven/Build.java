package dev.kinegen.maven;

import dev.kinegen.internal.tasks.Claims;
import dev.kinegen.internal.tasks.Execution;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import javax.inject.Inject;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.sonatype.plexus.build.incremental.BuildContext;

/** The build that a goal runs in. Maven makes one for each execution. */
record Build(MavenSession session, MavenProject project, MojoExecution mojo, BuildContext context) {
  /** A daemon or an IDE runs many builds in one process, and parallel ones copy the session. */
  private static final Map<MavenExecutionRequest, Claims> CLAIMS =
      Collections.synchronizedMap(new WeakHashMap<>());

  @Inject
  Build {}

  /** A goal that is named on the command line stands in for the execution without an id. */
  Execution execution() {
    String id = mojo.getExecutionId().equals("default-cli") ? "default" : mojo.getExecutionId();
    String module = project.getGroupId() + ":" + project.getArtifactId();
    return new Execution(
        mojo.getGoal() + " (" + id + ") of " + module,
        CLAIMS.computeIfAbsent(session.getRequest(), request -> new Claims()));
  }
}
