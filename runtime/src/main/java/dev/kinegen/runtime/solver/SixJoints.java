package dev.kinegen.runtime.solver;

import dev.kinegen.runtime.Kinematics;
import dev.kinegen.runtime.Trig;
import dev.kinegen.runtime.math.Frames;
import dev.kinegen.runtime.math.Rotations;
import java.util.Arrays;

/**
 * Every solution for a pose, for any six free joints of a plain arm.
 *
 * <p>The arm and the goal close a loop, which {@link Elimination} can go round in 12 orders.
 * Special geometry makes some of them degenerate, so a trial finds the best two. Where a goal makes
 * roots meet, the loop is solved again with its links slightly perturbed, which parts them.
 * Whatever comes out is only a start for Newton's method on the arm itself.
 */
final class SixJoints {
  private static final int ORDERS = 12;
  private static final int TRIALS = 5;

  /**
   * The perturbations of the passes. After the first two they come in pairs, one of which keeps a
   * double root real.
   */
  private static final double[] PERTURBATIONS = {0, 0, 1e-6, -1e-6, 1e-4, -1e-4, 3e-3, -3e-3};

  /** The pass from which the perturbation is enough to make a degenerate arm a general one. */
  private static final int FIRST_FOR_DEGENERATE = 4;

  /** An order is of use if it comes this near, on average, to the postures of the trial. */
  private static final double USABLE = 1e-4;

  private static final double USABLE_WHEN_PERTURBED = 0.03;

  /** Joint a is measured from here, so that no tidy posture has it at the pole of tan(a/2). */
  static final double OFFSET = 0.7368;

  /** Rounding lifts a double root off the axis by about its square root. */
  private static final double NEARLY_REAL = 1e-5;

  /** A root of higher order is lifted further, but not this far. */
  private static final double SURELY_COMPLEX = 1e-2;

  /** A start with a larger squared error may have led to another root's solution. */
  private static final double GOOD_START = 1e-9;

  /** A start that needs no Newton step has a smaller squared error. */
  private static final double POLISHED = 1e-24;

  /** Whether the last goal had roots that no pass could part, as a continuum of solutions has. */
  boolean isInDoubt;

  /** Whether it took more than one try. A perturbed loop can lose a root of high order. */
  private boolean wasRetried;

  private final Kinematics arm;
  private final JointSpace space;
  private final ArmGeometry geometry;
  private final Goal goal;
  private final Linearisation linear;
  private final Elimination loop = new Elimination();

  /** By held joint, the last for none: the first pass, the best order and the next; or -1. */
  private final int[][] plans;

  private final int[] free = new int[6];
  private final double[][] links = new double[6][12];
  private final OffsetWrist shortCut = new OffsetWrist(links);
  private final double[] frame = new double[12];
  private final double[] other = new double[12];
  private final double[] quaternion = new double[4];
  private final double[] values = new double[6];
  private final double[] scores = new double[ORDERS];
  private final double[] q;
  private final double[] known;

  SixJoints(
      Kinematics arm, JointSpace space, ArmGeometry geometry, Goal goal, Linearisation linear) {
    this.arm = arm;
    this.space = space;
    this.geometry = geometry;
    this.goal = goal;
    this.linear = linear;
    plans = new int[space.dof + 1][3];
    for (int[] plan : plans) {
      plan[0] = -1;
      plan[1] = -1;
    }
    q = new double[space.dof];
    known = new double[space.dof];
  }

  /** Runs the trial for the joints that are free now, unless it has been run. */
  void prepare() {
    int[] plan = plan();
    if (!isForThisArm() || plan[0] >= 0) {
      return;
    }
    plan[0] = 0;
    if (!tryOrders(0, USABLE, plan)) {
      plan[0] = FIRST_FOR_DEGENERATE;
      tryOrders(PERTURBATIONS[FIRST_FOR_DEGENERATE], USABLE_WHEN_PERTURBED, plan);
    }
  }

  boolean applies() {
    return isForThisArm() && plan()[1] >= 0;
  }

