package dev.kinegen.internal.importing.table;

import dev.kinegen.internal.importing.draft.Nodes;
import dev.kinegen.internal.importing.table.RawTable.Column;
import dev.kinegen.internal.input.source.Tree;
import dev.kinegen.internal.input.source.Tree.Entry;
import dev.kinegen.internal.input.source.Tree.Mapping;
import dev.kinegen.internal.input.source.Tree.Scalar;
import dev.kinegen.internal.input.source.Tree.Sequence;
import dev.kinegen.internal.input.value.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Takes offsets, directions, limits, types and names that stand beside a table as its columns. */
final class SideColumns {
  /** DH values are not among them: {@code joint_angles} beside a table is a posture. */
  private static final Set<String> TAKEN =
      Set.of(
          "name",
          "type",
          "prismatic",
          "offset",
          "theta_offset",
          "d_offset",
          "flip",
          "direction",
          "limits",
          "min",
          "max");

  private static final Pattern NUMBERED =
      Pattern.compile("(?i)(?:j|q|a|joint|axis|link|theta)?[_ ]?(\\d{1,2})");

  private final RawTable table;
  private final List<Column> columns;
  private final List<String> names;
  private final List<Entry> rest = new ArrayList<>();

  private SideColumns(RawTable table) {
    this.table = table;
    this.columns = new ArrayList<>(table.columns());
    this.names = IntStream.range(0, table.lines().size()).mapToObj(this::nameOf).toList();
  }

  /** Returns the table with the further columns, and without the neighbours that gave them. */
  static RawTable join(RawTable table) {
    SideColumns side = new SideColumns(table);
    table.neighbours().forEach(side::sort);
    return new RawTable(table.at(), table.lines(), side.columns, side.rest);
  }

  private void sort(Entry entry) {
    String key = Heading.keyOf(entry.key().text());
    String folded = Vocabulary.fold(entry.key().text());
    // Three numbers that are called an offset or a direction may as well be x, y and z.
    boolean mayBeVector =
        names.size() == 3 && folded.matches("offset|direction|dir|axisdirection|min|max");
    Optional<List<Tree>> cells =
        TAKEN.contains(key) && !mayBeVector ? cells(key, entry.value()) : Optional.empty();
    Optional<List<Tree>> joints =
        folded.matches("joints|links|axes") ? perRow(entry.value()) : Optional.empty();
    if (joints.isPresent() && joints.get().stream().allMatch(Mapping.class::isInstance)) {
      RawTable.columns(table.lines(), joints.get().stream().map(Nodes::entries).toList())
          .forEach(column -> add(column, column.asEntry()));
    } else if (cells.isPresent()) {
      add(new Column(entry.key(), cells.get()), entry);
    } else {
      rest.add(entry);
    }
  }

  /**
   * Adds a column unless the table has one of its kind. An exact duplicate is dropped without a
   * warning.
   */
  private void add(Column column, Entry source) {
    String kind = kind(column);
    List<Column> rivals =
        columns.stream().filter(own -> kind(own).equals(kind) || isRange(kind, kind(own))).toList();
    if (TAKEN.contains(column.key()) && rivals.isEmpty() && fits(column)) {
      columns.add(column);
    } else if (kind.isEmpty()
        || rivals.stream().noneMatch(own -> texts(own).equals(texts(column)))) {
      rest.add(source);
    }
  }

  private static String kind(Column column) {
    return switch (column.key()) {
      case "direction" -> "flip";
      case "prismatic" -> "type";
      case "theta_offset" -> "offset";
      default -> column.key();
    };
  }

  private static boolean isRange(String one, String other) {
    return (one + " " + other).matches("limits m(in|ax)|m(in|ax) limits");
  }

  private static boolean fits(Column column) {
    return switch (column.key()) {
      case "limits" ->
          column
              .filled()
              .allMatch(cell -> cell instanceof Mapping || Nodes.items(cell).size() == 2);
      case "type" ->
          column
              .filled()
              .map(Cells::text)
              .allMatch(type -> type.matches("[01]") || Vocabulary.TYPE.find(type).isPresent());
      default -> column.filled().allMatch(Scalar.class::isInstance);
    };
  }

  private static List<String> texts(Column column) {
    return column.cells().stream()
        .map(
            cell ->
                cell instanceof Scalar
                    ? Cells.text(cell)
                    : Nodes.children(cell).stream().map(Cells::text).toList().toString())
        .map(text -> Vocabulary.TYPE.find(text).orElse(text))
        .toList();
  }

