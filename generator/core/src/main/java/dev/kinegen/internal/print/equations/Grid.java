package dev.kinegen.internal.print.equations;

import dev.kinegen.internal.print.formula.Assignment;
import dev.kinegen.internal.print.formula.Formula;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;

/**
 * A matrix whose entries have names, in case they are too long to stand in it.
 *
 * @param entries in the order in which they are listed
 */
record Grid(Formula.Name name, List<List<Assignment>> rows, List<Assignment> entries) {
  /** Takes r11 to r33 and then px, py and pz, and gives a 4×4 matrix. */
  static Grid ofPose(String name, List<Assignment> entries) {
    List<List<Assignment>> rows = new ArrayList<>();
    for (int row = 0; row < 3; row++) {
      rows.add(Stream.of(3 * row, 3 * row + 1, 3 * row + 2, 9 + row).map(entries::get).toList());
    }
    rows.add(
        IntStream.of(0, 0, 0, 1)
            .mapToObj(
                digit ->
                    new Assignment(new Formula.Name(name), Formula.number(new BigFraction(digit))))
            .toList());
    return new Grid(new Formula.Name(name), rows, entries);
  }

  static Grid byRows(String name, List<Assignment> entries, int columns) {
    List<List<Assignment>> rows =
        IntStream.range(0, entries.size() / columns)
            .mapToObj(row -> entries.subList(row * columns, (row + 1) * columns))
            .toList();
    return new Grid(new Formula.Name(name), rows, entries);
  }

  /** Returns the values, row by row. */
  Stream<Formula> values() {
    return rows.stream().flatMap(List::stream).map(Assignment::value);
  }
}
