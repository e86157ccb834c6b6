package dev.kinegen.internal.reference;

import dev.kinegen.runtime.Pose;
import java.util.List;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * An arm at some joint values: every moving row's axis, and every part's frame, in the world.
 *
 * @param frames for the base, each row and the tool
 */
record Posture(List<Line> axes, List<Pose> frames, int dof) {
  /**
   * The axis of a row that moves.
   *
   * @param part the row's place among the frames
   * @param factors how far the row moves for each unit of each joint
   */
  record Line(
      int part, boolean turns, RealVector origin, RealVector direction, RealVector factors) {}

  static RealVector vector(double... values) {
    return new ArrayRealVector(values);
  }

  static RealVector cross(RealVector a, RealVector b) {
    double[] u = a.toArray();
    double[] v = b.toArray();
    return vector(u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]);
  }

  static RealMatrix rotationOf(Pose pose) {
    return MatrixUtils.createRealMatrix(pose.toMatrix()).getSubMatrix(0, 2, 0, 2);
  }

  int tool() {
    return frames.size() - 1;
  }

  /** Returns where a point that is fixed in a part's frame is. */
  RealVector place(int part, double... point) {
    return vector(frames.get(part).transformPoint(point[0], point[1], point[2]));
  }

  /** Returns the Jacobian of a point that moves with a part: linear rows, then angular. */
  RealMatrix jacobian(int part, RealVector point) {
    RealMatrix jacobian = MatrixUtils.createRealMatrix(6, dof);
    for (Line axis : upTo(part)) {
      RealVector z = axis.direction();
      add(
          jacobian,
          axis.turns()
              ? cross(z, point.subtract(axis.origin())).append(z)
              : z.append(vector(0, 0, 0)),
          axis);
    }
    return jacobian;
  }

  /**
   * Returns how fast that Jacobian changes, from how each axis is carried by the parts before it.
   */
  RealMatrix jacobianRate(int part, RealVector point, RealVector qd) {
    RealMatrix rate = MatrixUtils.createRealMatrix(6, dof);
    RealVector velocity = jacobian(part, point).operate(qd).getSubVector(0, 3);
    for (Line axis : upTo(part)) {
      RealVector carried = jacobian(axis.part() - 1, axis.origin()).operate(qd);
      RealVector swing = cross(carried.getSubVector(3, 3), axis.direction());
      RealVector linear =
          cross(swing, point.subtract(axis.origin()))
              .add(cross(axis.direction(), velocity.subtract(carried.getSubVector(0, 3))));
      add(rate, axis.turns() ? linear.append(swing) : swing.append(vector(0, 0, 0)), axis);
    }
    return rate;
  }

  private List<Line> upTo(int part) {
    return axes.stream().filter(axis -> axis.part() <= part).toList();
  }

  private void add(RealMatrix matrix, RealVector column, Line axis) {
    for (int joint = 0; joint < dof; joint++) {
      for (int row = 0; row < 6 && axis.factors().getEntry(joint) != 0; row++) {
        matrix.addToEntry(row, joint, axis.factors().getEntry(joint) * column.getEntry(row));
      }
    }
  }
}
