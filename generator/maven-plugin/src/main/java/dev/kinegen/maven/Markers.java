package dev.kinegen.maven;

import dev.kinegen.diagnostic.Diagnostic;
import java.io.File;
import java.util.HashSet;
import java.util.Set;
import org.sonatype.plexus.build.incremental.BuildContext;
import org.sonatype.plexus.build.incremental.DefaultBuildContext;

/** Shows errors and warnings on the lines of their descriptions, in an IDE such as Eclipse. */
final class Markers {
  private final BuildContext context;
  private final Set<File> cleared = new HashSet<>();

  Markers(BuildContext context) {
    this.context = context;
  }

  /** Takes the last build's markers off a file. */
  void clear(File file) {
    context.removeMessages(file);
    cleared.add(file);
  }

  /** Marks only files that are cleared in every build, so that no marker outlives its cause. */
  void add(Diagnostic diagnostic) {
    File file = new File(diagnostic.file());
    // Maven's own context would only log the message a second time.
    if (context instanceof DefaultBuildContext
        || diagnostic.severity() == Diagnostic.Severity.NOTE
        || !cleared.contains(file)) {
      return;
    }
    int severity =
        diagnostic.severity() == Diagnostic.Severity.ERROR
            ? BuildContext.SEVERITY_ERROR
            : BuildContext.SEVERITY_WARNING;
    context.addMessage(
        file, diagnostic.line(), diagnostic.column(), diagnostic.message(), severity, null);
  }
}
