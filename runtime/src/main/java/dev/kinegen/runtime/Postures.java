package dev.kinegen.runtime;

/** A short list of postures, in which each configuration of the arm comes once. */
final class Postures {
  private static final int MOST = 32;

  int count;

  /** Postures that differ by less than this are one. */
  double resolution = 1e-6;

  private final Kinematics arm;
  private final JointSpace space;
  private final ArmGeometry geometry;
  private final double[][] postures;
  private final double[] frames;
  private final double[] otherFrames;

  Postures(Kinematics arm, JointSpace space, ArmGeometry geometry) {
    this.arm = arm;
    this.space = space;
    this.geometry = geometry;
    postures = new double[MOST][space.dof];
    frames = new double[12 * space.dof];
    otherFrames = frames.clone();
  }

  double[] get(int index) {
    return postures[index];
  }

  boolean isFull() {
    return count == MOST;
  }

  /** Adds a posture that is known to be new. */
  void append(double[] values, int start) {
    if (!isFull()) {
      System.arraycopy(values, start, postures[count++], 0, space.dof);
    }
  }

  /**
   * Adds a posture unless its configuration is there; of two windings, the nearer to the seed
   * stays.
   */
  void add(double[] q) {
    for (int i = 0; i < count; i++) {
      if (space.gap(q, postures[i], resolution) <= resolution) {
        return;
      }
      if (!geometry.isPlain && looksAlike(q, postures[i])) {
        space.copy(space.distance(q) < space.distance(postures[i]) ? q : postures[i], postures[i]);
        return;
      }
    }
    append(q, 0);
  }

  /** Writes as many as fit, the nearest to the seed first, and returns how many those are. */
  int writeSorted(double[] out) {
    int written = Math.min(count, out.length / space.dof);
    for (int place = 0; place < written; place++) {
      int best = place;
      for (int i = place + 1; i < count; i++) {
        best = space.distance(postures[i]) < space.distance(postures[best]) ? i : best;
      }
      double[] nearest = postures[best];
      postures[best] = postures[place];
      postures[place] = nearest;
      System.arraycopy(nearest, 0, out, place * space.dof, space.dof);
    }
    return written;
  }

  /** Through a differential, turns of two joints together can bring every link back. */
  private boolean looksAlike(double[] a, double[] b) {
    arm.frames(a, frames);
    arm.frames(b, otherFrames);
    return Frames.gap(frames, otherFrames, geometry.size) <= resolution;
  }
}
