package dev.kinegen.internal.importing.script.syntax;

import dev.kinegen.internal.importing.script.syntax.ScriptExpression.Argument;
import dev.kinegen.internal.importing.script.syntax.ScriptExpression.Unread;
import dev.kinegen.internal.importing.script.syntax.ScriptStatement.Assignment;
import dev.kinegen.internal.importing.script.syntax.ScriptStatement.Branch;
import dev.kinegen.internal.importing.script.syntax.ScriptStatement.Loop;
import dev.kinegen.internal.importing.script.syntax.ScriptStatement.Unparsed;
import dev.kinegen.internal.importing.script.syntax.Token.Kind;
import dev.kinegen.internal.input.source.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Parses Python's statements. A block is what is indented further than its heading. */
final class PythonParser {
  private final Tokens tokens;
  private final PythonExpressions expressions;

  PythonParser(Tokens tokens) {
    this.tokens = tokens;
    this.expressions = new PythonExpressions(tokens);
  }

  List<ScriptStatement> script() {
    return block(0);
  }

  private List<ScriptStatement> block(int outerColumn) {
    List<ScriptStatement> statements = new ArrayList<>();
    while (nextColumn() > outerColumn) {
      statements.addAll(tokens.nested(this::statement));
    }
    return statements;
  }

  /** Skips empty lines, and returns where the next begins, or 0 at the end. */
  private int nextColumn() {
    while (tokens.peek().kind() == Kind.LINE_END) {
      tokens.next();
    }
    return tokens.isAtEnd() ? 0 : tokens.peek().at().column();
  }

  private List<ScriptStatement> statement() {
    Position at = tokens.peek().at();
    tokens.accept("async");
    Token keyword = tokens.peek();
    if (!tokens.accept(
        "if", "for", "while", "def", "class", "try", "finally", "with", "except", "else", "elif")) {
      List<ScriptStatement> line = line();
      // What is indented under a line that is not understood, such as a match, may or may not run.
      return nextColumn() > at.column() && line.stream().anyMatch(Unparsed.class::isInstance)
          ? Stream.concat(
                  line.stream(),
                  Stream.of(new Branch(at, new Unread(at), block(at.column()), List.of())))
              .toList()
          : line;
    }
    return switch (keyword.text()) {
      case "if" -> List.of(branch(at));
      case "for" -> List.of(loop(at));
      case "while" -> List.of(new Loop(at, new Unread(at), new Unread(at), body(at)));
      case "def" -> List.of(routine(at));
      case "class" -> List.of(classDefinition(at));
      case "try", "finally", "with" -> body(at);
      default -> List.of(new Branch(at, new Unread(at), body(at), List.of()));
    };
  }

  /** Skips the rest of a heading, and parses its block. */
  private List<ScriptStatement> body(Position heading) {
    tokens.until(":");
    tokens.accept(":");
    return tokens.peek().endsLine() ? block(heading.column()) : line();
  }

  private ScriptExpression upToColon(Supplier<ScriptExpression> rule) {
    Position at = tokens.peek().at();
    ScriptExpression value = tokens.attempt(rule, () -> new Unread(at));
    return tokens.peek().is(":") ? value : new Unread(at);
  }

  private ScriptStatement branch(Position at) {
    ScriptExpression condition = upToColon(expressions::expression);
    List<ScriptStatement> then = body(at);
    boolean goesOn = nextColumn() == at.column();
    Position next = tokens.peek().at();
    List<ScriptStatement> otherwise =
        goesOn && tokens.accept("elif")
            ? List.of(tokens.nested(() -> branch(next)))
            : goesOn && tokens.accept("else") ? body(next) : List.of();
    return new Branch(at, condition, then, otherwise);
  }

  private ScriptStatement loop(Position at) {
    ScriptExpression target = tokens.attempt(expressions::targets, () -> new Unread(at));
    ScriptExpression source = tokens.accept("in") ? upToColon(expressions::tuple) : new Unread(at);
    return new Loop(at, target, source, body(at));
  }

  private ScriptStatement classDefinition(Position at) {
    String name = tokens.next().text();
    ScriptExpression base = tokens.attempt(expressions::expression, () -> new Unread(at));
    ScriptExpression first =
        base instanceof ScriptExpression.Brackets bases
            ? bases.rows().get(0).stream().findFirst().orElse(base)
            : base;
    return new ScriptStatement.ClassDefinition(at, name, first, body(at));
  }

