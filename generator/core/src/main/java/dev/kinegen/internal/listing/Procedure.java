package dev.kinegen.internal.listing;

import java.util.List;
import java.util.stream.Stream;

/** The body of one method, in parts that each end by calling the next. */
public record Procedure(List<Part> parts) {
  /**
   * A piece that is short enough for the JIT.
   *
   * @param parameters the values that it takes, besides the method's arrays
   * @param nextArguments what it passes to the next part
   */
  public record Part(
      List<String> parameters, List<Statement> statements, List<Expression> nextArguments) {
    public Stream<Expression> expressions() {
      return statements.stream()
          .flatMap(statement -> statement.expressions().stream())
          .flatMap(Expression::all);
    }

    public boolean usesScratch() {
      return statements.stream().anyMatch(Statement.Spill.class::isInstance)
          || expressions().anyMatch(Expression.Spilled.class::isInstance);
    }
  }

  /** Returns the statements of a procedure that is not split. */
  public List<Statement> statements() {
    if (parts.size() != 1) {
      throw new IllegalStateException("the procedure has " + parts.size() + " parts");
    }
    return parts.get(0).statements();
  }

  /** Returns how many numbers the parts pass through the thread's scratch. */
  public int spilled() {
    return (int)
        parts.stream()
            .flatMap(part -> part.statements().stream())
            .filter(Statement.Spill.class::isInstance)
            .count();
  }
}
