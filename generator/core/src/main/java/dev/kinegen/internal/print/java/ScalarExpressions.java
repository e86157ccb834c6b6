package dev.kinegen.internal.print.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.kinegen.internal.program.Node;
import dev.kinegen.internal.program.Op;
import dev.kinegen.internal.program.Routine.Name;
import dev.kinegen.internal.program.Value;
import dev.kinegen.runtime.Trig;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;

/** Prints values as Java expressions that round exactly as the program does. */
final class ScalarExpressions {
  private static final ClassName TRIG = ClassName.get(Trig.class);

  /** How tightly an expression binds. */
  private static final int CHOICE = 0;

  private static final int SUM = 1;
  private static final int PRODUCT = 2;
  private static final int ATOM = 3;

  private record Printed(CodeBlock code, int binding) {}

  private final Predicate<Node> isInlined;
  private final Function<Node, Name> variable;
  private final String element;

  /**
   * Takes the means to refer to nodes.
   *
   * @param element what follows the index of an input: nothing, or {@code [i]} in a batch
   */
  ScalarExpressions(Predicate<Node> isInlined, Function<Node, Name> variable, String element) {
    this.isInlined = isInlined;
    this.variable = variable;
    this.element = element;
  }

  CodeBlock use(Value value) {
    return reference(value).code();
  }

  /** Prints a use that can stand beside a comparison. */
  CodeBlock compared(Value value) {
    return operand(value, SUM);
  }

  /** Prints what a node computes, even if it has a variable. */
  CodeBlock definition(Value value) {
    return expand(value).code();
  }

  private Printed reference(Value value) {
    if (isInlined.test(value.node())) {
      return expand(value);
    }
    Name name = variable.apply(value.node());
    return new Printed(CodeBlock.of(isNegative(value) ? "-$L" : "$L", name.text()), ATOM);
  }

  /** Returns whether a value would be printed with a minus sign in front. */
  private boolean isNegative(Value value) {
    Node node = value.node();
    if (!isInlined.test(node)) {
      return value.negated() != variable.apply(node).negated();
    }
    if (node.op() == Op.MULTIPLY || node.op() == Op.DIVIDE) {
      return value.negated()
          ^ isNegative(node.operands().get(0))
          ^ isNegative(node.operands().get(1));
    }
    return value.negated() && node.op() != Op.SUBTRACT;
  }

  private Printed expand(Value value) {
    Node node = value.node();
    List<Value> x = node.operands();
    boolean negated = value.negated();
    return switch (node.op()) {
      case ADD -> sum(x.get(0).negateIf(negated), x.get(1).negateIf(negated));
      case SUBTRACT -> sum(x.get(0).negateIf(negated), x.get(1).negateIf(!negated));
      case MULTIPLY, DIVIDE -> {
        boolean moves = isNegative(x.get(1));
        CodeBlock left = operand(x.get(0).negateIf(negated != moves), PRODUCT);
        CodeBlock right = operand(x.get(1).negateIf(moves), ATOM);
        yield new Printed(
            CodeBlock.of("$L $L $L", left, node.op() == Op.MULTIPLY ? "*" : "/", right), PRODUCT);
      }
      case IF_ABOVE ->
          new Printed(
              CodeBlock.of(
                  "$L > $L$W? $L$W: $L",
                  compared(x.get(0)),
                  compared(x.get(1)),
                  compared(x.get(2).negateIf(negated)),
                  compared(x.get(3).negateIf(negated))),
              CHOICE);
      default -> new Printed(CodeBlock.of(negated ? "-$L" : "$L", call(node)), ATOM);
    };
  }

  /** Addition commutes exactly, so a positive term can go first. */
  private Printed sum(Value a, Value b) {
    if (isNegative(a) && !isNegative(b) && !isSum(a)) {
      return sum(b, a);
    }
    boolean subtracts = isNegative(b);
    if (isSum(b) && !isSum(a)) {
      return sum(b, a, isNegative(a));
    }
    return sum(a, b, subtracts);
  }

  private Printed sum(Value a, Value b, boolean subtracts) {
    CodeBlock right = operand(b.negateIf(subtracts), PRODUCT);
    return new Printed(
        CodeBlock.of("$L$W$L $L", operand(a, SUM), subtracts ? "-" : "+", right), SUM);
  }

  private boolean isSum(Value value) {
    Op op = value.node().op();
    return isInlined.test(value.node()) && (op == Op.ADD || op == Op.SUBTRACT);
  }

  private CodeBlock call(Node node) {
    if (node.op() == Op.INPUT) {
      return CodeBlock.of("$L[$L]$L", node.label(), node.index(), element);
    }
    CodeBlock arguments = CodeBlock.join(node.operands().stream().map(this::use).toList(), ",$W");
    String name = node.op().name().toLowerCase(Locale.ROOT);
    return switch (node.op()) {
      case SIN, COS ->
          CodeBlock.of("$T.$L($L)", TRIG, isReduced(node) ? name + "Reduced" : name, arguments);
      case REDUCE, ATAN2 -> CodeBlock.of("$T.$L($L)", TRIG, name, arguments);
      default -> CodeBlock.of("$T.$L($L)", Math.class, name, arguments);
    };
  }

  /** Joint angles are reduced as they are read; constants and an inverse's seeds are not. */
  private static boolean isReduced(Node function) {
    return function.isPerCall() && function.inputs().get(0).op() != Op.INPUT;
  }

  private CodeBlock operand(Value value, int binding) {
    Printed printed = reference(value);
    return printed.binding() < binding ? CodeBlock.of("($L)", printed.code()) : printed.code();
  }
}
