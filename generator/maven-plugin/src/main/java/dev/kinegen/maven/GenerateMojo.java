package dev.kinegen.maven;

import java.io.File;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/** Generates a kinematics class for each description, and adds the classes to the build. */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
public final class GenerateMojo extends SourcesMojo {
  /** The folder of the descriptions. */
  @Parameter(
      property = "kinegen.sourceDirectory",
      defaultValue = "${project.basedir}/src/main/kinematics")
  private File sourceDirectory = new File("");

  /** The folder for the generated sources. */
  @Parameter(
      property = "kinegen.outputDirectory",
      defaultValue = "${project.build.directory}/generated-sources/kinegen")
  private File outputDirectory = new File("");

  @Inject
  GenerateMojo(Build build) {
    super(build);
  }

  @Override
  File sourceDirectory() {
    return sourceDirectory;
  }

  @Override
  File outputDirectory() {
    return outputDirectory;
  }

  @Override
  void addSourceRoot(MavenProject project, String folder) {
    project.addCompileSourceRoot(folder);
  }
}
