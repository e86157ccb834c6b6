package dev.kinegen.internal.importing.table;

import dev.kinegen.internal.importing.draft.Hints;
import dev.kinegen.internal.input.description.Convention;
import dev.kinegen.internal.input.description.Header;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Lines;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.source.Tree.Scalar;
import dev.kinegen.internal.input.value.Dimension;
import dev.kinegen.internal.input.value.Unit;
import dev.kinegen.internal.input.value.Units;
import dev.kinegen.internal.input.value.Vocabulary;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Settles a table's units and convention from its settings, its headings and the options. */
record TableUnits(
    RawTable table, Header header, Columns columns, Hints hints, Diagnostics diagnostics) {
  /** A caption or a comment is within so many lines of its table. */
  private static final int NEAR = 6;

  private static final Pattern MENTION =
      Pattern.compile(
          "(?i)(?:\\bin|\\bunits?:?|[(\\[#%])\\s*+(mm|cm|(?:milli|centi)met(?:er|re)s|inch(?:es)?|deg(?:rees)?|(?<=in"
              + " )rotations)\\b(?!\\s*/| per)");

  /** Returns whether the file itself states the unit of every such column. */
  boolean isStated(Dimension dimension) {
    List<Heading> measuring = measuring(dimension);
    return header.declared().containsKey(dimension)
        || (!measuring.isEmpty() && headed(dimension).size() == measuring.size());
  }

  Optional<Unit> unit(Dimension dimension) {
    Optional<Unit> declared = Optional.ofNullable(header.declared().get(dimension));
    Optional<Unit> hint = hints.unit(dimension);
    List<Unit> headed = headed(dimension);
    if (hint.isPresent()
        && isStated(dimension)
        && !declared.map(List::of).orElse(headed).contains(hint.get())) {
      diagnostics.error(
          table.at(),
          Hints.option(dimension)
              + " contradicts the unit that the file states; leave it out, or correct the file");
    }
    if (hint.isEmpty() && !headed.isEmpty() && !isStated(dimension) && needsFileUnit(dimension)) {
      diagnostics.warning(
          table.at(),
          "only some headings have a unit, so the others are read in %s too; confirm that with %s %1$s"
              .formatted(headed.get(0).symbol(), Hints.option(dimension)));
    }
    return declared.or(() -> hint).or(() -> headed.stream().findFirst());
  }

  Optional<Convention> convention() {
    Set<Convention> said = EnumSet.noneOf(Convention.class);
    header.stated().ifPresent(said::add);
    if (columns
        .headings()
        .anyMatch(heading -> heading.isPrevious() && heading.key().matches("a|alpha"))) {
      said.add(Convention.MODIFIED);
    }
    boolean fileDisagrees = said.size() > 1;
    hints.convention().ifPresent(said::add);
    if (said.size() > 1) {
      diagnostics.error(
          table.at(),
          fileDisagrees
              ? "the file says standard, but a heading such as alpha(i-1) means modified; correct"
                  + " one of the two"
              : "the file and --convention disagree (a heading such as alpha(i-1), or a key such as"
                  + " mdh, means modified); leave the option out, or correct the file");
    }
    return said.stream().findFirst();
  }

  /** Says that bare numbers get the default unit, and warns if a caption names another. */
  void reportDefault(Dimension dimension, List<RowDraft> rows, Source source) {
    List<Heading> measuring = measuring(dimension);
    if (rows.stream()
        .noneMatch(
            row ->
                measuring.stream()
                    .anyMatch(heading -> Cells.hasBareNumber(row.get(heading.key()))))) {
      return;
    }
    String assumed =
        dimension == Dimension.LENGTH ? "lengths are read in metres" : "angles are read in radians";
    diagnostics.note(
        table.at(),
        "the file does not say otherwise, so %s (%s)".formatted(assumed, Hints.option(dimension)));
    Lines lines = new Lines(source.text());
    int last = rows.stream().mapToInt(row -> row.at().line()).max().orElse(0);
    for (int line = Math.max(1, table.at().line() - NEAR); line <= last + NEAR; line++) {
      for (MatchResult mention :
          MENTION.matcher(lines.from(new Position(line, 1), 500)).results().toList()) {
        Unit unit = Vocabulary.UNIT.find(mention.group(1), Unit.class).orElseThrow();
        if (unit.dimension() == dimension) {
          diagnostics.warning(
              new Position(line, 1 + mention.start(1)),
              "this says %s, but %s; give %s %s or %3$s %s"
                  .formatted(
                      mention.group(1),
                      assumed,
                      Hints.option(dimension),
                      unit.symbol(),
                      Units.SI.of(dimension).symbol()));
          return;
        }
      }
    }
  }

  private boolean needsFileUnit(Dimension dimension) {
    return columns.known().stream()
        .filter(
            column ->
                column.heading().dimension().equals(Optional.of(dimension))
                    && column.heading().unit().isEmpty())
        .flatMap(column -> column.cells().stream())
        .anyMatch(cell -> needsUnit(Scalar.plain(cell.at(), Cells.text(cell))));
  }

  /**
   * Returns whether a cell needs the file's unit: it has a bare number, or cannot be parsed yet.
   */
  private static boolean needsUnit(Scalar cell) {
    return !Cells.isBlank(cell)
        && (Cells.hasBareNumber(cell) || !(Cells.isConstant(cell) || Cells.hasVariable(cell)));
  }

  private List<Heading> measuring(Dimension dimension) {
    return columns
        .headings()
        .filter(heading -> heading.dimension().equals(Optional.of(dimension)))
        .toList();
  }

  private List<Unit> headed(Dimension dimension) {
    return measuring(dimension).stream()
        .flatMap(heading -> heading.knownUnit().stream())
        .filter(unit -> unit.dimension() == dimension)
        .toList();
  }
}
