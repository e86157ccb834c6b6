package dev.kinegen.internal.input.description;

import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Problem;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.source.Tree;
import dev.kinegen.internal.input.source.Tree.Entry;
import dev.kinegen.internal.input.value.Spelling;
import dev.kinegen.internal.input.value.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the named frames of a table's rows, and keeps their methods' names apart. */
final class FrameReader {
  private static final int MOST = 32;
  private static final String EXAMPLE = "frames: {camera: {xyz: [0.1, 0, 0], rpy: [0, 0, 0]}}";

  /** The methods of every class that are named as a frame's are. */
  private static final Set<String> TAKEN = Set.of("toolJacobian", "forwardWithJacobian");

  private final ValueReader values;
  private final Diagnostics diagnostics;
  private final Map<String, NamedFrame> byIdentifier = new HashMap<>();

  FrameReader(ValueReader values, Diagnostics diagnostics) {
    this.values = values;
    this.diagnostics = diagnostics;
  }

  /** Reads one row's frames, in the order of the file. */
  List<NamedFrame> read(Fields row) {
    return row.read("frames", this::frames).orElse(List.of());
  }

  private List<NamedFrame> frames(Tree tree) {
    List<Entry> entries = Fields.mapping(tree, EXAMPLE).entries();
    // An entry that comes through a merge key yields to the map's own, and to an earlier one.
    Set<String> names = new HashSet<>();
    entries.stream()
        .filter(entry -> !entry.inherited())
        .forEach(own -> names.add(own.key().text()));
    List<NamedFrame> frames = new ArrayList<>();
    for (Entry entry : entries) {
      if (!entry.inherited() || names.add(entry.key().text())) {
        diagnostics.attempt(() -> frames.add(claim(frame(entry))), false);
      }
    }
    return List.copyOf(frames);
  }

  private NamedFrame frame(Entry entry) {
    String name = DescriptionReader.name(entry.key());
    String identifier = Spelling.camelCase(name);
    if (!identifier.matches("[a-z].*")) {
      throw new Problem(
          entry.key().at(),
          Source.quote(name)
              + " gives no name for the frame's methods; start it with a Latin or Greek letter");
    }
    Tree.Mapping keys =
        entry.value().isNothing()
            ? new Tree.Mapping(entry.key().at(), List.of())
            : Fields.mapping(entry.value(), EXAMPLE);
    Fields fields = new Fields(keys, Vocabulary.PLACEMENT, diagnostics);
    return new NamedFrame(entry.key().at(), name, identifier, values.placement(keys.at(), fields));
  }

  private NamedFrame claim(NamedFrame frame) {
    String quoted = Source.quote(frame.name());
    if (TAKEN.contains(frame.jacobianMethod())) {
      throw new Problem(
          frame.at(),
          "the frame %s would give the method %s, which the class has already; rename the frame"
              .formatted(quoted, frame.jacobianMethod()));
    }
    NamedFrame earlier = byIdentifier.putIfAbsent(frame.identifier(), frame);
    if (earlier != null) {
      throw new Problem(
          frame.at(),
          "the frame %s would give the method %s, as %s on line %s does; rename one"
              .formatted(
                  quoted, frame.poseMethod(), Source.quote(earlier.name()), earlier.at().line()));
    }
    if (byIdentifier.size() == MOST + 1) {
      throw new Problem(
          frame.at(),
          "there are more than "
              + MOST
              + " named frames; place the rest from these with Pose.times");
    }
    return frame;
  }
}
