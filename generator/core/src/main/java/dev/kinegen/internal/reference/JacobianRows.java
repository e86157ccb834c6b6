package dev.kinegen.internal.reference;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealMatrix;

/** Some rows of an arm's Jacobian in world axes, by their indices from 0. */
public record JacobianRows(List<Integer> indices) {
  private static final List<String> NAMES = List.of("vx", "vy", "vz", "wx", "wy", "wz");
  private static final int POSTURES = 4;
  private static final double ROUNDING = 1e-13;

  /** Returns the rows that are not always zero. */
  public static JacobianRows nonZero(SampleValues sample) {
    ReferenceArm arm = sample.arm();
    List<RealMatrix> jacobians =
        Stream.generate(sample::nextPosture).limit(POSTURES).map(arm::jacobian).toList();
    return new JacobianRows(
        IntStream.range(0, 6)
            .filter(
                row ->
                    jacobians.stream()
                        .anyMatch(
                            j -> j.getRowVector(row).getNorm() > ROUNDING * scale(arm, j, row)))
            .boxed()
            .toList());
  }

  /**
   * Returns these rows if there is one for each joint, or else those of vx, vy and vz if there is.
   */
  public Optional<JacobianRows> square(int dof) {
    return Stream.of(indices, indices.stream().filter(row -> row < 3).toList())
        .filter(rows -> rows.size() == dof)
        .findFirst()
        .map(JacobianRows::new);
  }

  public double determinant(ReferenceArm arm, double[] q) {
    RealMatrix square =
        arm.jacobian(q)
            .getSubMatrix(
                indices.stream().mapToInt(row -> row).toArray(),
                IntStream.range(0, q.length).toArray());
    return new LUDecomposition(square, Double.MIN_NORMAL).getDeterminant();
  }

  /** Returns the size of the determinant's terms, and so the scale of its rounding error. */
  public double scale(ReferenceArm arm, double[] q) {
    RealMatrix j = arm.jacobian(q);
    return indices.stream()
        .skip(1)
        .mapToDouble(row -> blockNorm(j, row))
        .reduce(scale(arm, j, indices.get(0)), (a, b) -> a * b);
  }

  public String inWords() {
    return indices.stream().map(NAMES::get).collect(Collectors.joining(", "));
  }

  /** A lever is a difference of two points, so it has their rounding however short it is. */
  private static double scale(ReferenceArm arm, RealMatrix jacobian, int row) {
    return Math.max(row < 3 ? arm.size() : 0, blockNorm(jacobian, row));
  }

  /** Returns the size of the linear or of the angular entries, whichever a row has. */
  private static double blockNorm(RealMatrix jacobian, int row) {
    int first = row - row % 3;
    return jacobian.getSubMatrix(first, first + 2, 0, jacobian.getColumnDimension() - 1).getNorm1();
  }
}
