package dev.kinegen.internal.calibrate;

import dev.kinegen.internal.calibrate.Step.Role;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.source.Source;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Chooses the steps that some measurements determine, and fits them. */
public final class Calibrator {
  /** With fewer equations for each unknown, neither the noise nor a wrong measurement shows. */
  private static final int REDUNDANCY = 2;

  /** The share of an arm's parameters that the postures must determine. */
  private static final double LEAST_SHARE = 0.75;

  /** A link's value is left alone if its standard error would be larger, in radians or sizes. */
  private static final double LINK_TOLERANCE = 0.005;

  /** The same for the zeros and the tool, which are often much further off. */
  private static final double SETTING_TOLERANCE = 0.05;

  /** A change of this many standard errors is real, however large those are. */
  private static final double SIGNIFICANT = 5;

  /** A larger change, in radians or sizes, may only make up for a badly chosen other one. */
  private static final double SMALL_CHANGE = 0.02;

  /** A link that changes by more, in radians or sizes, is another arm's. */
  private static final double LARGEST_CHANGE = 0.2;

  private final Chain chain;
  private final Measurements data;
  private final Scope scope;
  private final Measurements sample;
  private final List<double[]> workspace;

  /** Frees every step in the scope. */
  private final Fit whole;

  private Calibrator(Description arm, Measurements data, Scope scope) {
    this.chain = new Chain(arm);
    this.data = data;
    this.scope = scope;
    sample = data.sample(200 + 20 * arm.dof());
    workspace = Workspace.postures(chain, data);
    whole = new Fit(chain, chain.steps(scope.fitted()), data, Workspace.size(chain, data));
  }

  /**
   * Calibrates an arm whose parameters all have values.
   *
   * @throws InvalidInputException with the cause, if the measurements cannot be used
   */
  public static Calibration calibrate(Description arm, Measurements data, Scope scope) {
    return new Calibrator(arm, data, scope).calibrate();
  }

  private Calibration calibrate() {
    requireEnough(
        visible(new Identifiability(whole, chain.nominal()), Identifiability.CLEAR).size());
    double[] coarse = Diagnosis.check(chain, data, scope).values();
    List<Step> clear = visible(new Identifiability(whole, coarse), Identifiability.CLEAR);
    requireMost(determined(clear, coarse, step -> Identifiability.CLEAR), clear, "too similar");

    // A first fit gives the values at which faint effects are judged.
    double threshold = Identifiability.BY_PREFERENCE;
    RobustFit rough = rough(clear, coarse);
    if (rough.fit().changes(rough.values()).anyMatch(change -> change > SMALL_CHANGE)) {
      List<Step> others =
          visible(
              new Identifiability(whole, coarse, Identifiability.BY_EFFECT), Identifiability.CLEAR);
      RobustFit other = rough(others, coarse);
      if (other.isAlike(rough) && other.departure() < rough.departure() / 2) {
        threshold = Identifiability.BY_EFFECT;
        rough = other;
      }
    }
    requireFit(rough);

    List<Step> visible =
        visible(new Identifiability(whole, rough.values(), threshold), Identifiability.FAINT);
    Fit faint = whole.of(determined(visible, rough.values(), step -> Identifiability.FAINT));
    RobustFit fine = RobustFit.from(faint.on(sample), rough.values());
    List<Step> precise = determined(visible, rough.values(), leastEffects(fine, clear));
    requireMost(precise, clear, "too few or too similar for their noise");
    return finish(whole.of(precise), fine.values(), visible);
  }

  private RobustFit rough(List<Step> steps, double[] coarse) {
    Fit fit = whole.of(determined(steps, coarse, step -> Identifiability.FAINT)).on(sample);
    return RobustFit.from(fit, chain.nominal()).or(RobustFit.from(fit, coarse));
  }

