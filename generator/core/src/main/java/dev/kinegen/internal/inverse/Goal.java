package dev.kinegen.internal.inverse;

/** What a closed form solves for. */
public enum Goal {
  POSE,
  POSITION
}
