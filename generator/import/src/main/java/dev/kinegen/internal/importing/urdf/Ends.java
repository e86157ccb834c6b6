package dev.kinegen.internal.importing.urdf;

import dev.kinegen.internal.importing.draft.Hints;
import dev.kinegen.internal.input.source.Problem;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.value.Vocabulary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The first and the last link of the chain to import. */
record Ends(String base, String tip) {
  private static final int MOST_LISTED = 6;
  private static final Pattern FLANGE =
      Pattern.compile("(?i)tool|tcp|flange|end_?eff|(^|[_-])eef?($|[_-])");
  private static final Pattern HAND = Pattern.compile("(?i)hand|grip|wrist|tip|palm");
  private static final Pattern NO_TIP =
      Pattern.compile(
          "(?i)finger|knuckle|jaw|thumb|pad|cam|optical|sensor|imu|lidar|laser|wheel|caster|visual|collision|inertia");

  /** A link, and how many joints move it. */
  private record Candidate(String link, int joints, boolean isLeaf) {
    /** Ranks a tip. Its name outweighs a finger's extra joints, but not a whole arm's. */
    int score() {
      int byName =
          NO_TIP.matcher(link).find()
              ? -3
              : FLANGE.matcher(link).find() ? 3 : HAND.matcher(link).find() ? 1 : 0;
      return 2 * (joints + byName) + (link.endsWith("tool0") ? 1 : 0);
    }

    @Override
    public String toString() {
      return "%s (%s joint%s)".formatted(link, joints, joints == 1 ? "" : "s");
    }
  }

  /** Takes the user's choice, or else the only one. Throws a {@link Problem} with likely ones. */
  static Ends choose(Urdf urdf, Hints hints) {
    String base = hints.base().orElseGet(() -> root(urdf));
    require(urdf, base, "--base", urdf::roots);
    String tip = hints.tip().orElseGet(() -> leaf(urdf, base));
    require(urdf, tip, "--tip", () -> likelyTips(urdf, base));
    return new Ends(base, tip);
  }

  private static String root(Urdf urdf) {
    List<String> roots = urdf.roots();
    if (roots.size() != 1) {
      throw new Problem(
          urdf.at(),
          roots.isEmpty()
              ? "the robot has no root; a URDF must be a tree of links and joints"
              : "the robot has more than one root; give --base one of: " + listed(roots));
    }
    return roots.get(0);
  }

  private static String leaf(Urdf urdf, String base) {
    List<Candidate> leaves = linksFrom(urdf, base).stream().filter(Candidate::isLeaf).toList();
    if (leaves.size() != 1) {
      throw new Problem(
          urdf.at(),
          leaves.isEmpty()
              ? "the robot has no end; a URDF must be a tree of links and joints"
              : "the robot has more than one end; give --tip a link, most likely one of: "
                  + listed(likelyTips(urdf, base)));
    }
    return leaves.get(0).link();
  }

  private static void require(Urdf urdf, String link, String option, Supplier<List<?>> likely) {
    if (!urdf.links().contains(link)) {
      throw new Problem(
          urdf.at(),
          "there is no link %s; give %s one of: %s"
              .formatted(
                  Source.quote(link),
                  option,
                  Vocabulary.nearest(link, urdf.links()).orElseGet(() -> listed(likely.get()))));
    }
  }

  /** A tip is a leaf, a link where the tree forks into fingers, or one that is named as a tip. */
  private static List<Candidate> likelyTips(Urdf urdf, String base) {
    List<Candidate> all = linksFrom(urdf, base);
    boolean anyMoves = all.stream().anyMatch(link -> link.joints() > 0);
    return all.stream()
        .filter(link -> link.joints() > 0 || !anyMoves)
        .filter(
            link ->
                link.isLeaf()
                    || FLANGE.matcher(link.link()).find()
                    || urdf.jointsOn(link.link()).stream().filter(UrdfJoint::moves).count() > 1)
        .sorted(Comparator.comparingInt(Candidate::score).reversed())
        .toList();
  }

  private static List<Candidate> linksFrom(Urdf urdf, String base) {
    List<Candidate> links =
        new ArrayList<>(List.of(new Candidate(base, 0, urdf.jointsOn(base).isEmpty())));
    for (int i = 0; i < links.size(); i++) {
      Candidate parent = links.get(i);
      for (UrdfJoint joint : urdf.jointsOn(parent.link())) {
        // Each link has one parent, so a loop can only close at the base.
        if (!joint.child().equals(base)) {
          links.add(
              new Candidate(
                  joint.child(),
                  parent.joints() + (joint.moves() ? 1 : 0),
                  urdf.jointsOn(joint.child()).isEmpty()));
        }
      }
    }
    return links;
  }

  static String listed(List<?> links) {
    return links.stream().limit(MOST_LISTED).map(String::valueOf).collect(Collectors.joining(", "))
        + (links.size() > MOST_LISTED ? " and " + (links.size() - MOST_LISTED) + " more" : "");
  }
}
