package dev.kinegen.internal.listing;

import dev.kinegen.internal.program.Op;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** An expression exactly as it is printed: its shape is the order of its operations. */
public sealed interface Expression {
  /** A local variable, a field or a named constant. */
  record Variable(String name) implements Expression {}

  /** A number. */
  record Literal(double value) implements Expression {}

  /** One number of an array that the method is given. */
  record Element(String array, int index) implements Expression {}

  /** One number that an earlier part of the method left in the thread's scratch. */
  record Spilled(int index) implements Expression {}

  /** A minus sign. */
  record Negation(Expression operand) implements Expression {}

  /** A sum, a difference, a product or a quotient. */
  record Binary(Op op, Expression left, Expression right) implements Expression {}

  /**
   * Any other operation.
   *
   * @param isReduced whether it is a sine or a cosine whose argument is known to be small
   */
  record Call(Op op, boolean isReduced, List<Expression> arguments) implements Expression {}

  /** {@code value > bound ? ifAbove : otherwise}. */
  record Conditional(Expression value, Expression bound, Expression ifAbove, Expression otherwise)
      implements Expression {}

  /** Returns the expressions directly below this one. */
  default List<Expression> operands() {
    if (this instanceof Binary binary) {
      return List.of(binary.left(), binary.right());
    }
    if (this instanceof Conditional c) {
      return List.of(c.value(), c.bound(), c.ifAbove(), c.otherwise());
    }
    if (this instanceof Negation negation) {
      return List.of(negation.operand());
    }
    return this instanceof Call call ? call.arguments() : List.of();
  }

  /** Returns this expression with each of its operands changed. */
  default Expression map(UnaryOperator<Expression> change) {
    List<Expression> x = operands().stream().map(change).toList();
    if (this instanceof Binary binary) {
      return new Binary(binary.op(), x.get(0), x.get(1));
    }
    if (this instanceof Conditional) {
      return new Conditional(x.get(0), x.get(1), x.get(2), x.get(3));
    }
    if (this instanceof Negation) {
      return new Negation(x.get(0));
    }
    return this instanceof Call call ? new Call(call.op(), call.isReduced(), x) : this;
  }

  /** Returns this expression and all below it. */
  default Stream<Expression> all() {
    return Stream.concat(Stream.of(this), operands().stream().flatMap(Expression::all));
  }
}
