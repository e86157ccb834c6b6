package dev.kinegen.internal.listing;

import dev.kinegen.internal.program.Node;
import dev.kinegen.internal.program.Value;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Where a constant or a field comes from, so that a comment can say what it is. */
public sealed interface Origin {
  /** The most operations in a {@link Formula}. */
  int LONGEST_FORMULA = 7;

  /** The description or a derivation gave it this name. */
  record Named(String label) implements Origin {}

  /** It is the value of a short expression in other constants. */
  record Formula(Expression expression) implements Origin {}

  /** It is the value of a long expression in these constants. */
  record Computed(List<String> from) implements Origin {}

  /** Takes the names that the class declares. Any other constant goes by its label. */
  static Optional<Origin> of(Node node, Map<Node, String> declared) {
    if (node.folded().isEmpty()) {
      return (node.label().isReadable() ? Optional.of(node.label().text()) : node.alias())
          .map(Named::new);
    }
    Set<Node> operations = new HashSet<>();
    Set<String> sources = new LinkedHashSet<>();
    collect(node, declared, operations, sources);
    return Optional.of(
        operations.size() <= LONGEST_FORMULA
            ? new Formula(definition(node, declared))
            : new Computed(List.copyOf(sources)));
  }

  private static void collect(
      Node node, Map<Node, String> declared, Set<Node> operations, Set<String> sources) {
    if (operations.add(node)) {
      for (Value operand : node.folded().orElseThrow().operands()) {
        name(operand.node(), declared).ifPresent(sources::add);
        if (isWrittenOut(operand.node(), declared)) {
          collect(operand.node(), declared, operations, sources);
        }
      }
    }
  }

  private static Expression definition(Node node, Map<Node, String> declared) {
    Node.Folded folded = node.folded().orElseThrow();
    List<Expression> x = folded.operands().stream().map(operand -> use(operand, declared)).toList();
    return switch (folded.op()) {
      case ADD, SUBTRACT, MULTIPLY, DIVIDE ->
          new Expression.Binary(folded.op(), x.get(0), x.get(1));
      default -> new Expression.Call(folded.op(), false, x);
    };
  }

  private static Expression use(Value value, Map<Node, String> declared) {
    Node node = value.node();
    Expression positive =
        isWrittenOut(node, declared)
            ? definition(node, declared)
            : name(node, declared)
                .<Expression>map(Expression.Variable::new)
                .orElseGet(() -> new Expression.Literal(node.constant().doubleValue()));
    return value.negated() ? new Expression.Negation(positive) : positive;
  }

  private static boolean isWrittenOut(Node node, Map<Node, String> declared) {
    return node.folded().isPresent() && !declared.containsKey(node);
  }

  private static Optional<String> name(Node node, Map<Node, String> declared) {
    return Optional.ofNullable(declared.get(node))
        .or(
            () ->
                Optional.of(Scope.identifier(node.label().text()))
                    .filter(text -> node.label().isReadable()));
  }
}
