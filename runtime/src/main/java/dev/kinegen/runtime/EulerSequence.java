package dev.kinegen.runtime;

import java.util.Objects;

/** The axes of three successive rotations, in the order in which they are made. */
public enum EulerSequence {
  XYX,
  XYZ,
  XZX,
  XZY,
  YXY,
  YXZ,
  YZX,
  YZY,
  ZXY,
  ZXZ,
  ZYX,
  ZYZ;

  /** Which frame the axes of a sequence belong to. */
  public enum Axes {
    /** Each rotation carries the next axes along (intrinsic): XYZ is Rx(a) Ry(b) Rz(c). */
    MOVING,
    /** The axes stay as they are (extrinsic): XYZ is Rz(c) Ry(b) Rx(a). */
    FIXED
  }

  /** Returns 0, 1 or 2 for the x, y or z axis of one factor of the product, from the left. */
  int axis(int factor, Axes axes) {
    return name().charAt(Objects.requireNonNull(axes, "axes") == Axes.MOVING ? factor : 2 - factor)
        - 'X';
  }
}
