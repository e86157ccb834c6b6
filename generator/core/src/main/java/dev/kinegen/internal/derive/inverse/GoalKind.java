package dev.kinegen.internal.derive.inverse;

import dev.kinegen.internal.program.Array;

/** What a closed form solves for. */
public enum GoalKind {
  POSE,
  POSITION;

  /** Returns the array that holds such a goal. */
  public Array array() {
    return this == POSE ? new Array("pose", 12) : new Array("xyz", 3);
  }
}
