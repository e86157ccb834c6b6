package dev.kinegen.internal.importing.script.syntax;

import dev.kinegen.internal.importing.script.syntax.ScriptExpression.Argument;
import dev.kinegen.internal.importing.script.syntax.ScriptExpression.Brackets;
import dev.kinegen.internal.importing.script.syntax.ScriptExpression.Name;
import dev.kinegen.internal.importing.script.syntax.ScriptExpression.Operation;
import dev.kinegen.internal.importing.script.syntax.ScriptExpression.Unread;
import dev.kinegen.internal.importing.script.syntax.Token.Kind;
import dev.kinegen.internal.input.source.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Parses Python's expressions. */
record PythonExpressions(Tokens tokens) {
  /** From the loosest to the tightest. */
  private static final List<List<String>> LEVELS =
      List.of(
          List.of("or"),
          List.of("and"),
          List.of("==", "!=", "<", "<=", ">", ">=", "is", "in", "not"),
          List.of("|", "^", "&", "<<", ">>"),
          List.of("+", "-"),
          List.of("*", "/", "//", "%", "@"));

  private static final int COMPARISONS = 2;

  /** Parses one expression, or several with commas as a tuple. */
  ScriptExpression tuple() {
    return tuple(this::expression);
  }

  /** Parses what a {@code for} assigns to, which stops at {@code in}. */
  ScriptExpression targets() {
    return tuple(this::postfix);
  }

  ScriptExpression expression() {
    return tokens.nested(
        () -> {
          Position at = tokens.peek().at();
          if (tokens.accept("lambda")) {
            tokens.until(":");
            tokens.expect(":");
            expression();
            return new Unread(at);
          }
          ScriptExpression value = binary(0);
          if (!tokens.accept("if")) {
            return value;
          }
          ScriptExpression condition = binary(0);
          tokens.expect("else");
          return Operation.of(at, "if", condition, value, expression());
        });
  }

  private ScriptExpression tuple(Supplier<ScriptExpression> item) {
    ScriptExpression first = item.get();
    if (!tokens.peek().is(",")) {
      return first;
    }
    List<ScriptExpression> items = new ArrayList<>(List.of(first));
    while (tokens.accept(",")
        && !tokens.peek().endsLine()
        && !tokens.peek().is("=", ";", ":", "in")) {
      items.add(item.get());
    }
    return new Brackets(first.at(), List.of(items));
  }

  private ScriptExpression binary(int level) {
    Position at = tokens.peek().at();
    if (level == LEVELS.size()) {
      return signed();
    }
    if (level == COMPARISONS && tokens.accept("not")) {
      return Operation.of(at, "not", tokens.nested(() -> binary(level)));
    }
    ScriptExpression left = binary(level + 1);
    for (int count = 0;
        tokens.peek().kind() != Kind.TEXT && LEVELS.get(level).contains(tokens.peek().text());
        count++) {
      tokens.deepen();
      String operator = tokens.next().text();
      if ((operator.equals("is") && tokens.accept("not"))
          || (operator.equals("not") && tokens.accept("in"))) {
        operator = operator.equals("is") ? "is not" : "not in";
      }
      ScriptExpression right = binary(level + 1);
      // a < b < c is a chained comparison, not (a < b) < c.
      left =
          level == COMPARISONS && count > 0
              ? new Unread(at)
              : Operation.of(at, operator, left, right);
    }
    return left;
  }

  private ScriptExpression signed() {
    Token first = tokens.peek();
    if (tokens.accept("+", "-", "~")) {
      return Operation.of(first.at(), first.text(), tokens.nested(this::signed));
    }
    ScriptExpression base = postfix();
    return tokens.accept("**")
        ? Operation.of(first.at(), "**", base, tokens.nested(this::signed))
        : base;
  }

