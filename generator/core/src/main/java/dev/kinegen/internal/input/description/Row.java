package dev.kinegen.internal.input.description;

import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.value.Reading;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A row of the table. Amounts are in metres and radians. */
public sealed interface Row {
  Position at();

  /** Returns every value that places the row, without the limits. */
  List<Reading> values();

  /** A row of DH values. The joint's offset is part of {@code theta} or {@code d}. */
  record Link(
      Position at,
      Optional<String> name,
      RowType type,
      Reading a,
      Reading alpha,
      Reading d,
      Reading theta,
      boolean flip,
      Optional<Reading> lower,
      Optional<Reading> upper)
      implements Row {

    public boolean moves() {
      return type != RowType.FIXED;
    }

    Link withoutLimits() {
      return new Link(at, name, type, a, alpha, d, theta, flip, Optional.empty(), Optional.empty());
    }

    public List<Reading> limits() {
      return Stream.concat(lower.stream(), upper.stream()).toList();
    }

    @Override
    public List<Reading> values() {
      return List.of(a, alpha, d, theta);
    }
  }

  /** A translation and then Rz(yaw) Ry(pitch) Rx(roll): a fixed row, the base or the tool. */
  record Placement(Position at, List<Reading> xyz, List<Reading> rpy) implements Row {
    static Placement identity(Position at) {
      List<Reading> zeros = Collections.nCopies(3, Reading.zero(at));
      return new Placement(at, zeros, zeros);
    }

    public boolean isIdentity() {
      return values().stream().allMatch(value -> value.amount().isZero());
    }

    @Override
    public List<Reading> values() {
      return Stream.concat(xyz.stream(), rpy.stream()).toList();
    }
  }
}
