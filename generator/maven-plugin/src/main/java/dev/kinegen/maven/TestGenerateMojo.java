package dev.kinegen.maven;

import java.io.File;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/** Generates a kinematics class for each description that only the tests use. */
@Mojo(
    name = "test-generate",
    defaultPhase = LifecyclePhase.GENERATE_TEST_SOURCES,
    threadSafe = true)
public final class TestGenerateMojo extends SourcesMojo {
  /** The folder of the tests' descriptions. */
  @Parameter(
      property = "kinegen.testSourceDirectory",
      defaultValue = "${project.basedir}/src/test/kinematics")
  private File testSourceDirectory = new File("");

  /** The folder for the generated test sources. */
  @Parameter(
      property = "kinegen.testOutputDirectory",
      defaultValue = "${project.build.directory}/generated-test-sources/kinegen")
  private File testOutputDirectory = new File("");

  /** Skips the goal, as it does the compiling of the tests. */
  @Parameter(property = "maven.test.skip", defaultValue = "false")
  private boolean skipTestSources;

  @Inject
  TestGenerateMojo(Build build) {
    super(build);
  }

  @Override
  boolean isSkipped() {
    return skipTestSources || super.isSkipped();
  }

  @Override
  File sourceDirectory() {
    return testSourceDirectory;
  }

  @Override
  File outputDirectory() {
    return testOutputDirectory;
  }

  @Override
  void addSourceRoot(MavenProject project, String folder) {
    project.addTestCompileSourceRoot(folder);
  }
}
