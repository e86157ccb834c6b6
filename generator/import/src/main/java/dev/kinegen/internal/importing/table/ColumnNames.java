package dev.kinegen.internal.importing.table;

import dev.kinegen.internal.importing.table.RawTable.Column;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Problem;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.source.Tree.Scalar;
import dev.kinegen.internal.input.value.Unit;
import dev.kinegen.internal.input.value.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Applies {@code --columns}: a name for each column in order, or renamings such as {@code r=a}. */
public record ColumnNames(List<String> given) {
  public static final String SKIP = "_";

  /** Throws an {@link IllegalArgumentException}, worded for the user, if a name means nothing. */
  public void check() {
    if (isRenaming() && !given.stream().allMatch(name -> name.contains("="))) {
      throw new IllegalArgumentException(
          "--columns either names every column in order, or renames some as in r=a; do not mix the"
              + " two");
    }
    for (String word : given) {
      String name = word.substring(word.lastIndexOf('=') + 1);
      if (!name.equals(SKIP) && Heading.of(name).isEmpty()) {
        throw new IllegalArgumentException(
            "--columns has the unknown name %s; %s"
                .formatted(Source.quote(name), Vocabulary.ROW.remedy(name)));
      }
    }
  }

  /** Returns whether the names go by the columns' order, so that the file needs no headings. */
  public boolean isByOrder() {
    return !given.isEmpty() && !isRenaming();
  }

  /** Returns what a heading means once it is renamed. */
  public Optional<Heading> meaning(String written) {
    return Heading.of(renaming(written).orElse(written));
  }

  /** Gives the columns the user's names, and then those that follow from the other columns. */
  public RawTable applyTo(RawTable table, Diagnostics diagnostics) {
    RawTable named = rename(table, diagnostics);
    return new ColumnNames(implied(named)).rename(named, diagnostics);
  }

  /** Beside an a, r is d. A table with a length for its a has an offset for its d. */
  private static List<String> implied(RawTable table) {
    List<String> keys = table.columns().stream().map(Column::key).toList();
    if (keys.contains("a") || keys.contains("r")) {
      return keys.containsAll(List.of("a", "r")) && !keys.contains("d")
          ? List.of("r=d")
          : List.of();
    }
    List<String> renamings = new ArrayList<>();
    for (List<String> pair :
        List.of(List.of("length", "a"), List.of("offset", "d"), List.of("angle", "theta"))) {
      table.columns().stream()
          .map(Column::heading)
          .filter(
              heading ->
                  keys.contains("alpha")
                      && !keys.contains(pair.get(1))
                      && Heading.isWord(heading.text(), pair.get(0)))
          .forEach(heading -> renamings.add(Cells.text(heading) + "=" + pair.get(1)));
      if (renamings.isEmpty()) {
        break;
      }
    }
    return renamings;
  }

  private RawTable rename(RawTable table, Diagnostics diagnostics) {
    List<Column> columns = new ArrayList<>(table.columns());
    names(table)
        .forEach(
            (index, name) -> {
              Column column = table.columns().get(index);
              if (isByOrder()) {
                checkOrder(column, name, table);
              }
              String text =
                  name.equals(SKIP)
                      ? SKIP
                      : merge(Heading.of(name).orElseThrow(), column.heading());
              if (!column.heading().text().isEmpty()
                  && !name.equals(SKIP)
                  && !column.key().equals(Heading.keyOf(name))) {
                diagnostics.note(
                    column.heading().at(),
                    "%s is read as %s".formatted(Source.quote(column.heading().text()), name));
              }
              columns.set(index, new Column(Cells.rewrite(column.heading(), text), column.cells()));
            });
    return table.with(columns);
  }

  /** Returns the new name of each column that gets one, by its index. */
  private Map<Integer, String> names(RawTable table) {
    List<Column> columns = table.columns();
    Map<Integer, String> names = new TreeMap<>();
    if (isByOrder()) {
      List<Integer> named = inOrder(table);
      IntStream.range(0, named.size()).forEach(i -> names.put(named.get(i), given.get(i)));
      return names;
    }
    for (String word : given) {
      if (columns.stream().noneMatch(column -> renames(word, column.heading().text()))) {
        throw new Problem(
            table.at(),
            "--columns %s renames no column; the headings are: %s"
                .formatted(word, headings(table)));
      }
    }
    IntStream.range(0, columns.size())
        .forEach(
            i -> renaming(columns.get(i).heading().text()).ifPresent(name -> names.put(i, name)));
    return names;
  }

