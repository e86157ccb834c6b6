package dev.kinegen.internal.program;

import dev.kinegen.internal.exact.Decimals;
import dev.kinegen.internal.exact.Exact;
import dev.kinegen.internal.exact.Interpretation;
import dev.kinegen.internal.exact.Reals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Makes nodes: constants are folded, zeros and ones vanish, and nothing is computed twice. */
public final class Builder {
  private record Key(Op op, List<Value> operands, Label label, int index, BigDecimal constant) {}

  private final Map<Key, Node> nodes = new HashMap<>();
  private final List<Node> journal = new ArrayList<>();
  private final Interpretation<Value> exacts = new Interpretation<>(new ExactValues(this));
  private final Precision precision;

  public Builder() {
    this(Precision.DOUBLE);
  }

  public Builder(Precision precision) {
    this.precision = precision;
  }

  /** Returns what the program will compute with. Constants are folded exactly in any case. */
  public Precision precision() {
    return precision;
  }

  public Value zero() {
    return number(0);
  }

  public Value one() {
    return number(1);
  }

  public Value number(double value) {
    return constant(new BigDecimal(Decimals.shortest(value)), Label.NONE);
  }

  public Value notANumber() {
    return intern(new Key(Op.NAN, List.of(), Label.NONE, 0, BigDecimal.ZERO));
  }

  public Value of(Exact value) {
    return exacts.of(value);
  }

  public Value input(String array, int index) {
    return intern(new Key(Op.INPUT, List.of(), Label.word(array), index, BigDecimal.ZERO));
  }

  /** Returns the sign that a branch gives its two solutions. Branches nest by their index. */
  public Value branch(String name, int index) {
    return intern(new Key(Op.BRANCH, List.of(), Label.word(name), index, BigDecimal.ZERO));
  }

  /** Returns the value under a name, if it is the same for every call. */
  public Value labelled(Value value, String label) {
    if (value.node().stage() == Node.Stage.CONSTRUCTION && !value.negated()) {
      value.node().suggest(label);
    }
    return value.isConstant() ? constant(value.constant(), Label.word(label)) : value;
  }

  public Value add(Value a, Value b) {
    if (a.isZero() || b.isZero()) {
      return a.isZero() ? b : a;
    }
    if (a.equals(b.negate())) {
      return zero();
    }
    if (a.negated() == b.negated()) {
      return commutative(Op.ADD, positive(a), positive(b)).negateIf(a.negated());
    }
    Value plus = a.negated() ? b : a;
    Value minus = positive(a.negated() ? a : b);
    return find(Op.SUBTRACT, minus, plus)
        .map(Value::negate)
        .orElseGet(() -> apply(Op.SUBTRACT, plus, minus));
  }

  public Value subtract(Value a, Value b) {
    return add(a, b.negate());
  }

  public Value multiply(Value a, Value b) {
    if (a.isZero() || b.isZero()) {
      return zero();
    }
    Value product =
        a.isUnit()
            ? positive(b)
            : b.isUnit() ? positive(a) : commutative(Op.MULTIPLY, positive(a), positive(b));
    return product.negateIf(a.negated() != b.negated());
  }

  public Value divide(Value a, Value b) {
    Value quotient =
        a.isZero() || b.isUnit() ? positive(a) : apply(Op.DIVIDE, positive(a), positive(b));
    return quotient.negateIf(a.negated() != b.negated());
  }

  public Value abs(Value a) {
    boolean isAlready =
        a.node().op() == Op.ABS
            || a.node().op() == Op.SQRT
            || (a.isConstant() && a.node().constant().signum() >= 0);
    return isAlready ? positive(a) : apply(Op.ABS, positive(a));
  }

  /** Returns {@code a > b ? ifAbove : otherwise}. */
  public Value ifAbove(Value a, Value b, Value ifAbove, Value otherwise) {
    if (a.isConstant() && b.isConstant()) {
      return a.constant().compareTo(b.constant()) > 0 ? ifAbove : otherwise;
    }
    return ifAbove.equals(otherwise) ? ifAbove : apply(Op.IF_ABOVE, a, b, ifAbove, otherwise);
  }

  /** Applies an operation that has no method of its own. */
  public Value apply(Op op, Value... arguments) {
    List<Value> operands = List.of(arguments);
    if (operands.stream().allMatch(Value::isConstant)) {
      BigDecimal result = op.apply(operands.stream().map(Value::constant).toList());
      if (op == Op.REDUCE && result.compareTo(arguments[0].constant()) == 0) {
        return arguments[0];
      }
      Value folded = constant(result, Label.of(op, operands));
      folded.node().foldedFrom(op, operands);
      return folded;
    }
    boolean isPerCall = operands.stream().anyMatch(operand -> operand.node().isPerCall());
    Label label = isPerCall ? Label.NONE : Label.of(op, operands);
    return intern(new Key(op, operands, label, 0, BigDecimal.ZERO));
  }

  /** Returns every node that was requested, in order and with repeats. */
  List<Node> journal() {
    return Collections.unmodifiableList(journal);
  }

  Value argument(String name, int index) {
    return intern(new Key(Op.ARGUMENT, List.of(), Label.word(name), index, BigDecimal.ZERO));
  }

  /**
   * Zero and one drop their labels, so that they fold. An unlabelled constant is stored positive,
   * with its sign in the value.
   */
  Value constant(BigDecimal value, Label label) {
    boolean isUnit = Reals.same(value.abs(), BigDecimal.ONE);
    boolean isPlain = isUnit || value.signum() == 0 || label.equals(Label.NONE);
    BigDecimal stored = isUnit ? BigDecimal.ONE : isPlain ? value.abs() : value;
    return intern(
            new Key(
                Op.CONSTANT,
                List.of(),
                isPlain ? Label.NONE : label,
                0,
                stored.stripTrailingZeros()))
        .negateIf(isPlain && value.signum() < 0);
  }

  private Value commutative(Op op, Value a, Value b) {
    return find(op, b, a).orElseGet(() -> apply(op, a, b));
  }

  private Optional<Value> find(Op op, Value a, Value b) {
    Node node = nodes.get(new Key(op, List.of(a, b), Label.NONE, 0, BigDecimal.ZERO));
    return Optional.ofNullable(node).map(this::log);
  }

  private Value intern(Key key) {
    int id = nodes.size();
    Node node =
        nodes.computeIfAbsent(
            key, k -> new Node(id, k.op(), k.operands(), k.label(), k.index(), k.constant()));
    return log(node);
  }

  private Value log(Node node) {
    journal.add(node);
    return new Value(node, false);
  }

  private static Value positive(Value value) {
    return new Value(value.node(), false);
  }
}
