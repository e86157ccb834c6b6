package dev.kinegen.internal.importing.tree;

import dev.kinegen.internal.importing.draft.DraftDescription;
import dev.kinegen.internal.importing.draft.Hints;
import dev.kinegen.internal.importing.draft.Nodes;
import dev.kinegen.internal.importing.table.Cells;
import dev.kinegen.internal.importing.table.IgnoredKeys;
import dev.kinegen.internal.input.description.Convention;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Problem;
import dev.kinegen.internal.input.source.Tree;
import dev.kinegen.internal.input.source.Tree.Entry;
import dev.kinegen.internal.input.source.Tree.Mapping;
import dev.kinegen.internal.input.source.Tree.Scalar;
import dev.kinegen.internal.input.value.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Reads the seven lengths of an arm with an ortho-parallel base and a spherical wrist
 * (Brandstötter, Angerer and Hofbaur, 2014). Their model stands upright at zero, and a file's joint
 * value q gives it the angle {@code sign * q - offset}.
 */
final class OpwImport {
  private static final int JOINTS = 6;

  /** A standard row of the upright model: the names of its lengths, and its angles. */
  private record Link(String a, String alpha, String d, String theta) {}

  private static final List<Link> MODEL =
      List.of(
          new Link("a1", "-pi/2", "c1", "0"),
          new Link("c2", "0", "b", "-pi/2"),
          new Link("a2", "pi/2", "", "pi/2"),
          new Link("", "-pi/2", "c3", "0"),
          new Link("", "pi/2", "", "0"),
          new Link("", "0", "c4", "0"));

  private OpwImport() {}

  static boolean recognises(Tree node) {
    return NamedValues.hasKeys(node, List.of("a1", "c1", "c2", "c3"));
  }

  static DraftDescription draft(
      Tree node, List<Entry> neighbours, Hints hints, Diagnostics diagnostics) {
    Position at = node.at();
    hints.allowOnly("an OPW file", "--convention", "--length", "--angle", "--table");
    hints.agreeWith(at, Convention.STANDARD);
    Unit angle = hints.angle().orElse(Unit.RAD);
    NamedValues lengths = new NamedValues(at, Nodes.entries(node));
    List<List<Entry>> rows = MODEL.stream().map(link -> row(at, link, lengths)).toList();

    NamedValues around =
        new NamedValues(at, Stream.concat(lengths.rest().stream(), neighbours.stream()).toList());
    // An arm of five joints has the same model, with the sixth held at zero.
    int joints =
        around.rest().stream()
                .anyMatch(
                    entry ->
                        entry.key().text().equals("dof") && Cells.text(entry.value()).equals("5"))
            ? JOINTS - 1
            : JOINTS;
    List<Scalar> offsets =
        perJoint(around, "(opwkinematics)?(joint)?offsets?", "offsets", joints, angle, diagnostics);
    List<Scalar> signs =
        perJoint(
            around,
            "(opwkinematics)?(joint)?sign(correction)?s?",
            "sign corrections",
            joints,
            angle,
            diagnostics);
    for (int i = 0; i < offsets.size(); i++) {
      Scalar offset =
          angle == Unit.RAD ? Cells.snapped(offsets.get(i), diagnostics) : offsets.get(i);
      if (!isZero(offset)) {
        rows.get(i).add(Entry.of(i < joints ? "theta_offset" : "theta", negated(offset)));
      }
    }
    for (int i = 0; i < Math.min(joints, signs.size()); i++) {
      if (!signs.get(i).text().matches("[-+]?1(\\.0*)?")) {
        throw new Problem(signs.get(i).at(), "a sign correction is 1 or -1; write one of the two");
      }
      rows.get(i)
          .addAll(
              signs.get(i).text().startsWith("-")
                  ? List.of(Nodes.word(at, "flip", "true"))
                  : List.of());
    }
    if (joints < JOINTS) {
      rows.get(joints).add(0, Nodes.word(at, "type", "fixed"));
    }
    IgnoredKeys.reportKeys(around.rest(), joints, diagnostics);

    List<Entry> entries =
        new ArrayList<>(Nodes.units(at, List.of(hints.length().orElse(Unit.M), angle)));
    entries.add(Nodes.word(at, "convention", "standard"));
    entries.add(
        Entry.of(
            "joints",
            new Tree.Sequence(at, rows.stream().<Tree>map(row -> new Mapping(at, row)).toList())));
    return new DraftDescription(
        at,
        entries,
        Set.of(),
        List.of("each theta_offset is an OPW offset negated, and flip is a sign correction of -1"));
  }

  private static List<Entry> row(Position at, Link link, NamedValues lengths) {
    List<Entry> row = new ArrayList<>(length("a", link.a(), lengths));
    row.addAll(Nodes.unlessZero(at, "alpha", link.alpha()));
    row.addAll(length("d", link.d(), lengths));
    row.addAll(Nodes.unlessZero(at, "theta", link.theta()));
    return row;
  }

  private static List<Entry> length(String key, String name, NamedValues lengths) {
    return name.isEmpty()
        ? List.of()
        : Stream.of(lengths.number(name))
            .filter(value -> !isZero(value))
            .map(value -> Entry.of(key, value))
            .toList();
  }

  private static List<Scalar> perJoint(
      NamedValues around,
      String pattern,
      String what,
      int joints,
      Unit angle,
      Diagnostics diagnostics) {
    Optional<Tree> list = around.take(pattern).map(Entry::value);
    if (list.isEmpty()) {
      diagnostics.note(around.at(), "the file has no " + what + ", so none are applied");
    } else if (!List.of(joints, JOINTS).contains(Nodes.items(list.get()).size())) {
      throw new Problem(
          list.get().at(), "the " + what + " must be a list of six; give one for each joint");
    }
    return list.map(Nodes::items).orElse(List.of()).stream()
        .map(value -> NamedValues.number(withoutRad(value, angle)))
        .toList();
  }

  /** Reads {@code rad(1.2)}, which these files have beside {@code deg(90)}. */
  private static Tree withoutRad(Tree value, Unit angle) {
    return value instanceof Scalar cell
        ? Cells.rewrite(
            cell,
            cell.text().replaceFirst("^rad\\(([^()]*)\\)$", angle == Unit.RAD ? "$1" : "($1) rad"))
        : value;
  }

  private static boolean isZero(Scalar value) {
    return value.text().matches("[-+]?[0.]+");
  }

  private static Scalar negated(Scalar value) {
    String text = value.text().strip();
    if (text.matches("deg\\(-[\\d.]+\\)")) {
      return Cells.rewrite(value, text.replace("-", ""));
    }
    boolean isOneTerm = text.matches("-?[\\w.*/]+|-?deg\\(-?[\\d.]+\\)");
    return Cells.rewrite(
        value,
        !isOneTerm ? "-(" + text + ")" : text.startsWith("-") ? text.substring(1) : "-" + text);
  }
}
