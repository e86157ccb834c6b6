package dev.kinegen.runtime.solver;

/**
 * The pool of answers, the nearest to the seed first. Every method only proposes postures; they are
 * wound, verified, filtered and ranked here, so no method can veto another's nearer answer.
 */
final class Candidates {
  /** A solution that misses by less than this squared error is worth refining. */
  static final double NEARLY = 1e-11;

  private static final double SAME = 1e-7;

  /** Near a double root, postures this far apart can be one solution. */
  private static final double PERHAPS_SAME = 1e-3;

  /** A double root can come out this far past a bound that it is on. */
  static final double NEAR_BOUND = PERHAPS_SAME;

  int count;

  /** Whether the user's test has refused a solution. */
  boolean hasRefused;

  private final JointSpace space;
  private final Goal goal;
  private final Linearisation linear;
  private final Descent descent;
  private final PostureFilter filter;
  private final double[][] postures;
  private final double[] distances = new double[Postures.MOST];
  private final double[] wound;
  private final double[] other;
  private int capacity;

  Candidates(
      JointSpace space, Goal goal, Linearisation linear, Descent descent, PostureFilter filter) {
    this.space = space;
    this.goal = goal;
    this.linear = linear;
    this.descent = descent;
    this.filter = filter;
    postures = new double[Postures.MOST][space.dof];
    wound = new double[space.dof];
    other = new double[space.dof];
  }

  /** Empties the pool, which from now on keeps every answer or only the nearest. */
  void clear(boolean keepsAll) {
    capacity = keepsAll ? Postures.MOST : 1;
    count = 0;
    hasRefused = false;
  }

  boolean keepsAll() {
    return capacity > 1;
  }

  boolean isFull() {
    return count == capacity;
  }

  double[] get(int rank) {
    return postures[rank];
  }

  /** Returns whether a solution here would be near enough to the seed to be kept. */
  private boolean hasRoomFor(double[] q) {
    return count < capacity || space.distance(q) < distances[count - 1];
  }

  /** Proposes a posture, which is left as it is. Returns whether the pool has it afterwards. */
  boolean offer(double[] q) {
    return offer(q, NEAR_BOUND);
  }

  /**
   * A posture that is up to {@code slack} past a bound stays on the bound if the goal can be met
   * there, and else goes a turn back.
   */
  boolean offer(double[] q, double slack) {
    space.copy(q, wound);
    double excess = space.fit(wound, slack);
    if (excess == 0 || excess > slack) {
      return excess == 0 && accept(wound, false);
    }
    if (accept(wound, true)) {
      return true;
    }
    space.copy(q, wound);
    return space.fit(wound, 0) == 0 && accept(wound, false);
  }

  private boolean accept(double[] q, boolean wasClamped) {
    if (!hasRoomFor(q)) {
      return false;
    }
    if (has(q)) {
      return true;
    }
    double miss = linear.miss(q);
    if (wasClamped ? goal.isMetExactly() : goal.isMet()) {
      return admit(q);
    }
    boolean isRefined =
        (wasClamped || miss < NEARLY) && descent.reach(q, false) && linear.meetsGoal(q);
    return isRefined && hasRoomFor(q) && (has(q) || admit(q));
  }

  /** Takes a new posture that is within the bounds and verified, unless the filter refuses it. */
  boolean admit(double[] q) {
    if (!filter.hasConfiguration(q)) {
      return false;
    }
    if (!filter.isAllowed(q)) {
      hasRefused = true;
      return false;
    }
    insert(q);
    return true;
  }

  /** Two close postures are one solution if the goal is met half way between them too. */
  private boolean has(double[] q) {
    for (int rank = 0; rank < count; rank++) {
      double gap = space.difference(q, postures[rank], PERHAPS_SAME, other);
      if (gap <= PERHAPS_SAME) {
        for (int i = 0; i < space.dof; i++) {
          other[i] = q[i] - other[i] / 2;
        }
        if (gap <= SAME || linear.meetsGoal(other)) {
          return true;
        }
      }
    }
    return false;
  }

  private void insert(double[] q) {
    double distance = space.distance(q);
    count = Math.min(count + 1, capacity);
    int rank = count - 1;
    double[] spare = postures[rank];
    for (; rank > 0 && distance < distances[rank - 1]; rank--) {
      postures[rank] = postures[rank - 1];
      distances[rank] = distances[rank - 1];
    }
    space.copy(q, spare);
    postures[rank] = spare;
    distances[rank] = distance;
  }
}
