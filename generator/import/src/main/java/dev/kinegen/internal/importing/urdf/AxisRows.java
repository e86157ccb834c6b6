package dev.kinegen.internal.importing.urdf;

import dev.kinegen.internal.importing.draft.Nodes;
import dev.kinegen.internal.importing.draft.Rounding;
import dev.kinegen.internal.importing.urdf.UrdfChain.ChainJoint;
import dev.kinegen.internal.importing.urdf.UrdfChain.MovingJoint;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Tree.Entry;
import dev.kinegen.runtime.Pose;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Writes a chain as rows by their axes, each of which ends in its URDF link's frame. Fixed joints
 * go into the base, the tool, or the row after them.
 */
final class AxisRows {
  private AxisRows() {}

  static List<Entry> of(UrdfChain chain, UrdfGeometry geometry) {
    Iterator<MovingJoint> movingJoints = chain.movingJoints().iterator();
    Pose base = null;
    Pose fixed = Pose.IDENTITY;
    for (ChainJoint chainJoint : chain.chainJoints()) {
      if (chainJoint.drive().moves()) {
        MovingJoint movingJoint = movingJoints.next();
        geometry.add(
            movingJoint,
            layout(chainJoint, base == null ? Pose.IDENTITY : fixed, geometry),
            movingJoint.link());
        base = base == null ? fixed : base;
        fixed = Pose.IDENTITY;
      } else {
        fixed = fixed.times(chainJoint.at(0));
      }
    }
    return geometry.between(Rounding.pose(Objects.requireNonNull(base)), Rounding.pose(fixed));
  }

  private static List<Entry> layout(ChainJoint chainJoint, Pose before, UrdfGeometry geometry) {
    Position at = chainJoint.joint().at();
    List<Entry> layout = new ArrayList<>(List.of(axis(at, chainJoint)));
    layout.addAll(
        before.equals(Pose.IDENTITY)
            ? geometry.placement(at, chainJoint.origin(), chainJoint.rpy())
            : geometry.placement(at, Rounding.pose(before.times(chainJoint.origin()))));
    double offset = chainJoint.drive().offset().doubleValue();
    layout.addAll(
        Nodes.unlessZero(
            at,
            "offset",
            chainJoint.joint().slides() ? UrdfGeometry.length(offset) : geometry.angle(offset)));
    return layout;
  }

  private static Entry axis(Position at, ChainJoint chainJoint) {
    List<String> axis =
        Arrays.stream(chainJoint.onAxis().transformDirection(0, 0, 1))
            .mapToObj(Rounding::lengthText)
            .toList();
    int[] used = IntStream.range(0, 3).filter(i -> !axis.get(i).equals("0")).toArray();
    return used.length == 1
        ? Nodes.word(
            at, "axis", (axis.get(used[0]).startsWith("-") ? "-" : "") + "xyz".charAt(used[0]))
        : Nodes.list(at, "axis", axis);
  }
}
