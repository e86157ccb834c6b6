package dev.kinegen.internal.program;

/**
 * What a node should be called as a variable. It is only preferred: two nodes may have the same.
 *
 * @param negated whether the variable holds the node's negative
 */
public record Name(String text, boolean negated, Role role) {
  /** What a variable is to a reader. */
  public enum Role {
    /** A joint's value, or a sum of them. */
    JOINTS,
    /** The cosine or the sine of such a sum. */
    CIRCLE,
    /** Anything else. */
    TERM
  }
}
