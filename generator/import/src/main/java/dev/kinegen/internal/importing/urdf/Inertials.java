package dev.kinegen.internal.importing.urdf;

import dev.kinegen.internal.exact.Decimals;
import dev.kinegen.internal.importing.draft.MassKeys;
import dev.kinegen.internal.importing.draft.Nodes;
import dev.kinegen.internal.importing.draft.Rounding;
import dev.kinegen.internal.importing.urdf.UrdfChain.Hinge;
import dev.kinegen.internal.importing.urdf.UrdfChain.Mover;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Problem;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.source.Tree.Entry;
import dev.kinegen.internal.input.value.Unit;
import dev.kinegen.runtime.Pose;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * The body that each row of a chain carries: its own link, and all that hangs on that and is no
 * later row's.
 *
 * @param bodies by the name of the row's own link, and in that link's frame
 * @param gravity the description's entry, if the base is tilted against the root
 */
record Inertials(Map<String, Lump> bodies, List<Entry> gravity, Diagnostics diagnostics) {
  private static final double EARTH = 9.81;
  private static final int FIRST_OF_A_WRIST = 3;
  private static final double FAR_OFF = 0.7;

  /**
   * A link that hangs on a row's link, its pose in that, and whether a joint could move it there.
   */
  private record Rider(String link, Pose pose, boolean isLoose) {}

  static Inertials none(Diagnostics diagnostics) {
    return new Inertials(Map.of(), List.of(), diagnostics);
  }

  /** Returns all of the chain's masses, or none and a note that says why. */
  static Inertials of(
      Urdf urdf, String base, UrdfChain chain, UrdfChain.Reading reading, Diagnostics diagnostics) {
    if (!urdf.hasInertials()) {
      return none(diagnostics);
    }
    try {
      MassKeys.faultOfLength(chain.movers().size())
          .ifPresent(
              reason -> {
                throw new Problem(urdf.at(), reason);
              });
      return read(urdf, base, chain, reading, diagnostics);
    } catch (Problem problem) {
      MassKeys.leaveOut(problem.at(), String.valueOf(problem.getMessage()), diagnostics);
      return none(diagnostics);
    }
  }

  /** Returns the entries of a row that ends in this frame of the base, at the zero posture. */
  List<Entry> entries(Mover mover, Pose frame) {
    Lump body = bodies.get(mover.joint().child());
    return body == null
        ? List.of()
        : body.movedBy(frame.inverse().times(mover.link()))
            .keys(mover.joint().at())
            .entries(Unit.KG_M2, diagnostics);
  }

  private static Inertials read(
      Urdf urdf, String base, UrdfChain chain, UrdfChain.Reading reading, Diagnostics diagnostics) {
    Map<String, Lump> bodies = new LinkedHashMap<>();
    List<Rider> lumped = new ArrayList<>();
    List<String> massless = new ArrayList<>();
    for (Mover mover : chain.movers()) {
      String own = mover.joint().child();
      Lump body = Lump.NOTHING;
      for (Rider rider : riders(urdf, own, chain, reading)) {
        Lump part =
            urdf.inertial(rider.link())
                .map(inertial -> Lump.of(inertial, reading))
                .orElse(Lump.NOTHING);
        body = body.plus(part.movedBy(rider.pose()));
        if (!part.isNothing() && !rider.link().equals(own)) {
          lumped.add(rider);
        }
      }
      checkEveryAxis(body, mover);
      if (body.isNothing()) {
        massless.add(own);
      } else {
        bodies.put(own, body);
      }
    }
    if (bodies.isEmpty()) {
      return none(diagnostics);
    }
    List<Entry> gravity = gravity(urdf, base, reading, diagnostics);
    checkCentres(chain, bodies, diagnostics);
    note(
        urdf,
        "these links' masses are added to the links that carry them",
        lumped.stream().filter(rider -> !rider.isLoose()).map(Rider::link).toList(),
        diagnostics);
    note(
        urdf,
        "these links move on joints off the chain; their masses are added to the links that carry"
            + " them, with those joints at zero",
        lumped.stream().filter(Rider::isLoose).map(Rider::link).toList(),
        diagnostics);
    note(
        urdf,
        "these links have no mass, so they count as weightless in the dynamics (--masses none"
            + " leaves those out)",
        massless,
        diagnostics);
    return new Inertials(bodies, gravity, diagnostics);
  }

