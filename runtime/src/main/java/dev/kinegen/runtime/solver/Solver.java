package dev.kinegen.runtime.solver;

import dev.kinegen.runtime.Checks;
import dev.kinegen.runtime.InverseSolver;
import dev.kinegen.runtime.InverseSolver.Result;
import dev.kinegen.runtime.Kinematics;

/**
 * The work of {@link InverseSolver}, on arguments that it has checked and a goal that it has set.
 */
public final class Solver {
  /** How far the joints may creep to the rest posture while the goal stands still. */
  private static final double CREEP = 0.005;

  public final Settings settings;
  public final Goal goal;

  private final ArmGeometry geometry;
  private final JointSpace space;
  private final Linearisation linear;
  private final FlangeGoal flange;
  private final Branches branches;
  private final Candidates pool;
  private final Verdict verdict;
  private final Proposals proposals;
  private final SelfMotion selfMotion;
  private final Approach approach;
  private final double[] nearest;
  private Result result = Result.NOT_FOUND;

  /** Takes the arm, and the same without the tools that can be changed. */
  public Solver(Kinematics arm, Kinematics bare) {
    geometry = new ArmGeometry(bare);
    settings = new Settings(geometry);
    space = new JointSpace(geometry, settings);
    goal = new Goal(geometry.size, settings);
    linear = new Linearisation(arm, space, goal);
    Descent descent = new Descent(space, goal, linear);
    flange = new FlangeGoal(goal);
    PostureFilter filter = new PostureFilter(arm, geometry, settings, goal);
    branches = new Branches(bare, space, geometry, goal, flange, linear);
    pool = new Candidates(space, goal, linear, descent, filter);
    verdict = new Verdict(geometry, settings, space, goal, linear, branches, filter);
    Search search = new Search(space, linear, descent, pool);
    proposals = new Proposals(geometry, space, goal, linear, branches, pool, search, verdict);
    selfMotion = new SelfMotion(space, settings, goal, linear, descent, filter);
    approach = new Approach(space, goal, linear, filter);
    nearest = new double[space.dof];
    branches.prepare();
  }

  /** Holds or frees a joint, and gets ready for that, so that no later call has to. */
  public void setHeld(int joint, boolean held) {
    settings.held[joint] = held;
    branches.prepare();
  }

  /** Writes the pool's first entry, if it has one. */
  public Result solve(double[] seed, double[] q) {
    if (gather(seed, false) == Result.SOLVED) {
      double[] best = pool.get(0);
      if (settings.hasRestPosture) {
        space.isLastIdle = false;
        space.reset();
        // No further than the goal moved the joints, as the whole way at once could be a leap.
        double allowance = Math.max(CREEP, selfMotion.gap(best, space.seed));
        selfMotion.move(best, settings.restPosture, allowance);
      }
      space.copy(best, q);
    }
    return result;
  }

  /** Writes as much of the pool as fits, and returns how many entries that is. */
  public int solveAll(double[] seed, double[] solutions) {
    gather(seed, true);
    int count = Math.min(pool.count, solutions.length / space.dof);
    for (int rank = 0; rank < count; rank++) {
      System.arraycopy(pool.get(rank), 0, solutions, rank * space.dof, space.dof);
    }
    return count;
  }

  /** Writes the answer, or else the posture that misses the goal least. */
  public Result approach(double[] seed, double[] q) {
    if (solve(seed, q) == Result.SOLVED || !Checks.isFinite(seed)) {
      return result;
    }
    space.copy(seed, nearest);
    if (goal.isValid) {
      boolean hasRoom = begin(seed);
      if (approach.run(nearest) && hasRoom && linear.meetsGoal(nearest)) {
        result = Result.SOLVED;
      }
    }
    space.copy(nearest, q);
    return result;
  }

  public int limitingJoint() {
    return result == Result.OUTSIDE_LIMITS ? verdict.limitingJoint : -1;
  }

  public boolean isStepTooLarge() {
    return result == Result.OUTSIDE_LIMITS && verdict.isStepTooLarge;
  }

  private Result gather(double[] seed, boolean keepsAll) {
    pool.clear(keepsAll);
    if (!goal.isValid || !Checks.isFinite(seed)) {
      result = goal.isValid ? Result.NOT_FOUND : Result.UNREACHABLE;
    } else if (begin(seed)) {
      result = proposals.gather();
    } else {
      verdict.blame(space.seed);
      result = geometry.excludes(goal) ? Result.UNREACHABLE : Result.OUTSIDE_LIMITS;
    }
    if (result == Result.SOLVED && settings.hasWeights) {
      // A descent moves all joints alike, so its spare freedom is still to be spent.
      selfMotion.move(pool.get(0), space.seed, Double.POSITIVE_INFINITY);
    }
    return result;
  }

  /** Returns whether the bounds round this seed leave every joint a value. */
  private boolean begin(double[] seed) {
    space.copy(seed, space.seed);
    flange.update();
    space.isLastIdle = flange.ignoresTurnAbout(geometry.roll);
    linear.budget = settings.maxIterations;
    return space.reset();
  }
}
