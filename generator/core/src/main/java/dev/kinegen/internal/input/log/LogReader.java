package dev.kinegen.internal.input.log;

import dev.kinegen.diagnostic.Diagnostic;
import dev.kinegen.diagnostic.Diagnostic.Severity;
import dev.kinegen.diagnostic.InvalidInputException;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.value.Quaternions;
import dev.kinegen.runtime.Pose;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Reads a log row by row, as a logger writes it or a spreadsheet saves it. The first thing that is
 * wrong with it throws an {@link InvalidInputException}.
 */
public final class LogReader {
  private final Records records;
  private final Columns columns;
  private final List<Column> joints;
  private final List<Column> point;
  private final List<Integer> quaternion;
  private final NumberCells numbers;
  private final Consumer<Diagnostic> warn;

  /** The size of each column's unit, in SI units. */
  private final double[] scales;

  private final int width;
  private boolean hasShortRow;

  /**
   * Reads up to the headings. The caller closes the stream.
   *
   * @param file the name for diagnostics
   * @param warn takes each warning as it is found
   */
  public LogReader(String file, InputStream bytes, Wanted wanted, Consumer<Diagnostic> warn) {
    this.warn = warn;
    records = new Records(file, bytes, cells -> Columns.lacking(wanted, cells));
    columns = new Columns(wanted, headings());
    joints = columns.joints();
    point = columns.point();
    quaternion = columns.quaternion();
    width = headings().cells().size();
    scales = new double[width];
    List<Integer> read = new ArrayList<>(quaternion);
    for (Column column : Stream.concat(joints.stream(), point.stream()).toList()) {
      scales[column.index()] = column.unit().size().toDouble();
      read.add(column.index());
    }
    numbers = new NumberCells(records, read);
    columns.warnings().forEach(warn);
  }

  public Line headings() {
    return records.headings();
  }

  /** Returns the joints' columns, in the order of {@code q}. */
  public List<Column> joints() {
    return joints;
  }

  /** Returns the columns of x, y and z. */
  public List<Column> point() {
    return point;
  }

  public boolean hasQuaternion() {
    return !quaternion.isEmpty();
  }

  /** Returns the next row, or nothing at the end. */
  public Optional<LogRow> next() {
    return records.next().map(this::row);
  }

  /** Returns whether a column has one of these names, in any case and with any unit. */
  boolean isNamed(int column, List<String> names) {
    return columns.isNamed(column, names);
  }

  /** Returns a row's cell with a decimal point, if it is a number. */
  Optional<String> decimal(LogRow row, int column) {
    return numbers.decimal(row.line().cell(column), column);
  }

  private LogRow row(Line line) {
    if (!line.isBlankFrom(width)) {
      throw line.refusal(
          width, widths(line) + "; put a cell in quotes if it holds " + separator(line));
    }
    double[] q = values(line, joints);
    double[] p = values(line, point);
    Optional<Pose> pose =
        hasQuaternion()
            ? Optional.of(orientation(line).withTranslation(p[0], p[1], p[2]))
            : Optional.empty();
    if (!hasShortRow && !headings().isBlankFrom(line.cells().size())) {
      hasShortRow = true;
      warn.accept(
          line.diagnostic(
              Severity.WARNING,
              0,
              widths(line) + "; check that such rows lack only their last cells"));
    }
    return new LogRow(line, q, p, pose);
  }

  private double[] values(Line line, List<Column> of) {
    double[] values = new double[of.size()];
    for (int i = 0; i < values.length; i++) {
      int column = of.get(i).index();
      values[i] = numbers.read(line, column) * scales[column];
    }
    return values;
  }

  private Pose orientation(Line line) {
    return Quaternions.rotation(
        quaternion.stream().mapToDouble(at -> numbers.read(line, at)).toArray(),
        fault -> line.refusal(quaternion.get(0), fault + "; check qw,qx,qy,qz"));
  }

  private String widths(Line line) {
    return "this row has %s cells, and the headings %s".formatted(line.cells().size(), width);
  }

  private static String separator(Line line) {
    return line.separator() == '\t' ? "a tab" : Source.quote(String.valueOf(line.separator()));
  }
}