  /** Products of inertia that are too large give a negative moment once the frame is turned. */
  private static void checkEveryAxis(Lump body, Mover mover) {
    RealMatrix tensor = body.inertia();
    // The singular values add up to more than the eigenvalues only if one of those is negative.
    if (Arrays.stream(new SingularValueDecomposition(tensor).getSingularValues()).sum()
        > (1 + 1e-13) * tensor.getTrace()) {
      throw new Problem(
          mover.joint().at(),
          "the link "
              + Source.quote(mover.joint().child())
              + " has a negative moment of inertia about some axis");
    }
  }

  /** Some makers give each centre in the base's frame, which puts the wrist's far off the arm. */
  private static void checkCentres(
      UrdfChain chain, Map<String, Lump> bodies, Diagnostics diagnostics) {
    List<Mover> movers = chain.movers();
    double reach =
        chain.hinges().stream()
            .map(Hinge::origin)
            .mapToDouble(step -> Math.hypot(step.x(), Math.hypot(step.y(), step.z())))
            .sum();
    // The first links may be long, and the last may carry a long tool.
    for (int i = FIRST_OF_A_WRIST; i < movers.size() - 1; i++) {
      UrdfJoint joint = movers.get(i).joint();
      double distance = bodies.getOrDefault(joint.child(), Lump.NOTHING).centre().getNorm();
      if (!joint.slides() && distance > FAR_OFF * reach) {
        diagnostics.warning(
            joint.at(),
            "the centre of mass of %s is %s m from it, which is most of the arm's length; an <inertial>'s origin is in its link's frame, so check it, or give --masses none"
                .formatted(Source.quote(joint.child()), Decimals.rounded(distance, 2)));
        return;
      }
    }
  }

  private static List<Rider> riders(
      Urdf urdf, String own, UrdfChain chain, UrdfChain.Reading reading) {
    Map<String, Hinge> onChain =
        chain.hinges().stream()
            .collect(Collectors.toMap(hinge -> hinge.joint().child(), hinge -> hinge));
    List<Rider> riders = new ArrayList<>(List.of(new Rider(own, Pose.IDENTITY, false)));
    for (int i = 0; i < riders.size(); i++) {
      Rider parent = riders.get(i);
      for (UrdfJoint joint : urdf.jointsOn(parent.link())) {
        Hinge hinge = onChain.get(joint.child());
        if (hinge == null) {
          Pose origin = UrdfChain.placement(joint.element().first("origin"), reading);
          riders.add(
              new Rider(
                  joint.child(), parent.pose().times(origin), parent.isLoose() || joint.moves()));
        } else if (!hinge.drive().moves()) {
          riders.add(new Rider(joint.child(), parent.pose().times(hinge.at(0)), false));
        }
      }
    }
    return riders;
  }

  /** Down is along the root's -z, and the description's world is the base. */
  private static List<Entry> gravity(
      Urdf urdf, String base, UrdfChain.Reading reading, Diagnostics diagnostics) {
    Pose mount = Pose.IDENTITY;
    Deque<UrdfJoint> above = urdf.ancestry(base);
    for (UrdfJoint joint : above) {
      mount = mount.times(UrdfChain.placement(joint.element().first("origin"), reading));
    }
    List<String> down =
        Arrays.stream(mount.inverse().transformDirection(0, 0, -EARTH))
            .mapToObj(Rounding::lengthText)
            .toList();
    boolean isUpright = down.equals(List.of("0", "0", Rounding.lengthText(-EARTH)));
    boolean isCarried = above.stream().anyMatch(UrdfJoint::moves);
    if (!isUpright || isCarried) {
      diagnostics.note(
          urdf.at(),
          "gravity is along the root's -z%s, which is %s in the base's frame"
              .formatted(isCarried ? " with the joints before the base at zero" : "", down));
    }
    return isUpright ? List.of() : List.of(Nodes.list(urdf.at(), "gravity", down));
  }

  private static void note(Urdf urdf, String what, List<String> links, Diagnostics diagnostics) {
    if (!links.isEmpty()) {
      diagnostics.note(urdf.at(), what + ": " + Ends.listed(links));
    }
  }
}
