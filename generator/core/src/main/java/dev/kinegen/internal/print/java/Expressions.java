package dev.kinegen.internal.print.java;

import com.palantir.javapoet.CodeBlock;
import dev.kinegen.internal.listing.Expression;
import dev.kinegen.internal.listing.Expression.Binary;
import dev.kinegen.internal.listing.Expression.Conditional;
import dev.kinegen.internal.program.Op;
import dev.kinegen.runtime.Batches;
import dev.kinegen.runtime.Trig;
import java.util.Locale;
import java.util.function.BiFunction;

/**
 * Spells expressions in Java, with just the parentheses that keep their shape.
 *
 * @param element spells one number of an array, from the array's name and the index
 */
record Expressions(BiFunction<String, Integer, String> element) {
  static final Expressions PLAIN = new Expressions((array, index) -> array + "[" + index + "]");

  /** For {@code forward} on pose {@code i} of a batch. */
  static final Expressions IN_A_BATCH =
      new Expressions((array, index) -> (array.equals("q") ? "q[" : "poses[") + index + "][i]");

  /** For a loop of a batch, whose arrays are single rows. */
  static final Expressions IN_ROWS = new Expressions((array, index) -> array + "[i]");

  /** How tightly an expression binds. */
  private enum Binding {
    CONDITIONAL,
    SUM,
    PRODUCT,
    ATOM
  }

  CodeBlock of(Expression expression) {
    if (expression instanceof Expression.Variable variable) {
      return CodeBlock.of("$L", variable.name());
    }
    if (expression instanceof Expression.Literal literal) {
      return CodeBlock.of("$L", JavaText.number(literal.value()));
    }
    if (expression instanceof Expression.Element input) {
      return CodeBlock.of("$L", element.apply(input.array(), input.index()));
    }
    if (expression instanceof Expression.Spilled spilled) {
      return CodeBlock.of("scratch[$L]", spilled.index());
    }
    if (expression instanceof Expression.Negation negation) {
      return CodeBlock.of("-$L", operand(negation.operand(), Binding.ATOM));
    }
    if (expression instanceof Conditional c) {
      return CodeBlock.of(
          "$L > $L$W? $L$W: $L",
          compared(c.value()),
          compared(c.bound()),
          compared(c.ifAbove()),
          compared(c.otherwise()));
    }
    return expression instanceof Binary binary
        ? binary(binary)
        : call((Expression.Call) expression);
  }

  /** Spells an expression so that it can stand beside a comparison. */
  CodeBlock compared(Expression expression) {
    return operand(expression, Binding.SUM);
  }

  private CodeBlock binary(Binary binary) {
    return binding(binary) == Binding.SUM
        ? CodeBlock.of(
            "$L$W$L $L",
            operand(binary.left(), Binding.SUM),
            binary.op() == Op.ADD ? "+" : "-",
            operand(binary.right(), Binding.PRODUCT))
        : CodeBlock.of(
            "$L $L $L",
            operand(binary.left(), Binding.PRODUCT),
            binary.op() == Op.MULTIPLY ? "*" : "/",
            operand(binary.right(), Binding.ATOM));
  }

  private CodeBlock call(Expression.Call call) {
    Class<?> owner =
        switch (call.op()) {
          case SIN, COS, REDUCE, ATAN2 -> Trig.class;
          case BOUNDED -> Batches.class;
          default -> Math.class;
        };
    String name = call.op().name().toLowerCase(Locale.ROOT);
    return CodeBlock.of(
        "$T.$L($L)",
        owner,
        name + (call.isReduced() ? "Reduced" : ""),
        CodeBlock.join(call.arguments().stream().map(this::of).toList(), ",$W"));
  }

  private CodeBlock operand(Expression expression, Binding least) {
    return binding(expression).compareTo(least) < 0
        ? CodeBlock.of("($L)", of(expression))
        : of(expression);
  }

  private static Binding binding(Expression expression) {
    if (expression instanceof Binary binary) {
      return binary.op() == Op.ADD || binary.op() == Op.SUBTRACT ? Binding.SUM : Binding.PRODUCT;
    }
    return expression instanceof Conditional ? Binding.CONDITIONAL : Binding.ATOM;
  }
}
