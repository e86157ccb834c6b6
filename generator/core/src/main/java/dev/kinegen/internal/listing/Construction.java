package dev.kinegen.internal.listing;

import dev.kinegen.internal.input.description.Rating;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What a class holds, and how its constructor works that out.
 *
 * @param arguments the constructor's parameters
 * @param jointIndices the name of the constant for each joint's index
 * @param constants the named constants, in the order of their declarations
 * @param fields the arguments and the assignments that the methods read
 * @param origins where constants and assignments come from, by name
 */
public record Construction(
    List<String> arguments,
    List<String> jointIndices,
    Map<String, Double> constants,
    List<String> fields,
    List<Assigned> assignments,
    List<Limits<Expression>> limits,
    Map<String, Origin> origins) {
  /**
   * A value that depends on the arguments alone.
   *
   * @param mustBeFinite whether the constructor refuses arguments that leave it undefined
   */
  public record Assigned(String name, Expression value, boolean mustBeFinite) {}

  /** A joint's limits and the ratings that it has, in SI units. */
  public record Limits<T>(Optional<T> lower, Optional<T> upper, Map<Rating, T> ratings) {
    public Stream<T> ends() {
      return Stream.concat(lower.stream(), upper.stream());
    }

    public Stream<T> values() {
      return Stream.concat(ends(), ratings.values().stream());
    }

    public <U> Limits<U> map(Function<T, U> function) {
      Map<Rating, U> mapped = new EnumMap<>(Rating.class);
      ratings.forEach((rating, value) -> mapped.put(rating, function.apply(value)));
      return new Limits<>(lower.map(function), upper.map(function), mapped);
    }
  }

  public boolean hasFixedLimits() {
    return limits.stream().flatMap(Limits::values).allMatch(Expression.Literal.class::isInstance);
  }
}
