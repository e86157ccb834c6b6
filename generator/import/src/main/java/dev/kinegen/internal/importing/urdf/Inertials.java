package dev.kinegen.internal.importing.urdf;

import dev.kinegen.internal.exact.Decimals;
import dev.kinegen.internal.importing.draft.MassKeys;
import dev.kinegen.internal.importing.draft.Nodes;
import dev.kinegen.internal.importing.draft.Rounding;
import dev.kinegen.internal.importing.urdf.UrdfChain.ChainJoint;
import dev.kinegen.internal.importing.urdf.UrdfChain.MovingJoint;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Problem;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.source.Tree.Entry;
import dev.kinegen.internal.input.value.Unit;
import dev.kinegen.runtime.Pose;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
record Inertials(Map<String, RigidBody> bodies, List<Entry> gravity, Diagnostics diagnostics) {
  private static final double EARTH = 9.81;
  private static final int FIRST_OF_A_WRIST = 3;
  private static final double FAR_OFF = 0.7;

  /**
   * A link that hangs on a row's link, its pose in that, and whether a joint could move it there.
   */
  private record AttachedLink(String link, Pose pose, boolean isLoose) {}

  static Inertials none(Diagnostics diagnostics) {
    return new Inertials(Map.of(), List.of(), diagnostics);
  }

  /** Returns all of the chain's masses, or none and a note that says why. */
  static Inertials of(
      Urdf urdf, String base, UrdfChain chain, UrdfChain.Reading reading, Diagnostics diagnostics) {
    urdf.checkLinks(diagnostics);
    if (!urdf.hasInertials()) {
      return none(diagnostics);
    }
    try {
      MassKeys.faultOfLength(chain.movingJoints().size())
          .ifPresent(
              reason -> {
                throw new Problem(urdf.at(), reason);
              });
      return warnOfLinkage(urdf, chain, reading, diagnostics)
          ? none(diagnostics)
          : read(urdf, base, chain, reading, diagnostics);
    } catch (Problem problem) {
      MassKeys.leaveOut(problem.at(), String.valueOf(problem.getMessage()), diagnostics);
      return none(diagnostics);
    }
  }

  /** Returns the entries of a row that ends in this frame of the base, at the zero posture. */
  List<Entry> entries(MovingJoint movingJoint, Pose frame) {
    RigidBody body = bodies.get(movingJoint.joint().child());
    return body == null
        ? List.of()
        : body.movedBy(frame.inverse().times(movingJoint.link()))
            .keys(movingJoint.joint().at())
            .entries(Unit.KG_M2, diagnostics);
  }

  private static Inertials read(
      Urdf urdf, String base, UrdfChain chain, UrdfChain.Reading reading, Diagnostics diagnostics) {
    Map<String, RigidBody> bodies = new LinkedHashMap<>();
    List<AttachedLink> merged = new ArrayList<>();
    List<String> massless = new ArrayList<>();
    for (MovingJoint movingJoint : chain.movingJoints()) {
      String own = movingJoint.joint().child();
      RigidBody body = RigidBody.NOTHING;
      for (AttachedLink attached : attachedLinks(urdf, own, chain, reading, diagnostics)) {
        RigidBody part = body(urdf, attached.link(), reading, diagnostics);
        body = body.plus(part.movedBy(attached.pose()));
        if (!part.isNothing() && !attached.link().equals(own)) {
          merged.add(attached);
        }
      }
      checkEveryAxis(body, movingJoint);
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
        merged.stream().filter(attached -> !attached.isLoose()).map(AttachedLink::link).toList(),
        diagnostics);
    note(
        urdf,
        "these links move on joints off the chain; their masses are added to the links that carry"
            + " them, with those joints at zero",
        merged.stream().filter(AttachedLink::isLoose).map(AttachedLink::link).toList(),
        diagnostics);
    note(
        urdf,
        "these links have no mass, so they count as weightless in the dynamics (--masses none"
            + " leaves those out)",
        massless,
        diagnostics);
    return new Inertials(bodies, gravity, diagnostics);
  }

  private static RigidBody body(
      Urdf urdf, String link, UrdfChain.Reading reading, Diagnostics diagnostics) {
    return urdf.inertial(link)
        .map(inertial -> RigidBody.of(inertial, reading, diagnostics))
        .orElse(RigidBody.NOTHING);
  }

