package dev.kinegen.internal.tasks;

import dev.kinegen.internal.derive.model.Chain;
import dev.kinegen.internal.derive.model.Chains;
import dev.kinegen.internal.derive.model.Motion;
import dev.kinegen.internal.exact.Doubles;
import dev.kinegen.internal.exact.Exact;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.program.algebra.Axis;
import dev.kinegen.internal.reference.SampleValues;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Finds the revolute joints whose own rows turn about parallel axes in every posture. */
final class ParallelAxes {
  private static final double LARGEST_SINE = 1e-13;

  private ParallelAxes() {}

  /** Returns each run of two or more such joints, by their numbers from 1. */
  static List<List<Integer>> of(Description arm) {
    ToDoubleFunction<Exact> value = Doubles.at(SampleValues.of(arm, 1).arguments());
    List<List<Integer>> runs = new ArrayList<>();
    double[] runAxis = new double[3]; // in the present frame
    int joint = 0;
    for (Chain.Section section : Chains.of(arm).sections()) {
      joint += section.isJoint() ? 1 : 0;
      for (Motion motion : section.motions()) {
        if (!(motion instanceof Motion.Turn)) {
          continue;
        }
        Axis axis = motion.axis();
        if (!motion.amount().isConstant()) {
          if (runs.isEmpty() || !isAlong(runAxis, axis)) {
            runs.add(new ArrayList<>());
            runAxis = new double[3];
            runAxis[axis.index()] = 1;
          }
          if (section.isJoint()) {
            runs.get(runs.size() - 1).add(joint);
          }
        }
        turnFrame(runAxis, axis, value.applyAsDouble(motion.amount().constant()));
      }
    }
    return runs.stream().filter(run -> run.size() > 1).toList();
  }

  private static boolean isAlong(double[] vector, Axis axis) {
    return Math.hypot(vector[axis.next().index()], vector[axis.last().index()]) < LARGEST_SINE;
  }

  /** Expresses a vector in the frame that follows a turn. */
  private static void turnFrame(double[] vector, Axis axis, double angle) {
    double u = vector[axis.next().index()];
    double v = vector[axis.last().index()];
    vector[axis.next().index()] = u * Math.cos(angle) + v * Math.sin(angle);
    vector[axis.last().index()] = v * Math.cos(angle) - u * Math.sin(angle);
  }
}
