package dev.kinegen.internal.print.c;

import dev.kinegen.internal.listing.Expression;
import dev.kinegen.internal.listing.Statement;
import dev.kinegen.internal.listing.Statement.Define;
import dev.kinegen.internal.print.functions.Names;
import dev.kinegen.internal.program.Op;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A body without branches, in an order that takes all its sines and cosines at once, so that they
 * can share vector instructions.
 *
 * @param before what the angles depend on
 * @param angles the distinct angles
 * @param after the rest, which reads the arrays {@code cosines} and {@code sines}
 */
record Sines(List<Statement> before, List<Expression> angles, List<Statement> after) {
  static Sines gather(List<Statement> statements) {
    List<Expression> angles =
        statements.stream()
            .flatMap(statement -> statement.expressions().stream())
            .flatMap(Expression::all)
            .flatMap(e -> isReduced(e) ? e.operands().stream() : Stream.empty())
            .distinct()
            .toList();
    Set<String> needed = new HashSet<>(angles.stream().flatMap(Names::variables).toList());
    List<Statement> before = new ArrayList<>();
    List<Statement> after = new ArrayList<>();
    for (int at = statements.size() - 1; at >= 0; at--) {
      Statement statement = statements.get(at);
      if (statement instanceof Define define && needed.contains(define.name())) {
        Names.variables(define.value()).forEach(needed::add);
        before.add(0, statement);
      } else {
        after.add(0, map(statement, expression -> lookedUp(expression, angles)));
      }
    }
    return new Sines(before, angles, after);
  }

  /** Returns whether two expressions read one angle's cosine and sine. */
  static boolean isPair(Expression first, Expression second) {
    return first instanceof Expression.Element cos
        && cos.array().equals("cosines")
        && second.equals(new Expression.Element("sines", cos.index()));
  }

  /** Changes the value of a statement that does not branch. */
  static Statement map(Statement statement, UnaryOperator<Expression> change) {
    if (statement instanceof Define define) {
      return new Define(define.name(), define.role(), change.apply(define.value()));
    }
    return statement instanceof Statement.Store s
        ? new Statement.Store(s.array(), s.index(), s.label(), change.apply(s.value()))
        : statement;
  }

  private static Expression lookedUp(Expression expression, List<Expression> angles) {
    return expression instanceof Expression.Call call && call.isReduced()
        ? new Expression.Element(
            call.op() == Op.COS ? "cosines" : "sines", angles.indexOf(call.arguments().get(0)))
        : expression.map(operand -> lookedUp(operand, angles));
  }

  private static boolean isReduced(Expression expression) {
    return expression instanceof Expression.Call call && call.isReduced();
  }
}
