package dev.kinegen.maven;

import dev.kinegen.internal.input.description.PackageNames;
import dev.kinegen.internal.tasks.GenerateFolderTask;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;
import org.sonatype.plexus.build.incremental.BuildContext;

/** Generates a kinematics class for each description, and adds the classes to the build. */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
public final class GenerateMojo extends DescriptionsMojo {
  /** The folder for the generated sources. */
  @Parameter(
      property = "kinegen.outputDirectory",
      defaultValue = "${project.build.directory}/generated-sources/kinegen")
  private File outputDirectory = new File("");

  /**
   * The package of every class. By default it follows the description's subfolder; a description in
   * no subfolder gets the package that it names, or else "kinematics".
   */
  @Parameter(property = "kinegen.package", alias = "package")
  private @Nullable String packageName;

  /** Adds a Vector API form of forwardBatch, which needs --add-modules jdk.incubator.vector. */
  @Parameter(property = "kinegen.simd", defaultValue = "false")
  private boolean simd;

  @Parameter(defaultValue = "${mojoExecution.executionId}", readonly = true)
  private String execution = "";

  private final MavenProject project;
  private final BuildContext context;

  /** Maven calls this. */
  @Inject
  public GenerateMojo(MavenProject project, BuildContext context) {
    this.project = project;
    this.context = context;
  }

  @Override
  void run(Path folder, List<String> descriptions) throws MojoFailureException {
    Optional<String> fault = Optional.ofNullable(packageName).flatMap(PackageNames::fault);
    if (fault.isPresent()) {
      throw new MojoFailureException("The package " + fault.get());
    }
    GenerateFolderTask.Settings settings =
        new GenerateFolderTask.Settings(Optional.ofNullable(packageName), simd, isStrict());
    GenerateFolderTask.Outcome outcome =
        new GenerateFolderTask(folder, outputDirectory.toPath(), execution, settings)
            .run(descriptions);
    outcome
        .arms()
        .forEach(
            arm -> {
              report(arm.diagnostics());
              getLog()
                  .info(
                      arm.qualifiedName()
                          + (outcome.written().contains(arm) ? ": " : " is up to date: ")
                          + arm.summary());
            });
    outcome.removed().forEach(name -> getLog().info("Removed " + name));
    project.addCompileSourceRoot(outputDirectory.getPath());
    if (!outcome.written().isEmpty() || !outcome.removed().isEmpty()) {
      context.refresh(outputDirectory);
    }
  }
}
