package dev.kinegen.internal.importing.script.syntax;

import dev.kinegen.internal.importing.script.syntax.Token.Kind;
import dev.kinegen.internal.input.source.Problem;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** A parser's place among the tokens. */
final class Tokens {
  /** Keeps every walk over a tree well within the stack. */
  private static final int DEEPEST = 150;

  private final List<Token> tokens;
  private int index;
  private int depth;

  /** The statement at hand is outside the grammar that is read. */
  static final class NotUnderstood extends RuntimeException {
    private static final long serialVersionUID = 1;

    NotUnderstood() {
      super(null, null, false, false);
    }
  }

  Tokens(List<Token> tokens) {
    this.tokens = tokens;
  }

  Token peek() {
    return peek(0);
  }

  Token peek(int ahead) {
    return tokens.get(Math.min(index + ahead, tokens.size() - 1));
  }

  Token next() {
    Token token = peek();
    index = Math.min(index + 1, tokens.size() - 1);
    return token;
  }

  boolean isAtEnd() {
    return peek().kind() == Kind.FILE_END;
  }

  boolean accept(String... words) {
    boolean found = peek().is(words);
    index += found ? 1 : 0;
    return found;
  }

  void expect(String word) {
    if (!accept(word)) {
      throw new NotUnderstood();
    }
  }

  String name() {
    if (peek().kind() != Kind.NAME) {
      throw new NotUnderstood();
    }
    return next().text();
  }

  /** Returns the tokens up to the end of the line, or to one of these signs outside brackets. */
  List<Token> until(String... signs) {
    int start = index;
    for (int open = 0; !isAtEnd() && (open > 0 || !(peek().endsLine() || peek().is(signs))); ) {
      open = Math.max(0, open + next().nesting());
    }
    return tokens.subList(start, index);
  }

  int mark() {
    return index;
  }

  Set<String> namesSince(int mark) {
    return tokens.subList(mark, index).stream()
        .filter(token -> token.kind() == Kind.NAME)
        .map(Token::text)
        .collect(Collectors.toSet());
  }

  /** Returns what a rule parses. If it fails, the fallback starts from the same token. */
  <T> T attempt(Supplier<T> rule, Supplier<T> fallback) {
    int start = index;
    try {
      return nested(rule);
    } catch (NotUnderstood unread) {
      index = start;
      return fallback.get();
    }
  }

  /** Parses a rule that may recur, or that may {@link #deepen} its tree in a loop. */
  <T> T nested(Supplier<T> rule) {
    int outside = depth;
    try {
      deepen();
      return rule.get();
    } finally {
      depth = outside;
    }
  }

  void deepen() {
    if (++depth > DEEPEST) {
      throw new Problem(
          peek().at(), "this is nested too deep to follow; keep only the arm in the file");
    }
  }
}
