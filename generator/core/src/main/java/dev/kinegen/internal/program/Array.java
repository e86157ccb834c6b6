package dev.kinegen.internal.program;

/**
 * An array that a generated method reads or writes.
 *
 * @param name its name as a parameter
 * @param group how many of its numbers belong together, as the 12 of each pose do
 */
public record Array(String name, int length, int group) {
  public Array(String name, int length) {
    this(name, length, length);
  }
}
