package dev.kinegen.internal.calibrate;

import dev.kinegen.diagnostic.Diagnostic;
import dev.kinegen.diagnostic.Diagnostic.Severity;
import dev.kinegen.internal.calibrate.Step.Role;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.runtime.Pose;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A finished fit. */
public final class Calibration {
  private static final int MOST_NAMED = 20;
  private static final int SAMPLE = 100;

  /** A fitted value of the arm. */
  public record Estimate(Step step, double value, double standardError) {}

  private final Scope scope;
  private final Fit fit;
  private final double[] values;
  private final List<Step> visible;
  private final Measurements wrong;

  /** The fit of the set-up alone, and its solution, which give the errors before. */
  private final Fit setUp;

  private final double[] before;

  /**
   * Takes the fit of the measurements that were kept, and its solution.
   *
   * @param visible the steps that postures all over the joints' ranges would determine
   * @param wrong the measurements that were left out
   */
  Calibration(Scope scope, Fit fit, double[] values, List<Step> visible, Measurements wrong) {
    this.scope = scope;
    this.fit = fit;
    this.values = values;
    this.visible = visible;
    this.wrong = wrong;
    setUp = fit.of(chain().steps(scope.setUp()));
    before = setUp.solve(RobustFit.from(setUp.on(fit.data().sample(SAMPLE)), values).values());
  }

  public Scope scope() {
    return scope;
  }

  public Chain chain() {
    return fit.chain();
  }

  /** Returns about the radius of the workspace. */
  public double size() {
    return fit.size();
  }

  public Measurements wrong() {
    return wrong;
  }

  /** Returns the steps' values for the arm as the instrument saw it, each as a file states it. */
  public double[] measured() {
    Chain chain = chain();
    double[] placed =
        fit.frees(Role.INSTRUMENT) ? chain.withBase(values, chain.base(values)) : values.clone();
    return fit.turnsTool() ? chain.withTool(placed, chain.tool(values)) : placed;
  }

  /** Returns those values, but with the description's base and tool where they are to stay. */
  public double[] calibrated() {
    double[] calibrated = measured();
    for (Step step : chain().steps()) {
      if ((step.part() == 0 && scope.instrument() != Scope.Instrument.NEW_WORLD)
          || (step.part() == chain().toolPart() && scope.keepsTool())) {
        calibrated[step.index()] = step.nominal();
      }
    }
    return calibrated;
  }

  /** Returns the instrument's pose in the description's world. */
  public Pose instrument() {
    return chain().base(chain().nominal()).times(chain().base(values).inverse());
  }

  /** Returns what was fitted, but for the instrument, from the base outwards. */
  public List<Estimate> estimates() {
    double[] measured = measured();
    double[] errors = fit.standardErrors(values);
    return IntStream.range(0, errors.length)
        .filter(i -> fit.free().get(i).role() != Role.INSTRUMENT)
        .mapToObj(
            i -> {
              Step step = chain().stated(fit.free().get(i));
              return new Estimate(step, measured[step.index()], errors[i]);
            })
        .sorted(Comparator.comparing(estimate -> estimate.step().index()))
        .toList();
  }

  /** Returns the description's values that no postures would tell from the fitted ones. */
  public List<Step> redundant() {
    return unfitted(step -> step.role() != Role.ADDED && !visible.contains(step));
  }

  /** Returns the values that more postures, or other ones, could determine. */
  public List<Step> undetermined() {
    return unfitted(visible::contains);
  }

  /** Returns the errors on the measurements that were fitted, after by the given model. */
  public Comparison onFit(Function<double[], Pose> model) {
    return compare(fit.data(), model);
  }

  /**
   * Returns the errors on other measurements from the same instrument.
   *
   * @throws InvalidInputException if they are clearly not that
   */
  public Comparison onTest(
      Measurements test, Function<double[], Pose> model, Consumer<Diagnostic> warn) {
    Measurements alike = fit.data().hasOrientation() ? test : test.withoutOrientation();
    Comparison comparison = compare(alike, model);
    if (comparison.after().misfit(Workspace.spread(fit.data())) > RobustFit.BAD) {
      Diagnosis.check(chain(), alike, scope);
      throw test.refusal(
          ("half of these measurements are %s or more off the fit; check their units, and that"
                  + " neither the instrument nor the target was moved")
              .formatted(comparison.after().typical(alike.hasOrientation())));
    }
    boolean[] isWrong = fit.on(alike).outliers(values);
    name(alike.where(row -> isWrong[row]), "counts in the test's errors", warn);
    return comparison;
  }

  public Comparison crossValidated() {
    return Comparison.crossValidated(setUp, before, fit, values);
  }

  public void nameWrong(Consumer<Diagnostic> warn) {
    name(wrong, "is left out", warn);
  }

  private void name(Measurements outliers, String fate, Consumer<Diagnostic> warn) {
    Errors errors = fit.on(outliers).errors(values);
    for (int i = 0; i < Math.min(outliers.size(), MOST_NAMED); i++) {
      int more = i == MOST_NAMED - 1 ? outliers.size() - MOST_NAMED : 0;
      String message =
          "this measurement is %s off, far more than the others, and %s; check it or remove it%s"
              .formatted(
                  Errors.text(errors.distances()[i], errors.angles()[i], outliers.hasOrientation()),
                  fate,
                  more > 0 ? ". So are " + more + " later ones" : "");
      Position at = new Position(outliers.rows().get(i).line(), 1);
      warn.accept(outliers.source().diagnostic(Severity.WARNING, at, message));
    }
  }

  private Comparison compare(Measurements data, Function<double[], Pose> model) {
    return new Comparison(data, fit.on(data).errors(before), Errors.of(model, data));
  }

  private List<Step> unfitted(Predicate<Step> test) {
    return chain().steps().stream()
        .filter(step -> step.role() != Role.INSTRUMENT && scope.fitted().contains(step.role()))
        .filter(step -> !fit.free().contains(step) && test.test(step))
        .toList();
  }
}
