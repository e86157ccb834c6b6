package dev.kinegen.internal.derive.inverse;

/** What a closed form solves for. */
public enum GoalKind {
  POSE,
  POSITION
}
