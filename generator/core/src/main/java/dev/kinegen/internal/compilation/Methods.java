package dev.kinegen.internal.compilation;

import dev.kinegen.internal.derive.derivation.Derivation;
import dev.kinegen.internal.derive.derivation.KinematicArrays;
import dev.kinegen.internal.derive.derivation.Lowering;
import dev.kinegen.internal.derive.model.Chain;
import dev.kinegen.internal.derive.symbolic.Deriver;
import dev.kinegen.internal.program.Array;
import dev.kinegen.internal.program.Builder;
import dev.kinegen.runtime.Kinematics;
import java.util.List;

/** The methods of an arm's class, but for its inverses. To add one, add its record here. */
final class Methods {
  static final String FORWARD = "forward";

  private Methods() {}

  static List<Method> of(Chain chain, Builder builder) {
    Deriver deriver = Deriver.forSpeed(chain);
    KinematicArrays arrays = KinematicArrays.of(chain.dof());
    List<Array> q = List.of(arrays.q());
    Derivation poseAndJacobian = deriver.poseAndJacobian();
    return List.of(
        new Method(
            Kinematics.class,
            FORWARD,
            "The tool's pose in the world frame, as the rows of {@code [R | p]}.",
            q,
            List.of(arrays.pose()),
            outputs -> Lowering.lower(deriver.pose(), outputs, builder),
            (arm, a) -> arm.forward(a[0], a[1])),
        new Method(
            Kinematics.class,
            "position",
            "The tool point in the world frame.",
            q,
            List.of(arrays.xyz()),
            outputs -> Lowering.lower(deriver.position(), outputs, builder),
            (arm, a) -> arm.position(a[0], a[1])),
        new Method(
            Kinematics.class,
            "frames",
            "The world pose of the frame that each joint's row ends in, 12 numbers each.",
            q,
            List.of(arrays.poses()),
            outputs -> Lowering.lower(deriver.frames(), outputs, builder),
            (arm, a) -> arm.frames(a[0], a[1])),
        new Method(
            Kinematics.class,
            "jacobian",
            "The Jacobian of the tool point in world axes: rows vx, vy, vz, wx, wy, wz.",
            q,
            List.of(arrays.jacobian()),
            outputs -> Lowering.lower(poseAndJacobian, outputs, builder),
            (arm, a) -> arm.jacobian(a[0], a[1])),
        new Method(
            Kinematics.class,
            "toolJacobian",
            "The Jacobian of the tool point in the tool's axes: rows vx, vy, vz, wx, wy, wz.",
            q,
            List.of(arrays.jacobian()),
            outputs -> Lowering.lower(deriver.toolJacobian(), outputs, builder),
            (arm, a) -> arm.toolJacobian(a[0], a[1])),
        new Method(
            Kinematics.class,
            "forwardWithJacobian",
            "The tool's pose, and the Jacobian of the tool point in world axes.",
            q,
            List.of(arrays.pose(), arrays.jacobian()),
            outputs -> Lowering.lower(poseAndJacobian, outputs, builder),
            (arm, a) -> arm.forwardWithJacobian(a[0], a[1], a[2])));
  }
}
