package dev.kinegen.internal.print.urdf;

import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.description.NamedFrame;
import dev.kinegen.internal.input.description.Row;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Source;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Gives links and joints names that all differ, as SDF and Pinocchio's frames need. The user's own
 * come first: those of joints, of frames, and of the other rows.
 */
final class Names {
  private final Set<String> taken = new HashSet<>(List.of(Robot.ROOT, Robot.TIP));
  private final IdentityHashMap<Row, String> rows = new IdentityHashMap<>();
  private final Map<NamedFrame, String> frames = new HashMap<>();
  private final Diagnostics diagnostics;

  Names(Description arm, Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    arm.joints().forEach(this::keepName);
    arm.frames().forEach(frame -> frames.put(frame, claim(frame.name(), frame.at())));
    arm.rows().stream().filter(row -> !row.isJoint()).forEach(this::keepName);
    for (int i = 0, joints = 0; i < arm.rows().size(); i++) {
      Row row = arm.rows().get(i);
      String numbered = row.isJoint() ? "joint_" + ++joints : "row_" + (i + 1);
      rows.computeIfAbsent(row, r -> r.isJoint() ? claim(numbered, r.at()) : fresh(numbered));
    }
  }

  /** Replaces the characters that an XML attribute cannot keep. */
  static String legal(String name) {
    return name.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", "_");
  }

  String of(Row row) {
    return Objects.requireNonNull(rows.get(row));
  }

  String of(NamedFrame frame) {
    return Objects.requireNonNull(frames.get(frame));
  }

  /** Returns a new link's name: {@code link_1} for {@code joint_1}, or else {@code elbow_link}. */
  String linkAfter(String joint) {
    String link = joint.replaceFirst("(?<!\\p{L})joint(?!\\p{L})", "link");
    return fresh(link.equals(joint) ? joint + "_link" : link);
  }

  /** Returns this name, with a number if it is taken. */
  String fresh(String wanted) {
    String name = wanted;
    for (int number = 2; !taken.add(name); number++) {
      name = wanted + "_" + number;
    }
    return name;
  }

  private void keepName(Row row) {
    row.name().ifPresent(name -> rows.put(row, claim(name, row.at())));
  }

  private String claim(String wanted, Position at) {
    String name = fresh(legal(wanted));
    if (!name.equals(wanted)) {
      diagnostics.warning(
          at,
          "%s is called %s in the URDF, where %s; give it another name"
              .formatted(
                  Source.quote(wanted),
                  Source.quote(name),
                  legal(wanted).equals(wanted)
                      ? "a link or a joint has that name already"
                      : "a name has no control characters"));
    }
    return name;
  }
}
