package com.example.cell;

import dev.kinegen.runtime.Pose;

/** The grippers on the tool changer. Their figures are invented. */
public enum Gripper {
  /** Two fingers, straight ahead of the flange. */
  FINGERS(Pose.translation(0, 0, 0.16), 1.1, 0.06),

  /** A suction cup on a bracket, bent by 45 degrees. */
  SUCTION(Pose.rotationY(Math.toRadians(45)).withTranslation(0.05, 0, 0.12), 0.6, 0.04);

  /** Where it holds a part, in the flange's frame. */
  final Pose tool;

  final double kilograms;

  /** How far along the flange's z axis its centre of mass is, in metres. */
  final double centre;

  Gripper(Pose tool, double kilograms, double centre) {
    this.tool = tool;
    this.kilograms = kilograms;
    this.centre = centre;
  }
}
