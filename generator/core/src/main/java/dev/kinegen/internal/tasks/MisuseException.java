package dev.kinegen.internal.tasks;

import dev.kinegen.internal.input.source.Source;

/** An option or an argument cannot be used. The message is a whole one, for the user. */
public final class MisuseException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public MisuseException(String message) {
    super(message);
  }

  /** Returns a complaint without the control characters that the user's words may have brought. */
  public static String printable(String complaint) {
    return Source.printable(complaint);
  }
}
