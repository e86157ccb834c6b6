package dev.kinegen.maven;

import dev.kinegen.internal.input.description.Loaded;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.print.equations.Equations;
import dev.kinegen.internal.print.equations.Format;
import dev.kinegen.internal.print.equations.Request;
import dev.kinegen.internal.tasks.files.Failures;
import dev.kinegen.internal.tasks.files.OutputFiles;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Writes each description's closed-form equations, by default as a page with a movable drawing. */
@Mojo(name = "equations", defaultPhase = LifecyclePhase.PREPARE_PACKAGE, threadSafe = true)
public final class EquationsMojo extends DescriptionsMojo {
  /** The folder for the equations. */
  @Parameter(
      property = "kinegen.equationsDirectory",
      defaultValue = "${project.build.directory}/kinegen")
  private File equationsDirectory = new File("");

  /** The format: html, text, latex or markdown. */
  @Parameter(property = "kinegen.format", defaultValue = "html")
  private String format = "";

  /** Adds the equations of the Jacobian. */
  @Parameter(property = "kinegen.jacobian", defaultValue = "false")
  private boolean jacobian;

  @Override
  void run(Path folder, List<String> descriptions) throws MojoFailureException {
    Format chosen =
        Arrays.stream(Format.values())
            .filter(candidate -> candidate.name().equalsIgnoreCase(format))
            .findFirst()
            .orElseThrow(
                () ->
                    new MojoFailureException(
                        "The format cannot be "
                            + Source.quote(format)
                            + "; use html, text, latex or markdown"));
    Request request = new Request(chosen, false, OptionalInt.empty(), false, jacobian, false);
    Map<Path, String> pages = new LinkedHashMap<>();
    Failures failures = new Failures();
    for (String description : descriptions) {
      failures.attempt(
          () -> {
            Loaded loaded = Loaded.from(folder.resolve(description), isStrict(), Map.of());
            String page = Equations.print(loaded.description(), request, loaded.diagnostics());
            report(loaded.diagnostics().finish());
            // Of arm.yaml and arm.yml, the second keeps its extension.
            Path file = target(description.replaceFirst("\\.[^./]*$", ""), chosen);
            pages.put(pages.containsKey(file) ? target(description, chosen) : file, page);
          });
    }
    failures.throwIfAny();
    OutputFiles.write(pages);
    pages.keySet().forEach(file -> getLog().info("Wrote " + file));
  }

  private Path target(String stem, Format chosen) {
    return equationsDirectory.toPath().resolve(stem + "." + chosen.extension());
  }
}
