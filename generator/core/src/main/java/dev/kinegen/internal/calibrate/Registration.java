package dev.kinegen.internal.calibrate;

import dev.kinegen.runtime.Pose;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.hipparchus.util.MathArrays;

/** Places the instrument and turns the tool in closed form, so that no first guess is needed. */
final class Registration {
  private static final int SUBSETS = 20;

  /** The turn, in radians, within which least squares find the tool by themselves. */
  private static final double SMALL_TURN = 0.5;

  private Registration() {}

  /** Places the base by all the points, or by a few if that gives a smaller median error. */
  static double[] placeBase(Fit fit, double[] values) {
    Chain chain = fit.chain();
    List<double[]> model = Workspace.points(chain, values, fit.data().postures());
    List<double[]> seen = fit.data().points();
    Random random = new Random(1);
    Pose best = kabsch(model, seen, IntStream.range(0, seen.size()).toArray());
    double least = medianError(best, model, seen);
    for (int i = 0; i < SUBSETS; i++) {
      Pose motion = kabsch(model, seen, random.ints(4, 0, seen.size()).toArray());
      double error = medianError(motion, model, seen);
      if (error < least) {
        best = motion;
        least = error;
      }
    }
    return chain.withBase(values, best.times(chain.base(values)));
  }

  /** Turns the tool to the mean of where it was seen, if that is far from where it is. */
  static double[] turnTool(Fit fit, double[] values) {
    Chain chain = fit.chain();
    Function<double[], Pose> model = chain.model(values);
    RealMatrix sum =
        fit.data().rows().stream()
            .map(row -> model.apply(row.q()).inverse().times(row.tool()).toMatrix())
            .map(matrix -> MatrixUtils.createRealMatrix(matrix).getSubMatrix(0, 2, 0, 2))
            .reduce(RealMatrix::add)
            .orElseThrow();
    Pose turn = nearestRotation(sum);
    return turn.toAxisAngle()[3] < SMALL_TURN
        ? values
        : chain.withTool(values, chain.tool(values).times(turn));
  }

  /** Returns the rigid motion that takes some points nearest to others. */
  private static Pose kabsch(List<double[]> from, List<double[]> to, int[] rows) {
    RealVector source = mean(from, rows);
    RealVector target = mean(to, rows);
    RealMatrix covariance = MatrixUtils.createRealMatrix(3, 3);
    for (int row : rows) {
      RealVector a = new ArrayRealVector(from.get(row)).subtract(source);
      RealVector b = new ArrayRealVector(to.get(row)).subtract(target);
      covariance = covariance.add(b.outerProduct(a));
    }
    return shift(target).times(nearestRotation(covariance)).times(shift(source).inverse());
  }

  private static double medianError(Pose motion, List<double[]> from, List<double[]> to) {
    double[] errors = new double[from.size()];
    for (int row = 0; row < errors.length; row++) {
      double[] p = from.get(row);
      errors[row] = MathArrays.distance(motion.transformPoint(p[0], p[1], p[2]), to.get(row));
    }
    return Errors.median(errors);
  }

  private static Pose nearestRotation(RealMatrix matrix) {
    // Where the matrix leaves a turn open, the added identity picks none.
    RealMatrix bias = MatrixUtils.createRealIdentityMatrix(3);
    SingularValueDecomposition svd =
        new SingularValueDecomposition(
            matrix.add(bias.scalarMultiply(1e-9 * matrix.getFrobeniusNorm() + 1e-30)));
    double sign = new LUDecomposition(svd.getU().multiply(svd.getVT())).getDeterminant();
    RealMatrix proper = MatrixUtils.createRealDiagonalMatrix(new double[] {1, 1, sign});
    RealMatrix pose = MatrixUtils.createRealIdentityMatrix(4);
    pose.setSubMatrix(svd.getU().multiply(proper).multiply(svd.getVT()).getData(), 0, 0);
    return Pose.fromMatrix(pose.getData());
  }

  private static RealVector mean(List<double[]> points, int[] rows) {
    RealVector sum = new ArrayRealVector(3);
    for (int row : rows) {
      sum = sum.add(new ArrayRealVector(points.get(row)));
    }
    return sum.mapDivide(rows.length);
  }

  private static Pose shift(RealVector by) {
    return Pose.translation(by.getEntry(0), by.getEntry(1), by.getEntry(2));
  }
}
