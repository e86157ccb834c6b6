package dev.kinegen.internal.importing.table;

import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Tree.Scalar;
import dev.kinegen.internal.input.value.Vocabulary;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes sense of the columns that label the rows: they hold numbers, names or types. */
record RowLabels(List<RowDraft> rows, Diagnostics diagnostics) {
  private static final Pattern NUMBERED = Pattern.compile("(\\D{0,8})(\\d{1,6})(?:\\.0*)?");
  private static final Pattern NO_JOINT =
      Pattern.compile(
          "(\\d+\\W+)?(world|base|tool|tcp|flange|eef?|endeffector|gripper|hand|tip)(frame|link|0|flange|offset)?|totals?|sum");

  private static final Pattern FIXED =
      Pattern.compile("(?i)(?<!\\p{L})(fixed|static|rigid)(?!\\p{L})");

  /** Checks the rows' order, and moves each label that is no number to its row's name or type. */
  void read() {
    checkOrder();
    rows.stream()
        .flatMap(row -> keys(row).stream())
        .distinct()
        .sorted()
        .toList()
        .forEach(this::read);
  }

  /** Only the first column of labels gives names, since those of another may repeat. */
  private void read(String key) {
    boolean areTypes =
        rows.stream().allMatch(row -> row.get(key) instanceof Scalar label && isType(label));
    for (RowDraft row : rows) {
      if (row.get(key) instanceof Scalar label && !text(label).matches("[\\d.]+")) {
        Scalar plain = Cells.rewrite(label, text(label));
        if (!row.has("type") && (areTypes || (isType(label) && label.text().length() > 1))) {
          row.cells().put("type", plain);
        } else if (key.equals("index")) {
          row.cells().putIfAbsent("name", plain);
        }
      }
    }
  }

  /** Returns a row's name and all of its labels. */
  static Stream<String> of(RowDraft row) {
    return Stream.concat(Stream.of("name"), keys(row).stream())
        .map(key -> Cells.text(row.get(key)));
  }

  /** The first label's key is {@code index}, and a further one's has its column's number too. */
  private static List<String> keys(RowDraft row) {
    return row.cells().keySet().stream().filter(key -> key.startsWith("index")).toList();
  }

  /** Returns whether a row's name says that it is no joint, or it has nothing but a label. */
  static boolean isDoubtful(RowDraft row) {
    return NO_JOINT.matcher(Vocabulary.fold(Cells.text(row.get("name")))).matches()
        || of(row).anyMatch(FIXED.asPredicate())
        || row.cells().keySet().stream().allMatch(key -> key.matches("index.*|name"));
  }

  private void checkOrder() {
    String series = "";
    int previous = -1;
    for (RowDraft row : rows) {
      if (!(row.get("index") instanceof Scalar index)) {
        continue;
      }
      Matcher label = NUMBERED.matcher(text(index));
      if (label.matches() && (previous < 0 || label.group(1).equals(series))) {
        int number = Integer.parseInt(label.group(2));
        checkStep(index, previous, number);
        series = label.group(1);
        previous = number;
      }
    }
  }

  private void checkStep(Scalar index, int previous, int number) {
    if (number <= previous) {
      diagnostics.error(
          index.at(),
          "the rows' numbers are out of order; sort the rows from the base outwards, or remove the"
              + " numbers if they mean something else");
    } else if (previous >= 0 && number > previous + 1) {
      diagnostics.warning(
          index.at(),
          "the rows' numbers skip from %s to %s; check that none is missing"
              .formatted(previous, number));
    }
  }

  private static boolean isType(Scalar label) {
    return Vocabulary.TYPE.find(label.text()).isPresent();
  }

  private static String text(Scalar label) {
    return Markup.strip(label.text());
  }
}
