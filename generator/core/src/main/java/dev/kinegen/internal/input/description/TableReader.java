package dev.kinegen.internal.input.description;

import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Problem;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.source.Tree;
import dev.kinegen.internal.input.source.Tree.Entry;
import dev.kinegen.internal.input.source.Tree.Mapping;
import dev.kinegen.internal.input.value.Vocabulary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads the table: a list of rows, or a map of them by name or by number. */
public final class TableReader {
  public static final int MOST_ROWS = 64;

  private static final String EXAMPLE = "- {a: 0.4, alpha: pi/2, d: 0.1}";
  private static final Pattern NUMBERED = Pattern.compile("(\\D*)(\\d{1,6})");

  /** The keys that released versions took as the name of any kind of row. */
  private static final Set<String> ALSO_NAMES =
      Set.of("max_velocity", "max_acceleration", "max_effort", "frames");

  /**
   * A row before it is read, with its name if the table is a map by name, and its key's place if it
   * has one.
   */
  public record Slot(Optional<String> name, Position at, Tree row) {}

  private final ValueReader values;
  private final BodyReader bodies;
  private final Diagnostics diagnostics;

  TableReader(ValueReader values, BodyReader bodies, Diagnostics diagnostics) {
    this.values = values;
    this.bodies = bodies;
    this.diagnostics = diagnostics;
  }

  /** Returns a table's rows from the base outwards, or throws a {@link Problem}. */
  public static List<Slot> slots(Tree table) {
    List<Slot> slots = List.of();
    if (table instanceof Tree.Sequence list) {
      slots = list.items().stream().map(TableReader::listed).toList();
    } else if (table instanceof Mapping map) {
      slots = keyed(map.entries());
    }
    if (slots.isEmpty()) {
      throw new Problem(table.at(), "the table of joints is empty; add rows such as " + EXAMPLE);
    }
    if (slots.size() > MOST_ROWS) {
      throw new Problem(
          slots.get(MOST_ROWS).row().at(),
          "the table has more than " + MOST_ROWS + " rows; split the chain into several arms");
    }
    return slots;
  }

  List<Row> read(Tree table, Source source) {
    List<Slot> slots = slots(table);
    List<Fields> rows = slots.stream().map(slot -> fields(slot.row(), source)).toList();
    boolean hasD = rows.stream().anyMatch(row -> row.has("d"));
    boolean usesR = !hasD && rows.stream().anyMatch(row -> row.has("a"));
    FrameReader frames = new FrameReader(values, diagnostics);
    List<RowReader.Unlinked> unlinked = new ArrayList<>();
    for (int i = 0; i < slots.size(); i++) {
      Slot slot = slots.get(i);
      Fields fields = rows.get(i);
      RowReader.Unlinked row =
          new RowReader(slot.row().at(), fields, values, bodies, frames, diagnostics)
              .read(slot.name(), usesR);
      unlinked.add(row);
      // Books call d the joint offset.
      boolean mayBeD = fields.has("offset") && (fields.has("theta") || fields.isSynonym("offset"));
      if (!hasD && mayBeD && isRevolute(row.row())) {
        diagnostics.warning(
            fields.keyAt("offset"),
            "offset is added to theta here; write d if it is the link's offset along z");
      }
    }
    warnOfRowsCalledCoupling(slots, unlinked);
    List<Row> read = Drives.link(unlinked, values, diagnostics);
    if (read.stream().noneMatch(Row::moves)) {
      diagnostics.error(table.at(), "no row moves; add a revolute or a prismatic joint");
    }
    checkNames(read);

    return read;
  }

  private void warnOfRowsCalledCoupling(List<Slot> slots, List<RowReader.Unlinked> rows) {
    Set<String> names =
        rows.stream().flatMap(row -> row.row().name().stream()).collect(Collectors.toSet());
    for (Slot slot : slots) {
      if (slot.name().equals(Optional.of("coupling"))
          && slot.row() instanceof Mapping map
          && map.entries().stream().anyMatch(entry -> names.contains(entry.key().text()))) {
        diagnostics.warning(
            map.at(),
            "this is read as a row called 'coupling'; if it is a coupling, give its row a 'type'"
                + " too");
      }
    }
  }

  private static boolean isRevolute(Row row) {
    return row.layout() instanceof Layout.Dh && row.type() == RowType.REVOLUTE;
  }

