package dev.kinegen.internal.input.log;

import dev.kinegen.diagnostic.Diagnostic;
import dev.kinegen.diagnostic.Diagnostic.Severity;
import dev.kinegen.diagnostic.InvalidInputException;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.value.Dimension;
import dev.kinegen.internal.input.value.Unit;
import dev.kinegen.internal.input.value.Vocabulary;
import dev.kinegen.runtime.Joint;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the columns of the joints, the point and the quaternion in a line of headings. */
final class Columns {
  static final List<String> POINT = List.of("x", "y", "z");
  static final List<String> QUATERNION = List.of("qw", "qx", "qy", "qz");
  private static final Set<String> OTHER_ORIENTATIONS =
      Set.of("roll", "pitch", "yaw", "rx", "ry", "rz");

  private final Wanted wanted;
  private final Line line;
  private final List<Heading> headings;

  Columns(Wanted wanted, Line line) {
    this.wanted = wanted;
    this.line = line;
    this.headings = headings(wanted, line.cells());
  }

  /** Counts the needed columns that these cells do not name, whatever their units. */
  static int lacking(Wanted wanted, List<String> cells) {
    Set<String> names =
        headings(wanted, cells).stream().map(Heading::name).collect(Collectors.toSet());
    long joints =
        IntStream.range(0, wanted.dof())
            .filter(i -> !names.contains(number(i)) && !names.contains(name(wanted, i)))
            .count();
    long point = wanted.point() ? POINT.stream().filter(axis -> !names.contains(axis)).count() : 0;
    return (int) (joints + point);
  }

  /** Reads the joints by their numbers, and by their names; the two must not disagree. */
  List<Column> joints() {
    List<Optional<Column>> byNumber = new ArrayList<>();
    List<Optional<Column>> byName = new ArrayList<>();
    for (int i = 0; i < wanted.dof(); i++) {
      String name = name(wanted, i);
      Optional<Column> numbered = find(number(i), dimension(i));
      // A gantry's joints may be called x, y and z, as the point's columns are.
      Optional<Column> named =
          isOfPose(name) && (wanted.point() || numbered.isPresent())
              ? Optional.empty()
              : find(name, dimension(i));
      if (numbered.isEmpty() && named.isEmpty()) {
        throw missing(
            Stream.of(number(i), wanted.joints().get(i).name())
                .filter(own -> !wanted.point() || !isOfPose(Vocabulary.fold(own)))
                .distinct()
                .toList(),
            dimension(i));
      }
      byNumber.add(numbered.or(() -> named));
      byName.add(named.or(() -> numbered));
    }
    List<List<Column>> readings =
        Stream.of(byNumber, byName)
            .map(found -> found.stream().flatMap(Optional::stream).toList())
            .filter(found -> found.stream().map(Column::index).distinct().count() == wanted.dof())
            .distinct()
            .toList();
    if (readings.size() != 1) {
      throw line.refusal(
          0,
          "the headings give the joints in one way by number and in another by name; keep either"
              + " q1... or the names, and rename the other columns");
    }
    return readings.get(0);
  }

  List<Column> point() {
    return POINT.stream()
        .filter(unused -> wanted.point())
        .map(
            axis ->
                find(axis, Dimension.LENGTH)
                    .orElseThrow(() -> missing(List.of(axis), Dimension.LENGTH)))
        .toList();
  }

  /** Returns the places of w, x, y and z, or none. */
  List<Integer> quaternion() {
    if (!wanted.point() || indices(heading -> QUATERNION.contains(heading.name())).isEmpty()) {
      return List.of();
    }
    return QUATERNION.stream()
        .map(
            part ->
                only(indices(heading -> heading.name().equals(part)))
                    .orElseThrow(
                        () ->
                            line.refusal(
                                0, "there is no column '" + part + "'; give all of qw,qx,qy,qz")))
        .toList();
  }

