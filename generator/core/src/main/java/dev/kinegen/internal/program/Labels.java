package dev.kinegen.internal.program;

import dev.kinegen.internal.exact.Decimals;
import dev.kinegen.internal.exact.Reals;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/** Names for computed constants, such as {@code d3_plus_d4}, while they stay readable. */
final class Labels {
  static final String ANONYMOUS = Node.ANONYMOUS;

  private static final int LONGEST = 32;

  private Labels() {}

  static String of(Op op, List<Value> operands) {
    if (operands.stream().allMatch(operand -> operand.node().label().isEmpty())
        && (op == Op.ADD || op == Op.SUBTRACT || op == Op.MULTIPLY)) {
      return "";
    }
    List<String> words = operands.stream().map(Labels::word).toList();
    if (words.contains(ANONYMOUS)) {
      return op == Op.MULTIPLY ? fraction(operands) : ANONYMOUS;
    }
    String label =
        switch (op) {
          case ADD -> words.get(0) + "_plus_" + words.get(1);
          case SUBTRACT -> words.get(0) + "_minus_" + words.get(1);
          case MULTIPLY -> words.get(0) + "_times_" + words.get(1);
          case DIVIDE -> words.get(0) + "_over_" + words.get(1);
          case SQRT, ABS, SIN, COS -> op.name().toLowerCase(Locale.ROOT) + "_" + words.get(0);
          default -> ANONYMOUS;
        };
    return label.length() > LONGEST || Character.isDigit(label.charAt(0)) ? ANONYMOUS : label;
  }

  /** Names a half or a quarter of something: {@code sqrt_3_over_2}. */
  private static String fraction(List<Value> factors) {
    Value share = factors.get(0);
    String whole = word(factors.get(1));
    if (!share.isConstant() || !share.node().label().isEmpty() || whole.equals(ANONYMOUS)) {
      return ANONYMOUS;
    }
    BigDecimal parts = Reals.divide(BigDecimal.ONE, share.constant());
    BigDecimal count = Reals.nearestWhole(parts);
    return Reals.same(parts, count) && count.precision() < 5 && count.signum() > 0
        ? whole + "_over_" + count
        : ANONYMOUS;
  }

  /** Returns an operand's part of a label. Labels do not nest, since they have no parentheses. */
  private static String word(Value operand) {
    String label = operand.node().label();
    if (operand.negated() || label.matches(".*_(plus|minus|times|over)_.*")) {
      return ANONYMOUS;
    }
    if (!label.isEmpty()) {
      return label;
    }
    String digits = Decimals.text(operand.constant());
    return digits.matches("\\d{1,4}") ? digits : ANONYMOUS;
  }
}
