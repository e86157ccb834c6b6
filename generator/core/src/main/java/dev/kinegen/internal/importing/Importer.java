package dev.kinegen.internal.importing;

import dev.kinegen.internal.importing.draft.Draft;
import dev.kinegen.internal.importing.draft.Hints;
import dev.kinegen.internal.importing.sheet.SheetReader;
import dev.kinegen.internal.importing.table.RawTable;
import dev.kinegen.internal.importing.table.TableImport;
import dev.kinegen.internal.importing.tree.TreeReader;
import dev.kinegen.internal.importing.urdf.UrdfImport;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Problem;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.source.Trees;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tells what kind of file it is given, and returns the text of a description. */
public final class Importer {
  public static final int MOST_MEBIBYTES = 16;

  private static final int MOST_NODES = 500_000;
  private static final Set<String> TREES = Set.of("yaml", "yml", "json");
  private static final Set<String> GRIDS = Set.of("csv", "tsv", "tab", "md", "markdown");

  private Importer() {}

  /**
   * Imports a file. Notes and warnings go to {@code diagnostics}.
   *
   * @throws InvalidInputException with all that is wrong with the file
   */
  public static String toDescription(Source source, Hints hints, Diagnostics diagnostics) {
    String text = diagnostics.attempt(() -> convert(source, hints, diagnostics), "");
    diagnostics.finish();
    return text;
  }

  /**
   * Reads the words that the user gave, by their option's name without dashes.
   *
   * @throws IllegalArgumentException with a message for the user, if a word means nothing
   */
  public static Hints hints(Map<String, String> options) {
    return OptionWords.read(options);
  }

  private static String convert(Source source, Hints hints, Diagnostics diagnostics) {
    String text = source.text().stripLeading();
    if (text.isEmpty() || text.indexOf(0) >= 0) {
      throw new Problem(
          Position.START,
          (text.isEmpty() ? "the file is empty" : "the file is not text")
              + "; save the table as CSV");
    }
    boolean isGrid = GRIDS.contains(source.extension());
    if (text.startsWith("<") && !isGrid) {
      return UrdfImport.convert(source, hints, diagnostics).text(source);
    }
    hints.allowOnly("a table", "--convention", "--length", "--angle", "--table", "--columns");
    boolean isTree =
        TREES.contains(source.extension())
            || (!isGrid && text.matches("(?s)[\\[{].*|(#.*?\n)*+[\\w-]+:\\s*\n.*"));
    RawTable table =
        isTree
            ? new TreeReader(hints, diagnostics).find(Trees.parse(source, MOST_NODES))
            : new SheetReader(hints, diagnostics).find(source);
    Draft draft =
        new Draft(
            table.at(),
            new TableImport(table, hints, diagnostics).description().entries(),
            Set.of(),
            List.of());
    draft.read(source, diagnostics);
    return draft.text(source);
  }
}
