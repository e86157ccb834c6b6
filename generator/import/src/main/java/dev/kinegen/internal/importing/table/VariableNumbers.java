package dev.kinegen.internal.importing.table;

import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.source.Tree.Scalar;
import dev.kinegen.internal.input.value.JointVariable;
import dev.kinegen.internal.input.value.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** Counts from 1 the joint variables of a limb that has q15, q16 and q17 of a larger robot. */
final class VariableNumbers {
  /** A variable in a cell, with the numbers from 1 of its row and of its joint. */
  private record Use(RowDraft draft, String key, JointVariable variable, int row, int joint) {
    int excess() {
      return variable.number() - joint;
    }
  }

  private VariableNumbers() {}

  static void countFromOne(List<RowDraft> rows, Diagnostics diagnostics) {
    List<Use> uses = uses(rows);
    if (uses.size() < 2
        || uses.stream().map(Use::excess).distinct().count() > 1
        || uses.get(0).excess() <= 0
        || uses.stream().allMatch(use -> use.variable().number() == use.row())) {
      return;
    }
    for (Use use : uses) {
      Scalar cell = (Scalar) Objects.requireNonNull(use.draft().get(use.key()));
      String name = use.variable().name();
      String renumbered = name.replaceFirst("[\\d₀-₉]+$", Integer.toString(use.joint()));
      String whole = "(?<![\\p{L}\\d_])" + Pattern.quote(name) + "(?![\\p{L}\\d_])";
      use.draft()
          .cells()
          .put(use.key(), Cells.rewrite(cell, cell.text().replaceFirst(whole, renumbered)));
    }
    Use first = uses.get(0);
    String reading =
        "%s is read as joint %s, and the others follow it"
            .formatted(Source.quote(first.variable().name()), first.joint());
    if (first.excess() == 1) {
      diagnostics.warning(
          first.variable().at(), reading + "; check that no row is missing before it");
    } else {
      diagnostics.note(first.variable().at(), reading);
    }
  }

  private static List<Use> uses(List<RowDraft> rows) {
    List<Use> uses = new ArrayList<>();
    int joint = 0;
    for (int i = 0; i < rows.size(); i++) {
      RowDraft row = rows.get(i);
      joint += row.hasType("fixed") ? 0 : 1;
      for (String key : List.of("theta", "d")) {
        List<Syntax.Name> names =
            row.get(key) instanceof Scalar cell ? Cells.names(cell) : List.of();
        for (JointVariable variable :
            names.stream().flatMap(name -> JointVariable.of(name).stream()).toList()) {
          if (variable.number() != JointVariable.UNNUMBERED) {
            uses.add(new Use(row, key, variable, i + 1, joint));
          }
        }
      }
    }
    return uses;
  }
}
