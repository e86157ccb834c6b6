package dev.kinegen.internal.derive.symbolic;

import dev.kinegen.internal.exact.Exact;

/** What a polynomial is a polynomial in. */
public sealed interface Symbol {
  /** A value that no joint changes. */
  record Constant(Exact value) implements Symbol {}

  /** The value of a joint, by its index from 0. */
  record JointValue(int index, boolean turns) implements Symbol {}

  /** An earlier definition, by its index in the derivation. */
  record Defined(int index) implements Symbol {}
}
