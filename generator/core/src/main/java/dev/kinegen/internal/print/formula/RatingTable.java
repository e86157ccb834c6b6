package dev.kinegen.internal.print.formula;

import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.description.Rating;
import dev.kinegen.internal.input.description.Row;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.value.Reading;
import dev.kinegen.internal.input.value.Spelling;
import java.util.ArrayList;
import java.util.List;

/** The joints' ratings as they were understood, in the file's units. */
public final class RatingTable {
  private RatingTable() {}

  /** Returns aligned lines, and then the values of the parameters in them. */
  public static List<String> text(Description arm) {
    ExactFormulas formulas = new ExactFormulas(Spelling::symbol);
    FileUnits units = new FileUnits(arm, formulas);
    List<List<String>> grid = new ArrayList<>();
    grid.add(List.of("joint", "max_velocity, per s", "max_acceleration, per s^2", "max_effort"));
    for (int i = 0; i < arm.dof(); i++) {
      Row joint = arm.joints().get(i);
      List<String> cells = new ArrayList<>(List.of(Source.printable(arm.jointName(i))));
      for (Rating rating : Rating.values()) {
        Reading value = joint.ratings().get(rating);
        if (value == null) {
          cells.add("any");
        } else if (rating == Rating.EFFORT) {
          cells.add(
              Notation.TEXT.print(formulas.of(value.amount()))
                  + " "
                  + rating.unit(joint.type(), arm.units()));
        } else {
          cells.add(Notation.TEXT.print(units.of(value.amount(), joint.type().dimension())));
        }
      }
      grid.add(cells);
    }
    List<String> text = new ArrayList<>(Alignment.align(grid));
    formulas.definitions().stream()
        .distinct()
        .forEach(p -> text.add(p.name().text() + " = " + Notation.TEXT.print(p.value())));
    return text;
  }
}
