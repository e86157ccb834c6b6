package dev.kinegen.internal.print.urdf;

import dev.kinegen.internal.exact.Exact;
import dev.kinegen.internal.input.description.Convention;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.description.Layout;
import dev.kinegen.internal.input.description.NamedFrame;
import dev.kinegen.internal.input.description.Row;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.print.urdf.Couplings.Term;
import dev.kinegen.internal.print.urdf.Robot.Joint;
import dev.kinegen.internal.print.urdf.Robot.Mimic;
import dev.kinegen.internal.print.urdf.Robot.Motion;
import dev.kinegen.internal.reference.ReferenceArm;
import dev.kinegen.internal.reference.ReferenceArm.Segment;
import dev.kinegen.runtime.Pose;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.linear.RealVector;

/** Walks an arm from its base to its tool, and gives each row a link. */
final class RobotBuilder {
  private final Description description;
  private final ReferenceArm arm;
  private final Names names;
  private final Visuals visuals;
  private final List<Joint> joints = new ArrayList<>();
  private final Map<String, Inertial> inertials = new HashMap<>();

  /** The last link of the chain so far. */
  private String link = Robot.ROOT;

  /** The frame that the last row ends in, in that link. */
  private Pose end = Pose.IDENTITY;

  private RobotBuilder(Description description, Diagnostics diagnostics) {
    this.description = description;
    arm = new ReferenceArm(description);
    names = new Names(description, diagnostics);
    visuals = new Visuals(arm);
  }

  static Robot build(Description description, Diagnostics diagnostics) {
    return new RobotBuilder(description, diagnostics).build();
  }

  private Robot build() {
    List<Segment> parts = arm.segments();
    List<List<Term>> terms = Couplings.of(description);
    end = parts.get(0).before();
    for (int row = 0; row < terms.size(); row++) {
      addRow(parts.get(row + 1), terms.get(row));
    }
    Pose tool = end.times(parts.get(parts.size() - 1).before());
    visuals.addRod(link, end, tool);
    extend(names.fresh(Robot.TIP + "_joint"), Robot.TIP, tool, Optional.empty());
    end = Pose.IDENTITY;
    attach(description.tool());
    return new Robot(Names.legal(description.name()), joints, inertials, visuals.cylinders());
  }

  private void addRow(Segment segment, List<Term> terms) {
    Row row = segment.row();
    // A link's frame is on its joint's axis. So is the end of every row but a standard one that
    // moves, and what follows the motion in such a row commutes with it.
    boolean endsOffAxis =
        row.moves()
            && row.layout() instanceof Layout.Dh
            && description.convention() == Convention.STANDARD;
    Pose origin = end.times(segment.before()).times(endsOffAxis ? Pose.IDENTITY : segment.after());
    visuals.addRod(link, end, origin);
    visuals.addRail(link, origin, segment);
    String rowLink = names.linkAfter(names.of(row));
    if (terms.isEmpty()) {
      extend(names.of(row), rowLink, origin, Optional.empty());
    }
    for (int i = 0; i < terms.size(); i++) {
      String name = jointName(row, terms.get(i), terms.size() == 1);
      extend(
          name,
          i == terms.size() - 1 ? rowLink : names.fresh(name + "_stage"),
          i == 0 ? origin : Pose.IDENTITY,
          Optional.of(motion(terms.get(i), segment.axis())));
    }
    end = endsOffAxis ? segment.after() : Pose.IDENTITY;
    visuals.addHub(link, segment);
    visuals.addRod(link, Pose.IDENTITY, end);
    attach(row);
  }

  private String jointName(Row row, Term term, boolean isAlone) {
    if (term.isLeader()) {
      return leader(term);
    }
    return isAlone && !row.isJoint()
        ? names.of(row)
        : names.fresh(names.of(row) + "_by_" + leader(term));
  }

  private String leader(Term term) {
    return names.of(description.joints().get(term.joint()));
  }

  private Motion motion(Term term, RealVector axis) {
    double factor = Exact.of(term.factor()).toDouble();
    Limit limit = Limit.of(arm.joints().get(term.joint()));
    Robot.Type type = Couplings.type(description, term.joint());
    return term.isLeader()
        ? new Motion(
            type, Origin.rounded(axis.mapMultiply(factor).toArray()), limit, Optional.empty())
        : new Motion(
            type,
            Origin.rounded(axis.toArray()),
            limit.times(factor),
            Optional.of(new Mimic(leader(term), factor)));
  }

  private void extend(String joint, String child, Pose origin, Optional<Motion> motion) {
    joints.add(new Joint(joint, link, child, Origin.of(origin), motion));
    link = child;
  }

  /** Gives the last link a row's body and its named frames. */
  private void attach(Row row) {
    row.body().ifPresent(body -> inertials.put(link, Inertial.of(body, end, arm)));
    for (NamedFrame frame : row.frames()) {
      String child = names.of(frame);
      Origin origin = Origin.of(end.times(arm.placement(frame.placement())));
      joints.add(new Joint(names.fresh(child + "_joint"), link, child, origin, Optional.empty()));
    }
  }
}
