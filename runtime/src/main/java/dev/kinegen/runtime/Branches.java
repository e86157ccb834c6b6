package dev.kinegen.runtime;

/** The closed form's solutions for the present goal. */
final class Branches {
  /** How many solutions the last call of {@link #solve} found. */
  int count;

  private final Kinematics arm;
  private final Goal goal;
  private final JointSpace space;
  private final double[] seed;
  private final double[] otherSeed;
  private final double[] solutions;
  private final double[] otherSolutions;

  Branches(Kinematics arm, JointSpace space, Goal goal) {
    this.arm = arm;
    this.space = space;
    this.goal = goal;
    int most =
        Math.max(
            arm instanceof PoseInverse ? ((PoseInverse) arm).maxSolutions() : 0,
            arm instanceof PositionInverse ? ((PositionInverse) arm).maxPositionSolutions() : 0);
    seed = new double[space.dof];
    otherSeed = new double[space.dof];
    solutions = new double[most * space.dof];
    otherSolutions = new double[most * space.dof];
  }

  /** Returns whether the arm has a closed form for this kind of goal. */
  boolean exist() {
    return arm instanceof PositionInverse
        || (arm instanceof PoseInverse && goal.kind == Target.Kind.POSE);
  }

  void solve() {
    space.start(seed);
    count = solve(seed, solutions);
  }

  private int solve(double[] near, double[] out) {
    return arm instanceof PoseInverse && goal.kind == Target.Kind.POSE
        ? ((PoseInverse) arm).inverse(goal.pose, near, out)
        : ((PositionInverse) arm).inversePosition(goal.point, near, out);
  }

  void copy(int branch, double[] q) {
    System.arraycopy(solutions, branch * space.dof, q, 0, space.dof);
  }

  /** Returns the squared distance from the seed to the nearest solution, were there no limits. */
  double nearestWithoutLimits() {
    double nearest = Double.POSITIVE_INFINITY;
    for (int at = 0; at < count * space.dof; at += space.dof) {
      double sum = 0;
      for (int i = 0; i < space.dof; i++) {
        double gap = space.shortestWay(i, solutions[at + i] - seed[i]);
        sum += gap * gap;
      }
      nearest = Math.min(nearest, sum);
    }
    return nearest;
  }

  /** A joint is free if other seeds give other solutions; these go once round the circle. */
  boolean haveFreeJoint() {
    for (int shift = 1; shift < 2 * Math.PI; shift++) {
      for (int i = 0; i < space.dof; i++) {
        otherSeed[i] = seed[i] + shift;
      }
      if (solve(otherSeed, otherSolutions) != count) {
        return true;
      }
      for (int at = 0; at < count * space.dof; at++) {
        if (solutions[at] != otherSolutions[at]) {
          return true;
        }
      }
    }
    return false;
  }
}
