package dev.kinegen.testing;

import dev.kinegen.runtime.Kinematics;
import dev.kinegen.runtime.Target;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * Targets that an arm meets in a posture. The tool's axis is x for a pitch, and z for a direction.
 */
public enum Targets {
  POSE,
  POINT,
  POINTING,
  PITCHED;

  public Target of(Kinematics arm, double... q) {
    double[] m = arm.pose(q).toArray();
    return switch (this) {
      case POSE -> new Target().setPose(m);
      case POINT -> new Target().setPoint(m[3], m[7], m[11]);
      case POINTING -> new Target().setPointing(m[3], m[7], m[11], m[2], m[6], m[10]);
      case PITCHED ->
          new Target()
              .setToolAxis(1, 0, 0)
              .setPitched(m[3], m[7], m[11], Math.atan2(m[8], Math.hypot(m[0], m[4])));
    };
  }

  /** Returns the largest difference between two postures' poses, in the entries that count. */
  public double miss(Kinematics arm, double[] q, double[] wanted) {
    double[] a = arm.pose(q).toArray();
    double[] b = arm.pose(wanted).toArray();
    return entries().mapToDouble(i -> Math.abs(a[i] - b[i])).reduce(0, Math::max);
  }

  /** Returns how the entries that count change with each joint. */
  public RealMatrix conditions(Kinematics arm, double[] q) {
    int dof = arm.dof();
    double[] m = arm.pose(q).toArray();
    double[] j = new double[6 * dof];
    arm.jacobian(q, j);
    int[] entries = entries().toArray();
    RealMatrix rates = MatrixUtils.createRealMatrix(entries.length, dof);
    for (int row = 0; row < entries.length; row++) {
      int axis = entries[row] / 4;
      int column = entries[row] % 4;
      int next = (axis + 1) % 3;
      int last = (axis + 2) % 3;
      for (int joint = 0; joint < dof; joint++) {
        double turned =
            j[(3 + next) * dof + joint] * m[4 * last + column]
                - j[(3 + last) * dof + joint] * m[4 * next + column];
        rates.setEntry(row, joint, column == 3 ? j[axis * dof + joint] : turned);
      }
    }
    return rates;
  }

  private IntStream entries() {
    return switch (this) {
      case POSE -> IntStream.range(0, 12);
      case POINT -> IntStream.of(3, 7, 11);
      case POINTING -> IntStream.of(3, 7, 11, 2, 6, 10);
      case PITCHED -> IntStream.of(3, 7, 11, 8);
    };
  }
}
