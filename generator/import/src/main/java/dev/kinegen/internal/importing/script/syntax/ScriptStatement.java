package dev.kinegen.internal.importing.script.syntax;

import dev.kinegen.internal.importing.script.syntax.ScriptExpression.Argument;
import dev.kinegen.internal.input.source.Position;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A statement of either language. */
public sealed interface ScriptStatement {
  Position at();

  /** An expression whose value is not kept. */
  record Evaluation(Position at, ScriptExpression value) implements ScriptStatement {}

  /** An assignment to each target. With an operator, as in {@code +=}, there is one. */
  record Assignment(
      Position at, List<ScriptExpression> targets, String operator, ScriptExpression value)
      implements ScriptStatement {}

  /** An {@code if}. Any other choice is one whose condition is unread. */
  record Branch(
      Position at,
      ScriptExpression condition,
      List<ScriptStatement> then,
      List<ScriptStatement> otherwise)
      implements ScriptStatement {}

  /** A {@code for}. A {@code while} is one whose source is unread. */
  record Loop(
      Position at, ScriptExpression target, ScriptExpression source, List<ScriptStatement> body)
      implements ScriptStatement {}

  /** A {@code break}, {@code continue} or {@code return}. */
  record Jump(Position at, String keyword, Optional<ScriptExpression> value)
      implements ScriptStatement {}

  /**
   * A function.
   *
   * @param parameters each with its default, which is unread if it has none
   * @param results the variables that a MATLAB function returns
   * @param words all the names in it
   */
  record Routine(
      Position at,
      String name,
      List<Argument> parameters,
      List<String> results,
      List<ScriptStatement> body,
      Set<String> words)
      implements ScriptStatement {}

  /** A class, with its methods and the assignments of its attributes. */
  record ClassDefinition(
      Position at, String name, ScriptExpression base, List<ScriptStatement> body)
      implements ScriptStatement {}

  /** A name for something outside the script. A star brings in names that cannot be known. */
  record Import(Position at, String name, String origin) implements ScriptStatement {}

  /** Words without brackets, as in {@code clear L}, {@code syms a b} or {@code global x}. */
  record Command(Position at, String name, List<String> words) implements ScriptStatement {}

  /**
   * A statement that is outside the grammar.
   *
   * @param assigned the names that it may assign to
   * @param words all the names in it
   */
  record Unparsed(Position at, Set<String> assigned, Set<String> words) implements ScriptStatement {
    static Unparsed of(Position at, List<Token> tokens) {
      Set<String> assigned = new LinkedHashSet<>();
      Set<String> words = new LinkedHashSet<>();
      int depth = 0;
      for (Token token : tokens) {
        depth += token.nesting();
        if (token.kind() == Token.Kind.NAME) {
          words.add(token.text());
        } else if (token.kind() == Token.Kind.SIGN
            && ((depth == 0 && token.text().matches("[^=<>~!]*=|<<=|>>=")) || token.is(":="))) {
          assigned.addAll(words);
        }
      }
      // Octave's x++ assigns too.
      boolean increments = tokens.size() > 2 && tokens.get(tokens.size() - 1).is("+", "-");
      return new Unparsed(at, increments ? words : assigned, words);
    }
  }
}
