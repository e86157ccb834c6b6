package dev.kinegen.internal.compilation;

import dev.kinegen.internal.check.SelfCheck;
import dev.kinegen.internal.derive.dynamics.DynamicsRoutines;
import dev.kinegen.internal.derive.dynamics.Linkage;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.description.Row;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.listing.Members;
import dev.kinegen.internal.program.Array;
import dev.kinegen.internal.program.Builder;
import dev.kinegen.internal.reference.ReferenceDynamics;
import dev.kinegen.internal.reference.SampleValues;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** The additional methods of an arm with masses. */
final class DynamicsMethods {
  private static final int POSTURES = 3;
  private static final String GRAVITY = "gravityVector";

  private DynamicsMethods() {}

  static List<Method> of(Description description, Builder builder, Diagnostics diagnostics) {
    Linkage links = Linkage.of(description, builder);
    int dof = description.dof();
    Array q = new Array("q", dof);
    Array qd = new Array("qd", dof);
    Array qdd = new Array("qdd", dof);
    Array torques = new Array("torques", dof);
    Array matrix = new Array("matrix", dof * dof, dof);
    Array xyz = new Array("xyz", 3);

    return List.of(
        new Method(
            "gravityTorques",
            "The torques that hold the arm still.",
            List.of(q),
            List.of(torques),
            outputs -> DynamicsRoutines.gravityTorques(links, torques),
            forces((arm, a) -> arm.gravityTorques(a[0], a[1]))),
        new Method(
            "inverseDynamics",
            "The torques of a motion, by Newton and Euler. Each link carries the part of the next"
                + " one's mass that the joint between them makes no difference to.",
            List.of(q, qd, qdd),
            List.of(torques),
            outputs -> DynamicsRoutines.inverseDynamics(links, torques),
            forces((arm, a) -> arm.inverseDynamics(a[0], a[1], a[2], a[3]))),
        new Method(
            "massMatrix",
            "The mass matrix, by composite bodies.",
            List.of(q),
            List.of(matrix),
            outputs -> DynamicsRoutines.massMatrix(links, matrix),
            forces((arm, a) -> arm.massMatrix(a[0], a[1]))),
        new Method(
            "forwardDynamics",
            "The accelerations that torques give, or NaN if the mass matrix is singular.",
            List.of(q, qd, torques),
            List.of(qdd),
            outputs ->
                warnIfSingular(description, diagnostics)
                    ? DynamicsRoutines.noAccelerations(builder, qdd)
                    : DynamicsRoutines.forwardDynamics(links, qdd),
            (arm, a) -> {
              ReferenceDynamics reference = new ReferenceDynamics(arm);
              reference.forwardDynamics(a[0], a[1], a[2], a[3]);
              return reference.sensitivity(a[0], builder.precision().leastPivot());
            }),
        new Method(
            GRAVITY,
            "The acceleration of gravity, in world axes.",
            List.of(),
            List.of(xyz),
            outputs -> DynamicsRoutines.gravityVector(links, xyz),
            (arm, a) -> {
              new ReferenceDynamics(arm).gravityVector(a[0]);
              return 1;
            }));
  }

  /**
   * Returns whether a method needs no choosing: a class with all the dynamics states its gravity.
   */
  static boolean isImplied(Method method, Contents contents) {
    return method.name().equals(GRAVITY) && Contents.DYNAMICS.stream().allMatch(contents::includes);
  }

  /** Has the constructor refuse the masses that the description's reader would refuse. */
  static void checkMasses(Description description, Builder builder, Members members) {
    List<Row> parts = description.parts();
    for (int part = 0; part < parts.size(); part++) {
      String owner = part == parts.size() - 1 ? "the tool" : "row " + part;
      parts
          .get(part)
          .body()
          .ifPresent(body -> members.checkMass(owner, builder.of(body.mass().amount())));
    }
  }

  private static SelfCheck.Reference forces(BiConsumer<ReferenceDynamics, double[][]> method) {
    return (arm, arrays) -> {
      ReferenceDynamics reference = new ReferenceDynamics(arm);
      method.accept(reference, arrays);
      return reference.totalInertia();
    };
  }

  private static boolean warnIfSingular(Description description, Diagnostics diagnostics) {
    SampleValues samples = SampleValues.of(description, 1);
    ReferenceDynamics reference = new ReferenceDynamics(samples.arm());
    List<double[]> postures = Stream.generate(samples::nextPosture).limit(POSTURES).toList();
    boolean isSingular = postures.stream().allMatch(reference::isSingular);
    if (isSingular) {
      int joint = reference.lightestJoint(postures.get(0));
      diagnostics.warning(
          description.joints().get(joint).at(),
          "the mass matrix is singular, as "
              + Source.quote(description.jointName(joint))
              + " can move without moving any mass, so forwardDynamics gives NaN; give what it"
              + " carries a mass and an inertia, or give it a rotor_inertia");
    }
    return isSingular;
  }
}
