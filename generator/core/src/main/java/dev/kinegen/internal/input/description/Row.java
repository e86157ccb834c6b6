package dev.kinegen.internal.input.description;

import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.value.Reading;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;

/**
 * A row of the table, the base or the tool.
 *
 * @param body what is fixed in the frame that the row ends in
 */
public record Row(
    Position at,
    Optional<String> name,
    RowType type,
    Layout layout,
    Drive drive,
    Optional<Body> body) {
  /**
   * What moves a row.
   *
   * @param factors how far the row moves for each unit of a joint, by the joint's index; no zeros
   * @param joint what the row has if it is a joint itself, and not only a follower
   */
  public record Drive(SortedMap<Integer, BigFraction> factors, Optional<Motor> joint) {
    static final Drive NONE = new Drive(Collections.emptySortedMap(), Optional.empty());
  }

  /** The limits of a joint's value, its ratings, and its motor's inertia as the joint feels it. */
  public record Motor(
      Optional<Reading> lower,
      Optional<Reading> upper,
      Map<Rating, Reading> ratings,
      Optional<Reading> inertia) {
    public List<Reading> limits() {
      return Stream.concat(lower.stream(), upper.stream()).toList();
    }
  }

  static Row fixed(Position at, Layout layout, Optional<Body> body) {
    return new Row(at, Optional.empty(), RowType.FIXED, layout, Drive.NONE, body);
  }

  public boolean moves() {
    return type != RowType.FIXED;
  }

  /** Returns whether the row has a place in {@code q}. */
  public boolean isJoint() {
    return drive.joint().isPresent();
  }

  public Optional<Reading> lower() {
    return drive.joint().flatMap(Motor::lower);
  }

  public Optional<Reading> upper() {
    return drive.joint().flatMap(Motor::upper);
  }

  public List<Reading> limits() {
    return drive.joint().map(Motor::limits).orElse(List.of());
  }

  /** Returns the ratings that are stated, in SI units. */
  public Map<Rating, Reading> ratings() {
    return drive.joint().map(Motor::ratings).orElse(Map.of());
  }

  /** Returns the values of the layout, the body and the motor, without limits and ratings. */
  public List<Reading> values() {
    return Stream.of(
            layout.values().stream(),
            body.stream().flatMap(b -> b.values().stream()),
            drive.joint().flatMap(Motor::inertia).stream())
        .flatMap(values -> values)
        .toList();
  }

  Row with(Drive other) {
    return new Row(at, name, type, layout, other, body);
  }

  Row withoutLimits() {
    return with(
        new Drive(
            drive.factors(),
            drive
                .joint()
                .map(
                    motor ->
                        new Motor(Optional.empty(), Optional.empty(), Map.of(), motor.inertia()))));
  }
}