  private Optional<List<Tree>> cells(String key, Tree value) {
    if (key.equals("type")
        && value instanceof Scalar letters
        && letters.text().matches("[RPrp]+")) {
      return perRow(
          new Sequence(
              value.at(),
              letters
                  .text()
                  .chars()
                  .<Tree>mapToObj(c -> Cells.rewrite(letters, Character.toString(c)))
                  .toList()));
    }
    return key.equals("limits") ? limits(value) : perRow(value);
  }

  /** Limits come as a pair for each joint, or as all the lower ones and then all the upper ones. */
  private Optional<List<Tree>> limits(Tree value) {
    List<Tree> pair = Nodes.items(value);
    if (pair.size() == 2
        && pair.stream().allMatch(ends -> Nodes.items(ends).size() == names.size())) {
      List<Tree> across =
          IntStream.range(0, names.size())
              .<Tree>mapToObj(
                  i ->
                      new Sequence(
                          value.at(), pair.stream().map(ends -> Nodes.items(ends).get(i)).toList()))
              .toList();
      if (names.size() != 2) {
        return Optional.of(across);
      }
      if (across.stream().allMatch(SideColumns::ascends)) {
        return Optional.of(across).filter(unused -> !pair.stream().allMatch(SideColumns::ascends));
      }
    }
    List<Entry> ends = Nodes.entries(value);
    if (ends.stream()
            .anyMatch(
                end ->
                    Heading.keyOf(end.key().text()).matches("min|max")
                        && end.value() instanceof Sequence)
        && ends.stream()
            .allMatch(
                end ->
                    end.value() instanceof Scalar
                        || Nodes.items(end.value()).size() == names.size())) {
      return Optional.of(
          IntStream.range(0, names.size())
              .<Tree>mapToObj(
                  i -> new Mapping(value.at(), ends.stream().map(end -> ofRow(end, i)).toList()))
              .toList());
    }
    return perRow(value);
  }

  private static Entry ofRow(Entry entry, int row) {
    return new Entry(
        entry.key(),
        entry.value() instanceof Sequence list ? list.items().get(row) : entry.value(),
        false,
        false);
  }

  private static boolean ascends(Tree pair) {
    List<String> ends = Nodes.items(pair).stream().map(Cells::text).toList();
    return ends.stream().allMatch(end -> end.matches("[-+]?\\d+(\\.\\d*)?"))
        && Double.parseDouble(ends.get(0)) < Double.parseDouble(ends.get(1));
  }

  /** Returns a value for each row, from a list of as many or a map by name or by number. */
  private Optional<List<Tree>> perRow(Tree value) {
    List<Tree> values = Nodes.children(value);
    if (values.isEmpty() || values.size() > names.size()) {
      return Optional.empty();
    }
    List<String> keys =
        value instanceof Mapping map
            ? map.entries().stream().map(entry -> entry.key().text()).toList()
            : values.stream().map(SideColumns::nameIn).toList();
    List<Integer> rows = keys.stream().map(key -> key.isEmpty() ? -1 : names.indexOf(key)).toList();
    if (rows.contains(-1)) {
      boolean anyIsKnown = rows.stream().anyMatch(row -> row >= 0);
      if (values.size() < names.size() || anyIsKnown) {
        return Optional.empty();
      }
      rows =
          value instanceof Mapping
              ? numbered(keys)
              : IntStream.range(0, values.size()).boxed().toList();
    }
    if (rows.stream().distinct().count() != values.size()) {
      return Optional.empty();
    }
    List<Tree> cells = RawTable.blanks(table.lines());
    for (int i = 0; i < rows.size(); i++) {
      cells.set(rows.get(i), values.get(i));
    }
    return Optional.of(cells);
  }

  /** Returns the rows that keys such as J1 to J6 stand for, counted from 0 or from 1. */
  private static List<Integer> numbered(List<String> keys) {
    List<Integer> numbers =
        keys.stream()
            .map(NUMBERED::matcher)
            .filter(Matcher::matches)
            .map(key -> Integer.valueOf(key.group(1)))
            .toList();
    int first = numbers.contains(0) ? 0 : 1;
    return numbers.stream().map(number -> number - first).filter(row -> row < keys.size()).toList();
  }

  private static String nameIn(Tree joint) {
    return Nodes.entries(joint).stream()
        .filter(entry -> Heading.keyOf(entry.key().text()).equals("name"))
        .map(entry -> Cells.text(entry.value()))
        .findFirst()
        .orElse("");
  }

  private String nameOf(int row) {
    return Stream.concat(
            Stream.of("name", "index")
                .flatMap(key -> table.columns().stream().filter(column -> column.key().equals(key)))
                .map(column -> Cells.text(column.cells().get(row))),
            table.lines().get(row).name().stream())
        .filter(name -> !name.matches("[\\d.]*"))
        .findFirst()
        .orElse("");
  }
}
