package dev.kinegen.internal.print.infix;

import dev.kinegen.internal.listing.Expression;
import dev.kinegen.internal.listing.Expression.Binary;
import dev.kinegen.internal.listing.Expression.Call;
import dev.kinegen.internal.listing.Expression.Conditional;
import dev.kinegen.internal.program.Op;
import java.util.stream.Collectors;

/** Prints expressions with just the parentheses that keep their order of operations. */
public final class Infix {
  /** What differs between languages. The defaults are those of C and Java. */
  public interface Syntax {
    String number(double value);

    /** Returns the name of the function to call. */
    String function(Call call);

    default String variable(String name) {
      return name;
    }

    default String element(String array, int index) {
      return array + "[" + index + "]";
    }

    default String conditional(String test, String ifTrue, String otherwise) {
      return test + softSpace() + "? " + ifTrue + softSpace() + ": " + otherwise;
    }

    /** Returns a space at which a long line may break. */
    default String softSpace() {
      return " ";
    }
  }

  private enum Precedence {
    CONDITIONAL,
    SUM,
    PRODUCT,
    ATOM
  }

  private final Syntax syntax;

  public Infix(Syntax syntax) {
    this.syntax = syntax;
  }

  public String print(Expression expression) {
    if (expression instanceof Expression.Variable variable) {
      return syntax.variable(variable.name());
    }
    if (expression instanceof Expression.Literal literal) {
      return syntax.number(literal.value());
    }
    if (expression instanceof Expression.Element element) {
      return syntax.element(element.array(), element.index());
    }
    if (expression instanceof Expression.Spilled spilled) {
      return "scratch[" + spilled.index() + "]";
    }
    if (expression instanceof Expression.Negation negation) {
      String operand = operand(negation.operand(), Precedence.ATOM);
      // Two adjacent minus signs would be a decrement.
      return operand.startsWith("-") ? "-(" + operand + ")" : "-" + operand;
    }
    if (expression instanceof Conditional c) {
      return syntax.conditional(
          compared(c.value()) + " > " + compared(c.bound()),
          compared(c.ifAbove()),
          compared(c.otherwise()));
    }
    return expression instanceof Binary binary ? binary(binary) : call((Call) expression);
  }

  /** Prints an expression so that it can be one side of a comparison. */
  public String compared(Expression expression) {
    return operand(expression, Precedence.SUM);
  }

  private String binary(Binary binary) {
    return precedence(binary) == Precedence.SUM
        ? operand(binary.left(), Precedence.SUM)
            + syntax.softSpace()
            + (binary.op() == Op.ADD ? "+ " : "- ")
            + operand(binary.right(), Precedence.PRODUCT)
        : operand(binary.left(), Precedence.PRODUCT)
            + (binary.op() == Op.MULTIPLY ? " * " : " / ")
            + operand(binary.right(), Precedence.ATOM);
  }

  private String call(Call call) {
    return call.arguments().stream()
        .map(this::print)
        .collect(Collectors.joining("," + syntax.softSpace(), syntax.function(call) + "(", ")"));
  }

  private String operand(Expression expression, Precedence least) {
    String text = print(expression);
    return precedence(expression).compareTo(least) < 0 ? "(" + text + ")" : text;
  }

  private static Precedence precedence(Expression expression) {
    if (expression instanceof Binary binary) {
      return binary.op() == Op.ADD || binary.op() == Op.SUBTRACT
          ? Precedence.SUM
          : Precedence.PRODUCT;
    }
    return expression instanceof Conditional ? Precedence.CONDITIONAL : Precedence.ATOM;
  }
}
