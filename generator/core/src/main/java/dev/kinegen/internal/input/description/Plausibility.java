package dev.kinegen.internal.input.description;

import dev.kinegen.internal.exact.Decimals;
import dev.kinegen.internal.exact.Exact;
import dev.kinegen.internal.input.description.Layout.Dh;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.value.Reading;
import dev.kinegen.internal.input.value.Unit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Warns of tables that are valid but probably not what was meant. */
final class Plausibility {
  private static final double LONGEST_LIKELY_METRES = 20;
  private static final double SMALLEST_LIKELY_ARM = 0.003;

  /** Between axes this nearly parallel, calibration gives offsets of hundreds of metres. */
  private static final double NEARLY_PARALLEL = 0.05;

  private final Description arm;
  private final Diagnostics diagnostics;

  Plausibility(Description arm, Diagnostics diagnostics) {
    this.arm = arm;
    this.diagnostics = diagnostics;
  }

  void check() {
    checkConvention();
    checkLengths();
    arm.joints().stream().filter(row -> row.type() == RowType.REVOLUTE).forEach(this::checkLimits);
  }

  /**
   * The conventions differ by a shift of a and alpha by one row. A table read in the wrong one has
   * its spare zeros between two revolute joints, which then share an axis.
   */
  private void checkConvention() {
    List<Row> joints = arm.rows().stream().filter(Row::moves).toList();
    int count = joints.size();
    if (count < 2 || !joints.stream().allMatch(row -> row.layout() instanceof Dh)) {
      return;
    }
    Row first = joints.get(0);
    Row last = joints.get(count - 1);
    if (arm.convention() == Convention.STANDARD) {
      if (isBlank(first) && !isBlank(last) && turnTogether(first, joints.get(1))) {
        warnOfConvention(first, "first", Convention.MODIFIED);
      }
    } else if (!isBlank(first) && isBlank(last) && turnTogether(joints.get(count - 2), last)) {
      warnOfConvention(last, "last", Convention.STANDARD);
    } else if (joints.stream().allMatch(Plausibility::isFlatLink)
        && arm.rows().size() == count
        && arm.tool().layout().isBlank()) {
      diagnostics.warning(
          first.at(),
          "this table looks like the standard convention: its first link comes before the first"
              + " joint, and none after the last; check 'convention'");
    }
  }

  private void warnOfConvention(Row row, String which, Convention other) {
    diagnostics.warning(
        row.at(),
        ("this table looks like the %s convention: a and alpha are zero in its %s row, which puts"
                + " two joints on one axis; check 'convention'")
            .formatted(other.word(), which));
  }

  private boolean turnTogether(Row one, Row next) {
    return one.type() == RowType.REVOLUTE
        && next.type() == RowType.REVOLUTE
        && arm.rows().indexOf(next) == arm.rows().indexOf(one) + 1;
  }

  private static boolean isBlank(Row row) {
    return row.layout() instanceof Dh dh
        && dh.a().amount().isZero()
        && dh.alpha().amount().isZero();
  }

  private static boolean isFlatLink(Row row) {
    return row.layout() instanceof Dh dh
        && !dh.a().amount().isZero()
        && dh.alpha().amount().isZero();
  }

  private void checkLengths() {
    List<Reading> lengths = lengths().filter(Plausibility::isBareNumber).toList();
    Optional<Reading> longest = lengths.stream().max(Comparator.comparing(Plausibility::size));
    if (longest.isEmpty() || size(longest.get()) == 0) {
      return;
    }
    double metres = size(longest.get());
    Unit unit = arm.units().length();
    if (unit == Unit.M && metres >= LONGEST_LIKELY_METRES) {
      diagnostics.warning(
          longest.get().at(),
          ("%s is read as metres but looks like millimetres; declare units: {length: mm}, or write"
                  + " '%1$s m'")
              .formatted(Decimals.shortest(longest.get().amount().toDouble())));
    } else if (unit == Unit.MM && metres < SMALLEST_LIKELY_ARM) {
      diagnostics.warning(
          longest.get().at(),
          "every length is under 3 mm, so they look like metres; declare units: {length: m}, or"
              + " write the unit on each");
    }
  }

  private Stream<Reading> lengths() {
    boolean calibrated =
        arm.rows().stream().anyMatch(row -> row.layout() instanceof Dh dh && isNearlyParallel(dh));
    List<Reading> lengths = new ArrayList<>();
    for (Row part : arm.parts()) {
      if (part.layout() instanceof Dh dh) {
        lengths.addAll(calibrated ? List.of(dh.a()) : List.of(dh.a(), dh.d()));
      } else {
        lengths.addAll(part.layout().values().subList(0, 3));
      }
      lengths.addAll(part.type() == RowType.PRISMATIC ? part.limits() : List.of());
      part.frames().forEach(frame -> lengths.addAll(frame.placement().xyz()));
      part.body().ifPresent(body -> lengths.addAll(body.centre()));
    }
    return lengths.stream();
  }

  private static boolean isNearlyParallel(Dh row) {
    Exact twist = row.alpha().amount();
    return twist.isKnown()
        && twist.quarterTurns().isEmpty()
        && Math.abs(Math.sin(twist.toDouble())) < NEARLY_PARALLEL;
  }

  private void checkLimits(Row joint) {
    List<Reading> limits = joint.limits().stream().filter(Plausibility::isBareNumber).toList();
    Unit unit = arm.units().angle();
    if (unit != Unit.DEG) {
      limits.stream()
          .filter(
              limit -> size(limit) > 8.01 * Math.PI || (size(limit) >= 10 && size(limit) % 1 == 0))
          .findFirst()
          .ifPresent(
              limit ->
                  diagnostics.warning(
                      limit.at(),
                      "these limits are read as %s but look like degrees; write deg or %s after each"
                          .formatted(unit.plural(), unit.symbol())));
    } else if (limits.size() == 2
        && limits.stream().allMatch(limit -> Math.toDegrees(size(limit)) < 6.3)
        && limits.stream().anyMatch(limit -> isFine(Math.toDegrees(size(limit))))) {
      diagnostics.warning(
          limits.get(0).at(),
          "these limits are read as degrees but look like radians; write rad or deg after each");
    }
  }

  /**
   * Returns whether a value has two decimals or more, which suggests radians in so small a range.
   */
  private static boolean isFine(double degrees) {
    return Math.abs(10 * degrees - Math.rint(10 * degrees)) > 1e-6;
  }

  private static boolean isBareNumber(Reading value) {
    return value.bare() && value.amount().isKnown();
  }

  private static double size(Reading value) {
    return Math.abs(value.amount().toDouble());
  }
}
