package dev.kinegen.internal.listing;

import dev.kinegen.internal.input.value.Spelling;
import dev.kinegen.internal.program.Precision;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * What a listing must know about the language that it will be printed in.
 *
 * @param reserved the names that the printer's own code uses
 * @param isForbidden whether an identifier cannot name a variable, as a keyword cannot
 * @param spelling respells a variable's name, which is derived in camel case
 * @param sizeLimits where a long method is split; empty if it never is
 */
public record Dialect(
    List<String> reserved,
    Predicate<String> isForbidden,
    UnaryOperator<String> spelling,
    Precision precision,
    Optional<SizeLimits> sizeLimits) {
  /** For listings that are only interpreted. */
  public static final Dialect UNRESTRICTED =
      new Dialect(List.of(), name -> false, Optional.empty());

  /** A dialect with doubles, and names as they are derived. */
  public Dialect(
      List<String> reserved, Predicate<String> isForbidden, Optional<SizeLimits> sizeLimits) {
    this(reserved, isForbidden, name -> name, Precision.DOUBLE, sizeLimits);
  }

  /** Returns a dialect with names in snake case, and functions of any length. */
  public static Dialect snakeCase(List<String> reserved, Precision precision) {
    return new Dialect(reserved, name -> false, Spelling::snakeCase, precision, Optional.empty());
  }

  /**
   * How large a method may be.
   *
   * @param fits whether a method needs no splitting
   * @param steps the most steps in one part of a split method
   * @param spillingSteps the same for a part that passes its values through the scratch array
   * @param parameters the most values that a part can take as arguments
   */
  public record SizeLimits(
      Predicate<Procedure.Part> fits, int steps, int spillingSteps, int parameters) {}
}
