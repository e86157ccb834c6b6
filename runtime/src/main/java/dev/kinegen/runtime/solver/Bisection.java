package dev.kinegen.runtime.solver;

/**
 * The real roots of a polynomial of degree 16, by halving.
 *
 * <p>With {@code t = |x| / (1 + |x|)}, the coefficients are those of a Bernstein form on [0, 1],
 * which has no more roots in an interval than its coefficients there change sign.
 */
final class Bisection {
  private static final int N = Pencil.N;

  /**
   * Roots that this many halvings do not part are about 1e-3 rad apart, or as near to being real.
   */
  private static final int CROWDED = 11;

  private final Roots roots;

  private final double[][] halves = new double[CROWDED + 2][N + 1];
  private final double[] signed = new double[N + 1];
  private int sign;

  /** How far rounding may have moved each coefficient. */
  private final double[] errors = new double[N + 1];

  /** How far it may have moved a coefficient of any interval. */
  private double noise;

  Bisection(Roots roots) {
    this.roots = roots;
  }

  /**
   * Takes the coefficients from the constant upwards, and the sums of the sizes of the terms that
   * each came from. It gives up, with the roots in doubt, if they crowd.
   */
  void find(double[] coefficients, double[] sizes) {
    noise = 0;
    roots.clear();
    for (sign = -1; sign <= 1; sign += 2) {
      double binomial = 1;
      for (int k = 0; k <= N; k++) {
        signed[k] = k % 2 == 0 ? coefficients[k] : sign * coefficients[k];
        halves[0][k] = signed[k] / binomial;
        errors[k] = 1e-15 * sizes[k];
        noise = Math.max(noise, errors[k] / binomial);
        binomial = binomial * (N - k) / (k + 1);
      }
      isolate(0, 0, 0, 1);
    }
  }

  /**
   * Searches the interval whose form is in one of the rows; that row and all later ones are
   * overwritten.
   */
  private void isolate(int row, int depth, double from, double to) {
    double[] form = halves[row];
    int changes = 0;
    int crossing = 0;
    double least = Math.abs(form[N]);
    for (int k = 0; k < N; k++) {
      least = Math.min(least, Math.abs(form[k]));
      if (form[k] < 0 != form[k + 1] < 0) {
        changes++;
        crossing = k;
      }
    }
    boolean isSure = least > noise || least > noiseWithin(from, to);
    if (isSure && changes == 1) {
      double guess = (crossing + form[crossing] / (form[crossing] - form[crossing + 1])) / N;
      double t = refine(from + guess * (to - from), from, to, form[0] < 0);
      roots.add(sign * t / (1 - t));
    } else if (!isSure || changes > 1) {
      roots.areInDoubt |= depth == CROWDED;
      if (!roots.areInDoubt) {
        double middle = (from + to) / 2;
        halve(form, halves[row + 1]);
        isolate(row + 1, depth + 1, from, middle);
        isolate(row, depth + 1, middle, to);
      }
    }
  }

  /**
   * A bound that is tighter for a short interval: each factor t is at most its end, and each 1 - t
   * at most that of its start.
   */
  private double noiseWithin(double from, double to) {
    double sum = 0;
    double power = 1;
    for (int k = N; k >= 0; k--) {
      sum = sum * to + errors[k] * power;
      power *= 1 - from;
    }
    return sum;
  }

  /** De Casteljau's scheme: the right half stays in place. */
  private static void halve(double[] form, double[] left) {
    for (int level = 0; level <= N; level++) {
      double previous = form[0];
      left[level] = previous;
      for (int k = 0; k < N - level; k++) {
        double next = form[k + 1];
        form[k] = (previous + next) * 0.5;
        previous = next;
      }
    }
  }

  /** Newton's method in x or 1/x, whichever is small, kept within the bracket. */
  private double refine(double guess, double from, double to, boolean startsNegative) {
    double lower = from;
    double upper = to;
    double t = guess;
    for (int step = 0; step < 60; step++) {
      boolean isLarge = t > 0.5;
      double x = isLarge ? (1 - t) / t : t / (1 - t);
      double value = 0;
      double linear = 0;
      for (int k = 0; k <= N; k++) {
        linear = linear * x + value;
        value = value * x + signed[isLarge ? k : N - k];
      }
      if (value < 0 == startsNegative) {
        lower = t;
      } else {
        upper = t;
      }
      double next = (isLarge ? linear : x * linear - value) / (linear + x * linear - value);
      if (Math.abs(next - t) < 1e-8 * (to - from)) {
        return next;
      }
      t = next > lower && next < upper ? next : (lower + upper) / 2;
    }
    return t;
  }
}
