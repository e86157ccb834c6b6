package dev.kinegen.internal.print.equations;

import dev.kinegen.internal.input.source.Source;

/** LaTeX math in fenced blocks, with text escaped for GitHub's Markdown. */
final class Markdown extends Latex {
  Markdown(Glyphs glyphs) {
    super(glyphs);
  }

  /** GitHub finds math after it has read escapes, so a dollar sign needs an element of its own. */
  @Override
  public String escape(String text) {
    return Source.printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replaceAll("[\\\\`*_{}\\[\\]#!|~:@]", "\\\\$0")
        .replace("$", "<span>\\$</span>");
  }

  @Override
  public String inline(String math) {
    return "$`" + math + "`$";
  }
}
