package dev.kinegen.internal.listing;

import dev.kinegen.internal.listing.Expression.Binary;
import dev.kinegen.internal.listing.Expression.Negation;
import dev.kinegen.internal.listing.Expression.Variable;
import dev.kinegen.internal.listing.Procedure.Part;
import dev.kinegen.internal.listing.Statement.Define;
import dev.kinegen.internal.listing.Statement.Store;
import dev.kinegen.internal.program.Op;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Rewrites a fixed turn's {@code J * a + K * b} as {@code J * a - -K * b}, which gives the same
 * bits at the same cost. HotSpot often leaves a loop with such a sum unvectorised, but not one with
 * the difference, whose sides cannot be swapped.
 */
public final class Differences {
  private final Set<String> locals;

  private Differences(Part part) {
    locals =
        part.statements().stream()
            .filter(Define.class::isInstance)
            .map(statement -> ((Define) statement).name())
            .collect(Collectors.toSet());
  }

  /** Returns the body of a batch's loop with those sums rewritten. */
  public static Procedure in(Procedure loop) {
    return new Procedure(
        loop.parts().stream().map(part -> new Differences(part).rewrite(part)).toList());
  }

  private Part rewrite(Part part) {
    return new Part(
        part.parameters(),
        part.statements().stream().map(this::rewrite).toList(),
        part.nextArguments());
  }

  private Statement rewrite(Statement statement) {
    if (statement instanceof Define define) {
      return new Define(define.name(), define.role(), rewrite(define.value()));
    }
    return statement instanceof Store store
        ? new Store(store.array(), store.index(), store.label(), rewrite(store.value()))
        : statement;
  }

  private Expression rewrite(Expression expression) {
    if (!(expression instanceof Binary whole)) {
      return expression;
    }
    if (whole.op() == Op.ADD
        && whole.left() instanceof Binary left
        && left.op() == Op.MULTIPLY
        && whole.right() instanceof Binary right
        && right.op() == Op.MULTIPLY
        && right.left() instanceof Variable factor
        && !locals.contains(factor.name())) {
      return new Binary(
          Op.SUBTRACT, left, new Binary(Op.MULTIPLY, new Negation(factor), right.right()));
    }
    return new Binary(whole.op(), rewrite(whole.left()), rewrite(whole.right()));
  }
}
