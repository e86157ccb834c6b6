package dev.kinegen.internal.input.source;

/** A place in a file; both numbers count from 1. */
public record Position(int line, int column) {
  public static final Position START = new Position(1, 1);

  public Position right(int columns) {
    return new Position(line, column + columns);
  }
}
