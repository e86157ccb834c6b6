package dev.kinegen.internal.derive.inverse;

import dev.kinegen.internal.program.Draft;
import dev.kinegen.internal.program.algebra.Angle;
import dev.kinegen.internal.program.algebra.Real;
import dev.kinegen.internal.program.algebra.Vector;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The subproblems as books solve them, for a goal that is within reach and at no singularity. */
record PlainSubproblems(InverseBuilder inverse, Draft draft, ZeroTest zeroTest)
    implements Subproblems {
  /**
   * A flat vector as a multiple of another. A constant one along x or y is a unit vector times its
   * length.
   */
  private record Ray(Vector direction, Real length, boolean isAxis) {
    static Ray of(Vector v, Predicate<Real> vanishes) {
      Real zero = v.x().number(0);
      Real one = zero.number(1);
      boolean isAlongX = vanishes.test(v.y());
      Real length = isAlongX ? v.x() : v.y();
      if (isAlongX == vanishes.test(v.x()) || length.value().node().isPerCall()) {
        return new Ray(v.flat(), one, false);
      }
      return new Ray(
          isAlongX ? new Vector(one, zero, zero) : new Vector(zero, one, zero), length, true);
    }

    Real square() {
      return direction.flatDot(direction);
    }
  }

  @Override
  public Angle align(Vector from, Vector to, Angle ifFree) {
    boolean hasZero = Stream.of(from.x(), from.y(), to.x(), to.y()).anyMatch(Real::isZero);
    return Angle.of(
        hasZero
            ? Angle.between(from, to).radians()
            : heading(to).radians().minus(heading(from).radians()));
  }

  @Override
  public Angle project(
      String branch, Vector turning, Vector fixed, Real product, Tolerance within, Angle ifFree) {
    return solve(branch, turning, fixed, product.minus(turning.z().times(fixed.z())));
  }

  /** The law of cosines. */
  @Override
  public Angle distance(String branch, Vector turning, Vector fixed, Real distance, Angle ifFree) {
    Real sides =
        fixed
            .flatDot(fixed)
            .plus(turning.flatDot(turning))
            .plus(turning.z().minus(fixed.z()).squared());
    return solve(branch, turning, fixed, distance.squared().minus(sides).times(-0.5));
  }

  @Override
  public Real slide(String branch, Vector sliding, Vector fixed, Real distance) {
    Vector gap = fixed.minus(sliding);
    return gap.z().plus(either(branch, distance.squared().minus(gap.flatDot(gap)).sqrt()));
  }

  /** Solves {@code A cos + B sin = K}, which says that the flat dot product is {@code product}. */
  private Angle solve(String branch, Vector turning, Vector fixed, Real product) {
    Ray from = Ray.of(turning, this::vanishes);
    Ray to = Ray.of(fixed, this::vanishes);
    Real amplitude = from.square().times(to.square());
    Angle nearest = Angle.between(from.direction(), to.direction());
    if (vanishes(product)) {
      Angle quarter = Angle.unit(product.number(0), either(branch, product.number(1)));
      return Angle.of(nearest.plus(quarter).radians());
    }
    // Between two axes, K is the cosine or the sine itself.
    boolean areAxes = from.isAxis() && to.isAxis();
    Real k = product.over(to.length().times(from.length())).named(draft, areAxes ? "D" : "K");
    if (!from.isAxis() && !to.isAxis()) {
      Real square =
          nearest.x().named(draft, "A").squared().plus(nearest.y().named(draft, "B").squared());
      return Angle.of(nearest.radians().plus(aside(branch, square, k).radians()));
    }
    Angle aside = aside(branch, amplitude, k);
    if (areAxes) {
      return Angle.of(nearest.plus(aside).radians());
    }
    return Angle.of(
        from.isAxis()
            ? heading(to.direction())
                .radians()
                .plus(aside.plus(heading(from.direction()).negate()).radians())
            : aside
                .plus(heading(to.direction()))
                .radians()
                .minus(heading(from.direction()).radians()));
  }

  /** Returns the angle whose cosine is {@code k} over the root of {@code square}. */
  private Angle aside(String branch, Real square, Real k) {
    return Angle.towards(k, either(branch, square.minus(k.squared()).sqrt()));
  }

  private boolean vanishes(Real real) {
    return !real.value().node().isPerCall() && zeroTest.vanishes(real);
  }

  private Real either(String branch, Real value) {
    return inverse.fork(branch, value.number(1)).times(value);
  }

  private static Angle heading(Vector v) {
    return Angle.towards(v.x(), v.y());
  }
}
