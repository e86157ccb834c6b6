package dev.kinegen.internal.input.description;

import dev.kinegen.internal.input.description.RowReader.Unlinked;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Problem;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.source.Tree;
import dev.kinegen.internal.input.value.JointVariable;
import dev.kinegen.internal.input.value.Vocabulary;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;

/** Works out which rows are joints, and which joints move each row. */
final class Drives {
  private static final BigFraction LARGEST_FACTOR = new BigFraction(1_000_000);

  private final List<Unlinked> rows;
  private final List<Unlinked> joints = new ArrayList<>();
  private final ValueReader values;
  private final Diagnostics diagnostics;

  private Drives(List<Unlinked> rows, ValueReader values, Diagnostics diagnostics) {
    this.rows = rows;
    this.values = values;
    this.diagnostics = diagnostics;
  }

  static List<Row> link(List<Unlinked> rows, ValueReader values, Diagnostics diagnostics) {
    return new Drives(rows, values, diagnostics).link();
  }

  private List<Row> link() {
    for (Unlinked row : rows) {
      if (row.row().moves() && isJoint(row)) {
        joints.add(row);
      }
    }
    JointVariables variables = new JointVariables(rows, joints, diagnostics);
    List<Row> linked =
        rows.stream()
            .map(row -> row.row().moves() ? row.row().with(drive(row, variables)) : row.row())
            .toList();
    for (int joint = 0; joint < joints.size() && !diagnostics.hasErrors(); joint++) {
      int index = joint;
      if (linked.stream().noneMatch(row -> row.drive().factors().containsKey(index))) {
        diagnostics.error(
            joints.get(joint).row().at(),
            "the joint %s moves nothing; give it a factor other than 0, or remove it"
                .formatted(Source.quote(name(joint))));
      }
    }
    return linked;
  }

  private boolean isJoint(Unlinked row) {
    if (!(row.fields().get("coupling").orElse(null) instanceof Tree.Mapping map)) {
      return true;
    }
    String name = row.row().name().orElse("q" + (joints.size() + 1));
    boolean isNamed = map.entries().stream().anyMatch(entry -> entry.key().text().equals(name));
    if (isNamed && row.row().name().isEmpty()) {
      diagnostics.error(
          row.fields().keyAt("coupling"),
          "it is unclear whether '%s' is this row or the next joint; give the rows names, and use those"
              .formatted(name));
    }
    return isNamed;
  }

  private Row.Drive drive(Unlinked row, JointVariables variables) {
    Fields fields = row.fields();
    int own = joints.indexOf(row);
    SortedMap<Integer, BigFraction> factors = new TreeMap<>();
    if (fields.has("coupling")) {
      fields.forbid("cannot stand beside 'coupling'; put the sign in the factors", "flip");
      if (!row.variables().isEmpty() && (own < 0 || !isPlain(row.variables()))) {
        diagnostics.error(
            row.variables().get(0).at(),
            "the joint variables here and 'coupling' both say what moves this row; keep one of the"
                + " two");
      }
      fields
          .read("coupling", tree -> Fields.mapping(tree, "coupling: {elbow: 1, shoulder: -1}"))
          .ifPresent(map -> couple(row, map, factors));
    } else {
      for (JointVariable variable : row.variables()) {
        variables
            .jointOf(variable, row)
            .ifPresent(joint -> add(row, joint, variable.factor(), variable.at(), factors));
      }
      Optional<Boolean> flip = fields.flag("flip");
      if (flip.isPresent() && !isPlain(row.variables())) {
        diagnostics.error(
            fields.keyAt("flip"),
            "flip is ambiguous beside a joint variable with a minus sign or a factor; keep one of"
                + " the two");
      } else if (isPlain(row.variables())) {
        factors.put(own, flip.orElse(false) ? BigFraction.MINUS_ONE : BigFraction.ONE);
      }
    }
    if (own < 0) {
      String why =
          "has no meaning in a row that only follows other joints; move it to the joint, or add"
              + " this row's own name to its coupling";
      fields.forbid(why, "limits", "min", "max", "rotor_inertia");
      fields.forbid(why, Rating.keys());
    }
    factors.values().removeIf(BigFraction::isZero);
    return new Row.Drive(
        Collections.unmodifiableSortedMap(factors),
        row.row().drive().joint().filter(unused -> own >= 0));
  }

  private void couple(Unlinked row, Tree.Mapping map, SortedMap<Integer, BigFraction> factors) {
    if (map.entries().isEmpty()) {
      diagnostics.error(
          map.at(),
          "this coupling is empty; name the joints that move the row, or write 'type: fixed'");
    }
    Set<String> seen = new HashSet<>();
    // A map's own entries come before those that it inherits, which yield to them.
    for (Tree.Entry entry :
        map.entries().stream().sorted(Comparator.comparing(Tree.Entry::inherited)).toList()) {
      if (seen.add(entry.key().text())) {
        diagnostics.attempt(
            () ->
                add(
                    row,
                    jointNamed(entry.key()),
                    values.factor(entry.value()),
                    entry.key().at(),
                    factors),
            false);
      } else if (!entry.inherited()) {
        diagnostics.error(
            entry.key().at(), Source.quote(entry.key().text()) + " is given twice; keep one");
      }
    }
  }

  private boolean add(
      Unlinked row,
      int joint,
      BigFraction factor,
      Position at,
      SortedMap<Integer, BigFraction> factors) {
    RowType type = joints.get(joint).row().type();
    if (type != row.row().type()) {
      diagnostics.error(
          at,
          "the joint %s is %s, and this row is %s; a coupling joins rows of one type, so check each 'type'"
              .formatted(Source.quote(name(joint)), type.word(), row.row().type().word()));
    } else if (factor.abs().compareTo(LARGEST_FACTOR) > 0) {
      diagnostics.error(at, "this joint's factor is over a million; check it");
    }
    factors.merge(joint, factor, BigFraction::add);
    return true;
  }

  private int jointNamed(Tree.Scalar key) {
    List<String> names = IntStream.range(0, joints.size()).mapToObj(this::name).toList();
    String quoted = Source.quote(key.text());
    if (Collections.frequency(names, key.text()) > 1) {
      throw new Problem(key.at(), "two joints are called " + quoted + "; rename one");
    }
    if (names.contains(key.text())) {
      return names.indexOf(key.text());
    }
    if (rows.stream().anyMatch(row -> row.row().name().equals(Optional.of(key.text())))) {
      throw new Problem(
          key.at(),
          "the row "
              + quoted
              + " is no joint, as it is fixed or only follows others; name the joints that move"
              + " it");
    }
    String remedy =
        Vocabulary.nearest(key.text(), names)
            .map(near -> "did you mean " + Source.quote(near) + "?")
            .orElse(
                names.isEmpty()
                    ? "a row is a joint if its own name is in its coupling"
                    : "use one of: " + String.join(", ", names));
    throw new Problem(key.at(), "there is no joint %s; %s".formatted(quoted, remedy));
  }

  private String name(int joint) {
    return joints.get(joint).row().name().orElse("q" + (joint + 1));
  }

  private static boolean isPlain(List<JointVariable> variables) {
    return variables.size() <= 1
        && variables.stream().allMatch(variable -> variable.factor().equals(BigFraction.ONE));
  }
}
