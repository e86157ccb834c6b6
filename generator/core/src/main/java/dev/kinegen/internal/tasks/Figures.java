package dev.kinegen.internal.tasks;

import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.value.Unit;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table of numbers with labelled rows and columns. Each column has only the decimals that it
 * needs.
 */
final class Figures {
  private record Column(String heading, Unit unit, List<Double> values) {}

  private final List<String> labels;
  private final List<Column> columns = new ArrayList<>();

  /** Takes what stands in the corner, and then each row's label. */
  Figures(List<String> labels) {
    this.labels = labels;
  }

  /** Adds a column of values in SI units, to be shown in another. */
  Figures with(String heading, Unit unit, double... values) {
    columns.add(new Column(heading, unit, Arrays.stream(values).boxed().toList()));
    return this;
  }

  /** Adds a column of values that are shown as they are. */
  Figures with(String heading, double... values) {
    return with(heading, Unit.M, values);
  }

  List<String> lines() {
    int labelWidth = labels.stream().mapToInt(String::length).max().orElse(0);
    List<StringBuilder> lines =
        labels.stream()
            .map(
                label ->
                    new StringBuilder(
                        Source.printable(label) + " ".repeat(labelWidth - label.length())))
            .toList();
    for (Column column : columns) {
      List<BigDecimal> values =
          column.values().stream().map(value -> rounded(value, column.unit())).toList();
      int decimals = values.stream().mapToInt(BigDecimal::scale).reduce(0, Math::max);
      List<String> cells =
          Stream.concat(
                  Stream.of(Source.printable(column.heading())),
                  values.stream().map(value -> value.setScale(decimals).toPlainString()))
              .toList();
      int width =
          cells.stream().mapToInt(String::length).max().orElse(0)
              + (labelWidth == 0 && column.equals(columns.get(0)) ? 0 : 2);
      IntStream.range(0, cells.size())
          .forEach(
              row ->
                  lines
                      .get(row)
                      .append(" ".repeat(width - cells.get(row).length()))
                      .append(cells.get(row)));
    }
    return lines.stream().map(StringBuilder::toString).toList();
  }

  /** Returns a value in a unit, to about a micrometre or a microradian. */
  static String text(double value, Unit unit) {
    return rounded(value, unit).toPlainString();
  }

  private static BigDecimal rounded(double value, Unit unit) {
    double size = unit.size().toDouble();
    int decimals = 6 + (int) Math.round(Math.log10(size));
    return new BigDecimal(value / size)
        .setScale(decimals, RoundingMode.HALF_EVEN)
        .stripTrailingZeros();
  }
}
