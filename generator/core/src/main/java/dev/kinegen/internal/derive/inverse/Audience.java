package dev.kinegen.internal.derive.inverse;

/** Whom an inverse is written for. */
enum Audience {
  /** Generated code, with guards for singular and unreachable goals. */
  CODE,
  /** Printed equations, with one-letter names and no guards. */
  READER
}
