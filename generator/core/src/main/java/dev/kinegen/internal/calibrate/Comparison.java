package dev.kinegen.internal.calibrate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** The errors of the description and of the calibrated arm, on the same measurements. */
public record Comparison(Measurements data, Errors before, Errors after) {
  private static final int FOLDS = 5;

  /** Judges each measurement by fits that did not see its posture. Takes two solved fits. */
  static Comparison crossValidated(Fit setUp, double[] before, Fit fit, double[] after) {
    return new Comparison(fit.data(), heldOut(setUp, before), heldOut(fit, after));
  }

  private static Errors heldOut(Fit fit, double[] solution) {
    Measurements data = fit.data();
    int[] postures = data.postureNumbers();
    // Shuffled, so that the folds do not follow a grid's period.
    List<Integer> order = new ArrayList<>(IntStream.range(0, data.postureCount()).boxed().toList());
    Collections.shuffle(order, new Random(1));
    int[] folds = Arrays.stream(postures).map(posture -> order.get(posture) % FOLDS).toArray();
    Errors errors = new Errors(new double[data.size()], new double[data.size()]);
    for (int fold : Arrays.stream(folds).distinct().toArray()) {
      Errors all = fit.errors(fit.on(data.where(row -> folds[row] != fold)).solve(solution));
      for (int row = 0; row < folds.length; row++) {
        if (folds[row] == fold) {
          errors.distances()[row] = all.distances()[row];
          errors.angles()[row] = all.angles()[row];
        }
      }
    }
    return errors;
  }
}
