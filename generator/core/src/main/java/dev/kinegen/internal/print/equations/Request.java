package dev.kinegen.internal.print.equations;

import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.description.NamedFrame;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * Which equations to print, and how.
 *
 * @param frame what is wanted in place of the tool's frame
 * @param axes what the Jacobian is written in, in place of the world's axes
 */
public record Request(Format format, Optional<Frame> frame, Optional<Axes> axes, Set<Flag> flags) {
  /**
   * The axes of a frame.
   *
   * @param joint the number of the joint whose row ends in it, 0 for the base, or empty for the
   *     tool
   */
  public record Axes(OptionalInt joint) {
    /** Returns the frame's index among the description's parts. */
    int part(Description arm) {
      if (joint.isEmpty()) {
        return arm.parts().size() - 1;
      }
      return joint.getAsInt() == 0
          ? 0
          : arm.parts().indexOf(arm.joints().get(joint.getAsInt() - 1));
    }
  }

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
      return new Frame(frame.name(), whole.throughFrame(frame));
    }
  }

  /** What can be switched on. */
  public enum Flag {
    /** Parameters' values stand in place of their names. */
    NUMERIC,
    /** Each A-matrix is printed too. */
    LINKS,
    JACOBIAN,
    SINGULARITIES,
    INVERSE,
    DYNAMICS,
    /** The dynamics have the Coriolis matrix too. */
    CORIOLIS,
    /** LaTeX comes without a preamble. */
    FRAGMENT
  }

  public static Request of(Format format, Flag... flags) {
    return new Request(format, Optional.empty(), Optional.empty(), Set.of(flags));
  }

  /** Returns whose pose is wanted, in words. */
  String subject() {
    return frame.map(own -> "frame " + own.label()).orElse("the tool");
  }

  String axesInWords() {
    return axes.map(Axes::joint)
        .map(joint -> "the axes of " + (joint.isEmpty() ? subject() : "frame " + joint.getAsInt()))
        .orElse("world axes");
  }

  boolean has(Flag flag) {
    return flags.contains(flag);
  }
}
