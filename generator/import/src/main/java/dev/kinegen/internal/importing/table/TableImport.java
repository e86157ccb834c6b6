package dev.kinegen.internal.importing.table;

import dev.kinegen.internal.importing.draft.DraftDescription;
import dev.kinegen.internal.importing.draft.Hints;
import dev.kinegen.internal.importing.draft.Nodes;
import dev.kinegen.internal.input.description.Convention;
import dev.kinegen.internal.input.description.Header;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.source.Tree;
import dev.kinegen.internal.input.source.Tree.Entry;
import dev.kinegen.internal.input.value.Dimension;
import dev.kinegen.internal.input.value.Unit;
import dev.kinegen.internal.input.value.Units;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Drafts a description of a raw table, and accounts for all that is in it and around it. */
public final class TableImport {
  private TableImport() {}

  /** Returns a draft that has yet to be read. */
  public static DraftDescription draft(
      RawTable found, Source source, Hints hints, Diagnostics diagnostics) {
    Position at = found.at();
    MassColumns masses = new MassColumns(SideColumns.join(found));
    RawTable table = masses.rest();
    Columns columns = Columns.of(table, diagnostics);
    Settings settings =
        Settings.among(
            Stream.concat(columns.settings().stream(), table.neighbours().stream()).toList());
    Header header = settings.header(at, diagnostics);
    TableUnits stated = new TableUnits(table, header, columns, hints, diagnostics);
    Map<Dimension, Unit> units = new EnumMap<>(Dimension.class);
    for (Dimension dimension : List.of(Dimension.LENGTH, Dimension.ANGLE)) {
      stated.unit(dimension).ifPresent(unit -> units.put(dimension, unit));
    }

    List<Entry> declared =
        settings.get("parameters").map(section -> Nodes.entries(section.value())).orElse(List.of());
    VariableMarks marks =
        new VariableMarks(
            declared.stream().map(entry -> entry.key().text()).collect(Collectors.toSet()),
            diagnostics);
    Units bare =
        new Units(
            units.getOrDefault(Dimension.LENGTH, Unit.M),
            units.getOrDefault(Dimension.ANGLE, Unit.RAD));
    CellReader reader = new CellReader(bare, header.snap(), marks, diagnostics);
    List<RowDraft> rows =
        new RowImport(columns.known(), reader, marks, diagnostics).rows(table.lines());
    Stream.of(Dimension.LENGTH, Dimension.ANGLE)
        .filter(dimension -> !units.containsKey(dimension))
        .forEach(dimension -> stated.reportDefault(dimension, rows, source));

    columns.ratings().forEach(rating -> rating.addTo(rows, diagnostics));
    Contradictions contradictions = new Contradictions(source, diagnostics);
    contradictions.checkJoints(table, rows);
    ProseLimits.check(source, rows, diagnostics);
    int joints = (int) rows.stream().filter(row -> !row.hasType("fixed")).count();
    masses
        .take(Optional.ofNullable(units.get(Dimension.LENGTH)), joints, hints, diagnostics)
        .ifPresent(taken -> addMasses(taken, rows, units));
    List<Entry> entries = new ArrayList<>();
    settings.get("base").ifPresent(entries::add);
    entries.add(
        Entry.of(
            "joints", new Tree.Sequence(at, rows.stream().<Tree>map(RowDraft::toTree).toList())));
    settings.get("tool").ifPresent(entries::add);
    UsedNames names = UsedNames.in(entries, declared, settings.rest());
    if (!names.withoutValues().isEmpty()) {
      diagnostics.note(
          at,
          "parameters without values: "
              + String.join(", ", names.withoutValues())
              + "; fill them in, or pass them to the constructor");
    }
    IgnoredKeys.reportKeys(names.unused(), joints, diagnostics);

    entries.addAll(Nodes.section(at, "parameters", names.parameters()));
    entries.addAll(Nodes.units(at, units.values()));
    Optional<Convention> convention = stated.convention();
    convention.ifPresent(contradictions::checkConvention);
    convention.ifPresent(known -> entries.add(Nodes.word(at, "convention", known.word())));
    Stream.of("name", "snap").forEach(key -> settings.get(key).ifPresent(entries::add));
    return new DraftDescription(
        at,
        entries,
        Stream.of(Dimension.LENGTH, Dimension.ANGLE)
            .filter(stated::isStated)
            .collect(Collectors.toSet()),
        List.of());
  }

  private static void addMasses(
      MassColumns.Taken taken, List<RowDraft> rows, Map<Dimension, Unit> units) {
    for (int i = 0; i < rows.size(); i++) {
      for (Entry entry : taken.rows().get(i)) {
        rows.get(i).cells().put(entry.key().text(), entry.value());
      }
    }
    taken.units().forEach(unit -> units.put(unit.dimension(), unit));
  }
}
