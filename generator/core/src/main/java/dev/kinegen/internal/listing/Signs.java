package dev.kinegen.internal.listing;

import dev.kinegen.internal.listing.Expression.Binary;
import dev.kinegen.internal.listing.Expression.Negation;
import dev.kinegen.internal.program.Node;
import dev.kinegen.internal.program.Op;
import dev.kinegen.internal.program.Value;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Writes values as expressions, with their signs where a person would put them. Every rewrite is
 * exact, so an expression rounds as the program does.
 */
final class Signs {
  /** How an expression refers to a node that is not written out in it. */
  record Reference(Expression to, boolean negated) {}

  private final Predicate<Node> isInlined;
  private final Function<Node, Reference> references;

  Signs(Predicate<Node> isInlined, Function<Node, Reference> references) {
    this.isInlined = isInlined;
    this.references = references;
  }

  Expression use(Value value) {
    if (isInlined.test(value.node())) {
      return definition(value);
    }
    Expression plain = references.apply(value.node()).to();
    return isNegative(value) ? new Negation(plain) : plain;
  }

  /** Writes out what a node computes, even if it has a variable. */
  Expression definition(Value value) {
    Node node = value.node();
    List<Value> x = node.operands();
    boolean negated = value.negated();
    return switch (node.op()) {
      case ADD -> sum(x.get(0).negateIf(negated), x.get(1).negateIf(negated));
      case SUBTRACT -> sum(x.get(0).negateIf(negated), x.get(1).negateIf(!negated));
      case MULTIPLY, DIVIDE -> {
        boolean isRightNegative = isNegative(x.get(1));
        yield new Binary(
            node.op(),
            use(x.get(0).negateIf(negated != isRightNegative)),
            use(x.get(1).negateIf(isRightNegative)));
      }
      case IF_ABOVE ->
          new Expression.Conditional(
              use(x.get(0)),
              use(x.get(1)),
              use(x.get(2).negateIf(negated)),
              use(x.get(3).negateIf(negated)));
      default -> negated ? new Negation(call(node)) : call(node);
    };
  }

  /** Returns whether a value would be written with a minus sign in front. */
  private boolean isNegative(Value value) {
    Node node = value.node();
    if (!isInlined.test(node)) {
      return value.negated() != references.apply(node).negated();
    }
    if (node.op() == Op.MULTIPLY || node.op() == Op.DIVIDE) {
      return value.negated()
          ^ isNegative(node.operands().get(0))
          ^ isNegative(node.operands().get(1));
    }
    return value.negated() && node.op() != Op.SUBTRACT;
  }

  /** Addition commutes exactly, so a positive term can go first, and a sum needs no brackets. */
  private Expression sum(Value a, Value b) {
    if (isNegative(a) && !isNegative(b) && !isSum(a)) {
      return sum(b, a);
    }
    boolean subtracts = isNegative(b);
    return isSum(b) && !isSum(a) ? sum(b, a, isNegative(a)) : sum(a, b, subtracts);
  }

  private Expression sum(Value a, Value b, boolean subtracts) {
    Expression right = use(b.negateIf(subtracts));
    return new Binary(subtracts ? Op.SUBTRACT : Op.ADD, use(a), right);
  }

  private boolean isSum(Value value) {
    Op op = value.node().op();
    return isInlined.test(value.node()) && (op == Op.ADD || op == Op.SUBTRACT);
  }

  private Expression call(Node node) {
    if (node.op() == Op.INPUT) {
      return new Expression.Element(node.label().text(), node.index());
    }
    boolean isReduced = node.isSineOrCosine() && node.isPerCall() && isSmall(node.inputs().get(0));
    return new Expression.Call(
        node.op(), isReduced, node.operands().stream().map(this::use).toList());
  }

  /** Returns whether an angle is a sum of reduced ones. */
  private static boolean isSmall(Node angle) {
    return switch (angle.op()) {
      case REDUCE, CONSTANT -> true;
      case ADD, SUBTRACT -> angle.inputs().stream().allMatch(Signs::isSmall);
      default -> false;
    };
  }
}
