package dev.kinegen.internal.derive.inverse;

/** Whom an inverse is written for. */
enum Audience {
  /** Code, which guards against every goal that it cannot solve plainly. */
  MACHINE,
  /** People, who get single letters and no guards. */
  READER
}
