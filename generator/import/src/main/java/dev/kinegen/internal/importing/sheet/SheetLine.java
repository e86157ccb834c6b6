package dev.kinegen.internal.importing.sheet;

import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Tree.Scalar;
import java.util.List;
import java.util.regex.Pattern;

/** A line of text, cut into one cell or more, and what can be told from it alone. */
record SheetLine(List<Scalar> cells) {
  private static final Pattern NUMBER = Pattern.compile("[-+−]?[.,]?\\d[\\d.,]*+([eE][-+]?\\d+)?");
  private static final Pattern VALUE = Pattern.compile("\\d|π|(?<!\\p{L})pi(?!\\p{L})");
  private static final Pattern DRAWING =
      Pattern.compile("[-+=:_\\x{2500}-\\x{257f}]++|(```|~~~)\\w*");
  private static final Pattern LETTERS = Pattern.compile("\\p{L}{3}");

  Position at() {
    return cells.get(0).at();
  }

  int width() {
    return cells.size();
  }

  /** Returns the width without the empty cells that a spreadsheet pads a row with. */
  int usedWidth() {
    int end = cells.size();
    while (end > 0 && cells.get(end - 1).text().isEmpty()) {
      end--;
    }
    return end;
  }

  List<Scalar> filled() {
    return cells.stream().filter(cell -> !cell.text().isEmpty()).toList();
  }

  List<String> texts() {
    return filled().stream().map(Scalar::text).toList();
  }

  boolean isBlank() {
    return usedWidth() == 0;
  }

  /** Returns whether it has only dashes and the like. That may be a rule, or a row of zeros. */
  boolean isDrawn() {
    return !isBlank() && texts().stream().allMatch(DRAWING.asMatchPredicate());
  }

  boolean isBorder() {
    return isDrawn() && (width() == 1 || texts().stream().anyMatch(text -> !text.matches("-+")));
  }

  boolean isCommented() {
    return !isBlank()
        && texts().get(0).matches("(?s)(#|%|//).*")
        && !SheetValues.isError(texts().get(0));
  }

  boolean hasNumber() {
    return texts().stream().anyMatch(SheetLine::isNumber);
  }

  boolean hasValues() {
    return hasNumber() || texts().stream().filter(SheetLine::mayBeValue).count() >= 2;
  }

  /** Returns whether it has several cells, all of them words, as the headings of any table are. */
  boolean isWords() {
    return filled().size() >= 2 && texts().stream().allMatch(SheetLine::isWord);
  }

  static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  static boolean mayBeValue(String text) {
    return VALUE.matcher(text).find();
  }

  static boolean isWord(String text) {
    return LETTERS.matcher(text).find()
        && !mayBeValue(text)
        && !text.matches("(?is).*theta.*|var(iable)?")
        && !SheetValues.isError(text);
  }
}
