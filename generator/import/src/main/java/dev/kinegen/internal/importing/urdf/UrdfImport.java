package dev.kinegen.internal.importing.urdf;

import dev.kinegen.internal.exact.Decimals;
import dev.kinegen.internal.importing.draft.DraftDescription;
import dev.kinegen.internal.importing.draft.Hints;
import dev.kinegen.internal.importing.draft.Nodes;
import dev.kinegen.internal.importing.urdf.Urdf.Crossing;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.description.TableReader;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Problem;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.source.Tree.Entry;
import dev.kinegen.internal.input.value.Dimension;
import dev.kinegen.internal.input.value.Unit;
import dev.kinegen.internal.reference.ReferenceArm;
import dev.kinegen.internal.reference.SampleValues;
import dev.kinegen.runtime.Pose;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Makes a description of one chain of a URDF, and checks it against the URDF. */
public final class UrdfImport {
  private static final int POSTURES = 100;
  private static final double TOLERANCE = 1e-8;
  private static final double LONGEST_LIKELY_METRES = 20;

  /** The largest differences between two arms' poses, in metres and radians. */
  private record Gap(double position, double orientation) {}

  private UrdfImport() {}

  /** Returns a draft that is known to give the URDF's pose. */
  public static DraftDescription draft(Source source, Hints hints, Diagnostics diagnostics) {
    Urdf urdf = new Urdf(Xml.parse(source));
    hints.allowOnly("a URDF", "--base", "--tip", "--snap", "--keep-frames", "--masses");
    Ends ends = Ends.choose(urdf, hints);
    List<Crossing> path = urdf.path(ends.base(), ends.tip());
    List<UrdfJoint> joints = path.stream().map(Crossing::joint).toList();
    urdf.checkVersion(diagnostics);
    check(urdf.at(), joints, diagnostics);

    Cleaning cleaning = new Cleaning(joints, hints.snap());
    UrdfChain clean = UrdfChain.of(urdf, path, cleaning);
    if (clean.movingJoints().isEmpty()) {
      throw new Problem(urdf.at(), "no joint moves between these links; check --base and --tip");
    }
    cleaning.offerSnapping(diagnostics);
    // The masses get their own Cleaning, so that the first counts only changes to the pose.
    Inertials inertials =
        hints.wantsMasses()
            ? Inertials.of(
                urdf, ends.base(), clean, new Cleaning(joints, hints.snap()), diagnostics)
            : Inertials.none(diagnostics);
    UrdfGeometry geometry =
        new UrdfGeometry(
            urdf.at(), new JointKeys(clean.independentJoints(), inertials, diagnostics));
    DraftDescription draft =
        around(
            urdf,
            ends,
            hints.keepFrames()
                ? AxisRows.of(clean, geometry)
                : FittedRows.of(urdf.at(), clean, geometry, diagnostics));
    Description description = draft.read(source, diagnostics);
    Gap fault = gap(description, clean);
    if (!(fault.position() + fault.orientation()
        <= TOLERANCE * (1 + new ReferenceArm(description).size()))) {
      throw new Problem(
          urdf.at(),
          "the table does not give the URDF's pose; this is a fault in kinegen: please report it"
              + " with this file");
    }

    Gap moved = gap(description, UrdfChain.of(urdf, path, UrdfChain.Reading.AS_WRITTEN));
    List<String> remarks = new ArrayList<>(cleaning.changes());
    remarks.add(
        "the largest difference from the URDF's pose, over %s postures, is %s m and %s rad"
            .formatted(
                POSTURES,
                Decimals.rounded(moved.position(), 2),
                Decimals.rounded(moved.orientation(), 2)));
    remarks.forEach(remark -> diagnostics.note(urdf.at(), remark));
    return draft.with(remarks);
  }

  private static void check(Position at, List<UrdfJoint> joints, Diagnostics diagnostics) {
    long moving = joints.stream().filter(UrdfJoint::moves).count();
    if (moving > TableReader.MOST_ROWS) {
      throw new Problem(
          at,
          "%s joints move in this chain, and a table has at most %s rows; choose a shorter one with --base and --tip"
              .formatted(moving, TableReader.MOST_ROWS));
    }
    joints.forEach(joint -> joint.check(diagnostics));
    joints.stream()
        .filter(
            joint ->
                joint.xyz().stream()
                    .anyMatch(x -> Math.abs(x.doubleValue()) >= LONGEST_LIKELY_METRES))
        .findFirst()
        .ifPresent(
            joint ->
                diagnostics.warning(
                    joint.element().first("origin").at(),
                    "this origin is in metres, as always in a URDF, but looks like millimetres; if"
                        + " it is, divide every length by 1000"));
    diagnostics.finish();
  }

  private static DraftDescription around(Urdf urdf, Ends ends, List<Entry> geometry) {
    Position at = urdf.at();
    List<Entry> entries = new ArrayList<>(geometry);
    if (!urdf.name().isBlank()) {
      entries.add(Nodes.word(at, "name", urdf.name()));
    }

    entries.addAll(Nodes.units(at, List.of(Unit.M, Unit.RAD)));
    String pose = "it gives the pose of %s in the frame of %s".formatted(ends.tip(), ends.base());
    return new DraftDescription(
        at, entries, Set.of(Dimension.LENGTH, Dimension.ANGLE), List.of(pose));
  }

  private static Gap gap(Description description, UrdfChain chain) {
    SampleValues specimen = SampleValues.of(description, 1);
    double position = 0;
    double orientation = 0;
    for (int i = 0; i < POSTURES; i++) {
      double[] q = specimen.nextPosture();
      Pose off = chain.pose(q).inverse().times(specimen.arm().pose(q));
      double[] turn = off.toQuaternion();
      position = Math.max(position, Math.hypot(off.x(), Math.hypot(off.y(), off.z())));
      orientation =
          Math.max(
              orientation,
              2
                  * StrictMath.atan2(
                      Math.hypot(turn[1], Math.hypot(turn[2], turn[3])), Math.abs(turn[0])));
    }
    return new Gap(position, orientation);
  }
}
