package dev.kinegen.internal.importing.sheet;

import dev.kinegen.internal.importing.table.Heading;
import dev.kinegen.internal.importing.table.RawTable;
import dev.kinegen.internal.importing.table.RawTable.Line;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Tree.Entry;
import dev.kinegen.internal.input.source.Tree.Scalar;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a spreadsheet's decimal commas into points, unless they could separate thousands. */
final class DecimalCommas {
  private static final Pattern COMMA = Pattern.compile("(?<=\\d),(?=\\d)");
  private static final Pattern POINT = Pattern.compile("\\.\\d");
  private static final Pattern THOUSANDS =
      Pattern.compile("(?<![\\d.,])[1-9]\\d{0,2}([.,])\\d{3}(?![\\deE])");

  private DecimalCommas() {}

  /** Spreadsheets separate cells with semicolons because their decimals have commas. */
  static RawTable resolve(RawTable table, boolean hasSemicolons, Diagnostics diagnostics) {
    List<String> clear =
        table.lines().stream()
            .flatMap(line -> line.cells().stream())
            .filter(DecimalCommas::isNumeric)
            .map(cell -> THOUSANDS.matcher(((Scalar) cell.value()).text()).replaceAll(""))
            .toList();
    boolean commas = clear.stream().anyMatch(text -> COMMA.matcher(text).find());
    boolean points = clear.stream().anyMatch(text -> POINT.matcher(text).find());
    String decimal = commas && points ? "" : commas || (hasSemicolons && !points) ? "," : ".";
    List<Line> lines = new ArrayList<>();
    for (Line line : table.lines()) {
      List<Entry> cells =
          line.cells().stream()
              .map(c -> isNumeric(c) ? resolve(c, decimal, diagnostics) : c)
              .toList();
      lines.add(new Line(line.at(), line.name(), cells));
    }
    return new RawTable(table.at(), lines, table.settings(), table.isModified());
  }

  private static Entry resolve(Entry cell, String decimal, Diagnostics diagnostics) {
    Scalar value = (Scalar) cell.value();
    Matcher thousands = THOUSANDS.matcher(value.text());
    if (thousands.find() && !thousands.group(1).equals(decimal)) {
      diagnostics.error(
          value.at(),
          "%s could be a decimal or thousands; write it without a separator, or with more decimals"
              .formatted(thousands.group()));
    }
    Scalar plain = Scalar.plain(value.at(), COMMA.matcher(value.text()).replaceAll("."));
    return new Entry(cell.key(), plain, false, false);
  }

  /** In a list or in atan2, a comma separates values. */
  private static boolean isNumeric(Entry cell) {
    return Heading.of(cell.key().text()).filter(Heading::holdsNumbers).isPresent()
        && cell.value() instanceof Scalar value
        && !value.text().contains("atan2")
        && !value.text().startsWith("[");
  }
}
