package dev.kinegen.internal.input.log;

import dev.kinegen.diagnostic.Diagnostic;
import dev.kinegen.diagnostic.Diagnostic.Severity;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.value.Unit;
import dev.kinegen.runtime.Joint;
import java.util.List;
import java.util.function.Consumer;

/** Warns, once, of a joint's value that suggests a wrong unit or a wrong arm. */
public final class RangeCheck {
  /** A real joint passes its limit by a little: this many radians, or metres. */
  private static final double MARGIN = 0.01;

  /** Where neither a limit nor a unit is given, so many radians or metres are unlikely. */
  private static final double LARGE = 20;

  private final List<Joint> joints;
  private final List<Column> columns;
  private final Consumer<Diagnostic> warn;
  private boolean hasWarned;

  public RangeCheck(List<Joint> joints, List<Column> columns, Consumer<Diagnostic> warn) {
    this.joints = joints;
    this.columns = columns;
    this.warn = warn;
  }

  public void check(LogRow row) {
    for (int i = 0; i < joints.size() && !hasWarned; i++) {
      Joint joint = joints.get(i);
      Column column = columns.get(i);
      double value = row.q()[i];
      boolean isBare = !column.isStated() && column.unit() != Unit.DEG;
      if (value < joint.lower() - MARGIN || value > joint.upper() + MARGIN) {
        warn(row, i, "outside the limits of", isBare);
      } else if (isBare
          && Math.abs(value) > LARGE
          && Double.isInfinite(value < 0 ? joint.lower() : joint.upper())) {
        warn(row, i, "much for", true);
      }
    }
  }

  private void warn(LogRow row, int joint, String fault, boolean isBare) {
    hasWarned = true;
    Column column = columns.get(joint);
    String remedy =
        isBare
            ? "write the unit in each heading, as in 'q%s (%s)'"
                .formatted(joint + 1, column.unit() == Unit.M ? "mm" : "deg")
            : "check this row and the later ones";
    String message =
        "%s %s is %s %s; %s"
            .formatted(
                row.line().cell(column.index()),
                column.unit().symbol(),
                fault,
                Source.quote(joints.get(joint).name()),
                remedy);
    warn.accept(row.line().diagnostic(Severity.WARNING, column.index(), message));
  }
}
