package dev.kinegen.runtime.solver;

/** A short list of postures. */
final class Postures {
  static final int MOST = 32;

  /** Postures that differ by less than this are one. */
  private static final double RESOLUTION = 1e-6;

  int count;

  private final JointSpace space;
  private final double[][] postures;

  Postures(JointSpace space) {
    this.space = space;
    postures = new double[MOST][space.dof];
  }

  double[] get(int index) {
    return postures[index];
  }

  /** Adds a posture that is known to be new. */
  void append(double[] values, int start) {
    if (count < MOST) {
      System.arraycopy(values, start, postures[count++], 0, space.dof);
    }
  }

  /** Adds a posture unless it is there, in any winding. */
  void add(double[] q) {
    for (int i = 0; i < count; i++) {
      if (space.gap(q, postures[i], RESOLUTION) <= RESOLUTION) {
        return;
      }
    }
    append(q, 0);
  }
}
