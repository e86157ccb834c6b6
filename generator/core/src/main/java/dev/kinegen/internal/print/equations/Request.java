package dev.kinegen.internal.print.equations;

import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.description.NamedFrame;
import java.util.Optional;
import java.util.Set;

/**
 * Which equations to print, and how.
 *
 * @param frame what is wanted in place of the tool's frame
 */
public record Request(Format format, Optional<Frame> frame, Set<Flag> flags) {
  /**
   * A frame other than the tool's.
   *
   * @param arm the part of the arm that has it as its tool
   */
  public record Frame(String label, Description arm) {
    /** Takes a joint's number, from 1. */
    public static Frame of(int joint, Description whole) {
      return new Frame(Integer.toString(joint), whole.throughJoint(joint));
    }

    public static Frame of(NamedFrame frame, Description whole) {
      return new Frame(frame.identifier(), whole.throughFrame(frame));
    }
  }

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
    return new Request(format, Optional.empty(), Set.of(flags));
  }

  boolean has(Flag flag) {
    return flags.contains(flag);
  }
}
