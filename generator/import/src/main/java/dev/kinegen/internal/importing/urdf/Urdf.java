package dev.kinegen.internal.importing.urdf;

import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Problem;
import dev.kinegen.internal.input.source.Source;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A URDF's tree of links and joints. */
final class Urdf {
  private static final Map<String, String> OTHER_ROOTS =
      Map.of(
          "sdf", "an SDF model",
          "mujoco", "a MuJoCo model",
          "COLLADA", "a COLLADA model",
          "launch", "a ROS launch file");

  /**
   * A joint on the way from the base to the tip, and whether it is crossed from child to parent.
   */
  record Crossing(UrdfJoint joint, boolean isBackwards) {}

  private final Element robot;
  private final Set<String> links = new LinkedHashSet<>();
  private final Map<String, Element> inertials = new LinkedHashMap<>();
  private final Map<String, List<UrdfJoint>> byName = new HashMap<>();
  private final Map<String, UrdfJoint> above = new LinkedHashMap<>();
  private final Map<String, List<UrdfJoint>> below = new HashMap<>();

  /** Takes the root element, or throws a {@link Problem}. */
  Urdf(Element robot) {
    this.robot = robot;
    if (!robot.tag().equals("robot")
        || (!robot.all("group").isEmpty() && robot.all("joint").isEmpty())) {
      String kind =
          robot.tag().equals("robot")
              ? "an SRDF"
              : OTHER_ROOTS.getOrDefault(
                  robot.tag(), "XML with the root " + Source.quote(robot.tag()));
      throw new Problem(
          robot.at(), "this is " + kind + ", which is not read; import the robot's URDF");
    }
    for (Element link : robot.all("link")) {
      links.add(link.text("name"));
      link.all("inertial").forEach(inertial -> inertials.putIfAbsent(link.text("name"), inertial));
    }
    for (Element element : robot.all("joint")) {
      UrdfJoint joint = UrdfJoint.of(element);
      links.addAll(List.of(joint.parent(), joint.child()));
      below.computeIfAbsent(joint.parent(), unused -> new ArrayList<>()).add(joint);
      byName.computeIfAbsent(joint.name().strip(), unused -> new ArrayList<>()).add(joint);
      if (above.put(joint.child(), joint) != null) {
        throw new Problem(
            joint.at(),
            "the link " + Source.quote(joint.child()) + " has two parents; a URDF must be a tree");
      }
    }
  }

  Position at() {
    return robot.at();
  }

  String name() {
    return robot.text("name");
  }

  Set<String> links() {
    return links;
  }

  List<String> roots() {
    return links.stream().filter(link -> !above.containsKey(link)).toList();
  }

  boolean hasInertials() {
    return !inertials.isEmpty();
  }

  Optional<Element> inertial(String link) {
    return Optional.ofNullable(inertials.get(link));
  }

  Collection<UrdfJoint> joints() {
    return above.values();
  }

  List<UrdfJoint> jointsCalled(String name) {
    return name.isBlank() ? List.of() : byName.getOrDefault(name.strip(), List.of());
  }

  /** Warns of a link's misspelt {@code <inertial>}, which would leave it weightless. */
  void checkLinks(Diagnostics diagnostics) {
    robot.all("link").forEach(link -> link.checkSpelling(List.of("inertial"), diagnostics));
  }

  /** Warns of a quaternion in a file whose version has none. */
  void checkVersion(Diagnostics diagnostics) {
    if (robot.text("version").strip().matches("|1\\.0")) {
      Stream.concat(robot.all("joint").stream(), inertials.values().stream())
          .map(owner -> owner.first("origin"))
          .filter(origin -> origin.has(UrdfJoint.QUATERNION))
          .findFirst()
          .ifPresent(
              origin ->
                  diagnostics.warning(
                      origin.at(),
                      "quat_xyzw is read, but it belongs to URDF 1.1, so other programs may ignore"
                          + " it; give <robot> version=\"1.1\""));
    }
  }

  /** Returns the joints that hang directly on a link. */
  List<UrdfJoint> jointsOn(String link) {
    return below.getOrDefault(link, List.of());
  }

  /** Returns the way from one link to another. It may begin by going up through fixed joints. */
  List<Crossing> path(String base, String tip) {
    Deque<UrdfJoint> up = ancestry(base);
    Deque<UrdfJoint> down = ancestry(tip);
    boolean connected =
        (up.isEmpty() ? base : up.getFirst().parent())
            .equals(down.isEmpty() ? tip : down.getFirst().parent());
    while (!up.isEmpty()
        && !down.isEmpty()
        && up.getFirst().child().equals(down.getFirst().child())) {
      up.removeFirst();
      down.removeFirst();
    }
    if (!connected || up.stream().anyMatch(UrdfJoint::moves)) {
      throw new Problem(
          at(),
          "%s is not below %s; check --base and --tip"
              .formatted(Source.quote(tip), Source.quote(base)));
    }
    List<Crossing> path = new ArrayList<>();
    up.descendingIterator().forEachRemaining(joint -> path.add(new Crossing(joint, true)));
    down.forEach(joint -> path.add(new Crossing(joint, false)));
    return path;
  }

  /** Returns the joints from a root down to a link. */
  Deque<UrdfJoint> ancestry(String link) {
    Deque<UrdfJoint> ancestry = new ArrayDeque<>();
    for (UrdfJoint joint = above.get(link); joint != null; joint = above.get(joint.parent())) {
      if (ancestry.size() == above.size()) {
        throw new Problem(joint.at(), "the joints form a loop; a URDF must be a tree");
      }
      ancestry.addFirst(joint);
    }
    return ancestry;
  }
}
