package dev.kinegen.maven;

import dev.kinegen.internal.tasks.DescriptionFolder;
import dev.kinegen.internal.tasks.EquationsFolderTask;
import dev.kinegen.internal.tasks.EquationsTask;
import dev.kinegen.internal.tasks.Execution;
import java.io.File;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Writes each description's closed-form equations, by default as a page with a movable drawing. */
@Mojo(name = "equations", defaultPhase = LifecyclePhase.PREPARE_PACKAGE, threadSafe = true)
public final class EquationsMojo extends DescriptionsMojo {
  /** The folder of the descriptions. */
  @Parameter(
      property = "kinegen.sourceDirectory",
      defaultValue = "${project.basedir}/src/main/kinematics")
  private File sourceDirectory = new File("");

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

  /** Adds the Jacobian in other axes than the world's: tool, or the number of a joint's frame. */
  @Parameter(property = "kinegen.jacobianIn")
  private @Nullable String jacobianIn;

  /** Adds the Jacobian's determinant in factors, for each arm that has one. */
  @Parameter(property = "kinegen.singularities", defaultValue = "false")
  private boolean singularities;

  /** Adds the closed-form inverse, step by step, for each arm that has one. */
  @Parameter(property = "kinegen.inverse", defaultValue = "false")
  private boolean inverse;

  /** Adds the gravity torques and the mass matrix, for each arm that has masses. */
  @Parameter(property = "kinegen.dynamics", defaultValue = "false")
  private boolean dynamics;

  /** Adds the dynamics with the Coriolis matrix, for each arm that has masses. */
  @Parameter(property = "kinegen.coriolis", defaultValue = "false")
  private boolean coriolis;

  @Inject
  EquationsMojo(Build build) {
    super(build);
  }

  @Override
  File sourceDirectory() {
    return sourceDirectory;
  }

  @Override
  void run(DescriptionFolder sources, Execution execution) {
    EquationsTask equations =
        EquationsTask.inFormat(format)
            .jacobian(jacobian)
            .jacobianIn(jacobianIn)
            .singularities(singularities)
            .inverse(inverse)
            .dynamics(dynamics)
            .coriolis(coriolis);
    new EquationsFolderTask(sources, equationsDirectory.toPath(), equations)
        .run(execution, this::report)
        .forEach(file -> getLog().info("Wrote " + file));
  }
}
