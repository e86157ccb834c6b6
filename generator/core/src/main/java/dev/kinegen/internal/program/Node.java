package dev.kinegen.internal.program;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** One computation. A {@link Builder} makes each only once, so nodes compare by identity. */
public final class Node {
  /** When a node's value can be computed. */
  public enum Stage {
    GENERATION,
    CONSTRUCTION,
    CALL
  }

  /** The operation that a constant was folded from. */
  public record Folded(Op op, List<Value> operands) {}

  private final int id;
  private final Op op;
  private final List<Value> operands;
  private final Label label;
  private final int index;
  private final BigDecimal constant;
  private final Stage stage;
  private Optional<String> alias = Optional.empty();
  private Optional<Folded> folded = Optional.empty();

  Node(int id, Op op, List<Value> operands, Label label, int index, BigDecimal constant) {
    this.id = id;
    this.op = op;
    this.operands = operands;
    this.label = label;
    this.index = index;
    this.constant = constant;
    this.stage =
        switch (op) {
          case CONSTANT, NAN -> Stage.GENERATION;
          case ARGUMENT -> Stage.CONSTRUCTION;
          case INPUT, BRANCH -> Stage.CALL;
          default -> Collections.max(inputs().stream().map(Node::stage).toList());
        };
  }

  /** Returns a number that is above those of the operands. */
  public int id() {
    return id;
  }

  public Op op() {
    return op;
  }

  public List<Value> operands() {
    return operands;
  }

  /** Returns the operands without their signs. */
  public List<Node> inputs() {
    return operands.stream().map(Value::node).toList();
  }

  public Label label() {
    return label;
  }

  /**
   * Returns the first name that a derivation suggested for a value that the constructor computes.
   */
  public Optional<String> alias() {
    return alias;
  }

  void suggest(String name) {
    alias = alias.or(() -> Optional.of(name));
  }

  /** Returns how a constant without a readable label was first computed. */
  public Optional<Folded> folded() {
    return folded;
  }

  void foldedFrom(Op operation, List<Value> arguments) {
    if (folded.isEmpty() && label.kind() == Label.Kind.ANONYMOUS) {
      folded = Optional.of(new Folded(operation, arguments));
    }
  }

  /** Returns the index of an input's element, of an argument or of a branch. */
  public int index() {
    return index;
  }

  public BigDecimal constant() {
    return constant;
  }

  public Stage stage() {
    return stage;
  }

  public boolean isPerCall() {
    return stage == Stage.CALL;
  }

  public boolean isSineOrCosine() {
    return op == Op.SIN || op == Op.COS;
  }
}
