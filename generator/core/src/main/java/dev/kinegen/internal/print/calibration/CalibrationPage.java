package dev.kinegen.internal.print.calibration;

import com.samskivert.mustache.Mustache;
import dev.kinegen.internal.calibrate.Comparison;
import dev.kinegen.internal.calibrate.Measurements.Measurement;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.description.RowType;
import dev.kinegen.internal.input.source.Resources;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.value.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** One HTML file, without scripts, that plots a calibration's errors. */
public final class CalibrationPage {
  private record Section(String heading, String remark, List<Plot> plots) {}

  private CalibrationPage() {}

  /**
   * Prints the page.
   *
   * @param summary lines of text in columns
   * @param length the unit of the distances
   */
  public static String print(
      Description arm,
      List<String> summary,
      Unit length,
      Comparison fit,
      Comparison test,
      String testName) {
    List<Plot> byLine = new ArrayList<>();
    byLine.addAll(plots("The fit, by line", fit, Measurement::line, length));
    byLine.addAll(plots(testName + ", by line", test, Measurement::line, length));
    List<Plot> byJoint = new ArrayList<>();
    for (int i = 0; i < arm.dof(); i++) {
      int joint = i;
      Unit unit = arm.joints().get(i).type() == RowType.REVOLUTE ? Unit.DEG : length;
      double size = unit.size().toDouble();
      String title = arm.jointName(i) + " (" + unit.symbol() + ")";
      byJoint.addAll(plots(title, fit, row -> row.q()[joint] / size, length));
    }
    List<Section> sections =
        List.of(
            new Section(
                "Errors in the order of the file",
                "A drift or a step shows that something warmed up or was moved.",
                byLine),
            new Section(
                "Errors against each joint",
                "A pattern that is left after the fit is not geometry: look for sag, backlash or a"
                    + " wrong gear ratio. A gap is a part of the range that was not measured.",
                byJoint));
    return Mustache.compiler()
        .compile(Resources.text("templates/reports/calibration.html.mustache"))
        .execute(
            Map.of(
                "version", Resources.version(),
                "name", Source.printable(arm.name()),
                "summary", String.join("\n", summary),
                "sections", sections));
  }

  private static List<Plot> plots(
      String title, Comparison errors, ToDoubleFunction<Measurement> across, Unit length) {
    double[] xs = errors.data().rows().stream().mapToDouble(across).toArray();
    String shown = Source.printable(title);
    Plot distances =
        Plot.of(shown, xs, length, errors.before().distances(), errors.after().distances());
    return errors.data().hasOrientation()
        ? List.of(
            distances,
            Plot.of(shown, xs, Unit.DEG, errors.before().angles(), errors.after().angles()))
        : List.of(distances);
  }
}
