package dev.kinegen.internal.importing.sheet;

import dev.kinegen.internal.importing.draft.Hints;
import dev.kinegen.internal.importing.table.Cells;
import dev.kinegen.internal.importing.table.RawTable;
import dev.kinegen.internal.importing.table.RawTable.Column;
import dev.kinegen.internal.input.log.Csv;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Tree;
import dev.kinegen.internal.input.source.Tree.Scalar;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a spreadsheet's decimal commas into points, unless they could separate thousands. */
final class DecimalCommas {
  private static final Pattern COMMA = Pattern.compile("(?<=\\d),(?=\\d)");
  private static final Pattern POINT = Pattern.compile("\\.\\d");

  private DecimalCommas() {}

  /** Spreadsheets separate cells with semicolons because their decimals have commas. */
  static RawTable resolve(
      RawTable table, boolean hasSemicolons, Hints hints, Diagnostics diagnostics) {
    Predicate<Column> isNumeric =
        column -> column.holdsNumbers() || (hints.wantsMasses() && column.holdsMassValues());
    List<String> clear =
        table.columns().stream()
            .filter(isNumeric)
            .flatMap(column -> column.cells().stream())
            .filter(DecimalCommas::isOneValue)
            .map(cell -> Csv.THOUSANDS.matcher(((Scalar) cell).text()).replaceAll(""))
            .toList();
    boolean commas = clear.stream().anyMatch(text -> COMMA.matcher(text).find());
    boolean points = clear.stream().anyMatch(text -> POINT.matcher(text).find());
    String decimal = commas && points ? "" : commas || (hasSemicolons && !points) ? "," : ".";
    UnaryOperator<Tree> resolve =
        cell -> isOneValue(cell) ? resolve((Scalar) cell, decimal, diagnostics) : cell;
    return table.with(
        table.columns().stream()
            .map(
                column ->
                    isNumeric.test(column)
                        ? new Column(
                            column.heading(), column.cells().stream().map(resolve).toList())
                        : column)
            .toList());
  }

  private static Scalar resolve(Scalar value, String decimal, Diagnostics diagnostics) {
    Matcher thousands = Csv.THOUSANDS.matcher(value.text());
    if (thousands.find() && !thousands.group(1).equals(decimal)) {
      diagnostics.error(value.at(), Csv.ambiguity(thousands.group()));
    }
    return Cells.rewrite(value, COMMA.matcher(value.text()).replaceAll("."));
  }

  /** In a list or in atan2, a comma separates values. */
  private static boolean isOneValue(Tree cell) {
    return cell instanceof Scalar value
        && !value.text().contains("atan2")
        && !value.text().matches("(?s)\\$?\\[.*|\\$?\\([^;]*,[^;]*\\)\\$?");
  }
}