  /** Adds the solutions for a pose that meets the goal, without regard to the limits. */
  void solve(double[] pose, Postures solutions) {
    int[] plan = plan();
    int budget = linear.budget;
    space.start(q);
    close(pose);
    isInDoubt = !takeShortCut(solutions);
    wasRetried = false;
    boolean wasClean = false;
    for (int pass = plan[0]; pass < PERTURBATIONS.length && isInDoubt; pass++) {
      int order = plan[pass == 1 || pass / 2 == 3 ? 2 : 1];
      boolean isClean = pass(order, PERTURBATIONS[pass], pass == 0, solutions);
      isInDoubt = !(isClean && (pass < 2 || (pass % 2 == 1 && wasClean)));
      wasClean = isClean;
      wasRetried = pass > 0;
    }
    linear.budget = budget;
  }

  /** Returns whether the last goal surely has no more solutions than the ones that were found. */
  boolean confirms(int found) {
    if (wasRetried || found > 0) {
      return !wasRetried;
    }
    if (!open(plan()[1], 0)) {
      return false;
    }
    loop.pencil.findRoots(SURELY_COMPLEX);
    Roots roots = loop.pencil.roots;
    return roots.count == 0 && !roots.areInDoubt && !loop.pencil.isNearlyDegenerate;
  }

  /** Returns whether the roots were well apart, and each led to a solution of its own. */
  private boolean pass(int order, double perturbation, boolean isFirst, Postures solutions) {
    if (!open(order, perturbation)) {
      return false;
    }
    if (!isFirst || !loop.pencil.findRootsQuickly()) {
      loop.pencil.findRoots(NEARLY_REAL + Math.sqrt(Math.abs(perturbation)));
    }
    Roots roots = loop.pencil.roots;
    boolean isClean = !roots.areInDoubt && !loop.pencil.isNearlyDegenerate;
    for (int root = 0; root < roots.count; root++) {
      read(order, roots.values[root]);
      isClean &= keep(solutions) < GOOD_START + 1e3 * perturbation * perturbation;
    }
    return isClean;
  }

  private boolean takeShortCut(Postures solutions) {
    boolean isClean = true;
    for (int joint : free) {
      isClean &= space.turns[joint];
    }
    isClean = isClean && shortCut.findRoots();
    for (int root = 0; isClean && root < shortCut.roots.count; root++) {
      for (int image = 0; image < (shortCut.isMirrored ? 2 : 1); image++) {
        shortCut.recover(shortCut.roots.values[root], image == 1, values);
        for (int i = 0; i < 6; i++) {
          q[free[i]] = values[i];
        }
        isClean &= keep(solutions) < GOOD_START;
      }
    }
    return isClean;
  }

  /**
   * Polishes a start and adds it. Returns the squared error that it had; infinity if it led to no
   * solution.
   */
  private double keep(Postures solutions) {
    double start = linear.miss(q);
    if (start <= POLISHED || polish()) {
      solutions.add(q);
      return start;
    }
    return Double.POSITIVE_INFINITY;
  }

  /** Goes on while it gains, since at a double root the joints lag far behind the error. */
  private boolean polish() {
    double best = Double.POSITIVE_INFINITY;
    for (int step = 0, idle = 0; step < 50 && idle < 3; step++) {
      double error = linear.evaluate(q);
      if (error < 1e-30 || (error <= POLISHED && error < 1e-6 * best)) {
        return true;
      }
      idle = error < 0.7 * best ? 0 : idle + 1;
      if (error < best) {
        best = error;
        space.copy(q, known);
      }
      linear.advanceFreely(q, 0.1 * error + 1e-16);
    }
    space.copy(known, q);
    return best <= Goal.EXACT * Goal.EXACT / 4;
  }

