package dev.kinegen.internal.importing;

import dev.kinegen.internal.importing.draft.DraftDescription;
import dev.kinegen.internal.importing.draft.Hints;
import dev.kinegen.internal.importing.script.ScriptImport;
import dev.kinegen.internal.importing.script.syntax.Language;
import dev.kinegen.internal.importing.sheet.SheetReader;
import dev.kinegen.internal.importing.table.TableImport;
import dev.kinegen.internal.importing.tree.TreeImport;
import dev.kinegen.internal.importing.urdf.UrdfImport;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Source;
import java.util.Map;

/** Tells what kind of file it is given, and returns the text of a description. */
public final class Importer {
  public static final int MOST_MEBIBYTES = 16;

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
    FileKind kind = FileKind.of(source);
    if (kind == FileKind.SHEET || kind == FileKind.TREE) {
      hints.allowOnly(
          "a table", "--convention", "--length", "--angle", "--table", "--columns", "--masses");
    }
    DraftDescription draft =
        switch (kind) {
          case SHEET ->
              TableImport.draft(
                  new SheetReader(hints, diagnostics).find(source), source, hints, diagnostics);
          case TREE -> TreeImport.draft(source, hints, diagnostics);
          case URDF -> UrdfImport.draft(source, hints, diagnostics);
          case MATLAB -> ScriptImport.draft(source, Language.MATLAB, hints, diagnostics);
          case PYTHON -> ScriptImport.draft(source, Language.PYTHON, hints, diagnostics);
        };
    draft.read(source, diagnostics);
    return draft.text(source);
  }
}
