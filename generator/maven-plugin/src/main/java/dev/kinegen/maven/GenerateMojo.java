package dev.kinegen.maven;

import dev.kinegen.internal.tasks.DescriptionFolder;
import dev.kinegen.internal.tasks.Execution;
import dev.kinegen.internal.tasks.GenerateFolderTask;
import java.io.File;
import java.util.Optional;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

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

  @Inject
  GenerateMojo(Build build) {
    super(build);
  }

  @Override
  void run(DescriptionFolder sources, Execution execution) {
    build().project().addCompileSourceRoot(outputDirectory.getPath());
    GenerateFolderTask.Outcome outcome =
        new GenerateFolderTask(
                sources, outputDirectory.toPath(), Optional.ofNullable(packageName), simd)
            .run(execution, this::report);
    for (GenerateFolderTask.Arm arm : outcome.arms()) {
      getLog()
          .info(arm.qualifiedName() + (arm.fresh() ? ": " : " is up to date: ") + arm.summary());
    }
    outcome.removed().forEach(name -> getLog().info("Removed " + name));
    if (outcome.changed()) {
      build().context().refresh(outputDirectory);
    }
  }
}
