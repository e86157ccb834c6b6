package dev.kinegen.runtime.solver;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Chooses among the postures that differ only by the arm's {@link Periods}. */
final class Windings {
  /** Coupled periods are tried this many times to either side of the nearest. */
  private static final int MOST_SHIFTS = 8;

  /** By joint, its own period; infinity if it has none, or shares it with another joint. */
  final double[] period;

  private final double[] seed;
  private final double[] weights;

  /** The periods that move several joints, those joints, and the dual basis. */
  private final double[][] basis;

  private final int[] coupled;
  private final double[][] dual;

  // The state of the search for the nearest point of the lattice.
  private final double[] centre;
  private final double[] room;
  private final double[] shifts;
  private final double[] bestShifts;
  private double least;

  /** Keeps the two arrays, and reads them in every call. */
  Windings(List<double[]> periods, double[] seed, double[] weights) {
    this.seed = seed;
    this.weights = weights;
    int dof = seed.length;
    period = new double[dof];
    Arrays.fill(period, Double.POSITIVE_INFINITY);
    coupled =
        IntStream.range(0, dof)
            .filter(i -> periods.stream().anyMatch(p -> p[i] != 0 && jointsIn(p) > 1))
            .toArray();
    basis =
        periods.stream()
            .filter(p -> IntStream.of(coupled).anyMatch(i -> p[i] != 0))
            .toArray(double[][]::new);
    dual = new double[dof][];
    for (int i = 0; i < dof; i++) {
      double[] axis = new double[dof];
      axis[i] = 1;
      dual[i] = Periods.leastSquares(basis, axis);
      for (double[] p : periods) {
        period[i] = p[i] == 0 || Arrays.binarySearch(coupled, i) >= 0 ? period[i] : Math.abs(p[i]);
      }
    }
    centre = new double[basis.length];
    room = new double[dof];
    shifts = centre.clone();
    bestShifts = centre.clone();
  }

  boolean hasPeriod(int joint) {
    return period[joint] < Double.POSITIVE_INFINITY;
  }

  /**
   * Shifts a posture to its winding within the bounds that is nearest the seed, where values up to
   * {@code slack} past a bound count as inside. Then puts every value that is past a bound on it,
   * and returns the furthest that it moved one for that.
   */
  double fit(double[] q, double[] lower, double[] upper, double slack) {
    if (basis.length > 0) {
      fitCoupled(q, lower, upper, slack);
    }
    double excess = 0;
    for (int i = 0; i < q.length; i++) {
      double value = q[i];
      if (hasPeriod(i)) {
        value += period[i] * Math.rint((clamp(seed[i], lower[i], upper[i]) - value) / period[i]);
        if (value < lower[i] - slack) {
          value += period[i];
        } else if (value > upper[i] + slack) {
          value -= period[i];
        }
      }
      q[i] = clamp(value, lower[i], upper[i]);
      if (q[i] != value && !(Math.abs(q[i] - value) <= excess)) {
        excess = Double.isNaN(value) ? Double.POSITIVE_INFINITY : Math.abs(q[i] - value);
      }
    }
    return excess;
  }

  /**
   * Writes {@code a - b} without whole periods, and returns its largest entry. It may stop as soon
   * as that is more than {@code enough}.
   */
  double difference(double[] a, double[] b, double enough, double[] difference) {
    for (int k = 0; k < basis.length; k++) {
      double sum = 0;
      for (int i : coupled) {
        sum += dual[i][k] * (b[i] - a[i]);
      }
      shifts[k] = Math.rint(sum);
    }
    double largest = 0;
    for (int i = 0; i < a.length && largest <= enough; i++) {
      double move = shifted(a, i, shifts) - b[i];
      difference[i] = hasPeriod(i) ? move - period[i] * Math.rint(move / period[i]) : move;
      largest = Math.max(largest, Math.abs(difference[i]));
    }
    return largest;
  }

  static double clamp(double value, double lower, double upper) {
    return value < lower ? lower : value > upper ? upper : value;
  }

  private void fitCoupled(double[] q, double[] lower, double[] upper, double slack) {
    Arrays.fill(centre, 0);
    for (int i : coupled) {
      double start = clamp(seed[i], lower[i], upper[i]);
      room[i] = Math.max(upper[i] - start, start - lower[i]) + slack;
      for (int k = 0; k < basis.length; k++) {
        centre[k] += dual[i][k] * (start - q[i]);
      }
    }
    for (int k = 0; k < basis.length; k++) {
      bestShifts[k] = Math.rint(centre[k]);
    }
    least = Double.POSITIVE_INFINITY;
    enumerate(0, q, lower, upper, slack);
    for (int i : coupled) {
      q[i] = shifted(q, i, bestShifts);
    }
  }

  /** Tries the shifts by one period from the nearest outwards, as Schnorr and Euchner do. */
  private void enumerate(int k, double[] q, double[] lower, double[] upper, double slack) {
    if (k == basis.length) {
      keepIfNearest(q, lower, upper, slack);
      return;
    }
    double shift = Math.rint(centre[k]);
    double step = centre[k] < shift ? -1 : 1;
    while (Math.abs(shift - centre[k]) <= reach(k)) {
      shifts[k] = shift;
      enumerate(k + 1, q, lower, upper, slack);
      shift += step;
      step = -step - Math.signum(step);
    }
  }

  /** Bounds how far from its centre a shift can be, within the bounds and the best distance. */
  private double reach(int k) {
    double sum = 1e-9;
    for (int i : coupled) {
      double furthest = Math.min(room[i], Math.sqrt(least / weights[i]));
      sum += dual[i][k] == 0 ? 0 : Math.abs(dual[i][k]) * furthest;
    }
    // A shift so large that adding 1 leaves it as it is would never end the search.
    return Math.abs(centre[k]) < 1e15 ? Math.min(sum, MOST_SHIFTS) : -1;
  }

  private void keepIfNearest(double[] q, double[] lower, double[] upper, double slack) {
    double distance = 0;
    for (int i : coupled) {
      double value = shifted(q, i, shifts);
      if (value < lower[i] - slack || value > upper[i] + slack) {
        return;
      }
      distance += weights[i] * (value - seed[i]) * (value - seed[i]);
    }
    if (distance < least) {
      least = distance;
      System.arraycopy(shifts, 0, bestShifts, 0, shifts.length);
    }
  }

  private double shifted(double[] q, int joint, double[] times) {
    double value = q[joint];
    for (int k = 0; k < basis.length; k++) {
      value += times[k] * basis[k][joint];
    }
    return value;
  }

  private static long jointsIn(double[] period) {
    return Arrays.stream(period).filter(value -> value != 0).count();
  }
}
