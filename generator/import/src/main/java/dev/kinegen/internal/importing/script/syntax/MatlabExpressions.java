package dev.kinegen.internal.importing.script.syntax;

import dev.kinegen.internal.importing.script.syntax.ScriptExpression.Application;
import dev.kinegen.internal.importing.script.syntax.ScriptExpression.Argument;
import dev.kinegen.internal.importing.script.syntax.ScriptExpression.Name;
import dev.kinegen.internal.importing.script.syntax.ScriptExpression.Operation;
import dev.kinegen.internal.importing.script.syntax.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Parses MATLAB's expressions.
 *
 * @param isInMatrix whether space separates elements here, so that {@code [1 -2]} has two
 */
record MatlabExpressions(Tokens tokens, boolean isInMatrix) {
  /** From the loosest to the tightest. */
  private static final List<List<String>> LEVELS =
      List.of(
          List.of("||", "|"),
          List.of("&&", "&"),
          List.of("==", "~=", "!=", "<", "<=", ">", ">="),
          List.of(":"),
          List.of("+", "-"),
          List.of("*", "/", ".*", "./", "\\"));

  ScriptExpression expression() {
    return tokens.nested(() -> binary(0));
  }

  private ScriptExpression binary(int level) {
    if (level == LEVELS.size()) {
      return signed(this::power);
    }
    ScriptExpression left = binary(level + 1);
    while (tokens.peek().kind() == Kind.SIGN
        && LEVELS.get(level).contains(tokens.peek().text())
        && !beginsElement()) {
      tokens.deepen();
      Token operator = tokens.next();
      ScriptExpression right = binary(level + 1);
      left =
          operator.is(":") && tokens.accept(":")
              ? Operation.of(left.at(), ":", left, right, binary(level + 1))
              : Operation.of(left.at(), operator.text(), left, right);
    }
    return left;
  }

  private boolean beginsElement() {
    return isInMatrix
        && tokens.peek().is("+", "-")
        && tokens.peek().isSpaced()
        && !tokens.peek(1).isSpaced();
  }

  private ScriptExpression signed(Supplier<ScriptExpression> operand) {
    Token sign = tokens.peek();
    return tokens.accept("+", "-", "~", "!")
        ? Operation.of(
            sign.at(),
            sign.is("~", "!") ? "not" : sign.text(),
            tokens.nested(() -> signed(operand)))
        : operand.get();
  }

  private ScriptExpression power() {
    ScriptExpression base = postfix();
    while (tokens.peek().is("^", ".^")) {
      tokens.deepen();
      base = Operation.of(base.at(), tokens.next().text(), base, signed(this::postfix));
    }
    return base;
  }

  private ScriptExpression postfix() {
    return tokens.nested(
        () -> {
          ScriptExpression value = primary();
          while (tokens.peek().is("(", "{", ".", "'", ".'")
              && !(isInMatrix && tokens.peek().isSpaced())) {
            tokens.deepen();
            Token sign = tokens.next();
            value =
                switch (sign.text()) {
                  case "(", "{" ->
                      new Application(value.at(), value, arguments(sign.is("(") ? ")" : "}"));
                  case "." -> new ScriptExpression.Member(value.at(), value, tokens.name());
                  default -> Operation.of(value.at(), "'", value);
                };
          }
          return value;
        });
  }

  private List<Argument> arguments(String closer) {
    List<Argument> arguments = new ArrayList<>();
    MatlabExpressions inside = new MatlabExpressions(tokens, false);
    while (!tokens.accept(closer)) {
      if (!arguments.isEmpty()) {
        tokens.expect(",");
      }
      Token first = tokens.peek();
      if (first.kind() == Kind.NAME && tokens.peek(1).is("=")) {
        // Name=value is short for 'Name', value.
        arguments.add(
            new Argument("", new ScriptExpression.StringLiteral(first.at(), tokens.name())));
        tokens.next();
      }
      boolean isAll = tokens.peek(1).is(",", closer) && tokens.accept(":");
      arguments.add(new Argument("", isAll ? new Name(first.at(), ":") : inside.expression()));
    }
    return arguments;
  }

  private ScriptExpression primary() {
    Token token = tokens.next();
    if (token.is("(")) {
      ScriptExpression inner = new MatlabExpressions(tokens, false).expression();
      tokens.expect(")");
      return inner;
    }
    if (token.is("[", "{")) {
      ScriptExpression matrix = matrix(token);
      return token.is("[") ? matrix : new ScriptExpression.Unread(token.at());
    }
    if (token.is("@")) {
      if (tokens.accept("(")) {
        tokens.until(")");
        tokens.expect(")");
      }
      expression();
      return new ScriptExpression.Unread(token.at());
    }
    return switch (token.kind()) {
      case NUMBER -> new ScriptExpression.Numeral(token.at(), token.text());
      case TEXT -> new ScriptExpression.StringLiteral(token.at(), token.text());
      case NAME -> new Name(token.at(), token.text());
      case SIGN, LINE_END, FILE_END -> throw new Tokens.NotUnderstood();
    };
  }

  private ScriptExpression matrix(Token opening) {
    MatlabExpressions inside = new MatlabExpressions(tokens, true);
    List<List<ScriptExpression>> rows = new ArrayList<>(List.of(new ArrayList<>()));
    boolean isSeparated = true;
    while (!tokens.accept(opening.is("[") ? "]" : "}")) {
      Token next = tokens.peek();
      if (tokens.accept(";", "\n")) {
        rows.add(new ArrayList<>());
      } else if (next.is("~") && tokens.peek(1).is(",", "]")) {
        rows.get(rows.size() - 1).add(new Name(tokens.next().at(), "~"));
      } else if (!tokens.accept(",")) {
        if (!isSeparated && !next.isSpaced()) {
          throw new Tokens.NotUnderstood(); // as in [2pi] or [1i]
        }
        rows.get(rows.size() - 1).add(inside.expression());
      }
      isSeparated = next.is(",", ";", "\n");
    }
    rows.removeIf(List::isEmpty);
    return new ScriptExpression.Brackets(opening.at(), rows);
  }
}