  private boolean tryOrders(double perturbation, double usable, int[] plan) {
    Arrays.fill(scores, 0);
    for (int trial = 1; trial <= TRIALS; trial++) {
      geometry.posture(trial + 3, known);
      space.copy(known, q);
      arm.forward(known, other);
      close(other);
      for (int order = 0; order < ORDERS; order++) {
        scores[order] += scores[order] < TRIALS * usable ? missOfKnown(order, perturbation) : 0;
      }
    }
    for (int rank = 1; rank <= 2; rank++) {
      int best = 0;
      for (int order = 1; order < ORDERS; order++) {
        best = scores[order] < scores[best] ? order : best;
      }
      plan[rank] = scores[best] < TRIALS * usable ? best : plan[1];
      scores[best] = Double.POSITIVE_INFINITY;
    }
    return plan[1] >= 0;
  }

  /**
   * Returns how near an order comes to the known posture. One whose roots crowd counts as worse.
   */
  private double missOfKnown(int order, double perturbation) {
    double least = 1;
    if (!open(order, perturbation)) {
      return least;
    }
    boolean isQuick = loop.pencil.findRootsQuickly();
    if (!isQuick) {
      loop.pencil.findRoots(NEARLY_REAL);
    }
    for (int root = 0; root < loop.pencil.roots.count; root++) {
      read(order, loop.pencil.roots.values[root]);
      double gap = space.gap(q, known, least);
      least = gap < least ? gap : least;
    }
    return least
        + (loop.pencil.roots.areInDoubt
            ? 1
            : loop.pencil.isNearlyDegenerate ? 1e-5 : isQuick ? 0 : 1e-8);
  }

  /**
   * Makes the link after each free joint, with the held one as {@link #q} has it and the goal in
   * the last.
   */
  private void close(double[] pose) {
    Frames.invert(pose, frame);
    for (int at = 3; at < 12; at += 4) {
      frame[at] /= goal.size;
    }
    Frames.multiply(frame, geometry.links[0], frame);
    double[] link = frame;
    for (int joint = 0, count = 0; joint < space.dof; joint++) {
      if (space.held[joint]) {
        Frames.move(link, space.turns[joint], q[joint] / space.unit[joint]);
        Frames.multiply(link, geometry.links[joint + 1], link);
      } else {
        free[count] = joint;
        link = links[count++];
        Frames.copy(geometry.links[joint + 1], link);
      }
    }
    Frames.multiply(link, frame, link);
  }

  /** Sets up one order: from one of the six joints, forwards or backwards. */
  private boolean open(int order, double perturbation) {
    for (int i = 0; i < 6; i++) {
      double[] link = loop.links[i];
      int place = place(order, i);
      loop.turns[i] = space.turns[free[place]];
      if (order < 6) {
        Frames.copy(links[place], link);
      } else {
        Frames.invert(links[(place + 5) % 6], link);
      }
      if (perturbation != 0) {
        perturb(link, perturbation, i);
      }
    }
    Frames.move(loop.links[5], true, OFFSET);
    return loop.turns[0] && loop.turns[3] && loop.prepare();
  }

  /**
   * Moves a link's end a little, by an amount that differs from link to link and has nothing
   * special.
   */
  private void perturb(double[] link, double perturbation, int index) {
    double squares = 0;
    for (int k = 1; k <= 3; k++) {
      quaternion[k] = 0.5 * perturbation * Trig.sin(17 * index + 5 * k * k);
      squares += quaternion[k] * quaternion[k];
      frame[4 * k - 1] = perturbation * Trig.cos(11 * index * k + k);
    }
    quaternion[0] = Math.sqrt(1 - squares);
    Rotations.fromQuaternion(quaternion, frame);
    Frames.multiply(link, frame, link);
  }

  private void read(int order, double root) {
    loop.recover(root, values);
    values[0] += OFFSET;
    for (int i = 0; i < 6; i++) {
      int joint = free[place(order, i)];
      q[joint] = (order < 6 ? values[i] : -values[i]) * space.unit[joint];
    }
  }

  private static int place(int order, int step) {
    return (order < 6 ? order + step : order - step) % 6;
  }

  private boolean isForThisArm() {
    return geometry.isPlain && space.dof <= 7 && space.dof - space.heldJoints() == 6;
  }

  private int[] plan() {
    int held = space.onlyHeld();
    return plans[held < 0 ? space.dof : held];
  }
}