  private ScriptStatement routine(Position at) {
    int start = tokens.mark();
    String name = tokens.next().text();
    List<Argument> parameters =
        tokens.attempt(
            () -> {
              tokens.expect("(");
              return expressions.separated(")", this::parameter).stream()
                  .filter(parameter -> !parameter.keyword().isEmpty())
                  .toList();
            },
            List::of);
    List<ScriptStatement> body = body(at);
    return new ScriptStatement.Routine(
        at, name, parameters, List.of(), body, tokens.namesSince(start));
  }

  /**
   * {@code *args} and {@code **kwargs} keep their stars in their names, so that no argument binds
   * to them.
   */
  private Argument parameter() {
    Token first = tokens.peek();
    String stars = tokens.accept("*", "**", "/") ? first.text() : "";
    String name = tokens.peek().kind() == Kind.NAME ? stars + tokens.name() : "";
    if (tokens.accept(":")) {
      tokens.until(",", "=", ")");
    }
    return new Argument(
        name, tokens.accept("=") ? expressions.expression() : new Unread(first.at()));
  }

  private List<ScriptStatement> line() {
    List<ScriptStatement> statements = new ArrayList<>();
    do {
      Position at = tokens.peek().at();
      statements.addAll(
          tokens.attempt(this::wholeSimple, () -> List.of(Unparsed.of(at, tokens.until(";")))));
    } while (tokens.accept(";") && !tokens.peek().endsLine());
    return statements;
  }

  private List<ScriptStatement> wholeSimple() {
    List<ScriptStatement> statements = simple();
    if (!tokens.peek().endsLine() && !tokens.peek().is(";")) {
      throw new Tokens.NotUnderstood();
    }
    return statements;
  }

  private List<ScriptStatement> simple() {
    Token first = tokens.peek();
    Position at = first.at();
    if (tokens.accept("import", "from")) {
      return imports(first);
    }
    if (tokens.accept("pass", "assert", "raise")) {
      tokens.until(";");
      return List.of();
    }
    if (tokens.accept("global", "nonlocal", "del")) {
      int start = tokens.mark();
      tokens.until(";");
      return List.of(
          new ScriptStatement.Command(
              at, first.text(), List.copyOf(new TreeSet<>(tokens.namesSince(start)))));
    }
    if (tokens.accept("return", "break", "continue")) {
      boolean hasValue = !tokens.peek().endsLine() && !tokens.peek().is(";");
      return List.of(
          new ScriptStatement.Jump(
              at, first.text(), hasValue ? Optional.of(expressions.tuple()) : Optional.empty()));
    }
    return List.of(assignment(at));
  }

  private ScriptStatement assignment(Position at) {
    ScriptExpression value = expressions.tuple();
    if (tokens.accept(":")) {
      expressions.expression(); // its type
    }
    Token sign = tokens.peek();
    if (sign.kind() == Kind.SIGN && sign.text().matches("[^=:]+=")) {
      tokens.next();
      return new Assignment(at, List.of(value), sign.text().replace("=", ""), expressions.tuple());
    }
    List<ScriptExpression> targets = new ArrayList<>();
    while (tokens.accept("=")) {
      targets.add(value);
      value = expressions.tuple();
    }
    return targets.isEmpty()
        ? new ScriptStatement.Evaluation(at, value)
        : new Assignment(at, targets, "", value);
  }

  private List<ScriptStatement> imports(Token keyword) {
    String module = "";
    if (keyword.is("from")) {
      module = tokens.until("import").stream().map(Token::text).collect(Collectors.joining()) + ".";
      tokens.expect("import");
    }
    tokens.accept("(");
    List<ScriptStatement> imports = new ArrayList<>();
    do {
      List<String> path = tokens.until(",", "as", ")", ";").stream().map(Token::text).toList();
      if (!path.isEmpty()) {
        boolean isRenamed = tokens.accept("as");
        imports.add(
            new ScriptStatement.Import(
                keyword.at(),
                isRenamed ? tokens.name() : path.get(0),
                module + (isRenamed ? String.join("", path) : path.get(0))));
      }
    } while (tokens.accept(","));
    tokens.accept(")");
    return imports;
  }
}
