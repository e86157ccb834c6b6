package dev.kinegen.internal.calibrate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * Finds the steps whose effects on the tool can be told apart, by Cholesky's elimination with
 * threshold pivoting. A step's effect is the rms motion of the tool for each unit of its value,
 * with lengths as shares of the size, less what the steps chosen so far can do.
 */
@SuppressWarnings("ArrayRecordComponent")
record Identifiability(Fit fit, double[] values, double threshold) {
  /** An effect that does not come from the arm's own small errors. */
  static final double CLEAR = 1e-2;

  /** Below this effect, a likely error in a value moves the tool by a millionth of the size. */
  static final double FAINT = 1e-3;

  /**
   * A preferred step is passed over only if another has ten times its effect. So nearly parallel
   * axes get a small tilt, and not huge offsets along them.
   */
  static final double BY_PREFERENCE = 0.1;

  /** A threshold that gives the best conditioned choice. */
  static final double BY_EFFECT = 0.9;

  Identifiability(Fit fit, double[] values) {
    this(fit, values, BY_PREFERENCE);
  }

  /** Returns those of the steps, which come in order of preference, that have enough effect. */
  List<Step> independent(List<Step> steps, List<double[]> postures, ToDoubleFunction<Step> least) {
    if (steps.isEmpty()) {
      return steps;
    }
    Forward forward = new Forward(fit.chain().steps(), values, steps);
    double[][] twists = new double[steps.size()][6];
    Gram gram = new Gram(steps.size());
    double weight = 1.0 / postures.size();
    for (double[] q : postures) {
      forward.pose(q, twists);
      gram.add(
          twists, weight / (fit.size() * fit.size()), fit.data().hasOrientation() ? weight : 0);
    }
    RealMatrix rest = gram.matrix();
    List<Step> chosen = new ArrayList<>();
    while (true) {
      double[] effects = effects(steps, rest, least);
      double most = Arrays.stream(effects).max().orElse(0);
      if (most == 0) {
        return steps.stream().filter(chosen::contains).toList();
      }
      double enough = threshold * Math.min(1, most);
      int pivot =
          IntStream.range(0, effects.length)
              .filter(i -> effects[i] >= enough)
              .findFirst()
              .orElseThrow();
      chosen.add(steps.get(pivot));
      RealVector column = rest.getColumnVector(pivot);
      rest = rest.subtract(column.outerProduct(column.mapDivide(column.getEntry(pivot))));
    }
  }

  /** An effect that is less than its step's least counts as none. */
  private double[] effects(List<Step> steps, RealMatrix rest, ToDoubleFunction<Step> least) {
    double[] effects = new double[steps.size()];
    for (int i = 0; i < effects.length; i++) {
      double effect = Math.sqrt(rest.getEntry(i, i)) * steps.get(i).scale(fit.size());
      effects[i] = effect >= least.applyAsDouble(steps.get(i)) ? effect : 0;
    }
    return effects;
  }
}
