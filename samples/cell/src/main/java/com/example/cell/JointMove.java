package com.example.cell;

import dev.kinegen.runtime.Dynamics;
import dev.kinegen.runtime.Joint;
import java.util.List;

/** A move from rest to rest, in which all joints follow one cubic and arrive together. */
public final class JointMove {
  /** The joints' values, rates and accelerations at one time. */
  public record State(double[] q, double[] qd, double[] qdd) {}

  private static final int SAMPLES = 200;

  /** The share of a rated torque that is used. The rest covers the gaps between samples. */
  private static final double EFFORT = 0.98;

  private final double[] from;
  private final double[] to;
  private final double seconds;

  private JointMove(double[] from, double[] to, double seconds) {
    this.from = from.clone();
    this.to = to.clone();
    this.seconds = seconds;
  }

  /**
   * Returns the quickest such move that keeps to every joint's ratings.
   *
   * @throws IllegalArgumentException if a joint cannot hold the load somewhere on the way
   */
  static JointMove within(List<Joint> joints, Dynamics arm, double[] from, double[] to) {
    double seconds = leastTimeForTorques(joints, arm, new JointMove(from, to, 1));
    for (int i = 0; i < from.length; i++) {
      // The cubic's peaks are 1.5 d / T and 6 d / T^2.
      double distance = Math.abs(to[i] - from[i]);
      seconds = Math.max(seconds, 1.5 * distance / joints.get(i).maxVelocity());
      seconds = Math.max(seconds, Math.sqrt(6 * distance / joints.get(i).maxAcceleration()));
    }
    return new JointMove(from, to, seconds);
  }

  /** Returns how long the move takes. */
  public double seconds() {
    return seconds;
  }

  /** Returns the state at a time since the start. Before and after the move, the arm is at rest. */
  public State at(double time) {
    int dof = from.length;
    if (time < 0 || time > seconds || seconds == 0) {
      return new State((time < 0 ? from : to).clone(), new double[dof], new double[dof]);
    }
    double u = time / seconds;
    State state = new State(new double[dof], new double[dof], new double[dof]);
    for (int i = 0; i < dof; i++) {
      double distance = to[i] - from[i];
      state.q()[i] = from[i] + distance * u * u * (3 - 2 * u);
      state.qd()[i] = distance * 6 * u * (1 - u) / seconds;
      state.qdd()[i] = distance * (6 - 12 * u) / (seconds * seconds);
    }
    return state;
  }

  /** A torque is gravity's part, plus the motion's, which falls with the square of the time. */
  private static double leastTimeForTorques(List<Joint> joints, Dynamics arm, JointMove inASecond) {
    double[] holding = new double[joints.size()];
    double[] moving = new double[joints.size()];
    double squared = 0;
    for (int sample = 0; sample <= SAMPLES; sample++) {
      State state = inASecond.at((double) sample / SAMPLES);
      arm.gravityTorques(state.q(), holding);
      arm.inverseDynamics(state.q(), state.qd(), state.qdd(), moving);
      for (int i = 0; i < holding.length; i++) {
        double most = EFFORT * joints.get(i).maxEffort();
        if (Math.abs(holding[i]) >= most) {
          throw new IllegalArgumentException(joints.get(i).name() + " cannot hold the load");
        }
        double motion = moving[i] - holding[i];
        squared = Math.max(squared, motion / (Math.copySign(most, motion) - holding[i]));
      }
    }
    return Math.sqrt(squared);
  }
}
