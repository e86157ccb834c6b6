package dev.kinegen.internal.importing.urdf;

import dev.kinegen.internal.exact.Decimals;
import dev.kinegen.internal.importing.draft.DescriptionWriter;
import dev.kinegen.internal.importing.draft.Hints;
import dev.kinegen.internal.importing.urdf.Urdf.Connection;
import dev.kinegen.internal.importing.urdf.Urdf.Crossing;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.description.Loaded;
import dev.kinegen.internal.input.description.Snapping;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Problem;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.source.Tree;
import dev.kinegen.internal.input.source.Tree.Entry;
import dev.kinegen.internal.input.source.Tree.Mapping;
import dev.kinegen.internal.input.source.Tree.Scalar;
import dev.kinegen.internal.reference.ReferenceArm;
import dev.kinegen.internal.reference.Specimen;
import dev.kinegen.runtime.Pose;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Makes a description of one chain of a URDF, and checks it against the URDF. */
public final class UrdfImport {
  private static final Set<String> TYPES = Set.of("revolute", "continuous", "prismatic", "fixed");
  private static final int POSTURES = 100;
  private static final double TOLERANCE = 1e-8;

  private final Urdf urdf;
  private final Diagnostics diagnostics;
  private boolean wouldSnap;

  private UrdfImport(Urdf urdf, Diagnostics diagnostics) {
    this.urdf = urdf;
    this.diagnostics = diagnostics;
  }

  public static String convert(Source source, Hints hints, Diagnostics diagnostics) {
    Urdf urdf = UrdfReader.read(source);
    String base = hints.base().orElseGet(urdf::root);
    String tip = hints.tip().orElseGet(() -> urdf.leaf(base));
    List<Crossing> path = urdf.path(base, tip);
    UrdfImport importer = new UrdfImport(urdf, diagnostics);
    importer.checkJoints(path);
    UrdfChain clean = new UrdfChain(path, true);
    Mapping tree = importer.description(clean);
    Description description = Loaded.from(source, tree, diagnostics).description();
    if (!(difference(description, clean)
        <= TOLERANCE * (1 + new ReferenceArm(description).size()))) {
      throw new Problem(
          urdf.at(),
          "the table does not give the URDF's pose; this is a fault in kinegen: please report it"
              + " with this file");
    }
    List<String> heading =
        new ArrayList<>(
            List.of(
                "Imported from %s: the pose of %s in the frame of %s."
                    .formatted(source.fileName(), tip, base)));
    String checked =
        "the largest difference from the URDF's pose, over %s postures, is %s"
            .formatted(
                POSTURES, Decimals.rounded(difference(description, new UrdfChain(path, false)), 2));
    for (String remark : Stream.concat(clean.cleaning().stream(), Stream.of(checked)).toList()) {
      diagnostics.note(urdf.at(), remark);
      heading.add(remark.substring(0, 1).toUpperCase(Locale.ROOT) + remark.substring(1) + ".");
    }
    return DescriptionWriter.write(tree, heading);
  }

  private void checkJoints(List<Crossing> path) {
    for (Crossing crossing : path) {
      Connection joint = crossing.joint();
      if (!TYPES.contains(joint.type()) || (joint.mimics() && joint.moves())) {
        diagnostics.error(
            joint.at(),
            "the joint %s is %s, which a DH table cannot express; choose --base and --tip on one side of it"
                .formatted(
                    Source.quote(joint.name()),
                    TYPES.contains(joint.type())
                        ? "a mimic joint"
                        : "of the type " + Source.quote(joint.type())));
      }
    }
    if (path.stream().noneMatch(crossing -> crossing.joint().moves())) {
      diagnostics.error(urdf.at(), "no joint moves between these links; check --base and --tip");
    }
    diagnostics.finish();
  }

