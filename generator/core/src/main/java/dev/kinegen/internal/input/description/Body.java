package dev.kinegen.internal.input.description;

import dev.kinegen.internal.input.value.Reading;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * A rigid body in SI units, in the frame that its row ends in.
 *
 * @param centre the centre of mass
 * @param inertia the tensor's {@link #ENTRIES} about that centre
 */
public record Body(Reading mass, List<Reading> centre, List<Reading> inertia) {
  public static final List<String> ENTRIES = List.of("xx", "yy", "zz", "xy", "xz", "yz");

  /** Bounds the size of the generated mass matrix. */
  public static final int MOST_MOVING_ROWS = 16;

  /** Returns the tensor that has these {@link #ENTRIES}. */
  public static RealMatrix tensor(double... entries) {
    RealMatrix tensor = MatrixUtils.createRealMatrix(3, 3);
    IntStream.range(0, 9)
        .forEach(at -> tensor.setEntry(at / 3, at % 3, entries[index(at / 3, at % 3)]));
    return tensor;
  }

  /**
   * Returns whether the largest principal moment exceeds the sum of the other two, which no real
   * body's does.
   */
  public static boolean isImpossible(double... entries) {
    RealMatrix tensor = tensor(entries);
    // A rod or a plate has equality, so 1% is allowed for rounded figures.
    return new SingularValueDecomposition(tensor).getNorm() > 0.505 * tensor.getTrace();
  }

  /** Returns the tensor's entry in a row and a column, counted from 0. */
  public Reading inertia(int row, int column) {
    return inertia.get(index(row, column));
  }

  private static int index(int row, int column) {
    return row == column ? row : 2 + row + column;
  }

  List<Reading> values() {
    return Stream.of(List.of(mass), centre, inertia).flatMap(List::stream).toList();
  }
}
