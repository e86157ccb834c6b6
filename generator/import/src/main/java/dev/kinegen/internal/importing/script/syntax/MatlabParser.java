package dev.kinegen.internal.importing.script.syntax;

import dev.kinegen.internal.importing.script.syntax.ScriptExpression.Argument;
import dev.kinegen.internal.importing.script.syntax.ScriptExpression.Unread;
import dev.kinegen.internal.importing.script.syntax.ScriptStatement.Branch;
import dev.kinegen.internal.importing.script.syntax.ScriptStatement.Loop;
import dev.kinegen.internal.importing.script.syntax.Token.Kind;
import dev.kinegen.internal.input.source.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Parses MATLAB's statements, and Octave's spellings of them. */
final class MatlabParser {
  private static final String[] ENDS = {
    "end", "endif", "endfor", "endwhile", "endswitch", "endfunction", "end_try_catch"
  };
  private static final String[] PARTS = {"else", "elseif", "case", "otherwise", "catch"};
  private static final String[] SEPARATORS = {";", ",", "\n"};

  private final Tokens tokens;
  private final MatlabExpressions expressions;

  /** Whether each function has an {@code end}. Otherwise it ends where the next begins. */
  private final boolean closesFunctions;

  MatlabParser(Tokens tokens) {
    this.tokens = tokens;
    this.expressions = new MatlabExpressions(tokens, false);
    int open = 0;
    int brackets = 0;
    for (int i = 0; tokens.peek(i).kind() != Kind.FILE_END; i++) {
      Token token = tokens.peek(i);
      brackets = Math.max(0, brackets + token.nesting());
      open +=
          brackets > 0
              ? 0
              : token.is("if", "for", "parfor", "while", "switch", "try")
                  ? 1
                  : token.is(ENDS) ? -1 : 0;
    }
    this.closesFunctions = open < 0;
  }

  List<ScriptStatement> script() {
    List<ScriptStatement> statements = new ArrayList<>(block(false));
    while (!tokens.isAtEnd()) {
      tokens.next(); // an end too many
      statements.addAll(block(false));
    }
    return statements;
  }

  private List<ScriptStatement> block(boolean stopsAtFunction) {
    List<ScriptStatement> statements = new ArrayList<>();
    while (!tokens.isAtEnd()
        && !tokens.peek().is(ENDS)
        && !tokens.peek().is(PARTS)
        && !(stopsAtFunction && tokens.peek().is("function"))) {
      if (!tokens.accept(SEPARATORS)) {
        statements.addAll(tokens.nested(this::statement));
      }
    }
    return statements;
  }

  private List<ScriptStatement> closedBlock() {
    List<ScriptStatement> statements = block(false);
    tokens.accept(ENDS);
    return statements;
  }

  private List<ScriptStatement> statement() {
    Token first = tokens.peek();
    Position at = first.at();
    if (!tokens.accept(
        "if",
        "for",
        "parfor",
        "while",
        "switch",
        "try",
        "function",
        "classdef",
        "break",
        "continue",
        "return")) {
      if (first.is("arguments") && tokens.peek(1).endsLine()) {
        tokens.next(); // defaults, which hold only if no argument is given
        return List.of(new Branch(at, new Unread(at), closedBlock(), List.of()));
      }
      return List.of(
          tokens.attempt(
              this::simple, () -> ScriptStatement.Unparsed.of(at, tokens.until(SEPARATORS))));
    }
    return switch (first.text()) {
      case "if" -> List.of(branch(at));
      case "for", "parfor" -> List.of(loop(at));
      case "while" -> {
        condition();
        yield List.of(new Loop(at, new Unread(at), new Unread(at), closedBlock()));
      }
      case "switch" -> {
        condition();
        block(false);
        yield cases();
      }
      case "try" -> Stream.concat(block(false).stream(), cases().stream()).toList();
      case "function" -> List.of(routine(at));
      case "classdef" -> List.of(classDefinition(at));
      default -> List.of(new ScriptStatement.Jump(at, first.text(), Optional.empty()));
    };
  }

