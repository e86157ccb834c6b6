package dev.kinegen.internal.derive.inverse;

import dev.kinegen.internal.program.algebra.Angle;
import dev.kinegen.internal.program.algebra.Real;
import dev.kinegen.internal.program.algebra.Vector;

/**
 * The geometric questions that every family breaks down into, after Paden and Kahan. Each finds one
 * joint's motion about or along z.
 */
sealed interface Subproblems permits GuardedSubproblems, PlainSubproblems {
  /** Turns a point onto another that is as far from the axis. */
  Angle align(Vector from, Vector to, Angle ifFree);

  /** Turns a vector until its dot product with a fixed one is {@code product}. */
  Angle project(
      String branch, Vector turning, Vector fixed, Real product, Tolerance within, Angle ifFree);

  /** Turns a point until it is at a distance from a fixed one. */
  Angle distance(String branch, Vector turning, Vector fixed, Real distance, Angle ifFree);

  /** Slides a point until it is at a distance from a fixed one. */
  Real slide(String branch, Vector sliding, Vector fixed, Real distance);
}
