package dev.kinegen.internal.derive.batch;

import dev.kinegen.internal.program.Array;
import dev.kinegen.internal.program.algebra.Axis;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One number of every pose in a batch: {@code q[index]} or {@code poses[index]}.
 *
 * @param name what one of its numbers is called
 */
public record BatchRow(boolean isJoint, int index, String name) {
  /** The rows of {@code poses}. */
  public static final List<BatchRow> ENTRIES =
      IntStream.range(0, 12)
          .mapToObj(
              i ->
                  new BatchRow(
                      false,
                      i,
                      i % 4 == 3 ? "p" + "xyz".charAt(i / 4) : "r" + (i / 4 + 1) + (i % 4 + 1)))
          .toList();

  public static BatchRow joint(int index) {
    return new BatchRow(true, index, "q" + (index + 1));
  }

  /** Returns the joints' rows, and then the entries'. */
  public static List<BatchRow> all(int dof) {
    return Stream.concat(IntStream.range(0, dof).mapToObj(BatchRow::joint), ENTRIES.stream())
        .toList();
  }

  /** Returns the rows of one column of the rotation. */
  static List<BatchRow> column(Axis axis) {
    return Axis.ALL.stream().map(row -> ENTRIES.get(4 * row.index() + axis.index())).toList();
  }

  /** Returns the row as a loop's body sees it: it holds just the pose at hand. */
  public Array array() {
    return new Array(name + "s", 1);
  }
}
