package dev.kinegen.internal.calibrate;

import dev.kinegen.internal.calibrate.Step.Role;
import java.util.Random;
import org.hipparchus.util.MathUtils;

/**
 * A fit that needs no first guess, and that wrong measurements do not disturb.
 *
 * @param misfit as {@link Errors#misfit} gives it
 */
@SuppressWarnings("ArrayRecordComponent")
record RobustFit(Fit fit, double[] values, double misfit) {
  /** A misfit that errors of manufacture do not explain. */
  static final double POOR = 0.03;

  /** A misfit that a tape measure does not explain either. */
  static final double BAD = 0.1;

  private static final double LEAST_MISFIT = 1e-4;
  private static final int RESTARTS = 12;

  /** Starts from a guess at the arm. The steps that are not free keep the description's values. */
  static RobustFit from(Fit fit, double[] guess) {
    double[] start = fit.chain().nominal();
    for (Step step : fit.free()) {
      if (step.role() != Role.INSTRUMENT && !(step.role() == Role.TOOL && step.turns())) {
        start[step.index()] = guess[step.index()];
      }
    }
    if (fit.frees(Role.INSTRUMENT)) {
      start = Registration.placeBase(fit, start);
    }
    double[] values =
        fit.solveRobustly(fit.turnsTool() ? Registration.turnTool(fit, start) : start);
    for (Step step : fit.free()) {
      if (step.turns()) {
        values[step.index()] = MathUtils.normalizeAngle(values[step.index()], step.nominal());
      }
    }
    double misfit = fit.errors(values).misfit(Workspace.spread(fit.data()));
    return new RobustFit(fit, values, Math.max(LEAST_MISFIT, misfit));
  }

  /** Returns this, or if it is poor, a clearly better fit from other tool points and zeros. */
  RobustFit orRestarted() {
    Random random = new Random(1);
    RobustFit best = this;
    for (int i = 1; i <= RESTARTS && best.misfit > POOR; i++) {
      double[] guess = fit.chain().nominal();
      for (Step step : fit.free()) {
        if (step.role() == (step.turns() ? Role.OFFSET : Role.TOOL)) {
          guess[step.index()] +=
              random.nextGaussian() * (step.turns() ? 2 : fit.size()) * i / RESTARTS;
        }
      }
      best = best.or(from(fit, guess));
    }
    return best;
  }

  /** Returns this, unless another is clearly better. */
  RobustFit or(RobustFit other) {
    return other.misfit < misfit / 2 ? other : this;
  }

  /** Returns how far the arm's values are from the description's in all, in radians and sizes. */
  double departure() {
    return fit.changes(values).sum();
  }

  /** Returns whether this fit is about as good as another, or better. */
  boolean isAlike(RobustFit other) {
    return misfit < 1.5 * other.misfit;
  }
}
