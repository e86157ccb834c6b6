package dev.kinegen.internal.importing.urdf;

import dev.kinegen.internal.importing.urdf.Urdf.Crossing;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Problem;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.runtime.Pose;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The geometry of the joints from a URDF's base to its tip. */
record UrdfChain(List<ChainJoint> chainJoints) {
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

  /**
   * A joint on the chain.
   *
   * @param origin its frame in the link's before it
   * @param rpy the angles of that frame, as the file has them
   * @param onAxis a frame in that whose z axis is the joint's
   */
  record ChainJoint(UrdfJoint joint, Drive drive, Pose origin, List<Double> rpy, Pose onAxis) {
    /** Returns its child link's frame in its parent's, for a value of its leader. */
    Pose at(double leader) {
      double value = drive.factor().doubleValue() * leader + drive.offset().doubleValue();
      Pose motion = joint.slides() ? Pose.translation(0, 0, value) : Pose.rotationZ(value);
      return value == 0 ? origin : origin.times(onAxis).times(motion).times(onAxis.inverse());
    }
  }

  /** A joint that moves, and its child link's frame in the base's at the zero posture. */
  record MovingJoint(ChainJoint chainJoint, Pose link) {
    UrdfJoint joint() {
      return chainJoint.joint();
    }

    Drive drive() {
      return chainJoint.drive();
    }
  }

  static UrdfChain of(Urdf urdf, List<Crossing> path, Reading reading) {
    return new UrdfChain(
        path.stream()
            .map(crossing -> chainJoint(crossing, Drive.of(crossing.joint(), urdf), reading))
            .toList());
  }

  List<MovingJoint> movingJoints() {
    List<MovingJoint> movingJoints = new ArrayList<>();
    Pose frame = Pose.IDENTITY;
    for (ChainJoint chainJoint : chainJoints) {
      frame = frame.times(chainJoint.at(0));
      if (chainJoint.drive().moves()) {
        movingJoints.add(new MovingJoint(chainJoint, frame));
      }
    }
    return movingJoints;
  }

  /**
   * Returns the joints that have a place in {@code q}: each that mimics none, and the first
   * follower of each leader that is off the chain.
   */
  List<MovingJoint> independentJoints() {
    List<MovingJoint> movingJoints = movingJoints();
    Set<String> held =
        movingJoints.stream()
            .map(movingJoint -> movingJoint.joint().child())
            .collect(Collectors.toCollection(HashSet::new));
    List<MovingJoint> independentJoints = new ArrayList<>();
    for (MovingJoint movingJoint : movingJoints) {
      if (!movingJoint.joint().mimics() || held.add(movingJoint.drive().leader().child())) {
        independentJoints.add(movingJoint);
      }
    }
    return independentJoints;
  }

  /** Returns the tip's pose in the base's frame. */
  Pose pose(double[] q) {
    // Joints are identified by their child links, since their names may repeat.
    List<String> leaders =
        independentJoints().stream()
            .map(independent -> independent.drive().leader().child())
            .toList();
    Pose pose = Pose.IDENTITY;
    for (ChainJoint chainJoint : chainJoints) {
      Drive drive = chainJoint.drive();
      pose =
          pose.times(chainJoint.at(drive.moves() ? q[leaders.indexOf(drive.leader().child())] : 0));
    }
    return pose;
  }

  Pose tipAtZero() {
    return pose(new double[independentJoints().size()]);
  }

  /** Reads an {@code <origin>}. */
  static Pose placement(Element origin, Reading reading) {
    return placement(origin, angles(origin, reading), reading);
  }

  private static Pose placement(Element origin, List<Double> rpy, Reading reading) {
    double[] xyz =
        UrdfJoint.vector(origin, "xyz", 0).stream().mapToDouble(reading::number).toArray();
    return Pose.fromRpy(rpy.get(0), rpy.get(1), rpy.get(2)).withTranslation(xyz[0], xyz[1], xyz[2]);
  }

  private static List<Double> angles(Element origin, Reading reading) {
    return UrdfJoint.rpy(origin).stream().map(angle -> reading.angle(origin.at(), angle)).toList();
  }

  /** Returns the frame of a link off the chain in its parent's, with its joint's leader at zero. */
  static Pose atRest(UrdfJoint joint, Drive drive, Reading reading) {
    return drive.offset().signum() == 0
        ? placement(joint.element().first("origin"), reading)
        : chainJoint(new Crossing(joint, false), drive, reading).at(0);
  }

  private static ChainJoint chainJoint(Crossing crossing, Drive drive, Reading reading) {
    UrdfJoint joint = crossing.joint();
    Element written = joint.element().first("origin");
    List<Double> rpy = angles(written, reading);
    Pose origin = placement(written, rpy, reading);
    return new ChainJoint(
        joint,
        drive,
        crossing.isBackwards() ? origin.inverse() : origin,
        rpy,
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
