package dev.kinegen.runtime.solver;

import dev.kinegen.runtime.Kinematics;
import dev.kinegen.runtime.Pose;
import dev.kinegen.runtime.math.Frames;
import dev.kinegen.runtime.math.Matrices;
import dev.kinegen.runtime.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds the moves of an arm's joints that bring it back to where it was. They form a lattice: with
 * a differential, a turn of both motors is one, and a turn of either alone is not.
 *
 * <p>The coupling is read from the frames, and each move is verified with the tool's pose.
 */
final class Periods {
  static final double TURN = 2 * Math.PI;

  /** A row without a joint can need several turns of the others to come back. */
  private static final int MOST_TURNS = 24;

  private static final double DIFFERENCE = 1e-7;

  /** The differences leave a move this far from exact until it is refined. */
  private static final double ROUGH = 1e-4;

  private final Kinematics arm;
  private final int dof;
  private final int[] turning;
  private final double size;
  private final double[] posture;

  /** By turning joint, the axis of its row in that row's frame. */
  private final double[][] axes;

  /** By turning joint, how fast it turns the row of each. */
  private final double[][] coupling;

  Periods(Kinematics arm, int[] turning, double size, double[] posture) {
    this.arm = arm;
    this.turning = turning;
    this.size = size;
    this.posture = posture;
    dof = posture.length;
    axes = new double[turning.length][];
    coupling = new double[turning.length][];
    for (int k = 0; k < turning.length; k++) {
      axes[k] = rowRotations(move(k, DIFFERENCE))[k];
      Vectors.normalise(axes[k]);
    }
    for (int k = 0; k < turning.length; k++) {
      coupling[k] =
          Arrays.stream(rowAngles(move(k, DIFFERENCE))).map(a -> a / DIFFERENCE).toArray();
    }
  }

  /** Returns how fast the k-th turning joint turns the row that it turns fastest. */
  double gearing(int k) {
    double largest = Arrays.stream(coupling[k]).map(Math::abs).reduce(0, Math::max);
    return largest < 1e-6 || Math.abs(largest - 1) < ROUGH ? 1 : largest;
  }

  /** Returns a short basis of the lattice, with at most one vector for each turning joint. */
  List<double[]> basis() {
    List<double[]> ofRows = new ArrayList<>();
    List<double[]> ofJoints = new ArrayList<>();
    for (int k = 0; k < turning.length; k++) {
      double[] angles = new double[turning.length];
      angles[k] = TURN;
      ofRows.add(moveFor(angles));
      ofJoints.add(move(k, TURN));
    }
    List<double[]> basis = sublattice(ofRows);
    List<double[]> fallback = basis.size() == turning.length ? basis : sublattice(ofJoints);
    return shortened(fallback.size() > basis.size() ? fallback : basis);
  }

  /** Returns the factors of the vectors whose sum is nearest a target. */
  static double[] leastSquares(double[][] vectors, double[] target) {
    int n = vectors.length;
    double[] normal = new double[n * n];
    double[] factors = new double[n];
    Arrays.setAll(normal, at -> dot(vectors[at / n], vectors[at % n]));
    Arrays.setAll(factors, k -> dot(vectors[k], target));
    Matrices.solveSymmetric(normal, n, 0, factors);
    return factors;
  }

  /**
   * Returns the periods among the whole combinations of some moves, in Hermite's normal form: the
   * least multiple of each that is a period together with some of the moves before it.
   */
  private List<double[]> sublattice(List<double[]> moves) {
    List<double[]> basis = new ArrayList<>();
    List<double[]> remainders = new ArrayList<>();
    remainders.add(new double[dof]);
    for (double[] move : moves) {
      int before = remainders.size();
      for (int at = 0; at < before * MOST_TURNS; at++) {
        double[] sum = plus(remainders.get(at % before), 1 + at / before, move);
        if (returns(sum, ROUGH) && returns(refine(sum), 1e-9)) {
          basis.add(sum);
          for (int next = before; next < before * (1 + at / before) && next < 1000; next++) {
            remainders.add(plus(remainders.get(next - before), 1, move));
          }
          break;
        }
      }
    }
    return basis;
  }

  /** Takes one Newton step towards an exact period, in place, unless the move is one already. */
  private double[] refine(double[] move) {
    if (!returns(move, 1e-14)) {
      double[] excess = moveFor(rowAngles(move));
      Arrays.setAll(move, i -> move[i] - excess[i]);
    }
    return move;
  }

  /** Reduces each vector by the others, as Lagrange did, and clears what rounding left. */
  private static List<double[]> shortened(List<double[]> basis) {
    for (boolean hasChanged = true; hasChanged; ) {
      hasChanged = false;
      for (int at = 0; at < basis.size() * basis.size(); at++) {
        double[] a = basis.get(at / basis.size());
        double[] b = basis.get(at % basis.size());
        double ratio = dot(a, b) / dot(b, b);
        if (a != b && Math.abs(ratio) > 0.5 + 1e-9) {
          Arrays.setAll(a, i -> a[i] - Math.rint(ratio) * b[i]);
          hasChanged = true;
        }
      }
    }
    for (double[] vector : basis) {
      double rounding = 1e-11 * Math.sqrt(dot(vector, vector));
      Arrays.setAll(vector, i -> Math.abs(vector[i]) < rounding ? 0 : vector[i]);
    }
    return basis;
  }

  private boolean returns(double[] move, double tolerance) {
    double[] moved = arm.pose(plus(posture, 1, move)).toArray();
    return Frames.gap(moved, arm.pose(posture).toArray(), size) < tolerance;
  }

  /** Returns the move of the joints that turns their rows by these angles. */
  private double[] moveFor(double[] angles) {
    double[] factors = leastSquares(coupling, angles);
    double[] move = new double[dof];
    for (int k = 0; k < turning.length; k++) {
      move[turning[k]] = factors[k];
    }
    return move;
  }

  /**
   * Returns how far a move turns each turning joint's row, if that is little but for whole turns.
   */
  private double[] rowAngles(double[] move) {
    double[][] rotations = rowRotations(move);
    double[] angles = new double[turning.length];
    Arrays.setAll(angles, k -> Vectors.dot(rotations[k], axes[k]));
    return angles;
  }

  private double[][] rowRotations(double[] move) {
    double[][] rotations = new double[turning.length][];
    for (int k = 0; k < turning.length; k++) {
      Pose change =
          link(posture, turning[k]).inverse().times(link(plus(posture, 1, move), turning[k]));
      double[] quaternion = change.toQuaternion();
      rotations[k] = new double[] {2 * quaternion[1], 2 * quaternion[2], 2 * quaternion[3]};
    }
    return rotations;
  }

  /** Returns a joint's frame as the frame before it sees it. */
  private Pose link(double[] q, int joint) {
    double[] frames = new double[12 * dof];
    arm.frames(q, frames);
    return joint == 0
        ? frame(frames, 0)
        : frame(frames, joint - 1).inverse().times(frame(frames, joint));
  }

  private static Pose frame(double[] frames, int joint) {
    return Pose.fromArray(Arrays.copyOfRange(frames, 12 * joint, 12 * joint + 12));
  }

  private double[] move(int k, double angle) {
    double[] move = new double[dof];
    move[turning[k]] = angle;
    return move;
  }

  private static double[] plus(double[] a, int times, double[] b) {
    double[] sum = new double[a.length];
    Arrays.setAll(sum, i -> a[i] + times * b[i]);
    return sum;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
