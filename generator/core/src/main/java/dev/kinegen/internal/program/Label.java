package dev.kinegen.internal.program;

import dev.kinegen.internal.exact.Decimals;
import dev.kinegen.internal.exact.Reals;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What a node is called: an input's array, an argument, a branch or a constant. */
public record Label(String text, Kind kind) {
  /** The label of a plain decimal, and of every value that is computed in each call. */
  public static final Label NONE = new Label("", Kind.NONE);

  private static final Label ANONYMOUS = new Label("", Kind.ANONYMOUS);
  private static final int LONGEST = 32;

  /** How a label came about, and so whether it can be part of another. */
  public enum Kind {
    NONE,
    /** A name such as {@code d4} or {@code cos_tilt}. */
    WORD,
    /** A name such as {@code d3_plus_d4}. These do not nest, since they have no parentheses. */
    PHRASE,
    /** A computed constant without a readable name. It gets a numbered one, such as K1. */
    ANONYMOUS
  }

  static Label word(String text) {
    return text.isEmpty() ? NONE : new Label(text, Kind.WORD);
  }

  /** Names a computed constant after its operands, while that stays readable. */
  static Label of(Op op, List<Value> operands) {
    if (operands.stream().allMatch(operand -> operand.node().label().equals(NONE))
        && (op == Op.ADD || op == Op.SUBTRACT || op == Op.MULTIPLY)) {
      return NONE;
    }
    List<String> words = operands.stream().flatMap(operand -> wordFor(operand).stream()).toList();
    if (words.size() < operands.size()) {
      return op == Op.MULTIPLY ? fraction(operands.get(0), operands.get(1)) : ANONYMOUS;
    }
    Label label =
        switch (op) {
          case ADD -> phrase(words.get(0), "plus", words.get(1));
          case SUBTRACT -> phrase(words.get(0), "minus", words.get(1));
          case MULTIPLY -> phrase(words.get(0), "times", words.get(1));
          case DIVIDE -> phrase(words.get(0), "over", words.get(1));
          case SQRT, ABS, SIN, COS -> word(op.name().toLowerCase(Locale.ROOT) + "_" + words.get(0));
          default -> ANONYMOUS;
        };
    return label.text.length() > LONGEST
            || (label.isReadable() && Character.isDigit(label.text.charAt(0)))
        ? ANONYMOUS
        : label;
  }

  public boolean isReadable() {
    return kind == Kind.WORD || kind == Kind.PHRASE;
  }

  private static Label phrase(String left, String operator, String right) {
    return new Label(left + "_" + operator + "_" + right, Kind.PHRASE);
  }

  /** Names a half or a quarter of something: {@code sqrt_3_over_2}. */
  private static Label fraction(Value share, Value of) {
    Optional<String> whole = wordFor(of).filter(unused -> of.node().label().isReadable());
    if (!share.isConstant() || !share.node().label().equals(NONE) || whole.isEmpty()) {
      return ANONYMOUS;
    }
    BigDecimal parts = Reals.divide(BigDecimal.ONE, share.constant());
    BigDecimal count = Reals.nearestWhole(parts);
    return Reals.same(parts, count) && count.precision() < 5 && count.signum() > 0
        ? phrase(whole.get(), "over", count.toString())
        : ANONYMOUS;
  }

  private static Optional<String> wordFor(Value operand) {
    Label label = operand.node().label();
    if (operand.negated()) {
      return Optional.empty();
    }
    return switch (label.kind) {
      case WORD -> Optional.of(label.text);
      case NONE ->
          Optional.of(Decimals.text(operand.constant()))
              .filter(digits -> digits.matches("\\d{1,4}"));
      case PHRASE, ANONYMOUS -> Optional.empty();
    };
  }
}