  /** Warns of columns that are not read, though their headings suggest that they should be. */
  List<Diagnostic> warnings() {
    Set<String> known = known(wanted);
    Stream<Diagnostic> joints =
        warning(
            name -> wanted.dof() > 0 && name.matches("q\\d+") && !known.contains(name),
            "is not read, as the arm's joints are q1 to q%s; check the arm, or rename the column"
                .formatted(wanted.dof()));
    boolean isPointOnly = wanted.point() && quaternion().isEmpty();
    Stream<Diagnostic> orientation =
        warning(
            name -> isPointOnly && OTHER_ORIENTATIONS.contains(name) && !known.contains(name),
            "is not read; give an orientation as qw,qx,qy,qz, or rename the column");
    return Stream.concat(joints, orientation).toList();
  }

  /** Returns whether a reader would take a column for one of these, in any unit. */
  boolean isNamed(int index, List<String> names) {
    return names.stream().map(Vocabulary::fold).anyMatch(headings.get(index).name()::equals);
  }

  private Stream<Diagnostic> warning(Predicate<String> name, String message) {
    return indices(heading -> name.test(heading.name())).stream()
        .limit(1)
        .map(i -> line.diagnostic(Severity.WARNING, i, Source.quote(line.cell(i)) + " " + message));
  }

  /** Passes over a column of that name in another kind of unit, such as {@code q1 (rad/s)}. */
  private Optional<Column> find(String name, Dimension dimension) {
    Predicate<Heading> fits =
        heading ->
            heading.unit().isEmpty()
                || heading.statedUnit().filter(unit -> unit.dimension() == dimension).isPresent();
    Unit bare = dimension == Dimension.ANGLE ? wanted.angleUnit() : Unit.M;
    return only(indices(heading -> heading.name().equals(name) && fits.test(heading)))
        .map(
            index -> {
              Optional<Unit> stated = headings.get(index).statedUnit();
              return new Column(index, stated.orElse(bare), stated.isPresent());
            });
  }

  private Optional<Integer> only(List<Integer> indices) {
    if (indices.size() > 1) {
      throw line.refusal(
          indices.get(1),
          "the columns %s and %s give the same value; rename one of them"
              .formatted(
                  Source.quote(line.cell(indices.get(0))),
                  Source.quote(line.cell(indices.get(1)))));
    }
    return indices.stream().findFirst();
  }

  private InvalidInputException missing(List<String> names, Dimension dimension) {
    for (int i = 0; i < headings.size(); i++) {
      if (isNamed(i, names)) {
        return line.refusal(
            i,
            "%s must be %s; give it one of the units %s"
                .formatted(
                    Source.quote(line.cell(i)), dimension.words(), Unit.symbolsOf(dimension)));
      }
    }
    String example =
        Stream.concat(
                IntStream.range(0, wanted.dof()).mapToObj(Columns::number),
                POINT.stream().filter(unused -> wanted.point()))
            .collect(Collectors.joining(","));
    return line.refusal(
        0,
        "there is no column %s; a log needs a line of headings such as %s"
            .formatted(
                names.stream().map(Source::quote).collect(Collectors.joining(" or ")), example));
  }

  private List<Integer> indices(Predicate<Heading> test) {
    return IntStream.range(0, headings.size())
        .filter(i -> test.test(headings.get(i)))
        .boxed()
        .toList();
  }

  private Dimension dimension(int joint) {
    return wanted.joints().get(joint).type() == Joint.Type.REVOLUTE
        ? Dimension.ANGLE
        : Dimension.LENGTH;
  }

  private static List<Heading> headings(Wanted wanted, List<String> cells) {
    Set<String> known = known(wanted);
    return cells.stream().map(cell -> Heading.of(cell, known)).toList();
  }

  private static Set<String> known(Wanted wanted) {
    return IntStream.range(0, wanted.joints().size())
        .boxed()
        .flatMap(i -> Stream.of(number(i), name(wanted, i)))
        .collect(Collectors.toSet());
  }

  static boolean isOfPose(String name) {
    return POINT.contains(name) || QUATERNION.contains(name);
  }

  private static String number(int joint) {
    return "q" + (joint + 1);
  }

  private static String name(Wanted wanted, int joint) {
    return Vocabulary.fold(wanted.joints().get(joint).name());
  }
}