  private Mapping description(UrdfChain chain) {
    List<Connection> joints = new ArrayList<>();
    List<Pose> axes = new ArrayList<>();
    Pose frame = Pose.IDENTITY;
    for (UrdfChain.Hinge hinge : chain.hinges()) {
      frame = frame.times(hinge.origin());
      if (hinge.joint().moves()) {
        joints.add(hinge.joint());
        axes.add(frame.times(hinge.onAxis()));
      }
    }
    DhFit.Table table = DhFit.fit(axes, frame);
    Position at = urdf.at();
    List<Entry> geometry = new ArrayList<>(placed("base", table.base()));
    List<Tree> rows = new ArrayList<>();
    for (int i = 0; i < joints.size(); i++) {
      rows.addAll(rows(joints.get(i), table.rows().get(i)));
    }
    geometry.add(Entry.of("joints", new Tree.Sequence(at, rows)));
    geometry.addAll(placed("tool", table.tool()));

    List<Entry> entries =
        new ArrayList<>(
            urdf.name().isBlank() ? List.of() : List.of(entry(at, "name", urdf.name())));
    entries.add(entry(at, "convention", "standard"));
    entries.add(
        Entry.of(
            "units",
            new Mapping(at, List.of(entry(at, "length", "m"), entry(at, "angle", "rad")))));
    entries.addAll(wouldSnap ? List.of(entry(at, "snap", "false")) : List.of());
    entries.addAll(geometry);
    return new Mapping(at, entries);
  }

  private List<Tree> rows(Connection joint, DhFit.Fit fit) {
    Position at = joint.at();
    List<Entry> row =
        new ArrayList<>(
            joint.name().isBlank() ? List.of() : List.of(entry(at, "name", joint.name())));
    row.addAll(
        joint.type().equals("prismatic") ? List.of(entry(at, "type", "prismatic")) : List.of());
    Stream.of(
            entry(at, "a", DhFit.lengthText(fit.a())),
            entry(at, "alpha", angle(fit.alpha())),
            entry(at, "d", DhFit.lengthText(fit.d())),
            entry(at, "theta", angle(fit.theta())))
        .filter(entry -> !((Scalar) entry.value()).text().equals("0"))
        .forEach(row::add);
    row.addAll(limits(joint));
    if (fit.bridge().isEmpty()) {
      return List.of(new Mapping(at, row));
    }
    diagnostics.note(at, "the next axis is nearly parallel to this one, so a fixed row joins them");
    List<Entry> bridge = new ArrayList<>(List.of(entry(at, "type", "fixed")));
    bridge.addAll(placement(at, fit.bridge().get()));
    return List.of(new Mapping(at, row), new Mapping(at, bridge));
  }

  private List<Entry> limits(Connection joint) {
    if (joint.type().equals("continuous")) {
      return List.of();
    }
    BigDecimal lower = joint.numbers("limit.lower", "0").get(0);
    BigDecimal upper = joint.numbers("limit.upper", "0").get(0);
    if (lower.signum() == 0 && upper.signum() == 0) {
      diagnostics.warning(
          joint.at(), "this joint has no range, so it gets no limits; add them to the description");
      return List.of();
    }
    return List.of(list(joint.at(), "limits", Stream.of(lower, upper).map(Decimals::text)));
  }

  private List<Entry> placed(String key, Pose pose) {
    List<Entry> entries = placement(urdf.at(), pose);
    return entries.isEmpty() ? List.of() : List.of(Entry.of(key, new Mapping(urdf.at(), entries)));
  }

  private List<Entry> placement(Position at, Pose pose) {
    return Stream.of(
            list(
                at,
                "xyz",
                DoubleStream.of(pose.x(), pose.y(), pose.z()).mapToObj(DhFit::lengthText)),
            list(at, "rpy", Arrays.stream(pose.toRpy()).mapToObj(this::angle)))
        .filter(
            e ->
                ((Tree.Sequence) e.value())
                    .items().stream().anyMatch(item -> !((Scalar) item).text().equals("0")))
        .toList();
  }

  private String angle(double radians) {
    String text = DhFit.angleText(radians);
    wouldSnap |= !text.contains("pi") && Snapping.snap(new BigDecimal(text)).isPresent();
    return text;
  }

  /** Returns the largest difference between entries of the two poses. */
  private static double difference(Description description, UrdfChain chain) {
    Specimen specimen = Specimen.of(description, 1);
    double largest = 0;
    for (int i = 0; i < POSTURES; i++) {
      double[] q = specimen.nextPosture();
      double[] ours = specimen.arm().pose(q).toArray();
      double[] theirs = chain.pose(q).toArray();
      for (int entry = 0; entry < ours.length; entry++) {
        largest = Math.max(largest, Math.abs(ours[entry] - theirs[entry]));
      }
    }
    return largest;
  }

  private static Entry list(Position at, String key, Stream<String> items) {
    return Entry.of(
        key, new Tree.Sequence(at, items.<Tree>map(text -> Scalar.plain(at, text)).toList()));
  }

  private static Entry entry(Position at, String key, String text) {
    return Entry.of(key, Scalar.plain(at, text));
  }
}
