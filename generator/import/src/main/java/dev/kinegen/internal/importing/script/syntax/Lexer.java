package dev.kinegen.internal.importing.script.syntax;

import dev.kinegen.internal.importing.script.syntax.Token.Kind;
import dev.kinegen.internal.input.source.Lines;
import dev.kinegen.internal.input.source.Problem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a script into tokens, without its comments and the line ends that end nothing. */
final class Lexer {
  private static final int MOST_TOKENS = 500_000;

  /** In {@code 2.*x} and {@code 2...} the point is not the number's. */
  private static final Pattern MATLAB_NUMBER =
      Pattern.compile("(\\d++(\\.(?![*/^']|\\.\\.)\\d*+)?|\\.\\d++)([eE][-+]?\\d++)?");

  private static final Pattern PYTHON_NUMBER =
      Pattern.compile("(\\d[\\d_]*+(\\.[\\d_]*+)?|\\.\\d[\\d_]*+)([eE][-+]?\\d++)?");
  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*+");
  private static final Pattern MATLAB_SIGN =
      Pattern.compile("(?s)\\.[*/^']|[-+*/=~!<>]=|&&|\\|\\||.");
  private static final Pattern PYTHON_SIGN =
      Pattern.compile("(?s)(\\*\\*|//|<<|>>|[-+*/%@&|^=!<>:])=|\\*\\*|//|->|<<|>>|.");
  private static final Pattern PYTHON_QUOTE = Pattern.compile("(?i)[rbuf]{0,2}('''|\"\"\"|['\"])");
  private static final Pattern BLOCK_MARK = Pattern.compile("(?m)^[ \\t]*+[%#]([{}])[ \\t]*+$");

  private final String text;
  private final boolean isMatlab;
  private final Lines lines;
  private final List<Token> tokens = new ArrayList<>();
  private final Deque<Token> brackets = new ArrayDeque<>();
  private int index;
  private boolean isSpaced;

  private Lexer(String text, Language language) {
    this.text = text;
    this.isMatlab = language == Language.MATLAB;
    this.lines = new Lines(text);
  }

  static List<Token> tokens(String text, Language language) {
    Lexer lexer = new Lexer(text, language);
    while (lexer.index < text.length()) {
      lexer.next();
    }
    if (!lexer.brackets.isEmpty()) {
      throw new Problem(lexer.brackets.getLast().at(), "this bracket is never closed; close it");
    }
    lexer.add(Kind.FILE_END, "", text.length());
    return lexer.tokens;
  }

  private void next() {
    char next = text.charAt(index);
    if (next == '\n' && (brackets.isEmpty() || (isMatlab && isInMatrix()))) {
      add(Kind.LINE_END, "\n", index + 1);
    } else if (Character.isWhitespace(next)) {
      skipTo(index + 1);
    } else if (next == '#' || (isMatlab && next == '%')) {
      skipTo(isMatlab ? endOfMatlabComment() : endOfLine(index));
    } else if (text.startsWith(isMatlab ? "..." : "\\\n", index)) {
      skipTo(Math.min(text.length(), endOfLine(index) + 1));
    } else if (!(isMatlab ? matlabText() : pythonText())
        && !match(Kind.NUMBER, isMatlab ? MATLAB_NUMBER : PYTHON_NUMBER)
        && !match(Kind.NAME, NAME)) {
      match(Kind.SIGN, isMatlab ? MATLAB_SIGN : PYTHON_SIGN);
    }
  }

  /** A line with only a percent sign and a brace opens a block of comments, and blocks nest. */
  private int endOfMatlabComment() {
    Matcher mark =
        BLOCK_MARK.matcher(text).region(text.lastIndexOf('\n', index) + 1, text.length());
    if (!mark.lookingAt() || mark.group(1).equals("}")) {
      return endOfLine(index);
    }
    int depth = 1;
    while (depth > 0 && mark.find()) {
      depth += mark.group(1).equals("{") ? 1 : -1;
    }
    return depth == 0 ? mark.end() : text.length();
  }

  /** An apostrophe right after a value transposes it. A quote within a text is doubled. */
  private boolean matlabText() {
    char quote = text.charAt(index);
    Token last = tokens.isEmpty() ? null : tokens.get(tokens.size() - 1);
    boolean followsValue =
        last != null
            && (last.kind() == Kind.NAME
                || last.kind() == Kind.NUMBER
                || last.nesting() < 0
                || last.is("'", ".'"));
    boolean transposes =
        followsValue && (!isSpaced || (last != null && last.nesting() < 0 && !isInMatrix()));
    if (quote != '"' && (quote != '\'' || transposes)) {
      return false;
    }
    int end = index + 1;
    while (end < text.length()
        && text.charAt(end) != '\n'
        && (text.charAt(end) != quote || text.startsWith("" + quote + quote, end))) {
      end += text.charAt(end) == quote ? 2 : 1;
    }
    if (end == text.length() || text.charAt(end) == '\n') {
      return false;
    }
    add(Kind.TEXT, text.substring(index + 1, end).replace("" + quote + quote, "" + quote), end + 1);
    return true;
  }

  private boolean pythonText() {
    Matcher opening = PYTHON_QUOTE.matcher(text).region(index, text.length());
    if (!opening.lookingAt()) {
      return false;
    }
    String quote = opening.group(1);
    int end = opening.end();
    while (end < text.length()
        && !text.startsWith(quote, end)
        && (quote.length() > 1 || text.charAt(end) != '\n')) {
      end += text.charAt(end) == '\\' ? 2 : 1;
    }
    if (!text.startsWith(quote, end)) {
      throw new Problem(lines.positionOf(index), "this text is never closed; end it with " + quote);
    }
    String content = text.substring(opening.end(), end);
    if (opening.group().matches("(?i).?f.*") && content.contains("{")) {
      add(Kind.NAME, "a formatted text", end + quote.length()); // a name that nothing defines
    } else {
      add(Kind.TEXT, content, end + quote.length());
    }
    return true;
  }

  private boolean match(Kind kind, Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(index, text.length());
    boolean found = matcher.lookingAt();
    if (found) {
      add(kind, matcher.group(), matcher.end());
    }
    return found;
  }

  private void add(Kind kind, String word, int end) {
    Token token = new Token(kind, word, lines.positionOf(index), isSpaced);
    if (tokens.size() == MOST_TOKENS) {
      throw new Problem(token.at(), "the script is too long to follow; keep only the arm in it");
    }
    tokens.add(token);
    if (token.nesting() > 0) {
      brackets.push(token);
    } else if (token.nesting() < 0) {
      brackets.poll();
    }
    index = end;
    isSpaced = false;
  }

  private void skipTo(int end) {
    index = end;
    isSpaced = true;
  }

  private boolean isInMatrix() {
    return !brackets.isEmpty() && !brackets.getFirst().is("(");
  }

  private int endOfLine(int from) {
    int end = text.indexOf('\n', from);
    return end < 0 ? text.length() : end;
  }
}
