package dev.kinegen.internal.importing.tree;

import dev.kinegen.internal.importing.draft.DraftDescription;
import dev.kinegen.internal.importing.draft.Hints;
import dev.kinegen.internal.importing.draft.Nodes;
import dev.kinegen.internal.importing.table.ColumnNames;
import dev.kinegen.internal.importing.table.RawTable;
import dev.kinegen.internal.importing.table.TableImport;
import dev.kinegen.internal.importing.tree.Shapes.Candidate;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Problem;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.source.Tree;
import dev.kinegen.internal.input.source.Tree.Entry;
import dev.kinegen.internal.input.source.Trees;
import dev.kinegen.internal.input.value.Vocabulary;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the arm in YAML or JSON, among whatever else the file holds. */
public final class TreeImport {
  private static final int MOST_NODES = 500_000;
  private static final int MOST_LISTED = 20;

  private TreeImport() {}

  /** Returns a draft that has yet to be read. */
  public static DraftDescription draft(Source source, Hints hints, Diagnostics diagnostics) {
    Shapes shapes = new Shapes(hints);
    List<Candidate> found = shapes.within(Place.root(Trees.parse(source, MOST_NODES)));
    Candidate chosen = choose(found, hints);
    Tree node = chosen.place().node();
    List<Entry> neighbours = neighbours(chosen, found);
    TreeTables tables = new TreeTables(shapes, hints, diagnostics);
    Function<RawTable, DraftDescription> asTable =
        table -> {
          List<Entry> around =
              Stream.of(namedConvention(chosen.place()), table.neighbours(), neighbours)
                  .flatMap(List::stream)
                  .toList();
          RawTable named =
              new ColumnNames(hints.columns())
                  .applyTo(
                      new RawTable(table.at(), table.lines(), table.columns(), around),
                      diagnostics);
          return TableImport.draft(named, source, hints, diagnostics);
        };
    return switch (chosen.shape()) {
      case OPW -> OpwImport.draft(node, neighbours, hints, diagnostics);
      case UR_CALIBRATION -> CalibrationImport.draft(node, neighbours, hints, diagnostics);
      case ROWS -> asTable.apply(tables.rows(node));
      case COLUMNS -> asTable.apply(tables.columns(node));
      case GRID -> asTable.apply(tables.grid(node));
      case FLAT -> asTable.apply(tables.flat(node));
    };
  }

  private static Candidate choose(List<Candidate> found, Hints hints) {
    if (found.isEmpty()) {
      throw new Problem(
          Position.START,
          "no DH table was found; give its rows, or its columns, keys such as a, alpha, d and"
              + " theta, or point to its numbers with --table and --columns");
    }
    List<Candidate> likely = likeliest(found);
    List<Candidate> chosen =
        hints
            .table()
            .map(
                wanted ->
                    likeliest(
                        found.stream()
                            .filter(arm -> (arm.place().path() + ".").startsWith(wanted + "."))
                            .toList()))
            .orElse(likely);
    if (chosen.size() == 1) {
      Candidate only = chosen.get(0);
      if (!only.isLabelled() && hints.columns().isEmpty()) {
        throw new Problem(
            only.place().node().at(),
            "no DH table was found; if %s is one, name its columns in order, as in --columns theta,d,a,alpha"
                .formatted(
                    only.place().key().isEmpty()
                        ? "this list"
                        : Source.quote(only.place().path())));
      }
      return only;
    }
    List<Candidate> offered = chosen.isEmpty() ? likely : chosen;
    String fault =
        chosen.isEmpty()
            ? "--table names no table"
            : offered.get(0).isLabelled()
                ? "there are several tables"
                : "no DH table is labelled as one, but there are lists of rows";
    throw new Problem(
        offered.get(0).place().node().at(),
        fault
            + "; give --table one of: "
            + offered.stream()
                .limit(MOST_LISTED)
                .map(arm -> arm.place().path())
                .collect(Collectors.joining(", ")));
  }

  private static List<Candidate> likeliest(List<Candidate> found) {
    return found.stream().anyMatch(Candidate::isLabelled)
        ? found.stream().filter(Candidate::isLabelled).toList()
        : found;
  }

  /** Returns the entries around an arm, but for the other arms, which the user has passed over. */
  private static List<Entry> neighbours(Candidate chosen, List<Candidate> found) {
    Set<Tree> otherArms = Collections.newSetFromMap(new IdentityHashMap<>());
    found.stream()
        .filter(arm -> arm.isRivalOf(chosen))
        .flatMap(arm -> arm.place().outwards())
        .forEach(place -> otherArms.add(place.node()));
    return chosen.place().neighbours().stream()
        .filter(entry -> !otherArms.contains(entry.value()))
        .toList();
  }

  /** A key such as {@code mdh} on the way to a table states its convention. */
  private static List<Entry> namedConvention(Place place) {
    return place
        .outwards()
        .map(around -> Vocabulary.fold(around.key()))
        .flatMap(
            key ->
                key.matches("(mdh|modifieddh|craig).*|dh(params|parameters|table)?(modified|craig)")
                    ? Stream.of("modified")
                    : key.matches(
                            "(standard|classic)dh.*|dh(params|parameters|table)?(standard|classic)")
                        ? Stream.of("standard")
                        : Stream.empty())
        .limit(1)
        .map(word -> Nodes.word(place.node().at(), "convention", word))
        .toList();
  }
}
