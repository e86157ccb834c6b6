package dev.kinegen.maven;

import dev.kinegen.internal.tasks.DescriptionFolder;
import dev.kinegen.internal.tasks.Execution;
import dev.kinegen.internal.tasks.GenerateFolderTask;
import java.io.File;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** What the goals that generate classes share. */
abstract class SourcesMojo extends DescriptionsMojo {
  /**
   * The package of every class. By default it follows the description's subfolder; a description in
   * no subfolder gets the package that it names, or else "kinematics".
   */
  @Parameter(property = "kinegen.package", alias = "package")
  private @Nullable String packageName;

  /** The methods to generate besides forward, such as jacobian and inverse. By default, all. */
  @Parameter(property = "kinegen.methods")
  private String[] methods = {};

  /** Generates classes that need no runtime, and implement no interface. */
  @Parameter(property = "kinegen.standalone", defaultValue = "false")
  private boolean standalone;

  /** Accepted, and has no effect: every batch runs on vector instructions. */
  @Parameter(property = "kinegen.simd", defaultValue = "false")
  @SuppressWarnings("unused") // released POMs set it
  private boolean simd;

  SourcesMojo(Build build) {
    super(build);
  }

  abstract File outputDirectory();

  abstract void addSourceRoot(MavenProject project, String folder);

  @Override
  final void run(DescriptionFolder sources, Execution execution) {
    // Before any failure, so that an IDE keeps the folder.
    addSourceRoot(build().project(), outputDirectory().getPath());
    GenerateFolderTask.Outcome outcome =
        new GenerateFolderTask(
                sources,
                outputDirectory().toPath(),
                Optional.ofNullable(packageName),
                Stream.of(methods).filter(Objects::nonNull).map(String::strip).toList(),
                standalone)
            .run(execution, this::report);
    for (GenerateFolderTask.Arm arm : outcome.arms()) {
      getLog()
          .info(arm.qualifiedName() + (arm.fresh() ? ": " : " is up to date: ") + arm.summary());
    }
    outcome.removed().forEach(name -> getLog().info("Removed " + name));
    if (outcome.changed()) {
      build().context().refresh(outputDirectory());
    }
  }
}