  /** The names are for all the columns, or else for all but those that are plainly no DH values. */
  private List<Integer> inOrder(RawTable table) {
    Predicate<Column> mayBeDh =
        column ->
            Heading.of(column.heading().text())
                .map(Heading::isGeometry)
                .orElse(IgnoredKeys.mayMatter(column.asEntry()));
    return Stream.<Predicate<Column>>of(column -> true, mayBeDh)
        .map(
            kind ->
                IntStream.range(0, table.columns().size())
                    .filter(i -> kind.test(table.columns().get(i)))
                    .boxed()
                    .toList())
        .filter(indices -> indices.size() == given.size())
        .findFirst()
        .orElseThrow(
            () ->
                new Problem(
                    table.at(),
                    "the table has %s columns, not as many as --columns names; name each, with _ for one to skip, or rename some as in --columns r=a"
                        .formatted(table.columns().size())));
  }

  /** A list of names in the wrong order would swap columns that the file labels correctly. */
  private static void checkOrder(Column column, String name, RawTable table) {
    String own = column.key();
    String wanted = Heading.keyOf(name);
    List<String> keys = table.columns().stream().map(Column::key).toList();
    boolean isPlain = own.matches("a|alpha|d|theta") && keys.indexOf(own) == keys.lastIndexOf(own);
    boolean isKhalil =
        own.equals("d") && wanted.equals("a") && keys.contains("r") && !keys.contains("a");
    if (isPlain && !isKhalil && !name.equals(SKIP) && !wanted.startsWith(own)) {
      throw new Problem(
          column.heading().at(),
          "--columns contradicts the heading %s; name the columns in the file's order, or to rename this one, write --columns %s=%s"
              .formatted(Source.quote(column.heading().text()), own, name));
    }
  }

  /** Keeps what the file's own heading says: its unit, and whether it is of link i-1. */
  private static String merge(Heading named, Scalar written) {
    Optional<Heading> own = Heading.of(written.text());
    Optional<Unit> unit =
        Stream.of(Markup.strip(written.text()).split("[^\\p{L}°]+", -1))
            .reduce((earlier, later) -> later.isEmpty() ? earlier : later)
            .filter(unused -> !Heading.endsInNoun(Markup.strip(written.text())))
            .flatMap(word -> Vocabulary.UNIT.find(word, Unit.class));
    if (unit.isPresent() && named.unit().isPresent() && !unit.equals(named.knownUnit())) {
      throw new Problem(
          written.at(),
          "--columns contradicts the heading %s; leave out its unit, or correct the file"
              .formatted(Source.quote(written.text())));
    }
    return named.key()
        + (named.isPrevious() || Heading.isOfPreviousLink(written.text()) ? " (i-1)" : "")
        + named
            .unit()
            .or(() -> unit.map(Unit::symbol))
            .or(() -> own.flatMap(Heading::unit))
            .map(word -> " [" + word + "]")
            .orElse("");
  }

  private boolean isRenaming() {
    return given.stream().anyMatch(name -> name.contains("="));
  }

  private Optional<String> renaming(String written) {
    return given.stream()
        .filter(word -> renames(word, written))
        .map(word -> word.substring(word.lastIndexOf('=') + 1))
        .findFirst();
  }

  /** {@code r=a} renames {@code r}, and {@code $r_j$ (mm)} too. */
  private static boolean renames(String word, String written) {
    if (!word.contains("=")) {
      return false;
    }
    String old = Vocabulary.fold(word.substring(0, word.lastIndexOf('=')));
    String plain = Markup.strip(written);
    return old.equals(Vocabulary.fold(plain))
        || old.equals(Vocabulary.fold(plain.replaceFirst("\\s*[(\\[].*|_[ijk](-1)?\\b.*", "")))
        || (old.matches("a|alpha|d|theta|r") && old.equals(Heading.keyOf(written)));
  }

  private static String headings(RawTable table) {
    return table.columns().stream()
        .limit(30)
        .map(column -> Source.quote(column.heading().text()))
        .collect(Collectors.joining(", "));
  }
}
