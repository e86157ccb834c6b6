package dev.kinegen.internal.calibrate;

import dev.kinegen.internal.calibrate.Measurements.Measurement;
import dev.kinegen.internal.exact.Decimals;
import dev.kinegen.runtime.Pose;
import java.util.Arrays;
import java.util.function.Function;

/**
 * How far a model is from each measurement.
 *
 * @param angles all zero where only points were measured
 */
@SuppressWarnings("ArrayRecordComponent")
public record Errors(double[] distances, double[] angles) {
  private static final double[] NO_TURN = {0, 0, 1, 0};

  /** The figures that are printed. */
  public record Statistics(double mean, double rms, double max) {
    public static Statistics of(double[] errors) {
      return new Statistics(
          Arrays.stream(errors).average().orElse(0),
          Math.sqrt(Arrays.stream(errors).map(error -> error * error).average().orElse(0)),
          Arrays.stream(errors).max().orElse(0));
    }
  }

  static Errors of(Function<double[], Pose> model, Measurements data) {
    Errors errors = new Errors(new double[data.size()], new double[data.size()]);
    for (int i = 0; i < data.size(); i++) {
      Measurement row = data.rows().get(i);
      double[] twist = residual(model.apply(row.q()), row.tool(), data.hasOrientation());
      errors.distances[i] = length(twist, 0);
      errors.angles[i] = length(twist, 3);
    }
    return errors;
  }

  /** Returns the shift and the rotation vector that take a measured pose to the model's. */
  static double[] residual(Pose model, Pose measured, boolean hasOrientation) {
    double[] turn = hasOrientation ? model.times(measured.inverse()).toAxisAngle() : NO_TURN;
    return new double[] {
      model.x() - measured.x(),
      model.y() - measured.y(),
      model.z() - measured.z(),
      turn[0] * turn[3],
      turn[1] * turn[3],
      turn[2] * turn[3]
    };
  }

  /**
   * Returns the median distance as a share of the points' spread, or the median angle if larger.
   */
  double misfit(double spread) {
    return Math.max(median(distances) / spread, median(angles));
  }

  /** Returns the median error, for a message. */
  String typical(boolean hasOrientation) {
    return text(median(distances), median(angles), hasOrientation);
  }

  static String text(double distance, double angle, boolean hasOrientation) {
    return text(distance, false) + (hasOrientation ? " and " + text(angle, true) : "");
  }

  static String text(double amount, boolean isAngle) {
    return isAngle
        ? Decimals.rounded(Math.toDegrees(amount), 3) + " deg"
        : Decimals.rounded(1000 * amount, 3) + " mm";
  }

  static double median(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted[sorted.length / 2];
  }

  private static double length(double[] v, int from) {
    return Math.sqrt(v[from] * v[from] + v[from + 1] * v[from + 1] + v[from + 2] * v[from + 2]);
  }
}