  private Fields fields(Tree row, Source source) {
    Mapping empty = new Mapping(row.at(), List.of());
    if (row instanceof Tree.Sequence) {
      diagnostics.error(
          row.at(),
          "a row of bare values does not say which is which; name them as in %s, or run: %s"
              .formatted(EXAMPLE, DescriptionReader.importCommand(source)));
      return new Fields(empty, Vocabulary.ANY_ROW, diagnostics);
    }
    Mapping map = diagnostics.attempt(() -> Fields.mapping(row, EXAMPLE), empty);
    return new Fields(map, Vocabulary.ANY_ROW, diagnostics);
  }

  /** A list's item may be a row under its name: {@code - waist: {a: 1}}. */
  private static Slot listed(Tree item) {
    if (item instanceof Mapping map && map.entries().size() == 1) {
      Entry only = map.entries().get(0);
      if (only.value() instanceof Mapping && isName(only)) {
        return new Slot(
            Optional.of(DescriptionReader.name(only.key())), only.key().at(), only.value());
      }
    }
    return new Slot(Optional.empty(), item.at(), item);
  }

  /**
   * Returns whether an item's only key names the row. A row may be named like a key whose value is
   * a map, such as {@code coupling}.
   */
  private static boolean isName(Entry only) {
    String key = only.key().text();
    Vocabulary inside =
        Vocabulary.ANY_ROW.find(key).filter(ALSO_NAMES::contains).isPresent()
            ? Vocabulary.ANY_ROW
            : Vocabulary.ROW;
    return Vocabulary.ANY_ROW.find(key).isEmpty()
        || (Vocabulary.ROW.find(key).isEmpty()
            && ((Mapping) only.value())
                .entries().stream().allMatch(entry -> inside.find(entry.key().text()).isPresent()));
  }

  private static List<Slot> keyed(List<Entry> entries) {
    List<Matcher> forms = entries.stream().map(e -> NUMBERED.matcher(e.key().text())).toList();
    boolean numbered =
        forms.stream().allMatch(Matcher::matches)
            && forms.stream().map(form -> form.group(1)).distinct().count() == 1;
    if (numbered && forms.get(0).group(1).isEmpty()) {
      return byNumber(entries);
    }
    for (int i = 1; numbered && i < entries.size(); i++) {
      if (Integer.parseInt(forms.get(i).group(2)) < Integer.parseInt(forms.get(i - 1).group(2))) {
        throw new Problem(
            entries.get(i).key().at(),
            "the order of the file and the numbers in the names disagree; sort the rows, or write"
                + " them as a list");
      }
    }
    Set<String> seen = new HashSet<>();
    for (Entry entry : entries) {
      if (!seen.add(entry.key().text())) {
        throw new Problem(
            entry.key().at(), Source.quote(entry.key().text()) + " is given twice; rename one");
      }
    }
    return entries.stream()
        .map(
            entry ->
                new Slot(
                    Optional.of(DescriptionReader.name(entry.key())),
                    entry.key().at(),
                    entry.value()))
        .toList();
  }

  private static List<Slot> byNumber(List<Entry> entries) {
    ToIntFunction<Entry> number = entry -> Integer.parseInt(entry.key().text());
    List<Entry> sorted = entries.stream().sorted(Comparator.comparingInt(number)).toList();
    int first = Math.min(1, number.applyAsInt(sorted.get(0)));
    for (int i = 0; i < sorted.size(); i++) {
      int found = number.applyAsInt(sorted.get(i));
      if (found != first + i) {
        throw new Problem(
            sorted.get(i).key().at(),
            (found < first + i
                    ? "row " + found + " is given twice"
                    : "row " + (first + i) + " is missing")
                + "; number the rows one after another");
      }
    }
    return sorted.stream()
        .map(entry -> new Slot(Optional.empty(), entry.key().at(), entry.value()))
        .toList();
  }

  private void checkNames(List<Row> rows) {
    Set<String> seen = new HashSet<>();
    for (Row row : rows) {
      if (!(row.layout() instanceof Layout.Placement)
          && row.name().filter(name -> !seen.add(name)).isPresent()) {
        diagnostics.warning(
            row.at(),
            "the name %s is used twice; rename one row"
                .formatted(Source.quote(row.name().orElseThrow())));
      }
    }
  }
}
