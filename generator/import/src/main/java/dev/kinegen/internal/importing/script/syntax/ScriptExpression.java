package dev.kinegen.internal.importing.script.syntax;

import dev.kinegen.internal.input.source.Position;
import java.util.List;

/** An expression of either language. */
public sealed interface ScriptExpression {
  Position at();

  /** A decimal, as it was written. */
  record Numeral(Position at, String digits) implements ScriptExpression {}

  /** A text. */
  record StringLiteral(Position at, String text) implements ScriptExpression {}

  /** A name. In a MATLAB index, {@code end} and a lone {@code :} are names too. */
  record Name(Position at, String name) implements ScriptExpression {}

  /** An operator and its operands, such as {@code -} with one or two, or a range with three. */
  record Operation(Position at, String operator, List<ScriptExpression> operands)
      implements ScriptExpression {
    static Operation of(Position at, String operator, ScriptExpression... operands) {
      return new Operation(at, operator, List.of(operands));
    }
  }

  /** What follows a dot. */
  record Member(Position at, ScriptExpression owner, String name) implements ScriptExpression {}

  /** Round brackets after a value: a call, or in MATLAB an index as well. */
  record Application(Position at, ScriptExpression target, List<Argument> arguments)
      implements ScriptExpression {}

  /** Python's square brackets after a value. */
  record Subscript(Position at, ScriptExpression target, List<ScriptExpression> indices)
      implements ScriptExpression {}

  /** A MATLAB matrix by its rows, or a Python list or tuple as one row. */
  record Brackets(Position at, List<List<ScriptExpression>> rows) implements ScriptExpression {}

  /** A Python dictionary. */
  record Dictionary(Position at, List<ScriptExpression> keys, List<ScriptExpression> values)
      implements ScriptExpression {}

  /** {@code [element for target in source]}. */
  record Comprehension(
      Position at, ScriptExpression element, ScriptExpression target, ScriptExpression source)
      implements ScriptExpression {}

  /** Something that is not followed, such as a lambda or a cell array. */
  record Unread(Position at) implements ScriptExpression {}

  /**
   * A call's argument or a function's parameter.
   *
   * @param keyword its name, {@code *} or {@code **} if it is unpacked, or else empty
   */
  record Argument(String keyword, ScriptExpression value) {}
}
