package dev.kinegen.internal.derive.symbolic;

import dev.kinegen.internal.program.Array;

/** The arrays of the runtime's {@code Kinematics}, for one arm. */
public record KinematicArrays(Array q, Array pose, Array xyz, Array poses, Array jacobian) {
  public static KinematicArrays of(int dof) {
    return new KinematicArrays(
        new Array("q", dof),
        new Array("pose", 12),
        new Array("xyz", 3),
        new Array("poses", 12 * dof, 12),
        new Array("j", 6 * dof));
  }
}
