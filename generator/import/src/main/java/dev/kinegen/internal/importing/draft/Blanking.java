package dev.kinegen.internal.importing.draft;

/** Hides a file's comments from a parser, so that all else keeps its line and its column. */
public final class Blanking {
  private Blanking() {}

  public static void blank(char[] text, int from, int to) {
    for (int i = from; i < to; i++) {
      text[i] = text[i] == '\n' ? '\n' : ' ';
    }
  }
}
