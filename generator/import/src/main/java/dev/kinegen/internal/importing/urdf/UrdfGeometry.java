package dev.kinegen.internal.importing.urdf;

import dev.kinegen.internal.importing.draft.Nodes;
import dev.kinegen.internal.importing.draft.Rounding;
import dev.kinegen.internal.importing.urdf.UrdfChain.MovingJoint;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Tree;
import dev.kinegen.internal.input.source.Tree.Entry;
import dev.kinegen.runtime.Pose;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Collects a chain's base, rows and tool. A URDF is always in SI units, so values that the reader
 * might suspect of another unit are written with theirs.
 */
final class UrdfGeometry {
  /** The reader warns that a bare length of this many metres looks like millimetres. */
  private static final double NEEDS_UNIT = 20;

  /** Within this of a right angle, a description would snap an angle or warn of it. */
  private static final double NEAR_RIGHT = 0.011;

  private final Position at;
  private final JointKeys keys;
  private final List<Tree> rows = new ArrayList<>();
  private boolean hasNearlyRightAngle;

  UrdfGeometry(Position at, JointKeys keys) {
    this.at = at;
    this.keys = keys;
  }

  void add(MovingJoint movingJoint, List<Entry> layout, Pose frame) {
    rows.add(keys.row(movingJoint, layout, frame));
  }

  void addFixed(Position from, Pose pose) {
    rows.add(Nodes.fixedRow(from, placement(from, pose)));
  }

  /** Returns the entries for the base, the joints and the tool, and what they need beside. */
  List<Entry> between(Pose base, Pose tool) {
    List<Entry> entries = new ArrayList<>(Nodes.section(at, "base", placement(at, base)));
    entries.add(Entry.of("joints", new Tree.Sequence(at, List.copyOf(rows))));
    entries.addAll(Nodes.section(at, "tool", placement(at, tool)));
    entries.addAll(keys.inertials().gravity());
    if (hasNearlyRightAngle) {
      entries.add(Nodes.word(at, "snap", "false"));
    }
    return entries;
  }

  List<Entry> placement(Position from, Pose pose) {
    return placement(from, pose, Arrays.stream(pose.toRpy()).boxed().toList());
  }

  List<Entry> placement(Position from, Pose pose, List<Double> rpy) {
    return Nodes.placement(
        from,
        DoubleStream.of(pose.x(), pose.y(), pose.z()).mapToObj(UrdfGeometry::length).toList(),
        rpy.stream().map(this::angle).toList());
  }

  static String length(double metres) {
    return Rounding.lengthText(metres) + (Math.abs(metres) >= NEEDS_UNIT ? " m" : "");
  }

  String angle(double radians) {
    String text = Rounding.angleText(radians);
    hasNearlyRightAngle |=
        !text.contains("pi")
            && Math.abs(radians) > 1
            && Math.abs(Math.IEEEremainder(radians, Math.PI / 2)) < NEAR_RIGHT;
    return text;
  }
}
