package dev.kinegen.internal.importing.draft;

import dev.kinegen.internal.input.description.Body;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Tree.Entry;
import dev.kinegen.internal.input.value.Unit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A body as a row will have it, each value as its text.
 *
 * @param inertia the tensor's {@link Body#ENTRIES}, without their unit
 */
public record MassKeys(Position at, String mass, List<String> centre, List<String> inertia) {
  /** Returns why no description could hold this body, if none could. */
  public Optional<String> fault() {
    if (number(mass) < 0) {
      return Optional.of("a mass is negative");
    }
    return Optional.of("a moment of inertia is negative")
        .filter(unused -> inertia.stream().limit(3).anyMatch(moment -> number(moment) < 0));
  }

  /** Returns why an arm of so many rows that move can have no masses, if it can have none. */
  public static Optional<String> faultOfLength(long moving) {
    return Optional.of(
            "%s rows move, and dynamics are for up to %s".formatted(moving, Body.MOST_MOVING_ROWS))
        .filter(unused -> moving > Body.MOST_MOVING_ROWS);
  }

  /** Says that the arm gets no masses. Some masses without the rest would give wrong torques. */
  public static void leaveOut(Position at, String reason, Diagnostics diagnostics) {
    diagnostics.note(at, "the masses are ignored, so there are no dynamics: " + reason);
  }

  /** Returns the row's entries, for a file whose inertias are in this unit. */
  public List<Entry> entries(Unit unit, Diagnostics diagnostics) {
    List<Entry> entries = new ArrayList<>(List.of(Nodes.word(at, "mass", mass)));
    if (!areZero(centre)) {
      entries.add(Nodes.list(at, "com", centre));
    }
    List<String> values = new ArrayList<>(inertia);
    double[] numbers = inertia.stream().mapToDouble(MassKeys::number).toArray();
    if (Arrays.stream(numbers).allMatch(Double::isFinite) && Body.isImpossible(numbers)) {
      diagnostics.note(
          at,
          "no real body has these moments of inertia, as one exceeds the sum of the other two; they"
              + " are taken as they are");
      // A unit on a moment silences the reader's warning of an impossible inertia.
      values.replaceAll(value -> number(value) == 0 ? value : value + " " + unit.symbol());
    }
    if (!areZero(inertia.subList(3, 6))) {
      entries.addAll(
          Nodes.section(
              at,
              "inertia",
              IntStream.range(0, 6)
                  .boxed()
                  .flatMap(i -> Nodes.unlessZero(at, Body.ENTRIES.get(i), values.get(i)).stream())
                  .toList()));
    } else if (!areZero(inertia)) {
      entries.add(Nodes.list(at, "inertia", values.subList(0, 3)));
    }
    return entries;
  }

  private static boolean areZero(List<String> values) {
    return values.stream().allMatch(value -> number(value) == 0);
  }

  /** Returns NaN for a formula. */
  private static double number(String text) {
    try {
      return new BigDecimal(text).doubleValue();
    } catch (NumberFormatException formula) {
      return Double.NaN;
    }
  }
}
