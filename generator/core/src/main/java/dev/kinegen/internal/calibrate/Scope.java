package dev.kinegen.internal.calibrate;

import dev.kinegen.internal.calibrate.Step.Role;
import java.util.EnumSet;
import java.util.Set;

/**
 * What a calibration may change.
 *
 * @param chosen the kinds of the arm's own values that are fitted and written
 * @param keepsTool whether the measured target is not the tool, so that it is fitted but not
 *     written
 */
public record Scope(Set<Role> chosen, Instrument instrument, boolean keepsTool) {
  public static final Set<Role> ALL = Set.of(Role.TOOL, Role.OFFSET, Role.LINK, Role.ADDED);

  /** How the measurements' frame relates to the description's world. */
  public enum Instrument {
    /** It is fitted and reported. */
    ANYWHERE,
    /** It is fitted, and becomes the world. */
    NEW_WORLD,
    /** It is the world, and is not fitted. */
    WORLD
  }

  Set<Role> fitted() {
    Set<Role> roles = setUp();
    roles.addAll(chosen);
    return roles;
  }

  /** Returns what belongs to the measuring, and is fitted even for the errors before. */
  Set<Role> setUp() {
    Set<Role> roles = EnumSet.noneOf(Role.class);
    if (instrument != Instrument.WORLD) {
      roles.add(Role.INSTRUMENT);
    }
    if (keepsTool) {
      roles.add(Role.TOOL);
    }
    return roles;
  }
}
