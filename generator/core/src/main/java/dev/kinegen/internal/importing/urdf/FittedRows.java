package dev.kinegen.internal.importing.urdf;

import dev.kinegen.internal.importing.draft.Nodes;
import dev.kinegen.internal.importing.draft.Rounding;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Tree;
import dev.kinegen.internal.input.source.Tree.Entry;
import dev.kinegen.internal.input.source.Tree.Mapping;
import dev.kinegen.runtime.Pose;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Writes a chain as fitted DH rows. A URDF leaves no doubt about its units and its convention, so
 * the rows are written in a way that leaves the description's reader none either.
 */
final class FittedRows {
  /** From here on, a description takes metres without a unit for millimetres. */
  private static final double NEEDS_UNIT = 20;

  /** Within this of a right angle, a description would snap an angle or warn of it. */
  private static final double NEAR_RIGHT = 0.011;

  private final Diagnostics diagnostics;
  private boolean hasNearlyRightAngle;

  private FittedRows(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** Returns the entries for the base, the joints and the tool, and what they need beside. */
  static List<Entry> of(Position at, UrdfChain chain, Diagnostics diagnostics) {
    return new FittedRows(diagnostics).entries(at, chain);
  }

  private List<Entry> entries(Position at, UrdfChain chain) {
    List<UrdfJoint> joints = chain.movingJoints();
    DhFit.Table table = DhFit.fit(chain.axes(), chain.pose(new double[joints.size()]));
    List<Tree> rows = new ArrayList<>();
    for (int i = 0; i < joints.size(); i++) {
      UrdfJoint joint = joints.get(i);
      DhFit.Fit fit = table.rows().get(i);
      rows.add(row(joint, fit));
      if (fit.bridge().isPresent()) {
        diagnostics.note(
            joint.at(), "the next axis is nearly parallel to this one, so a fixed row joins them");
        rows.add(Nodes.fixedRow(joint.at(), placement(joint.at(), fit.bridge().get())));
      } else if (i == 0
          && joints.size() > 1
          && fit.a() == 0
          && fit.alpha() == 0
          && !joint.slides()
          && !joints.get(1).slides()) {
        // This is how a description says that its first two joints really share an axis.
        rows.add(Nodes.fixedRow(joint.at(), List.of()));
      }
    }
    List<Entry> entries = new ArrayList<>(Nodes.section(at, "base", placement(at, table.base())));
    entries.add(Entry.of("joints", new Tree.Sequence(at, rows)));
    entries.addAll(Nodes.section(at, "tool", placement(at, table.tool())));
    if (hasNearlyRightAngle) {
      entries.add(Nodes.word(at, "snap", "false"));
    }
    return entries;
  }

  private Mapping row(UrdfJoint joint, DhFit.Fit fit) {
    Position at = joint.at();
    List<Entry> row = new ArrayList<>();
    if (!joint.name().isBlank()) {
      row.add(Nodes.word(at, "name", joint.name()));
    }
    if (joint.slides()) {
      row.add(Nodes.word(at, "type", "prismatic"));
    }
    row.addAll(Nodes.unlessZero(at, "a", length(fit.a())));
    row.addAll(Nodes.unlessZero(at, "alpha", angle(fit.alpha())));
    row.addAll(Nodes.unlessZero(at, "d", length(fit.d())));
    row.addAll(Nodes.unlessZero(at, "theta", angle(fit.theta())));
    row.addAll(new UrdfLimits(diagnostics).of(joint));
    return new Mapping(at, row);
  }

  private List<Entry> placement(Position at, Pose pose) {
    return Nodes.placement(
        at,
        DoubleStream.of(pose.x(), pose.y(), pose.z()).mapToObj(FittedRows::length).toList(),
        Arrays.stream(pose.toRpy()).mapToObj(this::angle).toList());
  }

  private static String length(double metres) {
    return Rounding.lengthText(metres) + (Math.abs(metres) >= NEEDS_UNIT ? " m" : "");
  }

  private String angle(double radians) {
    String text = Rounding.angleText(radians);
    hasNearlyRightAngle |=
        !text.contains("pi")
            && Math.abs(radians) > 1
            && Math.abs(Math.IEEEremainder(radians, Math.PI / 2)) < NEAR_RIGHT;
    return text;
  }
}
