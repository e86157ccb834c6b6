package dev.kinegen.internal.importing.script.syntax;

import java.util.List;

/** The languages that the Robotics Toolbox comes in. */
public enum Language {
  MATLAB,
  PYTHON;

  /** Returns a script's statements, or throws a {@link Problem}. */
  public List<ScriptStatement> parse(String text) {
    Tokens tokens = new Tokens(Lexer.tokens(text, this));
    return this == MATLAB ? new MatlabParser(tokens).script() : new PythonParser(tokens).script();
  }
}
