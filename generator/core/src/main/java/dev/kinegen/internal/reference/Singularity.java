package dev.kinegen.internal.reference;

import dev.kinegen.internal.input.description.Description;
import dev.kinegen.runtime.Joint;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;

/** Tells whether a Jacobian has lost some of the rank that it has at most postures. */
public final class Singularity {
  /** Of a singular value, with the longest lever as the unit of length. 1.5708 passes for pi/2. */
  private static final double LEAST = 1e-5;

  private static final int POSTURES = 6;

  private Singularity() {}

  /**
   * Tests the tool's Jacobian. Of an arm whose tool point tells all its motion, such as two links,
   * only the linear rows count. Values beyond the arm's joints are ignored.
   */
  public static boolean isAt(Description description, double[] values) {
    ReferenceArm arm = new ReferenceArm(description);
    double[] q = Arrays.copyOf(values, arm.dof());
    Random random = new Random(0);
    List<RealMatrix> usual =
        Stream.generate(
                () -> Arrays.stream(q).map(own -> own + random.nextDouble(-1.5, 1.5)).toArray())
            .limit(POSTURES)
            .map(arm::jacobian)
            .toList();
    int[] turns =
        IntStream.range(0, q.length)
            .filter(joint -> arm.joints().get(joint).type() == Joint.Type.REVOLUTE)
            .toArray();
    // Levers that are only rounding must stay small.
    double lever =
        usual.stream()
            .flatMapToDouble(
                j ->
                    IntStream.of(turns)
                        .mapToDouble(
                            joint -> j.getColumnVector(joint).getSubVector(0, 3).getNorm()))
            .reduce(1e-9 * arm.size() + Double.MIN_NORMAL, Math::max);
    if (!Double.isFinite(lever)) {
      return false;
    }
    RealMatrix here = arm.jacobian(q);
    for (RealMatrix j : Stream.concat(usual.stream(), Stream.of(here)).toList()) {
      for (int row = 0; row < 3; row++) {
        for (int joint : turns) {
          j.multiplyEntry(row, joint, 1 / lever);
        }
      }
    }
    long full = rank(usual, 6);
    return rank(List.of(here), rank(usual, 3) == full ? 3 : 6) < full;
  }

  /** Returns the greatest rank that the first rows of some matrices have. */
  private static long rank(List<RealMatrix> matrices, int rows) {
    return matrices.stream()
        .map(j -> j.getSubMatrix(0, rows - 1, 0, j.getColumnDimension() - 1))
        .map(part -> new SingularValueDecomposition(part).getSingularValues())
        .mapToLong(values -> Arrays.stream(values).filter(value -> value > LEAST).count())
        .max()
        .orElseThrow();
  }
}