  private ScriptExpression postfix() {
    return tokens.nested(
        () -> {
          ScriptExpression value = primary();
          while (tokens.peek().is("(", "[", ".")) {
            tokens.deepen();
            value =
                switch (tokens.next().text()) {
                  case "(" ->
                      new ScriptExpression.Application(
                          value.at(), value, separated(")", this::argument));
                  case "[" ->
                      new ScriptExpression.Subscript(
                          value.at(), value, separated("]", this::index));
                  default -> new ScriptExpression.Member(value.at(), value, tokens.name());
                };
          }
          return value;
        });
  }

  <T> List<T> separated(String closer, Supplier<T> item) {
    List<T> items = new ArrayList<>();
    while (!tokens.accept(closer)) {
      items.add(item.get());
      if (!tokens.peek().is(closer)) {
        tokens.expect(",");
      }
    }
    return items;
  }

  private Argument argument() {
    Token first = tokens.peek();
    if (tokens.accept("*", "**")) {
      return new Argument(first.text(), expression());
    }
    boolean isNamed = first.kind() == Kind.NAME && tokens.peek(1).is("=");
    if (isNamed) {
      tokens.next();
      tokens.next();
    }
    return new Argument(isNamed ? first.text() : "", comprehension(expression()));
  }

  /** A slice is the operator {@code :} on its ends, with {@code None} for one that is left out. */
  private ScriptExpression index() {
    Position at = tokens.peek().at();
    List<ScriptExpression> parts = new ArrayList<>();
    do {
      parts.add(tokens.peek().is(":", ",", "]") ? new Name(at, "None") : expression());
    } while (tokens.accept(":"));
    return parts.size() == 1 ? parts.get(0) : new Operation(at, ":", parts);
  }

  private ScriptExpression primary() {
    Token token = tokens.next();
    if (token.is("(", "[")) {
      return bracketed(token);
    }
    if (token.is("{")) {
      return tokens.attempt(() -> dictionary(token.at()), () -> skipTo("}", token.at()));
    }
    if (token.kind() == Kind.TEXT) {
      StringBuilder text = new StringBuilder(token.text());
      while (tokens.peek().kind() == Kind.TEXT) {
        text.append(tokens.next().text());
      }
      return new ScriptExpression.StringLiteral(token.at(), text.toString());
    }
    return switch (token.kind()) {
      case NUMBER -> new ScriptExpression.Numeral(token.at(), token.text().replace("_", ""));
      case NAME -> new Name(token.at(), token.text());
      case TEXT, SIGN, LINE_END, FILE_END -> throw new Tokens.NotUnderstood();
    };
  }

  private ScriptExpression bracketed(Token opening) {
    String closer = opening.is("(") ? ")" : "]";
    if (tokens.accept(closer)) {
      return new Brackets(opening.at(), List.of(List.of()));
    }
    ScriptExpression first = expression();
    boolean isComprehension = tokens.peek().is("for");
    ScriptExpression whole = comprehension(first);
    if ((isComprehension || opening.is("(")) && tokens.accept(closer)) {
      return whole;
    }
    List<ScriptExpression> items = new ArrayList<>(List.of(whole));
    if (!tokens.peek().is(closer)) {
      tokens.expect(",");
    }
    items.addAll(separated(closer, this::expression));
    return new Brackets(opening.at(), List.of(items));
  }

  private ScriptExpression comprehension(ScriptExpression element) {
    Position at = tokens.peek().at();
    if (!tokens.accept("for")) {
      return element;
    }
    ScriptExpression target = targets();
    tokens.expect("in");
    ScriptExpression source = binary(0);
    if (tokens.peek().is("for", "if")) {
      tokens.until(")", "]");
      source = new Unread(at);
    }
    return new ScriptExpression.Comprehension(at, element, target, source);
  }

  private ScriptExpression dictionary(Position at) {
    List<ScriptExpression> keys = new ArrayList<>();
    List<ScriptExpression> values =
        separated(
            "}",
            () -> {
              keys.add(expression());
              tokens.expect(":");
              return expression();
            });
    return new ScriptExpression.Dictionary(at, keys, values);
  }

  private ScriptExpression skipTo(String closer, Position at) {
    tokens.until(closer);
    tokens.expect(closer);
    return new Unread(at);
  }
}
