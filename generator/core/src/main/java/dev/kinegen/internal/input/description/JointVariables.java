package dev.kinegen.internal.input.description;

import dev.kinegen.internal.input.description.RowReader.Unlinked;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.value.JointVariable;
import java.util.List;
import java.util.OptionalInt;

/**
 * The joint variables written in a table. Their numbers count joints or rows, from 0 if there is a
 * variable 0, and a row that has any must have its own.
 */
final class JointVariables {
  private final List<Unlinked> joints;
  private final Diagnostics diagnostics;
  private final int first;

  /** What the numbers count: the joints, or all rows. */
  private final List<Unlinked> counted;

  JointVariables(List<Unlinked> rows, List<Unlinked> joints, Diagnostics diagnostics) {
    this.joints = joints;
    this.diagnostics = diagnostics;
    List<Unlinked> users = joints.stream().filter(row -> !row.variables().isEmpty()).toList();
    first =
        users.stream()
                .flatMap(row -> row.variables().stream())
                .anyMatch(variable -> variable.number() == 0)
            ? 0
            : 1;
    boolean countsRows =
        !users.stream().allMatch(row -> hasOwn(row, joints))
            && users.stream().allMatch(row -> hasOwn(row, rows));
    counted = countsRows ? rows : joints;
    users.stream().filter(row -> !hasOwn(row, counted)).forEach(this::refuse);
    List<Unlinked> untyped =
        joints.stream()
            .filter(
                row ->
                    row.variables().isEmpty()
                        && row.fields().has("theta")
                        && !row.fields().has("type")
                        && !row.fields().has("coupling"))
            .toList();
    for (Unlinked row : users.size() >= untyped.size() ? untyped : List.<Unlinked>of()) {
      diagnostics.warning(
          row.row().at(),
          "other rows have a joint variable and this one has none, yet it is read as revolute; add"
              + " its variable or 'type: fixed'");
    }
  }

  /** Returns the index of the joint that a variable in a row stands for; nothing after an error. */
  OptionalInt jointOf(JointVariable variable, Unlinked row) {
    if (variable.number() == JointVariable.UNNUMBERED || !hasOwn(row, counted)) {
      return OptionalInt.of(joints.indexOf(row));
    }
    int place = variable.number() - first;
    int joint = place < counted.size() ? joints.indexOf(counted.get(place)) : -1;
    if (joint < 0) {
      diagnostics.error(
          variable.at(),
          "there is no joint %s; check its number".formatted(Source.quote(variable.name())));
    }
    return joint < 0 ? OptionalInt.empty() : OptionalInt.of(joint);
  }

  private boolean hasOwn(Unlinked row, List<Unlinked> numbering) {
    return row.variables().stream()
        .anyMatch(
            variable ->
                variable.number() == JointVariable.UNNUMBERED
                    || variable.number() - first == numbering.indexOf(row));
  }

  /**
   * Reports another joint's variable. It may be a typo or a coupling, so the message gives both
   * remedies.
   */
  private void refuse(Unlinked row) {
    JointVariable variable = row.variables().get(0);
    int place = variable.number() - first;
    String leader =
        place < joints.size()
            ? joints.get(place).row().name().orElse("q" + (place + 1))
            : "its leader";
    diagnostics.error(
        variable.at(),
        ("the joint variable %s is in the wrong row: this is joint %s. If the row only follows"
                + " another joint, write 'coupling: {%s: %s}' in place of the variable; if it has a"
                + " motor of its own, its own variable must be here")
            .formatted(
                Source.quote(variable.name()),
                joints.indexOf(row) + first,
                leader,
                variable.factor().toString().replace(" ", "")));
  }
}
