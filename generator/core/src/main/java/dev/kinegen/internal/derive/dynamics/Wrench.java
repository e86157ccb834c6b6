package dev.kinegen.internal.derive.dynamics;

import dev.kinegen.internal.program.Draft;
import dev.kinegen.internal.program.algebra.Vector;

/** A force, and a moment about a frame's origin. */
record Wrench(Vector force, Vector moment) {
  Wrench plus(Wrench other) {
    return new Wrench(force.plus(other.force), moment.plus(other.moment));
  }

  Wrench named(Draft draft, String forceName, String momentName) {
    return new Wrench(force.named(draft, forceName), moment.named(draft, momentName));
  }
}
