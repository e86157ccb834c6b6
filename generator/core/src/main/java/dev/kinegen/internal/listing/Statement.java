package dev.kinegen.internal.listing;

import dev.kinegen.internal.program.Array;
import dev.kinegen.internal.program.Name;
import java.util.List;
import java.util.Optional;

/** One line of a {@link Procedure}. */
public sealed interface Statement {
  List<Expression> expressions();

  /** Declares a variable. */
  record Define(String name, Name.Role role, Expression value) implements Statement {
    @Override
    public List<Expression> expressions() {
      return List.of(value);
    }
  }

  /**
   * Writes one number of an output.
   *
   * @param label what the equations call it
   */
  record Store(Array array, int index, String label, Expression value) implements Statement {
    @Override
    public List<Expression> expressions() {
      return List.of(value);
    }

    /** Returns the label, unless the value says it already. */
    public Optional<String> caption() {
      boolean isNamed = value.equals(new Expression.Variable(label));
      return isNamed || label.isEmpty() ? Optional.empty() : Optional.of(label);
    }
  }

  /** Leaves a number in the thread's scratch, for a later part. */
  record Spill(int index, Expression value) implements Statement {
    @Override
    public List<Expression> expressions() {
      return List.of(value);
    }
  }

  /** Abandons the current branch unless {@code value <= bound}. */
  record Require(Expression value, Expression bound, String failure) implements Statement {
    @Override
    public List<Expression> expressions() {
      return List.of(value, bound);
    }
  }

  /** Runs all later statements with a variable at 1 and then, if the spread is above 0, at -1. */
  record Fork(String sign, Expression spread) implements Statement {
    @Override
    public List<Expression> expressions() {
      return List.of(spread);
    }
  }

  /** A comment. */
  record Remark(String text) implements Statement {
    @Override
    public List<Expression> expressions() {
      return List.of();
    }
  }

  /** Appends a solution: one value for each joint. */
  record Solution(List<Expression> expressions) implements Statement {}
}
