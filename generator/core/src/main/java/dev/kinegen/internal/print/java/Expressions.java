package dev.kinegen.internal.print.java;

import com.palantir.javapoet.CodeBlock;
import dev.kinegen.internal.listing.Expression;
import dev.kinegen.internal.print.infix.Infix;
import dev.kinegen.runtime.Trig;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;

/**
 * Spells expressions in Java.
 *
 * @param elements spells one number of an array, from the array's name and the index
 */
record Expressions(BiFunction<String, Integer, String> elements) implements Infix.Syntax {
  static final Expressions PLAIN = new Expressions((array, index) -> array + "[" + index + "]");

  /** For {@code forward} on pose {@code i} of a batch. */
  static final Expressions IN_A_BATCH =
      new Expressions((array, index) -> (array.equals("q") ? "q[" : "poses[") + index + "][i]");

  private static final Map<String, Class<?>> OWNERS =
      Map.of("trig", Trig.class, "math", Math.class);

  CodeBlock of(Expression expression) {
    return code(new Infix(this).print(expression));
  }

  /** Spells an expression so that it can be one side of a comparison. */
  CodeBlock compared(Expression expression) {
    return code(new Infix(this).compared(expression));
  }

  @Override
  public String number(double value) {
    return JavaText.number(value);
  }

  @Override
  public String function(Expression.Call call) {
    String owner =
        switch (call.op()) {
          case SIN, COS, REDUCE, ATAN2 -> "$trig:T.";
          default -> "$math:T.";
        };
    return owner + call.op().name().toLowerCase(Locale.ROOT) + (call.isReduced() ? "Reduced" : "");
  }

  @Override
  public String element(String array, int index) {
    return elements.apply(array, index);
  }

  @Override
  public String softSpace() {
    return "$W";
  }

  /** The text is a format for JavaPoet. No name in a listing has a dollar sign. */
  private static CodeBlock code(String format) {
    return CodeBlock.builder().addNamed(format, OWNERS).build();
  }
}
