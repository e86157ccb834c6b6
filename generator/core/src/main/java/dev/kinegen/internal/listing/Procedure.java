package dev.kinegen.internal.listing;

import java.util.List;
import java.util.stream.Stream;

/** The body of one method, in parts that each end by calling the next. */
public record Procedure(List<Part> parts) {
  /**
   * A piece that is short enough for the JIT.
   *
   * @param received its parameters, beside the method's arrays
   * @param handedOn the next part's arguments
   */
  public record Part(List<String> received, List<Statement> statements, List<Expression> handedOn) {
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

  /** Returns how many numbers the parts hand on through the thread's scratch. */
  public int spilled() {
    return (int)
        parts.stream()
            .flatMap(part -> part.statements().stream())
            .filter(Statement.Spill.class::isInstance)
            .count();
  }
}
