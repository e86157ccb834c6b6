package dev.kinegen.internal.derive.symbolic;

import dev.kinegen.internal.derive.model.Amount;
import dev.kinegen.internal.derive.model.Chain;
import dev.kinegen.internal.derive.model.Motion;
import dev.kinegen.internal.derive.plan.Straightened;
import dev.kinegen.internal.program.algebra.Axis;
import org.jspecify.annotations.Nullable;

/** Every joint's frame, from the base outwards, with parallel axes merged as in the pose. */
final class FrameWalk {
  private final MatrixAlgebra algebra;
  private Matrix rotation = Matrix.IDENTITY;
  private Matrix position = Matrix.ORIGIN;

  // The current run of parallel axes.
  private @Nullable Axis axis;
  private Matrix beforeRun = Matrix.IDENTITY;
  private Amount angle = Amount.ZERO;

  FrameWalk(MatrixAlgebra algebra) {
    this.algebra = algebra;
  }

  void walk(Chain chain) {
    int start = 0;
    for (Straightened section : Straightened.of(chain)) {
      section.motions().forEach(this::move);
      if (section.isJoint()) {
        algebra.outputPose(
            algebra.arrays().poses(), start, algebra.relabel(rotation, section.end()), position);
        start += 12;
      }
    }
  }

  private void move(Motion motion) {
    if (motion instanceof Motion.Shift) {
      Matrix step = algebra.translation(motion.axis(), motion.amount());
      position = algebra.place(position, rotation, step);
      return;
    }
    if (motion.axis() != axis) {
      axis = motion.axis();
      beforeRun = rotation;
      angle = Amount.ZERO;
    }
    angle = angle.plus(motion.amount());
    // A constant turn is applied as it is: merging it would cost another sine and cosine.
    rotation =
        motion.amount().isConstant()
            ? algebra.times(rotation, algebra.rotation(motion.axis(), motion.amount()))
            : algebra.times(beforeRun, algebra.rotation(motion.axis(), angle));
  }
}
