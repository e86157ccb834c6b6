package dev.kinegen.internal.print.formula;

import dev.kinegen.internal.input.description.Body;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.description.Row;
import dev.kinegen.internal.input.description.RowType;
import dev.kinegen.internal.input.value.Reading;
import dev.kinegen.internal.input.value.Unit;
import dev.kinegen.internal.input.value.Units;
import dev.kinegen.internal.listing.Scope;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** A description's masses as they were understood, in the file's units. */
public final class MassTable {
  private MassTable() {}

  /** Returns the table for generated code, with names in ASCII. */
  public static List<String> text(Description arm) {
    return text(arm, Scope::identifier);
  }

  /** Returns aligned lines of text. */
  public static List<String> text(Description arm, UnaryOperator<String> naming) {
    Units units = arm.units();
    ExactFormulas formulas = new ExactFormulas(naming);
    FileUnits shown = new FileUnits(arm, formulas);
    BiFunction<Reading, Unit, String> number =
        (value, unit) -> Notation.TEXT.print(shown.of(value.amount(), unit.dimension()));
    BiFunction<List<Reading>, Unit, String> list =
        (values, unit) ->
            values.stream()
                .map(value -> number.apply(value, unit))
                .collect(Collectors.joining(", "));
    List<List<String>> grid = new ArrayList<>();
    String inertia = " (" + units.inertia().symbol() + ")";
    grid.add(
        List.of(
            "row",
            "mass (" + units.mass().symbol() + ")",
            "centre of mass",
            "xx, yy, zz" + inertia,
            "xy, xz, yz",
            "rotor"));
    for (int i = 1; i < arm.parts().size(); i++) {
      Row row = arm.parts().get(i);
      Optional<Body> body = row.body();
      Unit rotorUnit = row.type() == RowType.PRISMATIC ? units.mass() : units.inertia();
      List<String> cells =
          List.of(
              i > arm.rows().size() ? "tool" : Integer.toString(i),
              body.map(b -> number.apply(b.mass(), units.mass())).orElse(""),
              body.map(b -> list.apply(b.centre(), units.length())).orElse(""),
              body.map(b -> list.apply(b.inertia().subList(0, 3), units.inertia())).orElse(""),
              body.map(b -> list.apply(b.inertia().subList(3, 6), units.inertia()))
                  .filter(text -> !text.equals("0, 0, 0"))
                  .orElse(""),
              row.drive()
                  .joint()
                  .flatMap(Row.Motor::inertia)
                  .map(rotor -> number.apply(rotor, rotorUnit))
                  .orElse(""));
      if (cells.stream().skip(1).anyMatch(cell -> !cell.isEmpty())) {
        grid.add(cells);
      }
    }
    List<String> lines = new ArrayList<>(Alignment.align(grid));
    String gravity =
        arm.gravity().stream()
            .map(g -> Notation.TEXT.print(formulas.of(g)))
            .collect(Collectors.joining(", "));
    formulas.definitions().stream()
        .distinct()
        .forEach(p -> lines.add(p.name().text() + " = " + Notation.TEXT.print(p.value())));
    lines.add("Gravity is " + gravity + " m/s^2 in world axes.");
    return lines;
  }
}
