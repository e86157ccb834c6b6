package dev.kinegen.internal.calibrate;

import dev.kinegen.internal.calibrate.Measurements.Measurement;
import dev.kinegen.internal.calibrate.Step.Role;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.util.Pair;

/**
 * Least squares of some steps' values on measurements. Distances and angles are each weighted by
 * their noise, which is estimated from the errors.
 *
 * @param free the steps whose values may change
 * @param size the length that counts as much as a radian
 */
record Fit(Chain chain, List<Step> free, Measurements data, double size) {
  /** The median length of a vector of three standard normal deviates. */
  private static final double MEDIAN_IN_DEVIATIONS = 1.538;

  /** Below this share of the size, or of a radian, errors are not told from none. */
  private static final double LEAST_NOISE = 5e-6;

  /** The error, in standard deviations, at which Cauchy's weight is a half. */
  private static final double HALF_WEIGHT = 4;

  /** Real errors have long tails, so only this many standard deviations make one wrong. */
  private static final double WRONG = 9;

  /** The deviation of a weak prior on each value, which settles what the data leave open. */
  private static final double PRIOR = 0.5;

  private static final int MOST_ROUNDS = 12;

  /**
   * A robust fit goes on in its next round, and most of those that need longer are wrong trials.
   */
  private static final int ROBUST_ITERATIONS = 6;

  private static final int FINAL_ITERATIONS = 100;

  /** The standard deviation of each coordinate. */
  private record Noise(double distance, double angle) {
    double deviations(Errors errors, int row) {
      return Math.max(errors.distances()[row] / distance, errors.angles()[row] / angle);
    }

    boolean isNear(Noise other) {
      return Math.abs(distance / other.distance - 1) + Math.abs(angle / other.angle - 1) < 0.05;
    }
  }

  Fit on(Measurements other) {
    return new Fit(chain, free, other, size);
  }

  Fit of(List<Step> others) {
    return new Fit(chain, others, data, size);
  }

  Errors errors(double[] values) {
    return Errors.of(chain.model(values), data);
  }

  /** Returns the values that fit all the measurements best. */
  double[] solve(double[] start) {
    return reweighted(start, Double.POSITIVE_INFINITY, FINAL_ITERATIONS);
  }

  /** Returns the values that fit most of the measurements, whatever the others say. */
  double[] solveRobustly(double[] start) {
    return reweighted(start, HALF_WEIGHT, ROBUST_ITERATIONS);
  }

  /** Returns, for each measurement, whether its error is far beyond the others'. */
  boolean[] outliers(double[] values) {
    Errors errors = errors(values);
    Noise noise = noise(errors);
    boolean[] outliers = new boolean[data.size()];
    for (int row = 0; row < outliers.length; row++) {
      outliers[row] = noise.deviations(errors, row) > WRONG;
    }
    return outliers;
  }

  /** Returns the noise in sizes; with orientations, its geometric mean with theirs. */
  double relativeNoise(double[] values) {
    Noise noise = noise(errors(values));
    return data.hasOrientation()
        ? Math.sqrt(noise.distance() / size * noise.angle())
        : noise.distance() / size;
  }

  /**
   * Returns how far each of the arm's free values is from the description's, in radians or sizes.
   */
  DoubleStream changes(double[] values) {
    return free.stream()
        .filter(step -> step.role() != Role.INSTRUMENT)
        .mapToDouble(step -> Math.abs(values[step.index()] - step.nominal()) / step.scale(size));
  }

  boolean frees(Role role) {
    return free.stream().anyMatch(step -> step.role() == role);
  }

  boolean turnsTool() {
    return data.hasOrientation()
        && free.stream().anyMatch(step -> step.role() == Role.TOOL && step.turns());
  }

  /** Returns the standard error of each free value, at a solution. */
  double[] standardErrors(double[] values) {
    Noise noise = noise(errors(values));
    double[] weights = new double[data.size()];
    Arrays.fill(weights, 1);
    RealMatrix covariance = cholesky(gram(values, noise, weights)).getSolver().getInverse();
    return IntStream.range(0, free.size())
        .mapToDouble(i -> Math.sqrt(covariance.getEntry(i, i)))
        .toArray();
  }

