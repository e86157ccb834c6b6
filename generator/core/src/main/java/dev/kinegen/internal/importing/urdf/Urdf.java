package dev.kinegen.internal.importing.urdf;

import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Problem;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.value.Vocabulary;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The joints of a URDF, with their numbers as they were written. */
record Urdf(Position at, String name, Set<String> links, List<Urdf.Connection> joints) {
  /**
   * A URDF joint. {@code attributes} has keys such as {@code origin.xyz} and {@code parent.link}.
   */
  record Connection(
      Position at, String name, String type, Map<String, String> attributes, boolean mimics) {
    String parent() {
      return attributes.getOrDefault("parent.link", "");
    }

    String child() {
      return attributes.getOrDefault("child.link", "");
    }

    boolean moves() {
      return !type.equals("fixed");
    }

    /** Returns an attribute's numbers, or throws a {@link Problem}. */
    List<BigDecimal> numbers(String attribute, String otherwise) {
      String text = attributes.getOrDefault(attribute, otherwise).strip();
      List<String> words = List.of(text.split("\\s+", -1));
      int count = otherwise.split(" ", -1).length;
      if (words.size() != count
          || text.length() > 1000
          || !words.stream()
              .allMatch(word -> word.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?"))
          || words.stream().anyMatch(word -> Math.abs(Double.parseDouble(word)) > 1e100)) {
        throw new Problem(
            at,
            "%s of joint %s is %s; write %s, with decimal points"
                .formatted(
                    attribute.replace('.', ' '),
                    Source.quote(name),
                    Source.quote(text),
                    count == 1 ? "a number" : "3 numbers"));
      }
      return words.stream().map(BigDecimal::new).toList();
    }
  }

  /**
   * A joint on the way from the base to the tip, and whether it is crossed from child to parent.
   */
  record Crossing(Connection joint, boolean isBackwards) {}

  /** Returns the root, if there is only one. */
  String root() {
    Set<String> children = joints.stream().map(Connection::child).collect(Collectors.toSet());
    return only(links.stream().filter(link -> !children.contains(link)).toList(), "--base", "root");
  }

  /** Returns the leaf below a link, if there is only one. */
  String leaf(String base) {
    Map<String, List<Connection>> below =
        joints.stream().collect(Collectors.groupingBy(Connection::parent));
    Set<String> seen = new HashSet<>();
    List<String> leaves = new ArrayList<>();
    for (Deque<String> open = new ArrayDeque<>(List.of(base)); !open.isEmpty(); ) {
      String link = open.remove();
      if (seen.add(link)) {
        below.getOrDefault(link, List.of()).forEach(joint -> open.add(joint.child()));
        leaves.addAll(below.containsKey(link) ? List.of() : List.of(link));
      }
    }
    return only(leaves, "--tip", "end");
  }

  /** Returns the way from one link to another. It may begin by going up through fixed joints. */
  List<Crossing> path(String base, String tip) {
    List<Connection> up = ancestry(base, "--base");
    List<Connection> down = ancestry(tip, "--tip");
    String top = up.isEmpty() ? base : up.get(up.size() - 1).parent();
    boolean connected = top.equals(down.isEmpty() ? tip : down.get(down.size() - 1).parent());
    while (!up.isEmpty()
        && !down.isEmpty()
        && up.get(up.size() - 1).equals(down.get(down.size() - 1))) {
      up.remove(up.size() - 1);
      down.remove(down.size() - 1);
    }
    if (!connected || up.stream().anyMatch(Connection::moves)) {
      throw new Problem(
          at,
          "%s is not below %s; check --base and --tip"
              .formatted(Source.quote(tip), Source.quote(base)));
    }
    Collections.reverse(down);
    return Stream.concat(
            up.stream().map(j -> new Crossing(j, true)),
            down.stream().map(j -> new Crossing(j, false)))
        .toList();
  }

  private List<Connection> ancestry(String link, String option) {
    if (!links.contains(link)) {
      throw new Problem(
          at,
          "there is no link %s; give %s one of: %s"
              .formatted(
                  Source.quote(link),
                  option,
                  Vocabulary.nearest(link, links).orElse(listed(links))));
    }
    Map<String, Connection> above = new HashMap<>();
    for (Connection joint : joints) {
      if (above.put(joint.child(), joint) != null) {
        throw new Problem(
            joint.at(),
            "the link " + Source.quote(joint.child()) + " has two parents; a URDF must be a tree");
      }
    }
    List<Connection> ancestry = new ArrayList<>();
    for (Connection joint = above.get(link); joint != null; joint = above.get(joint.parent())) {
      if (ancestry.size() == joints.size()) {
        throw new Problem(joint.at(), "the joints form a loop; a URDF must be a tree");
      }
      ancestry.add(joint);
    }
    return ancestry;
  }

  private String only(List<String> candidates, String option, String what) {
    if (candidates.size() != 1) {
      throw new Problem(
          at,
          candidates.isEmpty()
              ? "the robot has no " + what + "; a URDF must be a tree of links and joints"
              : "the robot has more than one %s; give %s one of: %s"
                  .formatted(what, option, listed(candidates)));
    }
    return candidates.get(0);
  }

  private static String listed(Collection<String> names) {
    return names.stream().limit(40).collect(Collectors.joining(", "));
  }
}
