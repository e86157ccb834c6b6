package dev.kinegen.internal.tasks;

/** A task was asked for in a way that makes no sense. Each front end spells the option its way. */
public final class InvalidOptionException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The message is the option's bare name and then the complaint: {@code frame must be ...}. */
  InvalidOptionException(String option, String complaint) {
    super(option + " " + complaint);
  }
}
