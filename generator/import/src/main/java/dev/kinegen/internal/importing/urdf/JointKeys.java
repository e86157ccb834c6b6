package dev.kinegen.internal.importing.urdf;

import dev.kinegen.internal.exact.Decimals;
import dev.kinegen.internal.importing.draft.Nodes;
import dev.kinegen.internal.importing.urdf.UrdfChain.MovingJoint;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.source.Tree.Entry;
import dev.kinegen.internal.input.source.Tree.Mapping;
import dev.kinegen.runtime.Pose;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Writes what a row has whatever its layout: its name, type, coupling, limits and mass. */
record JointKeys(
    List<MovingJoint> independentJoints, Inertials inertials, Diagnostics diagnostics) {
  /** Limits are often rounded. */
  private static final double SLACK = 0.01;

  /** Returns a row around its layout, which ends in this frame at the zero posture. */
  Mapping row(MovingJoint movingJoint, List<Entry> layout, Pose frame) {
    Position at = movingJoint.joint().at();
    Drive drive = movingJoint.drive();
    boolean isJoint =
        independentJoints.stream()
            .anyMatch(
                independent -> independent.joint().child().equals(movingJoint.joint().child()));
    String name = (isJoint ? drive.leader() : movingJoint.joint()).name();
    List<Entry> row = new ArrayList<>();
    if (!name.isBlank()) {
      row.add(Nodes.word(at, "name", name));
    }
    if (movingJoint.joint().slides()) {
      row.add(Nodes.word(at, "type", "prismatic"));
    }
    row.addAll(layout);
    if (!isJoint || drive.factor().compareTo(BigDecimal.ONE) != 0) {
      row.addAll(
          Nodes.section(
              at,
              "coupling",
              List.of(
                  Nodes.word(at, drive.leader().name().strip(), Decimals.text(drive.factor())))));
    }
    if (isJoint) {
      row.addAll(new UrdfLimits(diagnostics).of(drive.leader()));
    }
    if (movingJoint.joint().mimics()) {
      diagnostics.note(
          at,
          (isJoint
                  ? "%s mimics %s, which is off the chain; that is taken as a joint of the arm, in"
                      + " this row and with its own limits"
                  : "%s mimics %s, so it has a row but is no joint of the arm")
              .formatted(
                  Source.quote(movingJoint.joint().name()), Source.quote(drive.leader().name())));
      checkLimits(movingJoint.joint(), drive);
      checkVelocity(movingJoint.joint(), drive);
    }
    row.addAll(inertials.entries(movingJoint, frame));
    return new Mapping(at, row);
  }

  /** Only a leader has limits in a description, so a follower's must not be the tighter. */
  private void checkLimits(UrdfJoint follower, Drive drive) {
    double[] own = UrdfLimits.range(follower);
    boolean isPassed =
        Arrays.stream(UrdfLimits.range(drive.leader()))
            .map(end -> drive.factor().doubleValue() * end + drive.offset().doubleValue())
            .anyMatch(end -> end < own[0] - SLACK || end > own[1] + SLACK);
    if (isPassed) {
      diagnostics.warning(
          follower.element().first("limit").at(),
          "a mimic joint's limits are not kept, and %s can take this one past them; if they matter, narrow that joint's"
              .formatted(Source.quote(drive.leader().name())));
    }
  }

  private void checkVelocity(UrdfJoint follower, Drive drive) {
    UrdfLimits limits = new UrdfLimits(diagnostics);
    double driven =
        limits
            .rating(drive.leader(), "velocity")
            .map(most -> most.multiply(drive.factor()).abs().doubleValue())
            .orElse(Double.POSITIVE_INFINITY);
    if (limits
        .rating(follower, "velocity")
        .filter(own -> driven > (1 + SLACK) * own.doubleValue())
        .isPresent()) {
      diagnostics.warning(
          follower.element().first("limit").at(),
          "a mimic joint's velocity is not kept, and %s can drive this one faster; if it matters, lower that joint's max_velocity"
              .formatted(Source.quote(drive.leader().name())));
    }
  }
}
