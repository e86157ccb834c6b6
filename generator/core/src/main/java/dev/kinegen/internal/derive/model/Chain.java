package dev.kinegen.internal.derive.model;

import java.util.List;

/**
 * The motions from the world frame to the tool, in sections.
 *
 * @param dof the number of joints of the whole arm, even if this is a piece of it
 */
public record Chain(List<Section> sections, int dof) {
  /**
   * The motions of the base, of one row or of the tool.
   *
   * @param label {@code base}, {@code tool} or the row's number
   * @param isJoint whether its row has a place in {@code q}, and so in {@code frames}
   */
  public record Section(String label, List<Motion> motions, boolean isJoint) {}

  public List<Motion> motions() {
    return sections.stream().flatMap(section -> section.motions().stream()).toList();
  }

  /**
   * Returns the sections from {@code from} up to but excluding {@code to}; at least an empty one.
   */
  public Chain part(int from, int to) {
    return from == to
        ? only(new Section("tool", List.of(), false))
        : new Chain(sections.subList(from, to), dof);
  }

  public Chain only(Section section) {
    return new Chain(List.of(section), dof);
  }
}
