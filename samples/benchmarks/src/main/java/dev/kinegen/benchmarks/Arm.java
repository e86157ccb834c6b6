package dev.kinegen.benchmarks;

import dev.kinegen.benchmarks.arms.Hc10Kinematics;
import dev.kinegen.benchmarks.arms.Iiwa14Kinematics;
import dev.kinegen.benchmarks.arms.JacoKinematics;
import dev.kinegen.benchmarks.arms.ManseurDotyKinematics;
import dev.kinegen.benchmarks.arms.PandaKinematics;
import dev.kinegen.benchmarks.arms.Puma560Kinematics;
import dev.kinegen.benchmarks.arms.Ur5CalibratedKinematics;
import dev.kinegen.benchmarks.arms.Ur5eKinematics;
import dev.kinegen.runtime.InverseSolver;
import dev.kinegen.runtime.Joint;
import dev.kinegen.runtime.Kinematics;
import dev.kinegen.runtime.Pose;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;

/** The arms of samples/arms that are measured. */
public enum Arm {
  UR5E,
  PUMA560,
  PANDA,
  IIWA14,
  JACO,
  UR5_CALIBRATED,
  HC10,
  MANSEUR_DOTY;

  Kinematics generated() {
    return switch (this) {
      case UR5E -> new Ur5eKinematics();
      case PUMA560 -> new Puma560Kinematics();
      case PANDA -> new PandaKinematics();
      case IIWA14 -> new Iiwa14Kinematics();
      case JACO -> new JacoKinematics();
      case UR5_CALIBRATED -> new Ur5CalibratedKinematics();
      case HC10 -> new Hc10Kinematics();
      case MANSEUR_DOTY -> new ManseurDotyKinematics();
    };
  }

  /**
   * Returns, for the peers, the constant transform that follows each joint's turn about z. Where
   * peers are compared, the numbers are typed here again, so that agreement with the generated
   * class means something.
   */
  List<Pose> links() {
    return switch (this) {
      case UR5E ->
          List.of(
              link(0, 90, 0.1625),
              link(-0.425, 0, 0),
              link(-0.3922, 0, 0),
              link(0, 90, 0.1333),
              link(0, -90, 0.0997),
              link(0, 0, 0.0996));
      case PUMA560 ->
          List.of(
              link(0, 90, 0.67183),
              link(0.4318, 0, 0),
              link(0.0203, -90, 0.15005),
              link(0, 90, 0.4318),
              link(0, -90, 0),
              link(0, 0, 0));
      case PANDA ->
          List.of(
              link(0, -90, 0.333),
              link(0, 90, 0),
              link(0.0825, 90, 0.316),
              link(-0.0825, -90, 0),
              link(0, 90, 0.384),
              link(0.088, 90, 0),
              Pose.rotationZ(-Math.PI / 4).withTranslation(0, 0, 0.107 + 0.103));
      case IIWA14 ->
          List.of(
              link(0, -90, 0.36),
              link(0, 90, 0),
              link(0, 90, 0.42),
              link(0, -90, 0),
              link(0, -90, 0.4),
              link(0, 90, 0),
              link(0, 0, 0.126));
      default -> linksAtZero();
    };
  }

  /** Returns the joint that leaves a closed form when it is held, if there are seven. */
  OptionalInt held() {
    return this == PANDA
        ? OptionalInt.of(6)
        : this == IIWA14 ? OptionalInt.of(2) : OptionalInt.empty();
  }

  /** Returns a solver with that joint held. */
  InverseSolver solverForAll() {
    InverseSolver solver = new InverseSolver(generated());
    held().ifPresent(joint -> solver.setHeld(joint, true));
    return solver;
  }

  /** Returns joint values spread evenly within the limits, the same ones every time. */
  double[][] postures(int count) {
    return postures(generated(), count);
  }

  static double[][] postures(Kinematics arm, int count) {
    List<Joint> joints = arm.joints();
    Random random = new Random(1);
    double[][] postures = new double[count][];
    Arrays.setAll(
        postures,
        i ->
            joints.stream()
                .mapToDouble(
                    j ->
                        Double.isFinite(j.lower())
                            ? random.nextDouble(j.lower(), j.upper())
                            : random.nextDouble(-Math.PI, Math.PI))
                .toArray());
    return postures;
  }

  /** Returns {@link #postures} by joints, as a batch takes them. */
  double[][] columns(int count) {
    double[][] postures = postures(count);
    return IntStream.range(0, postures[0].length)
        .mapToObj(joint -> Arrays.stream(postures).mapToDouble(q -> q[joint]).toArray())
        .toArray(double[][]::new);
  }

  /** Returns the poses of {@link #postures}. */
  double[][] goals(int count) {
    Kinematics arm = generated();
    return Arrays.stream(postures(count)).map(q -> arm.pose(q).toArray()).toArray(double[][]::new);
  }

  /** Returns the middle of each joint's range. */
  double[] middle() {
    return generated().joints().stream()
        .mapToDouble(j -> Double.isFinite(j.lower()) ? (j.lower() + j.upper()) / 2 : 0)
        .toArray();
  }

  /** Reads the links of a standard table from its class. */
  private List<Pose> linksAtZero() {
    Kinematics arm = generated();
    double[] ends = new double[12 * arm.dof()];
    arm.frames(new double[arm.dof()], ends);
    List<Pose> links = new ArrayList<>();
    Pose before = Pose.IDENTITY;
    for (int at = 0; at < ends.length; at += 12) {
      Pose end =
          at + 12 < ends.length
              ? Pose.fromArray(Arrays.copyOfRange(ends, at, at + 12))
              : arm.pose(new double[arm.dof()]);
      links.add(before.inverse().times(end));
      before = end;
    }
    return links;
  }

  private static Pose link(double a, double alphaDegrees, double d) {
    return Pose.rotationX(Math.toRadians(alphaDegrees)).withTranslation(a, 0, d);
  }
}
