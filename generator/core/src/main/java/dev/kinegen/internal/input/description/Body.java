package dev.kinegen.internal.input.description;

import dev.kinegen.internal.input.value.Reading;
import java.util.List;
import java.util.stream.Stream;

/**
 * A rigid body in SI units, in the frame that its row ends in.
 *
 * @param centre the centre of mass
 * @param inertia the tensor's {@link #ENTRIES} about that centre
 */
public record Body(Reading mass, List<Reading> centre, List<Reading> inertia) {
  public static final List<String> ENTRIES = List.of("xx", "yy", "zz", "xy", "xz", "yz");

  /** Returns the tensor's entry in a row and a column, counted from 0. */
  public Reading inertia(int row, int column) {
    return inertia.get(row == column ? row : 2 + row + column);
  }

  List<Reading> values() {
    return Stream.of(List.of(mass), centre, inertia).flatMap(List::stream).toList();
  }
}
