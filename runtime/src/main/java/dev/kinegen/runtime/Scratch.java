package dev.kinegen.runtime;

/**
 * Numbers that each thread has for itself, so that an immutable arm can work in memory. A thread's
 * first use allocates them. Generated classes use this; robot code has no need to.
 */
public final class Scratch {
  private final ThreadLocal<double[]> own;

  /** Creates room for {@code length} numbers. */
  public Scratch(int length) {
    own =
        new ThreadLocal<double[]>() {
          @Override
          protected double[] initialValue() {
            return new double[length];
          }
        };
  }

  /** Returns the calling thread's numbers, as it left them. */
  public double[] get() {
    return own.get();
  }
}