  private ScriptStatement simple() {
    Token first = tokens.peek();
    Token second = tokens.peek(1);
    boolean isWord =
        second.kind() == Kind.NAME || second.kind() == Kind.NUMBER || second.kind() == Kind.TEXT;
    if (first.kind() == Kind.NAME
        && (second.endsLine()
            || second.is(SEPARATORS)
            || (isWord && second.isSpaced())
            || (first.is("clear", "clearvars") && second.is("-")))) {
      return new ScriptStatement.Command(
          first.at(), tokens.name(), tokens.until(SEPARATORS).stream().map(Token::text).toList());
    }
    ScriptExpression left = expressions.expression();
    String sign = tokens.peek().text();
    ScriptStatement statement =
        tokens.accept("=", "+=", "-=", "*=", "/=")
            ? new ScriptStatement.Assignment(
                first.at(), List.of(left), sign.replace("=", ""), expressions.expression())
            : new ScriptStatement.Evaluation(first.at(), left);
    if (!tokens.peek().endsLine() && !tokens.peek().is(SEPARATORS) && !tokens.peek().is(ENDS)) {
      throw new Tokens.NotUnderstood();
    }
    return statement;
  }

  private ScriptExpression condition() {
    Position at = tokens.peek().at();
    return tokens.attempt(
        expressions::expression,
        () -> {
          tokens.until(SEPARATORS);
          return new Unread(at);
        });
  }

  private ScriptStatement branch(Position at) {
    ScriptExpression condition = condition();
    List<ScriptStatement> then = block(false);
    Position next = tokens.peek().at();
    if (tokens.accept("elseif")) {
      return new Branch(at, condition, then, List.of(tokens.nested(() -> branch(next))));
    }
    tokens.accept("else");
    return new Branch(at, condition, then, closedBlock());
  }

  private ScriptStatement loop(Position at) {
    boolean isBracketed = tokens.accept("(");
    Token variable = tokens.next();
    tokens.accept("=");
    ScriptExpression source = condition();
    if (isBracketed) {
      tokens.until(")");
      tokens.accept(")");
    }
    return new Loop(
        at, new ScriptExpression.Name(variable.at(), variable.text()), source, closedBlock());
  }

  /** Each case of a switch, and a catch, may or may not be run. */
  private List<ScriptStatement> cases() {
    List<ScriptStatement> cases = new ArrayList<>();
    while (tokens.peek().is(PARTS)) {
      Token keyword = tokens.next();
      if (!keyword.is("otherwise")) {
        tokens.until(SEPARATORS);
      }
      cases.add(new Branch(keyword.at(), new Unread(keyword.at()), block(false), List.of()));
    }
    tokens.accept(ENDS);
    return cases;
  }

  private ScriptStatement routine(Position at) {
    int start = tokens.mark();
    List<Token> heading = tokens.until(SEPARATORS);
    int equals =
        IntStream.range(0, heading.size())
            .filter(i -> heading.get(i).is("="))
            .findFirst()
            .orElse(-1);
    List<String> results = names(heading.subList(0, equals + 1));
    List<String> names = names(heading.subList(equals + 1, heading.size()));
    List<ScriptStatement> body = block(!closesFunctions);
    tokens.accept(ENDS);
    List<Argument> parameters =
        names.stream().skip(1).map(name -> new Argument(name, new Unread(at))).toList();
    return new ScriptStatement.Routine(
        at,
        names.isEmpty() ? "" : names.get(0),
        parameters,
        results,
        body,
        tokens.namesSince(start));
  }

  private ScriptStatement classDefinition(Position at) {
    List<Token> heading = tokens.until("<");
    List<String> names = names(heading);
    tokens.until();
    List<ScriptStatement> body = new ArrayList<>();
    while (!tokens.isAtEnd() && !tokens.accept(ENDS)) {
      if (!tokens.accept(SEPARATORS)) {
        tokens.until(); // properties or methods, with their attributes
        closedBlock().stream()
            .filter(
                member ->
                    member instanceof ScriptStatement.Assignment
                        || member instanceof ScriptStatement.Routine)
            .forEach(body::add);
      }
    }
    return new ScriptStatement.ClassDefinition(
        at, names.isEmpty() ? "" : names.get(names.size() - 1), new Unread(at), body);
  }

  private static List<String> names(List<Token> tokens) {
    return tokens.stream()
        .filter(token -> token.kind() == Kind.NAME || token.is("~"))
        .map(Token::text)
        .toList();
  }
}
