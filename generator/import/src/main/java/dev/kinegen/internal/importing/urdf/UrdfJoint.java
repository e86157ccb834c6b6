package dev.kinegen.internal.importing.urdf;

import dev.kinegen.internal.importing.draft.Rounding;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Problem;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.runtime.Pose;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** A URDF's joint. Its numbers are read on demand, so that a fault off the chain is no obstacle. */
record UrdfJoint(Element element, String name, String type, String parent, String child) {
  /** URDF 1.1's alternative to rpy. */
  static final String QUATERNION = "quat_xyzw";

  private static final Set<String> TYPES = Set.of("revolute", "continuous", "prismatic", "fixed");
  private static final List<String> PARTS =
      List.of("parent", "child", "origin", "axis", "limit", "mimic");

  /** Matches misspellings of xyz and rpy, and other formats' words for a placement. */
  private static final Pattern PLACING =
      Pattern.compile("(?i)[xyz]{1,4}|[rpy]{2,4}|quat.*|euler|pos.*|rot.*|roll|pitch|yaw");

  static UrdfJoint of(Element joint) {
    String parent = joint.first("parent").text("link");
    String child = joint.first("child").text("link");
    if (parent.isEmpty() || child.isEmpty()) {
      throw new Problem(
          joint.at(),
          "the joint %s lacks a link; give it <parent> and <child>"
              .formatted(Source.quote(joint.text("name"))));
    }
    return new UrdfJoint(joint, joint.text("name"), joint.text("type"), parent, child);
  }

  Position at() {
    return element.at();
  }

  boolean moves() {
    return !type.equals("fixed");
  }

  boolean slides() {
    return type.equals("prismatic");
  }

  boolean canLead() {
    return moves() && TYPES.contains(type);
  }

  boolean mimics() {
    return moves() && !element.all("mimic").isEmpty();
  }

  List<BigDecimal> xyz() {
    return vector(element.first("origin"), "xyz", 0);
  }

  List<BigDecimal> rpy() {
    return rpy(element.first("origin"));
  }

  /** Returns the angles of an {@code <origin>}, which may have a quaternion in their place. */
  static List<BigDecimal> rpy(Element origin) {
    if (!origin.has(QUATERNION)) {
      return vector(origin, "rpy", 0);
    }
    if (origin.has("rpy")) {
      throw new Problem(origin.at(), "this <origin> has both rpy and quat_xyzw; keep one");
    }
    double[] q =
        origin.numbers(QUATERNION, 0, 0, 0, 1).stream()
            .mapToDouble(BigDecimal::doubleValue)
            .toArray();
    double norm = Math.sqrt(Arrays.stream(q).map(part -> part * part).sum());
    if (!(norm > 1e-9 && norm < 1e9)) {
      throw new Problem(origin.at(), "quat_xyzw is no rotation; write a quaternion of length 1");
    }
    Pose turn = Pose.fromQuaternion(q[3] / norm, q[0] / norm, q[1] / norm, q[2] / norm);
    return Arrays.stream(Rounding.pose(turn).toRpy()).mapToObj(BigDecimal::valueOf).toList();
  }

  List<BigDecimal> axis() {
    return vector(element.first("axis"), "xyz", 1);
  }

  /** Reports what keeps this joint out of a table, and what ROS would pass over in silence. */
  void check(Diagnostics diagnostics) {
    if (!TYPES.contains(type)) {
      diagnostics.error(
          at(),
          "the joint %s is of the type %s, which a table cannot express; choose --base and --tip on one side of it"
              .formatted(Source.quote(name), Source.quote(type)));
    }
    for (String part : PARTS) {
      element.all(part).stream()
          .filter(other -> !other.attributes().equals(element.first(part).attributes()))
          .findFirst()
          .ifPresent(
              other ->
                  diagnostics.warning(
                      other.at(),
                      "this second <%s> is ignored, as in ROS; keep only the one that is meant"
                          .formatted(part)));
    }
    element.checkSpelling(PARTS, diagnostics);
    element.first("mimic").checkSpelling(List.of("multiplier", "offset"), diagnostics);
    element
        .first("limit")
        .checkSpelling(List.of("lower", "upper", "velocity", "effort"), diagnostics);
    checkOrigin(element, diagnostics);
    if (moves() && !element.first("axis").has("xyz")) {
      checkAttributes(element.first("axis"), Set.of("rpy"), diagnostics);
    }
  }

  /** Warns of what may place a joint or an inertial, but is not read. */
  static void checkOrigin(Element owner, Diagnostics diagnostics) {
    checkAttributes(owner.first("origin"), Set.of("xyz", "rpy", QUATERNION), diagnostics);
  }

  private static void checkAttributes(Element part, Set<String> known, Diagnostics diagnostics) {
    for (String attribute : part.attributes().keySet()) {
      if (!known.contains(attribute) && PLACING.matcher(attribute).matches()) {
        diagnostics.warning(
            part.at(),
            "the unknown attribute %s of <%s> is ignored; if it is a placement, write xyz or rpy instead"
                .formatted(Source.quote(attribute), part.tag()));
      }
    }
  }

  static List<BigDecimal> vector(Element part, String attribute, int defaultX) {
    List<BigDecimal> numbers = part.numbers(attribute, defaultX, 0, 0);
    if (numbers.stream().anyMatch(number -> Math.abs(number.doubleValue()) > 1e9)) {
      throw new Problem(
          part.at(),
          "%s of <%s> is out of range; write metres and radians".formatted(attribute, part.tag()));
    }
    return numbers;
  }
}
