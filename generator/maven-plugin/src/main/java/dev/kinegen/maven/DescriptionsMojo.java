package dev.kinegen.maven;

import dev.kinegen.diagnostic.Diagnostic;
import dev.kinegen.diagnostic.InvalidInputException;
import dev.kinegen.internal.tasks.DescriptionFolder;
import dev.kinegen.internal.tasks.Execution;
import dev.kinegen.internal.tasks.MisuseException;
import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.codehaus.plexus.util.DirectoryScanner;

/** What the goals share: finding the descriptions, and reporting on them. */
abstract class DescriptionsMojo extends AbstractMojo {
  /** Ant-style patterns for the descriptions. By default, every .yaml and .yml file. */
  @Parameter(property = "kinegen.includes")
  private String[] includes = {};

  /** Ant-style patterns for files to leave out. */
  @Parameter(property = "kinegen.excludes")
  private String[] excludes = {};

  /** Treats warnings as errors. */
  @Parameter(property = "kinegen.strict", defaultValue = "false")
  private boolean strict;

  /** Skips the goal. */
  @Parameter(property = "kinegen.skip", defaultValue = "false")
  private boolean skip;

  private final Build build;
  private final Markers markers;

  DescriptionsMojo(Build build) {
    this.build = build;
    this.markers = new Markers(build.context());
  }

  @Override
  public final void execute() throws MojoFailureException {
    if (isSkipped()) {
      getLog().info("Skipped");
      return;
    }
    DescriptionFolder sources = findSources();
    Execution execution = build.execution();
    try {
      // Modules that are built in parallel may share a folder too.
      synchronized (execution.claims()) {
        run(sources, execution);
      }
    } catch (MisuseException misuse) {
      throw new MojoFailureException(misuse.getMessage());
    } catch (InvalidInputException invalid) {
      report(invalid.diagnostics());
      long errors =
          invalid.diagnostics().stream()
              .filter(d -> d.severity() == Diagnostic.Severity.ERROR)
              .count();
      throw new MojoFailureException(
          "kinegen found " + (errors == 1 ? "1 error" : errors + " errors") + "; see above");
    }
  }

  abstract File sourceDirectory();

  boolean isSkipped() {
    return skip;
  }

  abstract void run(DescriptionFolder sources, Execution execution);

  final Build build() {
    return build;
  }

  final void report(List<Diagnostic> diagnostics) {
    for (Diagnostic diagnostic : diagnostics) {
      Consumer<String> log =
          switch (diagnostic.severity()) {
            case ERROR -> getLog()::error;
            case WARNING -> getLog()::warn;
            case NOTE -> getLog()::info;
          };
      diagnostic.toString().lines().forEach(log);
      markers.add(diagnostic);
    }
  }

  private DescriptionFolder findSources() {
    boolean byDefault = includes.length == 0;
    List<String> names = byDefault ? find("**/*.yaml", "**/*.yml") : find(includes);
    List<String> passedOver = byDefault ? find("**/*.json") : List.of();
    DescriptionFolder sources = new DescriptionFolder(sourceDirectory().toPath(), names, strict);
    Stream.concat(names.stream(), passedOver.stream())
        .forEach(name -> markers.clear(new File(sourceDirectory(), name)));
    for (String name : passedOver) {
      report(sources.warnOfJson(name).stream().toList());
    }
    if (names.isEmpty()) {
      getLog().info("No descriptions in " + sourceDirectory());
    }
    return sources;
  }

  private List<String> find(String... patterns) {
    if (!sourceDirectory().isDirectory()) {
      return List.of();
    }
    DirectoryScanner scanner = new DirectoryScanner();
    scanner.setBasedir(sourceDirectory());
    scanner.setIncludes(patterns);
    scanner.setExcludes(excludes);
    scanner.addDefaultExcludes();
    scanner.scan();
    return Arrays.stream(scanner.getIncludedFiles())
        .map(name -> name.replace(File.separatorChar, '/'))
        .sorted()
        .toList();
  }
}
