package dev.kinegen.internal.importing.sheet;

import dev.kinegen.internal.importing.table.Cells;
import dev.kinegen.internal.importing.table.ColumnNames;
import dev.kinegen.internal.importing.table.IgnoredKeys;
import dev.kinegen.internal.importing.table.RawTable;
import dev.kinegen.internal.importing.table.RawTable.Column;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Tree;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Refuses what spreadsheets and typesetters write that would parse as another value. */
final class SheetValues {
  /** As {@code #REF!}, {@code #BEZUG!}, {@code #N/A}, or the hashes of a column too narrow. */
  private static final Pattern ERROR =
      Pattern.compile("#[¡¿]?\\p{Lu}[\\p{Lu}\\d/_ .]{1,20}[!?]|#N[/.]?[ADVB]|#{3,}|Err:\\d{3}");

  private static final Pattern BRACKETED =
      Pattern.compile(
          "\\(\\s*([\\d.,]*[1-9][\\d.,]*+)\\s*(?:[a-z°]{0,3}|rotations)\\)\\s*(?:[a-z°]{0,3}|rotations)");

  private static final String MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)";

  /** What a spreadsheet makes of a number that it takes for something else. */
  private static final Pattern CONVERTED =
      Pattern.compile(
          "(?i)\\d{1,2}[-/]"
              + MONTH
              + "([-/]\\d+)?|"
              + MONTH
              + "[-/]\\d+|\\d{1,2}/\\d{1,2}/(19|20)\\d\\d|(19|20)\\d\\d-\\d\\d-\\d\\d|true|false");

  private SheetValues() {}

  static boolean isError(String text) {
    return ERROR.matcher(text).matches();
  }

  static void check(RawTable table, Diagnostics diagnostics) {
    for (Column column : table.columns()) {
      boolean isOneNumber = column.holdsNumbers() && !column.key().equals("limits");
      for (Tree cell :
          column.heading().text().equals(ColumnNames.SKIP) ? List.<Tree>of() : column.cells()) {
        String text = Cells.text(cell);
        Matcher bracketed = BRACKETED.matcher(text);
        if (isError(text)
            && !IgnoredKeys.isHarmless(column.heading().text().replaceFirst("(?i).*name.*", ""))) {
          diagnostics.error(
              cell.at(),
              text
                  + " is a spreadsheet's error, not a value; mend the cell, and save the sheet"
                  + " again");
        } else if (isOneNumber && text.length() < 100 && bracketed.matches()) {
          diagnostics.error(
              cell.at(),
              "%s may be negative, as accountants write a minus; write -%s or %2$s"
                  .formatted(text, bracketed.group(1)));
        } else if (isOneNumber && CONVERTED.matcher(text).matches()) {
          diagnostics.error(
              cell.at(),
              text
                  + " is a date or a flag, where a number belongs; format the cell as a number, and"
                  + " type it again");
        } else if (isOneNumber && text.matches("(?s)(.*[^-])?--+\\s*[^-\\s].*")) {
          diagnostics.error(cell.at(), "two hyphens may be one minus or two; write one, or none");
        }
      }
    }
  }
}
