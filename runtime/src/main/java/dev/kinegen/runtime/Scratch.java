package dev.kinegen.runtime;

/**
 * Rows of numbers that each thread has for itself, so that an immutable arm can work in memory. A
 * thread's first use allocates them. Generated classes use this; robot code has no need to.
 */
public final class Scratch {
  private final ThreadLocal<double[][]> own;

  /** Creates rows that will each have room for at least {@code length} numbers. */
  public Scratch(int rows, int length) {
    // With its header, each row then fills whole cache lines, so that all are aligned alike.
    int padded = length + (14 - length % 8) % 8;
    own =
        new ThreadLocal<double[][]>() {
          @Override
          protected double[][] initialValue() {
            return new double[rows][padded];
          }
        };
  }

  /** Returns the calling thread's rows, as it left them. */
  public double[][] rows() {
    return own.get();
  }
}
