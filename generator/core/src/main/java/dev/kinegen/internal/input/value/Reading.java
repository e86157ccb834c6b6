package dev.kinegen.internal.input.value;

import dev.kinegen.internal.exact.Exact;
import dev.kinegen.internal.input.source.Position;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * A value in SI units, with what is known of how it was written.
 *
 * @param bare whether it, or a term of it, took the file's unit
 * @param radians the decimal as typed, if the amount is a plain number of radians
 * @param variables the joint variables that are added to the amount
 */
public record Reading(
    Position at,
    Exact amount,
    boolean bare,
    Optional<BigDecimal> radians,
    List<JointVariable> variables) {

  public static Reading zero(Position at) {
    return new Reading(at, Exact.ZERO, false, Optional.empty(), List.of());
  }

  public Reading withAmount(Exact other) {
    return new Reading(at, other, bare, Optional.empty(), variables);
  }
}