  /** Finds the wrong measurements, and fits the others by least squares. */
  private Calibration finish(Fit all, double[] guess, List<Step> visible) {
    double[] robust = all.solveRobustly(RobustFit.from(all.on(sample), guess).values());
    boolean[] isWrong = all.outliers(robust);
    Measurements wrong = data.where(row -> isWrong[row]);
    if (4 * wrong.size() > data.size()) {
      throw data.refusal(
          ("%s of the %s measurements disagree with the rest, the first on line %s; check that"
                  + " neither the instrument nor the target was moved")
              .formatted(wrong.size(), data.size(), wrong.rows().get(0).line()));
    }
    Fit kept = all.on(data.where(row -> !isWrong[row]));
    double[] values = kept.solve(robust);
    requireSmallChanges(kept, values);
    return new Calibration(scope, kept, values, visible, wrong);
  }

  /** Returns steps that could be told apart by postures all over the joints' ranges. */
  private List<Step> visible(Identifiability at, double least) {
    return at.independent(whole.free(), workspace, step -> least);
  }

  /** Returns the instrument's steps, and the others that the measured postures tell apart. */
  private List<Step> determined(List<Step> steps, double[] values, ToDoubleFunction<Step> least) {
    List<Step> found =
        new Identifiability(whole, values).independent(steps, data.postures(), least);
    return whole.free().stream()
        .filter(step -> step.role() == Role.INSTRUMENT || found.contains(step))
        .toList();
  }

  /** Returns the effect that each step needs, so as not to be fitted to the noise. */
  private ToDoubleFunction<Step> leastEffects(RobustFit fine, List<Step> clear) {
    Fit fit = fine.fit();
    double[] errors = fit.standardErrors(fine.values());
    double precision = fit.relativeNoise(fine.values()) / Math.sqrt(data.size());
    return step -> {
      int at = fit.free().indexOf(step);
      double change = Math.abs(fine.values()[step.index()] - step.nominal());
      boolean isSetting = !isOfLink(step) && clear.contains(step);
      return at >= 0 && change > SIGNIFICANT * errors[at]
          ? Identifiability.FAINT
          : Math.max(
              Identifiability.FAINT, precision / (isSetting ? SETTING_TOLERANCE : LINK_TOLERANCE));
    };
  }

  private void requireMost(List<Step> determined, List<Step> expected, String fault) {
    if (ofArm(determined) < LEAST_SHARE * ofArm(expected)) {
      throw data.refusal(
          "the postures are %s: they determine %s of the arm's %s parameters; move every joint over more of its range%s"
              .formatted(fault, ofArm(determined), ofArm(expected), orFitLess()));
    }
  }

  private void requireEnough(int unknowns) {
    int needed = Math.max(3, (REDUNDANCY * unknowns + data.width() - 1) / data.width());
    if (data.postureCount() < needed) {
      throw data.refusal(
          "there are too few different postures: %s, where %s parameters need %s; measure more%s"
              .formatted(data.postureCount(), unknowns, needed, orFitLess()));
    }
  }

  private void requireFit(RobustFit rough) {
    if (rough.misfit() > RobustFit.BAD) {
      throw data.refusal(
          "the measurements do not fit the arm: half are still %s or more off; %s%s"
              .formatted(
                  rough.fit().errors(rough.values()).typical(data.hasOrientation()),
                  scope.chosen().equals(Scope.ALL) ? "" : "fit more than --only allows, or ",
                  "check the joints' order, signs and units, and that this is the arm's"
                      + " description"));
    }
  }

  private void requireSmallChanges(Fit fit, double[] values) {
    for (Step step : fit.free()) {
      double change = Math.abs(values[step.index()] - step.nominal());
      if (isOfLink(step)
          && change > LARGEST_CHANGE * step.scale(Math.max(fit.size(), chain.longestShift()))) {
        throw data.refusal(
            ("the measurements fit only if %s changes by %s; check that value, the convention and"
                    + " the joints' signs, and that this is the arm's description")
                .formatted(Source.quote(chain.name(step)), Errors.text(change, step.turns())));
      }
    }
  }

  private String orFitLess() {
    return scope.chosen().equals(Scope.ALL) ? ", or fit less with --only" : "";
  }

  private static boolean isOfLink(Step step) {
    return step.role() == Role.LINK || step.role() == Role.ADDED;
  }

  private static long ofArm(List<Step> steps) {
    return steps.stream().filter(step -> step.role() != Role.INSTRUMENT).count();
  }
}
