package dev.kinegen.internal.print.equations;

import java.util.OptionalInt;
import java.util.Set;

/**
 * Which equations to print, and how.
 *
 * @param frame the joint, from 1, whose frame is wanted in place of the tool's
 */
public record Request(Format format, OptionalInt frame, Set<Flag> flags) {
  /** What can be switched on. */
  public enum Flag {
    /** Parameters' values stand in place of their names. */
    NUMERIC,
    /** Each A-matrix is printed too. */
    LINKS,
    JACOBIAN,
    INVERSE,
    DYNAMICS,
    /** LaTeX comes without a preamble. */
    FRAGMENT
  }

  public static Request of(Format format, Flag... flags) {
    return new Request(format, OptionalInt.empty(), Set.of(flags));
  }

  boolean has(Flag flag) {
    return flags.contains(flag);
  }
}
