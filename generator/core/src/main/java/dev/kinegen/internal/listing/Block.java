package dev.kinegen.internal.listing;

import dev.kinegen.internal.listing.Expression.Cell;
import java.util.List;
import java.util.Optional;

/**
 * A method's body for a block of poses: each value is a row of scratch, and each pass is over all
 * the poses.
 *
 * @param rows how many rows it needs
 * @param size the row that says which poses have angles too large for this form
 */
public record Block(List<Pass> passes, int rows, Optional<Cell> size) {
  /** One sweep over the block. */
  public sealed interface Pass {}

  /** Copies a joint's values to a row. */
  public record Load(int joint, Cell to) implements Pass {}

  /** Fills two rows with the cosines and the sines of another. */
  public record Circle(Cell angle, Cell cos, Cell sin) implements Pass {}

  /**
   * Runs a kernel.
   *
   * @param arguments rows and constants
   * @param meaning the kernel's lines in the names of the arm
   */
  public record Loop(
      Kernel kernel, List<Expression> arguments, List<Cell> outputs, List<Statement.Define> meaning)
      implements Pass {}

  /** Copies a row, or a constant, to an entry of the poses. */
  public record Unload(int entry, Expression value) implements Pass {}
}
