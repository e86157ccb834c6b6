package dev.kinegen.internal.print.urdf;

import dev.kinegen.runtime.Joint;

/** A joint's limits and ratings, each infinite where there is none. */
record Limit(double lower, double upper, double effort, double velocity) {
  /** URDF refuses infinity, so an open end is written this many radians or metres out. */
  static final int FAR = 1000;

  static Limit of(Joint joint) {
    return new Limit(joint.lower(), joint.upper(), joint.maxEffort(), joint.maxVelocity());
  }

  /** Returns the limit of a mimic of this joint. It has no drive, so it has no effort. */
  Limit times(double multiplier) {
    return new Limit(
        Math.min(multiplier * lower, multiplier * upper),
        Math.max(multiplier * lower, multiplier * upper),
        Double.POSITIVE_INFINITY,
        Math.abs(multiplier) * velocity);
  }

  double finiteLower() {
    return Double.isFinite(lower) ? lower : Math.min(upper, 0) - FAR;
  }

  double finiteUpper() {
    return Double.isFinite(upper) ? upper : Math.max(lower, 0) + FAR;
  }
}
