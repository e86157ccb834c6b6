package dev.kinegen.internal.tasks;

/** A value on the command line cannot be used. The message is a whole one, for the user. */
public final class MisuseException extends RuntimeException {
  private static final long serialVersionUID = 1;

  MisuseException(String message) {
    super(message);
  }
}
