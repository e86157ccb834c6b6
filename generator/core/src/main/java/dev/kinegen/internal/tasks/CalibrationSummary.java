package dev.kinegen.internal.tasks;

import static dev.kinegen.internal.input.source.Json.object;

import dev.kinegen.internal.calibrate.Calibration;
import dev.kinegen.internal.calibrate.Chain;
import dev.kinegen.internal.calibrate.Comparison;
import dev.kinegen.internal.calibrate.Errors;
import dev.kinegen.internal.calibrate.Errors.Statistics;
import dev.kinegen.internal.calibrate.Measurements;
import dev.kinegen.internal.calibrate.Measurements.Measurement;
import dev.kinegen.internal.calibrate.Scope;
import dev.kinegen.internal.calibrate.Step;
import dev.kinegen.internal.calibrate.Step.Role;
import dev.kinegen.internal.exact.Decimals;
import dev.kinegen.internal.input.source.Json;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.value.Unit;
import dev.kinegen.runtime.Pose;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;

/**
 * What there is to say about a calibration, for people and for programs.
 *
 * @param test the errors on other measurements, or else those of cross-validation
 * @param hadClosedForm whether the description has a closed-form inverse
 * @param hasClosedForm whether the calibrated one has it too
 */
record CalibrationSummary(
    Calibration calibration,
    List<Calibration.Estimate> estimates,
    Comparison fit,
    Comparison test,
    boolean isCrossValidated,
    boolean hadClosedForm,
    boolean hasClosedForm) {
  private static final int WIDTH = 96;

  /** Returns the unit in which small lengths are shown. */
  Unit length() {
    return chain().arm().units().length() == Unit.IN ? Unit.IN : Unit.MM;
  }

  String testName() {
    return isCrossValidated ? "Cross-validation" : "The test";
  }

  /** Returns what the calibrated description says in its comments. */
  List<String> comments() {
    List<String> lines = new ArrayList<>(errors());
    lines.add("");
    consequences().forEach(remark -> lines.addAll(wrapped(remark)));
    return lines;
  }

  private List<String> errors() {
    int wrong = calibration.wrong().size();
    List<String> lines = new ArrayList<>();
    lines.addAll(
        wrapped(
            "Fitted to %s%s, and %s."
                .formatted(
                    counted(fit.data()),
                    wrong == 0 ? "" : ", leaving out " + wrong + " more",
                    isCrossValidated
                        ? "cross-validated on them"
                        : "tested on " + counted(test.data()))));
    lines.addAll(table("Distance", length(), Errors::distances));
    if (fit.data().hasOrientation()) {
      lines.addAll(table("Angle", Unit.DEG, Errors::angles));
    }
    return lines;
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>(errors());
    if (!estimates.isEmpty()) {
      lines.add("");
      lines.addAll(parameters());
    }
    lines.add("");
    Stream.of(leftNominal(), consequences())
        .flatMap(List::stream)
        .forEach(remark -> lines.addAll(wrapped(remark)));
    return lines;
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    double before = Statistics.of(test.before().distances()).mean();
    if (Statistics.of(test.after().distances()).mean() > 1.2 * before + 1e-6 * calibration.size()) {
      warnings.add(
          "on unseen postures the fit is worse than the description; measure more, or fit less");
    }
    if (calibration.scope().chosen().contains(Role.LINK)
        && chain().longestShift() > 100 * calibration.size()) {
      warnings.add(
          "the description has a length of %s m, which keeps the fit from its best; start from the nominal table"
              .formatted(Decimals.rounded(chain().longestShift(), 3)));
    }
    return warnings;
  }

  String json() {
    return Json.write(
        object(
            "fit", json(fit),
            "test", json(test),
            "crossValidated", isCrossValidated,
            "outliers", calibration.wrong().rows().stream().map(Measurement::line).toList(),
            "fitted",
                estimates.stream()
                    .map(
                        estimate ->
                            object(
                                "name", chain().name(estimate.step()),
                                "nominal", estimate.step().nominal(),
                                "value", estimate.value(),
                                "standardError", estimate.standardError()))
                    .toList(),
            "redundant", names(calibration.redundant()),
            "undetermined", names(calibration.undetermined()),
            "instrument", calibration.instrument().toArray(),
            "closedForm", object("before", hadClosedForm, "after", hasClosedForm)));
  }

  private List<String> leftNominal() {
    List<String> remarks = new ArrayList<>();
    addList(
        remarks,
        "Left nominal, with no effect that can be told from the others'",
        calibration.redundant());
    addList(
        remarks,
        "Left nominal, until there are more postures or more varied ones",
        calibration.undetermined());
    if (!calibration.undetermined().isEmpty()) {
      remarks.add("So the errors may be larger in postures unlike the measured ones.");
    }
    return remarks;
  }

  private List<String> consequences() {
    List<String> remarks = new ArrayList<>();
    Scope scope = calibration.scope();
    if (scope.instrument() != Scope.Instrument.WORLD) {
      Pose pose = calibration.instrument();
      remarks.add(
          "The instrument stands at xyz %s, rpy %s in the description's world. %s"
              .formatted(
                  list(pose.transformPoint(0, 0, 0), length()),
                  list(pose.toRpy(), Unit.DEG),
                  scope.instrument() == Scope.Instrument.NEW_WORLD
                      ? "Its frame is the calibrated arm's world."
                      : "Its pose takes up any error of the base and of the first joint's zero; see"
                          + " --fit-base and --in-world."));
    }
    if (scope.keepsTool()) {
      remarks.add("The errors are those of the measured target. The description's tool is kept.");
    }
    if (hadClosedForm) {
      remarks.add(
          hasClosedForm
              ? "The closed-form inverse is kept."
              : "This gives up the closed-form inverse; InverseSolver does without it."
                  + (scope.chosen().equals(Set.of(Role.OFFSET))
                      ? ""
                      : " To keep it, fit less with --only."));
    }
    return remarks;
  }

  private List<String> table(String what, Unit unit, Function<Errors, double[]> errors) {
    List<String> labels = new ArrayList<>(List.of(what + " (" + unit.symbol() + ")"));
    List<Statistics> rows = new ArrayList<>();
    BiConsumer<String, Comparison> add =
        (name, comparison) -> {
          if (unit != Unit.DEG || comparison.data().hasOrientation()) {
            labels.addAll(List.of(name + ", before", name + ", after"));
            rows.add(Statistics.of(errors.apply(comparison.before())));
            rows.add(Statistics.of(errors.apply(comparison.after())));
          }
        };
    add.accept("fit", fit);
    add.accept(isCrossValidated ? "cross-validation" : "test", test);
    Figures table =
        new Figures(labels)
            .with("mean", unit, rows.stream().mapToDouble(Statistics::mean).toArray())
            .with("rms", unit, rows.stream().mapToDouble(Statistics::rms).toArray())
            .with("largest", unit, rows.stream().mapToDouble(Statistics::max).toArray());
    return Stream.concat(Stream.of(""), table.lines().stream()).toList();
  }

  private List<String> parameters() {
    Function<Step, Unit> unit = step -> step.turns() ? Unit.DEG : length();
    Function<ToDoubleFunction<Calibration.Estimate>, double[]> column =
        value ->
            estimates.stream()
                .mapToDouble(
                    e ->
                        Math.rint(
                                1e4
                                    * value.applyAsDouble(e)
                                    / unit.apply(e.step()).size().toDouble())
                            / 1e4)
                .toArray();
    Stream<String> labels =
        estimates.stream()
            .map(e -> chain().name(e.step()) + " (" + unit.apply(e.step()).symbol() + ")");
    return new Figures(Stream.concat(Stream.of("Fitted"), labels).toList())
        .with("nominal", column.apply(e -> e.step().nominal()))
        .with("change", column.apply(e -> e.value() - e.step().nominal()))
        .with("standard error", column.apply(Calibration.Estimate::standardError))
        .lines();
  }

  private static Map<String, Object> json(Comparison comparison) {
    Function<Errors, Map<String, Object>> both =
        errors -> {
          Map<String, Object> figures = json(errors.distances());
          if (comparison.data().hasOrientation()) {
            figures.put("angle", json(errors.angles()));
          }
          return figures;
        };
    return object(
        "count", comparison.data().size(),
        "before", both.apply(comparison.before()),
        "after", both.apply(comparison.after()));
  }

  private static Map<String, Object> json(double[] errors) {
    Statistics figures = Statistics.of(errors);
    return object("mean", figures.mean(), "rms", figures.rms(), "max", figures.max());
  }

  private void addList(List<String> remarks, String heading, List<Step> steps) {
    if (!steps.isEmpty()) {
      remarks.add(heading + ": " + String.join(", ", names(steps)) + ".");
    }
  }

  private List<String> names(List<Step> steps) {
    return steps.stream().map(chain()::name).toList();
  }

  private Chain chain() {
    return calibration.chain();
  }

  private static String counted(Measurements data) {
    return "%s %s%s in %s"
        .formatted(
            data.size(),
            data.hasOrientation() ? "pose" : "point",
            data.size() == 1 ? "" : "s",
            data.source().fileName());
  }

  private static String list(double[] values, Unit unit) {
    return Arrays.stream(values)
        .mapToObj(value -> Figures.text(value, unit))
        .collect(Collectors.joining(", ", "[", "] " + unit.symbol()));
  }

  private static List<String> wrapped(String text) {
    return WordUtils.wrap(Source.printable(text), WIDTH, "\n  ", false).lines().toList();
  }
}
