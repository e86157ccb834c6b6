package dev.kinegen.internal.importing.urdf;

import dev.kinegen.internal.importing.draft.Nodes;
import dev.kinegen.internal.importing.urdf.UrdfChain.MovingJoint;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Tree.Entry;
import dev.kinegen.runtime.Pose;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Writes a chain as fitted rows of the standard convention. */
final class FittedRows {
  private FittedRows() {}

  static List<Entry> of(
      Position at, UrdfChain chain, UrdfGeometry geometry, Diagnostics diagnostics) {
    List<MovingJoint> movingJoints = chain.movingJoints();
    DhFit.Table table =
        DhFit.fit(
            movingJoints.stream()
                .map(movingJoint -> movingJoint.link().times(movingJoint.chainJoint().onAxis()))
                .toList(),
            chain.tipAtZero());
    Pose frame = table.base();
    for (int i = 0; i < movingJoints.size(); i++) {
      UrdfJoint joint = movingJoints.get(i).joint();
      DhFit.Fit fit = table.rows().get(i);
      geometry.add(
          movingJoints.get(i), layout(joint.at(), fit, geometry), frame.times(fit.withoutBridge()));
      frame = frame.times(fit.pose());
      if (fit.bridge().isPresent()) {
        diagnostics.note(
            joint.at(), "the next axis is nearly parallel to this one, so a fixed row joins them");
        geometry.addFixed(joint.at(), fit.bridge().get());
      } else if (i == 0
          && movingJoints.size() > 1
          && fit.a() == 0
          && fit.alpha() == 0
          && !joint.slides()
          && !movingJoints.get(1).joint().slides()) {
        // A fixed row between two joints on one axis silences the reader's warning about the
        // convention.
        geometry.addFixed(joint.at(), Pose.IDENTITY);
      }
    }
    List<Entry> entries = new ArrayList<>(geometry.between(table.base(), table.tool()));
    entries.add(Nodes.word(at, "convention", "standard"));
    return entries;
  }

  private static List<Entry> layout(Position at, DhFit.Fit fit, UrdfGeometry geometry) {
    return Stream.of(
            Nodes.unlessZero(at, "a", UrdfGeometry.length(fit.a())),
            Nodes.unlessZero(at, "alpha", geometry.angle(fit.alpha())),
            Nodes.unlessZero(at, "d", UrdfGeometry.length(fit.d())),
            Nodes.unlessZero(at, "theta", geometry.angle(fit.theta())))
        .flatMap(List::stream)
        .toList();
  }
}
