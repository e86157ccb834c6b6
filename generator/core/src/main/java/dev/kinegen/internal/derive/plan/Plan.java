package dev.kinegen.internal.derive.plan;

import java.util.List;

/**
 * A chain's factors and the order of their products. A span that is split at k has the rotation
 * {@code R(before) R(after)} and the position {@code p(before) + R(before) p(after)}.
 *
 * @param end the quarter turns that follow the last factor
 * @param rotations where to split a span, trimmed to its runs, for its rotation
 * @param positions where to split a span for its position
 * @param isShort whether all its partial products may be kept at once; see {@link Planner}
 */
public record Plan(
    List<Factor> factors, Relabelling end, Order rotations, Order positions, boolean isShort) {

  /** An order of multiplication. */
  @FunctionalInterface
  public interface Order {
    /** Multiplies from the base outwards, so that every prefix is computed. */
    Order FROM_BASE = span -> span.to() - 1;

    /** Multiplies from the tool inwards, so that every suffix is computed. */
    Order FROM_TOOL = span -> span.from() + 1;

    /** Returns the index at which to split a span of two factors or more. */
    int split(Span span);
  }

  public Span whole() {
    return new Span(0, factors.size());
  }

  /** Drops the slides at both ends of a span, which add nothing to its rotation. */
  public Span trim(Span span) {
    int from = span.from();
    int to = span.to();
    while (from < to && factors.get(from) instanceof Factor.Slide) {
      from++;
    }
    while (from < to && factors.get(to - 1) instanceof Factor.Slide) {
      to--;
    }
    return new Span(from, to);
  }
}
