package dev.kinegen.internal.input.description;

import dev.kinegen.internal.input.description.Row.Link;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.value.JointVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Checks that the joint variables written in a table stand in their own rows. */
final class JointVariables {
  /** A variable, with the numbers from 1 of its joint and of its row. */
  private record Use(JointVariable variable, int joint, int row) {}

  private JointVariables() {}

  static void check(List<Row> rows, List<Fields> fields, Diagnostics diagnostics) {
    List<Use> uses = new ArrayList<>();
    List<Row> untyped = new ArrayList<>();
    int joint = 0;
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i) instanceof Link link && link.moves()) {
        joint++;
        Optional<JointVariable> variable = link.theta().variable().or(link.d()::variable);
        if (variable.isPresent()) {
          uses.add(new Use(variable.get(), joint, i + 1));
        } else if (!fields.get(i).has("type") && fields.get(i).has("theta")) {
          untyped.add(link);
        }
      }
    }
    if (uses.size() >= untyped.size()) {
      for (Row row : untyped) {
        diagnostics.warning(
            row.at(),
            "other rows have a joint variable and this one has none, yet it is read as revolute;"
                + " add its variable or 'type: fixed'");
      }
    }
    uses.removeIf(use -> use.variable().number() == JointVariable.UNNUMBERED);
    checkNumbers(uses, diagnostics);
  }

  /** A table may count joints or rows, and from 0 if it has a variable 0. */
  private static void checkNumbers(List<Use> uses, Diagnostics diagnostics) {
    int shift = uses.stream().anyMatch(use -> use.variable().number() == 0) ? 1 : 0;
    if (uses.stream().allMatch(use -> use.variable().number() + shift == use.row())) {
      return;
    }
    for (Use use : uses) {
      if (use.variable().number() + shift != use.joint()) {
        diagnostics.error(
            use.variable().at(),
            "the joint variable %s is in the wrong row: this is joint %s; renumber it or move the row"
                .formatted(Source.quote(use.variable().name()), use.joint() - shift));
      }
    }
  }
}
