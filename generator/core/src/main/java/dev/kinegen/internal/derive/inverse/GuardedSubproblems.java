package dev.kinegen.internal.derive.inverse;

import dev.kinegen.internal.program.algebra.Angle;
import dev.kinegen.internal.program.algebra.Real;
import dev.kinegen.internal.program.algebra.Vector;

/**
 * The subproblems for code, which must also answer at and beyond the edge of reach.
 *
 * <p>Discriminants are products of margins, each a plain difference of lengths. So they stay
 * accurate at the edge of reach, where the law of cosines loses half its digits.
 */
final class GuardedSubproblems implements Subproblems {
  /** The least and the greatest distance from a turning point to a fixed one. */
  record Ring(Real near, Real far) {
    static Ring of(Vector turning, Vector fixed) {
      Real height = turning.z().minus(fixed.z());
      Real a = turning.flatLength();
      Real b = fixed.flatLength();
      return new Ring(
          a.minus(b).hypot(height).labelled("inner_reach"),
          a.plus(b).hypot(height).labelled("outer_reach"));
    }
  }

  private final InverseBuilder inverse;

  GuardedSubproblems(InverseBuilder inverse) {
    this.inverse = inverse;
  }

  @Override
  public Angle align(Vector from, Vector to, Angle ifFree) {
    Angle turn = Angle.between(from, to);
    Real lever = turn.x().abs().plus(turn.y().abs());
    return turn.ifAbove(lever, inverse.lengths().slack().squared().labelled("area_slack"), ifFree);
  }

  @Override
  public Angle project(
      String branch, Vector turning, Vector fixed, Real product, Tolerance within, Angle ifFree) {
    Angle nearest = Angle.between(turning, fixed);
    Real amplitude = inverse.name(nearest.length(), branch + "Radius");
    Real wanted = product.minus(turning.z().times(fixed.z()));
    Real zero = wanted.number(0);
    Real root = amplitude;
    if (!wanted.isZero()) {
      requireAtMost(wanted.abs(), amplitude, within, "out of the " + branch + "'s reach");
      Real square = inverse.name(squareGap(amplitude, wanted.abs(), within), branch + "Square");
      root = inverse.name(square.sqrt(), branch + "Root");
    }
    Real sign = inverse.fork(branch, amplitude.ifAbove(within.slack(), root, zero));
    Angle aside = Angle.towards(wanted, wanted.isZero() ? sign : sign.times(root));
    return nearest.plus(aside).ifAbove(amplitude, within.slack(), ifFree);
  }

  @Override
  public Angle distance(String branch, Vector turning, Vector fixed, Real distance, Angle ifFree) {
    Tolerance within = inverse.lengths();
    Ring ring = Ring.of(turning, fixed);
    inverse.name(distance, branch + "Span");
    requireAtMost(distance, ring.far(), within, "too far for the " + branch);
    requireAtMost(ring.near(), distance, within, "too near for the " + branch);
    Real width = ring.far().minus(ring.near());
    Real root = opening(branch, ring, distance).y();
    Real zero = root.number(0);
    Real spread = width.ifAbove(within.slack(), distance.ifAbove(within.slack(), root, zero), zero);
    return towardsDistance(branch, turning, fixed, distance, inverse.fork(branch, spread))
        .ifAbove(width, within.slack(), ifFree);
  }

  /** Turns a point as near to a distance from a fixed one as it gets, on the side of the sign. */
  Angle towardsDistance(String name, Vector turning, Vector fixed, Real distance, Real sign) {
    Angle opening = opening(name, Ring.of(turning, fixed), distance);
    return Angle.between(turning, fixed).plus(Angle.towards(opening.x(), sign.times(opening.y())));
  }

  @Override
  public Real slide(String branch, Vector sliding, Vector fixed, Real distance) {
    Vector gap = fixed.minus(sliding);
    requireAtMost(gap.flatLength(), distance, inverse.lengths(), "too near for the " + branch);
    Real root = squareGap(distance, gap.flatLength(), inverse.lengths()).sqrt();
    return gap.z().plus(inverse.fork(branch, inverse.name(root, branch + "Root")).times(root));
  }

  /** Returns the angle at the axis between the two points. */
  private Angle opening(String name, Ring ring, Real distance) {
    Real outer = inverse.name(squareGap(ring.far(), distance, inverse.lengths()), name + "Outer");
    Real inner = inverse.name(squareGap(distance, ring.near(), inverse.lengths()), name + "Inner");
    return Angle.towards(
        outer.minus(inner), inverse.name(outer.times(inner).sqrt().times(2), name + "Root"));
  }

  /** Returns {@code a² - b²}, or zero unless a is above b by more than rounding. */
  private static Real squareGap(Real a, Real b, Tolerance within) {
    Real margin = a.minus(b);
    return margin.ifAbove(within.rounding(), margin.times(a.plus(b)), a.number(0));
  }

  private void requireAtMost(Real value, Real bound, Tolerance within, String failure) {
    if (!value.isZero()) {
      inverse.require(value.minus(bound), within.slack(), failure);
    }
  }
}
