package dev.kinegen.internal.importing.script.syntax;

import dev.kinegen.internal.input.source.Position;
import java.util.List;

/** An expression of either language. */
public sealed interface Expression {
  Position at();

  /** A decimal, as it was written. */
  record Numeral(Position at, String digits) implements Expression {}

  /** A text. */
  record Quotation(Position at, String text) implements Expression {}

  /** A name. In a MATLAB index, {@code end} and a lone {@code :} are names too. */
  record Name(Position at, String name) implements Expression {}

  /** An operator and its operands, such as {@code -} with one or two, or a range with three. */
  record Operation(Position at, String operator, List<Expression> operands) implements Expression {
    static Operation of(Position at, String operator, Expression... operands) {
      return new Operation(at, operator, List.of(operands));
    }
  }

  /** What follows a dot. */
  record Member(Position at, Expression owner, String name) implements Expression {}

  /** Round brackets after a value: a call, or in MATLAB an index as well. */
  record Application(Position at, Expression target, List<Argument> arguments)
      implements Expression {}

  /** Python's square brackets after a value. */
  record Subscript(Position at, Expression target, List<Expression> indices)
      implements Expression {}

  /** A MATLAB matrix by its rows, or a Python list or tuple as one row. */
  record Brackets(Position at, List<List<Expression>> rows) implements Expression {}

  /** A Python dictionary. */
  record Dictionary(Position at, List<Expression> keys, List<Expression> values)
      implements Expression {}

  /** {@code [element for target in source]}. */
  record Comprehension(Position at, Expression element, Expression target, Expression source)
      implements Expression {}

  /** Something that is not followed, such as a lambda or a cell array. */
  record Unread(Position at) implements Expression {}

  /**
   * A call's argument or a function's parameter.
   *
   * @param keyword its name, {@code *} or {@code **} if it is unpacked, or else empty
   */
  record Argument(String keyword, Expression value) {}
}