  private double[] reweighted(double[] start, double halfWeight, int iterations) {
    double[] values = start;
    Noise last = new Noise(Double.NaN, Double.NaN);
    for (int round = 0; round < MOST_ROUNDS && !free.isEmpty(); round++) {
      Errors errors = errors(values);
      Noise noise = noise(errors);
      if (noise.isNear(last)) {
        break;
      }
      double[] weights =
          IntStream.range(0, data.size())
              .mapToDouble(row -> noise.deviations(errors, row) / halfWeight)
              .map(ratio -> 1 / (1 + ratio * ratio))
              .toArray();
      values = minimise(values, noise, weights, iterations);
      last = noise;
    }
    return values;
  }

  private Noise noise(Errors errors) {
    return noise(
        Errors.median(errors.distances()) / MEDIAN_IN_DEVIATIONS,
        Errors.median(errors.angles()) / MEDIAN_IN_DEVIATIONS);
  }

  /** A fit's errors understate the noise, by the share of the equations that it uses up. */
  private Noise noise(double distance, double angle) {
    double equations = data.size() * data.width();
    double factor = Math.sqrt(equations / Math.max(1, equations - free.size()));
    return new Noise(
        Math.max(factor * distance, LEAST_NOISE * size), Math.max(factor * angle, LEAST_NOISE));
  }

  private double[] minimise(double[] start, Noise noise, double[] weights, int iterations) {
    RealVector best =
        new LevenbergMarquardtOptimizer()
            .withCostRelativeTolerance(1e-5)
            .optimize(
                new LeastSquaresBuilder()
                    .start(free.stream().mapToDouble(step -> start[step.index()]).toArray())
                    .model(point -> compressed(gram(with(start, point), noise, weights)))
                    .target(new double[free.size() + 1])
                    .checker((iteration, previous, current) -> iteration >= iterations)
                    .maxIterations(Integer.MAX_VALUE)
                    .maxEvaluations(Integer.MAX_VALUE)
                    .build())
            .getPoint();
    return with(start, best);
  }

  private double[] with(double[] values, RealVector point) {
    double[] changed = values.clone();
    for (int i = 0; i < free.size(); i++) {
      changed[free.get(i).index()] = point.getEntry(i);
    }
    return changed;
  }

  /** Returns the products of the Jacobian's columns and, last, of the residuals. */
  private RealMatrix gram(double[] values, Noise noise, double[] weights) {
    int count = free.size();
    Forward forward = new Forward(chain.steps(), values, free);
    double[][] twists = new double[count][6];
    double[][] columns = Arrays.copyOf(twists, count + 1);
    double linear = Math.pow(noise.distance(), -2);
    double angular = data.hasOrientation() ? Math.pow(noise.angle(), -2) : 0;
    Gram gram = new Gram(count + 1);
    for (int i = 0; i < data.size(); i++) {
      Measurement row = data.rows().get(i);
      columns[count] =
          Errors.residual(forward.pose(row.q(), twists), row.tool(), data.hasOrientation());
      gram.add(columns, weights[i] * linear, weights[i] * angular);
    }
    RealMatrix sums = gram.matrix();
    for (int i = 0; i < count; i++) {
      Step step = free.get(i);
      double weight = Math.pow(PRIOR * step.scale(size), -2);
      double change = values[step.index()] - step.nominal();
      sums.addToEntry(i, i, weight + 1e-12 * sums.getEntry(i, i)); // definite despite rounding
      sums.addToEntry(i, count, weight * change);
      sums.addToEntry(count, count, weight * change * change);
    }
    return sums;
  }

  /**
   * Returns residuals and a Jacobian with the same products as the real ones, and so the same
   * minimum, in one row more than there are unknowns.
   */
  private Pair<RealVector, RealMatrix> compressed(RealMatrix gram) {
    int count = free.size();
    CholeskyDecomposition factors = cholesky(gram);
    RealVector residuals = new ArrayRealVector(Arrays.copyOf(gram.getColumn(count), count));
    MatrixUtils.solveLowerTriangularSystem(factors.getL(), residuals);
    double rest = gram.getEntry(count, count) - residuals.dotProduct(residuals);
    RealMatrix jacobian = MatrixUtils.createRealMatrix(count + 1, count);
    jacobian.setSubMatrix(factors.getLT().getData(), 0, 0);
    return new Pair<>(residuals.append(Math.sqrt(Math.max(0, rest))), jacobian);
  }

  private CholeskyDecomposition cholesky(RealMatrix gram) {
    return new CholeskyDecomposition(
        gram.getSubMatrix(0, free.size() - 1, 0, free.size() - 1), 1, 0);
  }
}
