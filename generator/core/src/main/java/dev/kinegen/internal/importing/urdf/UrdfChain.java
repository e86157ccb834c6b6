package dev.kinegen.internal.importing.urdf;

import dev.kinegen.internal.importing.urdf.Urdf.Crossing;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Problem;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.runtime.Pose;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** The geometry of the joints from a URDF's base to its tip. */
record UrdfChain(List<Hinge> hinges) {
  /** How the file's numbers are taken. By default, as they are written. */
  interface Reading {
    Reading AS_WRITTEN = new Reading() {};

    default double number(BigDecimal written) {
      return written.doubleValue();
    }

    default double angle(Position at, BigDecimal written) {
      return written.doubleValue();
    }
  }

  /** A joint's frame in the link's before it, and a frame in that whose z axis is the joint's. */
  record Hinge(UrdfJoint joint, Pose origin, Pose onAxis) {}

  static UrdfChain of(List<Crossing> path, Reading reading) {
    return new UrdfChain(path.stream().map(crossing -> hinge(crossing, reading)).toList());
  }

  List<UrdfJoint> movingJoints() {
    return hinges.stream().map(Hinge::joint).filter(UrdfJoint::moves).toList();
  }

  /** Returns a frame on each moving joint's axis, in the base's frame and at the zero posture. */
  List<Pose> axes() {
    List<Pose> axes = new ArrayList<>();
    Pose frame = Pose.IDENTITY;
    for (Hinge hinge : hinges) {
      frame = frame.times(hinge.origin());
      if (hinge.joint().moves()) {
        axes.add(frame.times(hinge.onAxis()));
      }
    }
    return axes;
  }

  /** Returns the tip's pose in the base's frame. */
  Pose pose(double[] q) {
    Pose pose = Pose.IDENTITY;
    int next = 0;
    for (Hinge hinge : hinges) {
      pose = pose.times(hinge.origin());
      if (hinge.joint().moves()) {
        double value = q[next++];
        Pose motion =
            hinge.joint().slides() ? Pose.translation(0, 0, value) : Pose.rotationZ(value);
        pose = pose.times(hinge.onAxis()).times(motion).times(hinge.onAxis().inverse());
      }
    }
    return pose;
  }

  private static Hinge hinge(Crossing crossing, Reading reading) {
    UrdfJoint joint = crossing.joint();
    Position at = joint.element().first("origin").at();
    double[] xyz = joint.xyz().stream().mapToDouble(reading::number).toArray();
    double[] rpy = joint.rpy().stream().mapToDouble(angle -> reading.angle(at, angle)).toArray();
    Pose origin = Pose.fromRpy(rpy[0], rpy[1], rpy[2]).withTranslation(xyz[0], xyz[1], xyz[2]);
    return new Hinge(
        joint,
        crossing.isBackwards() ? origin.inverse() : origin,
        joint.moves() ? onAxis(joint, reading) : Pose.IDENTITY);
  }

  private static Pose onAxis(UrdfJoint joint, Reading reading) {
    double[] axis = joint.axis().stream().mapToDouble(reading::number).toArray();
    double across = Math.hypot(axis[0], axis[1]);
    if (across == 0 && axis[2] == 0) {
      throw new Problem(
          joint.at(),
          "the axis of joint " + Source.quote(joint.name()) + " is zero; give it a direction");
    }
    double tilt = StrictMath.atan2(across, axis[2]);
    return across == 0
        ? Pose.rotationX(tilt)
        : Pose.fromAxisAngle(-axis[1] / across, axis[0] / across, 0, tilt);
  }
}
