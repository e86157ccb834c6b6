package dev.kinegen.internal.input.source;

/** Abandons one value or one row. The reader reports it and goes on with the rest of the file. */
public final class Problem extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Position at;

  public Problem(Position at, String message) {
    super(message, null, false, false);
    this.at = at;
  }

  public Position at() {
    return at;
  }
}
