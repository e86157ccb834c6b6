package dev.kinegen.internal.program.algebra;

import java.util.List;

/** A coordinate axis. */
public enum Axis {
  X(0),
  Y(1),
  Z(2);

  public static final List<Axis> ALL = List.of(X, Y, Z);

  private final int index;

  Axis(int index) {
    this.index = index;
  }

  public int index() {
    return index;
  }

  /** Returns the next axis in right-handed order: a turn about this one takes it to the last. */
  public Axis next() {
    return ALL.get((index + 1) % 3);
  }

  public Axis last() {
    return ALL.get((index + 2) % 3);
  }
}