  /**
   * Warns of the masses that a joint of the arm moves through a joint off the chain, as it does a
   * counterweight or a crank. No row can carry such a mass.
   *
   * @return whether there is any
   */
  private static boolean warnOfLinkage(
      Urdf urdf, UrdfChain chain, UrdfChain.Reading reading, Diagnostics diagnostics) {
    Set<String> leaders =
        chain.movingJoints().stream()
            .map(moving -> moving.drive().leader().child())
            .collect(Collectors.toSet());
    Set<String> seen =
        chain.chainJoints().stream()
            .map(step -> step.joint().child())
            .collect(Collectors.toCollection(HashSet::new));
    boolean isAny = false;
    for (UrdfJoint joint : urdf.joints()) {
      Drive drive = Drive.offChain(joint, urdf);
      if (!drive.moves() || !leaders.contains(drive.leader().child())) {
        continue;
      }
      for (Deque<UrdfJoint> open = new ArrayDeque<>(List.of(joint)); !open.isEmpty(); ) {
        String link = open.remove().child();
        if (!seen.add(link)) {
          continue;
        }
        open.addAll(urdf.jointsOn(link));
        if (!body(urdf, link, reading, diagnostics).isNothing()) {
          isAny = true;
          diagnostics.warning(
              joint.at(),
              "the masses are ignored, so there are no dynamics: the link %s is off the chain, but the arm moves it through the joint %s; choose a --tip beyond it, remove its <inertial>, or give --masses none"
                  .formatted(Source.quote(link), Source.quote(joint.name())));
        }
      }
    }
    return isAny;
  }

  /** Products of inertia that are too large give a negative moment once the frame is turned. */
  private static void checkEveryAxis(RigidBody body, MovingJoint movingJoint) {
    RealMatrix tensor = body.inertia();
    // The singular values add up to more than the eigenvalues only if one of those is negative.
    if (Arrays.stream(new SingularValueDecomposition(tensor).getSingularValues()).sum()
        > (1 + 1e-13) * tensor.getTrace()) {
      throw new Problem(
          movingJoint.joint().at(),
          "the link "
              + Source.quote(movingJoint.joint().child())
              + " has a negative moment of inertia about some axis");
    }
  }

  /** Some makers give each centre in the base's frame, which puts the wrist's far off the arm. */
  private static void checkCentres(
      UrdfChain chain, Map<String, RigidBody> bodies, Diagnostics diagnostics) {
    List<MovingJoint> movingJoints = chain.movingJoints();
    double reach =
        chain.chainJoints().stream()
            .map(ChainJoint::origin)
            .mapToDouble(step -> Math.hypot(step.x(), Math.hypot(step.y(), step.z())))
            .sum();
    // Only the wrist is checked: the first links may be long, and the last may carry a long tool.
    for (int i = FIRST_OF_A_WRIST; i < movingJoints.size() - 1; i++) {
      UrdfJoint joint = movingJoints.get(i).joint();
      double distance = bodies.getOrDefault(joint.child(), RigidBody.NOTHING).centre().getNorm();
      if (!joint.slides() && distance > FAR_OFF * reach) {
        diagnostics.warning(
            joint.at(),
            "the centre of mass of %s is %s m from it, which is most of the arm's length; an <inertial>'s origin is in its link's frame, so check it, or give --masses none"
                .formatted(Source.quote(joint.child()), Decimals.rounded(distance, 2)));
        return;
      }
    }
  }

  private static List<AttachedLink> attachedLinks(
      Urdf urdf, String own, UrdfChain chain, UrdfChain.Reading reading, Diagnostics diagnostics) {
    Map<String, ChainJoint> onChain =
        chain.chainJoints().stream()
            .collect(
                Collectors.toMap(
                    chainJoint -> chainJoint.joint().child(), chainJoint -> chainJoint));
    List<AttachedLink> attachedLinks =
        new ArrayList<>(List.of(new AttachedLink(own, Pose.IDENTITY, false)));
    for (int i = 0; i < attachedLinks.size(); i++) {
      AttachedLink parent = attachedLinks.get(i);
      for (UrdfJoint joint : urdf.jointsOn(parent.link())) {
        ChainJoint chainJoint = onChain.get(joint.child());
        if (chainJoint == null) {
          UrdfJoint.checkOrigin(joint.element(), diagnostics);
          Pose origin = UrdfChain.atRest(joint, Drive.offChain(joint, urdf), reading);
          attachedLinks.add(
              new AttachedLink(
                  joint.child(), parent.pose().times(origin), parent.isLoose() || joint.moves()));
        } else if (!chainJoint.drive().moves()) {
          attachedLinks.add(
              new AttachedLink(joint.child(), parent.pose().times(chainJoint.at(0)), false));
        }
      }
    }
    return attachedLinks;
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
