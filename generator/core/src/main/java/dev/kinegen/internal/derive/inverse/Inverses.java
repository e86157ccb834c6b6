package dev.kinegen.internal.derive.inverse;

import dev.kinegen.internal.derive.model.Chain;
import dev.kinegen.internal.program.Builder;
import dev.kinegen.internal.reference.ReferenceArm;
import dev.kinegen.internal.reference.Specimen;
import dev.kinegen.runtime.Joint;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.SingularValueDecomposition;

/** Finds an arm's family and derives its closed form. */
public final class Inverses {
  private static final List<Family> FAMILIES =
      List.of(
          new Gantry(), new Planar(), new ThreeJoints(), new SphericalWrist(), new ThreeParallel());

  private static final int MOST_JOINTS = 6;
  private static final double LEAST_MOBILITY = 1e-7;

  private Inverses() {}

  public static Inverse derive(Chain chain, Builder builder, List<Specimen> specimens) {
    if (chain.dof() > MOST_JOINTS) {
      return new Inverse.Numeric("with more than six joints a pose has infinitely many solutions");
    }
    try {
      Geometry arm =
          new Geometry(chain, builder, specimens.stream().map(Specimen::arguments).toList());
      return FAMILIES.stream()
          .flatMap(family -> family.match(arm).stream())
          .findFirst()
          .map(recipe -> solve(arm, recipe, builder, specimens.get(0)))
          .orElseGet(() -> new Inverse.Numeric(whyNone(arm)));
    } catch (ArithmeticException outOfRange) {
      return new Inverse.Numeric("its constants are too extreme to analyse");
    }
  }

  private static Inverse solve(
      Geometry arm, Family.Recipe recipe, Builder builder, Specimen specimen) {
    if (IntStream.range(0, 4).noneMatch(unused -> isMobile(specimen, recipe.goal()))) {
      return new Inverse.Numeric("a joint is redundant, so a goal has infinitely many solutions");
    }
    Script script = new Script(arm, builder);
    recipe.solve().accept(script);
    if (specimen.arguments().length > 0) {
      script.requireFinite();
    }
    return new Inverse.ClosedForm(
        recipe.name(), recipe.goal(), script.maxSolutions(), script.finish());
  }

  /** Returns whether each joint moves the goal in a way of its own, at the next posture. */
  private static boolean isMobile(Specimen specimen, GoalKind goal) {
    ReferenceArm arm = specimen.arm();
    int dof = arm.dof();
    double[] j = new double[6 * dof];
    arm.jacobian(specimen.nextPosture(), j);
    double[][] rows = new double[goal == GoalKind.POSE ? 6 : 3][dof];
    for (int at = 0; at < rows.length * dof; at++) {
      boolean isLever = at < 3 * dof && arm.joints().get(at % dof).type() == Joint.Type.REVOLUTE;
      rows[at / dof][at % dof] = isLever && arm.size() > 0 ? j[at] / arm.size() : j[at];
    }
    double[] strengths =
        new SingularValueDecomposition(MatrixUtils.createRealMatrix(rows)).getSingularValues();
    return strengths[dof - 1] > LEAST_MOBILITY;
  }

  private static String whyNone(Geometry arm) {
    if (arm.dof() != MOST_JOINTS && arm.dof() != 3) {
      return "its joints (" + arm.types() + ") are neither a planar arm nor a SCARA";
    }
    if (arm.dof() == MOST_JOINTS && !SphericalWrist.isSpherical(arm)) {
      return "it has neither a spherical wrist, nor axes 2 to 4 parallel with 5 and 6 meeting"
          + " (nearly is not enough)";
    }
    return arm.types().startsWith("RR")
        ? "no two neighbouring turning axes among the first three are exactly parallel or meet"
        : "it slides in one of its first two joints";
  }
}
