package dev.kinegen.internal.print.urdf;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A URDF, with its names and numbers as they are printed. The links are {@link #ROOT} and the
 * joints' children.
 *
 * @param joints from the root outwards; those that move and mimic none are in the order of q
 * @param inertials by link
 */
record Robot(
    String name, List<Joint> joints, Map<String, Inertial> inertials, List<Cylinder> visuals) {
  static final String ROOT = "base_link";
  static final String TIP = "tool0";

  /** A joint without a motion is fixed. */
  record Joint(String name, String parent, String child, Origin origin, Optional<Motion> motion) {}

  record Motion(Type type, List<Double> axis, Limit limit, Optional<Mimic> mimic) {}

  enum Type {
    REVOLUTE,
    CONTINUOUS,
    PRISMATIC
  }

  record Mimic(String joint, double multiplier) {}
}
