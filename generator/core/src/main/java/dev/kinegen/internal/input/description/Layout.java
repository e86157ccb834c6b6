package dev.kinegen.internal.input.description;

import dev.kinegen.internal.exact.Exact;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.value.Reading;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where a row puts its joint and its frame. Amounts are in metres and radians. */
public sealed interface Layout {
  /** Returns every length and angle. */
  List<Reading> values();

  default boolean isBlank() {
    return values().stream().allMatch(value -> value.amount().isZero());
  }

  /** Denavit-Hartenberg values. The joint's offset is part of {@code theta} or {@code d}. */
  record Dh(Reading a, Reading alpha, Reading d, Reading theta) implements Layout {
    @Override
    public List<Reading> values() {
      return List.of(a, alpha, d, theta);
    }
  }

  /** A translation and then Rz(yaw) Ry(pitch) Rx(roll): a fixed row, the base or the tool. */
  record Placement(List<Reading> xyz, List<Reading> rpy) implements Layout {
    static Placement identity(Position at) {
      List<Reading> zeros = Collections.nCopies(3, Reading.zero(at));
      return new Placement(zeros, zeros);
    }

    @Override
    public List<Reading> values() {
      return Stream.concat(xyz.stream(), rpy.stream()).toList();
    }
  }

  /**
   * A placement, and then the row's motion and its offset about or along an axis.
   *
   * @param axis three known numbers, not all zero, of any length
   */
  record OnAxis(Placement origin, List<Exact> axis, Reading offset) implements Layout {
    @Override
    public List<Reading> values() {
      return Stream.concat(origin.values().stream(), Stream.of(offset)).toList();
    }

    /** Returns 0, 1 or 2 if the axis is x, y or z, or the opposite of one. */
    public OptionalInt coordinate() {
      int[] used = IntStream.range(0, 3).filter(i -> !axis.get(i).isZero()).toArray();
      return used.length == 1 ? OptionalInt.of(used[0]) : OptionalInt.empty();
    }
  }
}
