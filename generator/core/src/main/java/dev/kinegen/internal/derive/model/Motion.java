package dev.kinegen.internal.derive.model;

import dev.kinegen.internal.program.algebra.Axis;

/** A rotation about, or a translation along, one axis of the current frame. */
public sealed interface Motion {
  Axis axis();

  Amount amount();

  /** A rotation, in radians. */
  record Turn(Axis axis, Amount amount) implements Motion {}

  /** A translation, in metres. */
  record Shift(Axis axis, Amount amount) implements Motion {}
}
