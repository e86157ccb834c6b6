package dev.kinegen.runtime.solver;

import dev.kinegen.runtime.InverseSolver;
import java.util.Arrays;
import java.util.function.Predicate;

/** What the setters of {@link InverseSolver} have set, once they have checked it. */
public final class Settings {
  public final double[] maxStep;
  public final boolean[] held;
  public final double[] weights;
  public final double[] restPosture;
  public boolean hasWeights;
  public boolean hasRestPosture;

  /** Null for none. */
  @SuppressWarnings("NullAway.Init") // the runtime has no dependencies, and so no @Nullable
  public Predicate<double[]> allowed;

  public double positionTolerance;
  public double angleTolerance = Goal.EXACT;
  public int maxIterations = 5000;

  Settings(ArmGeometry geometry) {
    maxStep = new double[geometry.dof];
    held = new boolean[geometry.dof];
    weights = new double[geometry.dof];
    restPosture = new double[geometry.dof];
    Arrays.fill(maxStep, Double.POSITIVE_INFINITY);
    Arrays.fill(weights, 1);
    positionTolerance = Goal.EXACT * geometry.size;
  }
}
