package dev.kinegen.internal.compilation;

import dev.kinegen.internal.check.SelfCheck;
import dev.kinegen.internal.derive.model.Chain;
import dev.kinegen.internal.derive.model.Chains;
import dev.kinegen.internal.derive.symbolic.Derivation;
import dev.kinegen.internal.derive.symbolic.Deriver;
import dev.kinegen.internal.derive.symbolic.KinematicArrays;
import dev.kinegen.internal.derive.symbolic.Lowering;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.description.NamedFrame;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.program.Array;
import dev.kinegen.internal.program.Builder;
import dev.kinegen.internal.program.Rates;
import dev.kinegen.internal.reference.ReferenceArm;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** The methods of an arm's class, except its inverses. To add one, add its record here. */
final class Methods {
  static final String FORWARD = "forward";

  private Methods() {}

  static List<Method> of(Description description, Builder builder, Diagnostics diagnostics) {
    List<Method> dynamics =
        description.hasMasses() ? DynamicsMethods.of(description, builder, diagnostics) : List.of();
    List<Method> methods = new ArrayList<>(kinematics(Chains.of(description), builder));
    description
        .frames()
        .forEach(frame -> methods.addAll(ofFrame(frame, Chains.to(frame, description), builder)));
    methods.addAll(dynamics);
    return methods;
  }

  private static List<Method> ofFrame(NamedFrame frame, Chain chain, Builder builder) {
    Deriver deriver = Deriver.forSpeed(chain);
    KinematicArrays arrays = KinematicArrays.of(chain.dof());
    return List.of(
        new Method(
            frame.poseMethod(),
            "The world pose of the frame %s, as the rows of {@code [R | p]}."
                .formatted(frame.identifier()),
            List.of(arrays.q()),
            List.of(arrays.pose()),
            outputs -> Lowering.lower(deriver.pose(), outputs, builder),
            plain((arm, a) -> System.arraycopy(arm.pose(frame, a[0]).toArray(), 0, a[1], 0, 12))),
        new Method(
            frame.jacobianMethod(),
            "The Jacobian of the frame %s, at its origin and in world axes: rows vx, vy, vz, wx, wy, wz."
                .formatted(frame.identifier()),
            List.of(arrays.q()),
            List.of(arrays.jacobian()),
            outputs -> Lowering.lower(deriver.poseAndJacobian(), outputs, builder),
            plain((arm, a) -> arm.jacobian(frame, a[0], a[1]))));
  }

  private static List<Method> kinematics(Chain chain, Builder builder) {
    Deriver deriver = Deriver.forSpeed(chain);
    KinematicArrays arrays = KinematicArrays.of(chain.dof());
    List<Array> q = List.of(arrays.q());
    Array qd = new Array("qd", chain.dof());
    Derivation poseAndJacobian = deriver.poseAndJacobian();
    return List.of(
        new Method(
            FORWARD,
            "The tool's pose in the world frame, as the rows of {@code [R | p]}.",
            q,
            List.of(arrays.pose()),
            outputs -> Lowering.lower(deriver.pose(), outputs, builder),
            plain((arm, a) -> arm.forward(a[0], a[1]))),
        new Method(
            "position",
            "The tool point in the world frame.",
            q,
            List.of(arrays.xyz()),
            outputs -> Lowering.lower(deriver.position(), outputs, builder),
            plain((arm, a) -> arm.position(a[0], a[1]))),
        new Method(
            "frames",
            "The world pose of the frame that each joint's row ends in, one after another.",
            q,
            List.of(arrays.poses()),
            outputs -> Lowering.lower(deriver.frames(), outputs, builder),
            plain((arm, a) -> arm.frames(a[0], a[1]))),
        new Method(
            "jacobian",
            "The Jacobian of the tool point in world axes: rows vx, vy, vz, wx, wy, wz.",
            q,
            List.of(arrays.jacobian()),
            outputs -> Lowering.lower(poseAndJacobian, outputs, builder),
            plain((arm, a) -> arm.jacobian(a[0], a[1]))),
        new Method(
            "toolJacobian",
            "The Jacobian of the tool point in the tool's axes: rows vx, vy, vz, wx, wy, wz.",
            q,
            List.of(arrays.jacobian()),
            outputs -> Lowering.lower(deriver.toolJacobian(), outputs, builder),
            plain((arm, a) -> arm.toolJacobian(a[0], a[1]))),
        new Method(
            "forwardWithJacobian",
            "The tool's pose, and the Jacobian of the tool point in world axes.",
            q,
            List.of(arrays.pose(), arrays.jacobian()),
            outputs -> Lowering.lower(poseAndJacobian, outputs, builder),
            plain((arm, a) -> arm.forwardWithJacobian(a[0], a[1], a[2]))),
        new Method(
            "jacobianRate",
            "How fast {@code jacobian} changes. In it, dc1 is the rate of c1.",
            List.of(arrays.q(), qd),
            List.of(new Array("rate", 6 * chain.dof())),
            outputs ->
                Rates.of(
                    Lowering.lower(poseAndJacobian, List.of(arrays.jacobian()), builder),
                    qd,
                    outputs.get(0),
                    builder),
            plain((arm, a) -> arm.jacobianRate(a[0], a[1], a[2]))));
  }

  private static SelfCheck.Reference plain(BiConsumer<ReferenceArm, double[][]> method) {
    return (arm, arrays) -> {
      method.accept(arm, arrays);
      return 1;
    };
  }
}
