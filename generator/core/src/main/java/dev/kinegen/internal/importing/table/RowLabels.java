package dev.kinegen.internal.importing.table;

import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Tree;
import dev.kinegen.internal.input.source.Tree.Scalar;
import dev.kinegen.internal.input.value.Vocabulary;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes sense of the column that labels the rows: it holds numbers, names or types. */
record RowLabels(List<Map<String, Tree>> rows, Diagnostics diagnostics) {
  private static final Pattern NUMBERED = Pattern.compile("(\\D{0,8})(\\d{1,6})(?:\\.0*)?");
  private static final Pattern NO_JOINT =
      Pattern.compile(
          "(world|base|tool|tcp|flange|eef?|endeffector|gripper|hand|tip)(frame|link|0)?|total|sum");

  /** Checks the rows' order, and moves each label that is no number to its row's name or type. */
  void read() {
    checkOrder();
    boolean areTypes =
        rows.stream().allMatch(row -> row.get("index") instanceof Scalar label && isType(label));
    for (Map<String, Tree> row : rows) {
      if (row.get("index") instanceof Scalar label && !text(label).matches("[\\d.]+")) {
        boolean isType = areTypes || (isType(label) && label.text().length() > 1);
        row.putIfAbsent(isType && !row.containsKey("type") ? "type" : "name", label);
      }
    }
  }

  /** Returns whether a row's name says it is no joint, or it has nothing but its label. */
  boolean isDoubtful(Map<String, Tree> row) {
    return (row.get("name") instanceof Scalar name
            && NO_JOINT.matcher(Vocabulary.fold(name.text())).matches())
        || (row.containsKey("index")
            && row.keySet().stream().allMatch(k -> k.matches("index|name")));
  }

  private void checkOrder() {
    String series = "";
    int previous = -1;
    for (Map<String, Tree> row : rows) {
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
