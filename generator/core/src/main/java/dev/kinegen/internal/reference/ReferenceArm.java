package dev.kinegen.internal.reference;

import dev.kinegen.internal.exact.Doubles;
import dev.kinegen.internal.exact.Exact;
import dev.kinegen.internal.input.description.Convention;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.description.Row;
import dev.kinegen.internal.input.description.Row.Link;
import dev.kinegen.internal.input.description.Row.Placement;
import dev.kinegen.internal.input.description.RowType;
import dev.kinegen.internal.input.value.Reading;
import dev.kinegen.runtime.Checks;
import dev.kinegen.runtime.Joint;
import dev.kinegen.runtime.Kinematics;
import dev.kinegen.runtime.Pose;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** An arm that multiplies its matrices one by one on every call. */
public class ReferenceArm implements Kinematics {
  /** A row: a constant, then the joint's motion about or along z, then another constant. */
  private record Segment(Pose before, RowType type, int sign, Pose after) {}

  /** A joint's axis as the z axis of a frame, and the frame that its row ends in. */
  private record Station(Segment row, Pose axis, Pose frame) {}

  private record Posture(List<Station> stations, Pose tool) {}

  private final String name;
  private final List<Joint> joints;
  private final List<Segment> segments;
  private final double size;

  /** Takes values for the parameters that have none, as the generated constructor does. */
  public ReferenceArm(Description arm, double... arguments) {
    ToDoubleFunction<Exact> exact = Doubles.at(arguments);
    ToDoubleFunction<Reading> number = value -> exact.applyAsDouble(value.amount());
    name = arm.name();
    joints = IntStream.range(0, arm.dof()).mapToObj(i -> joint(arm, i, number)).toList();
    segments = arm.parts().stream().map(row -> segment(row, arm.convention(), number)).toList();
    size = segments.stream().mapToDouble(row -> extent(row.before()) + extent(row.after())).sum();
  }

  /** Returns the sum of the constant translations, in metres; NaN if a constant is undefined. */
  public double size() {
    return size;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int dof() {
    return joints.size();
  }

  @Override
  public List<Joint> joints() {
    return joints;
  }

  @Override
  public void forward(double[] q, double[] pose) {
    System.arraycopy(posture(q).tool().toArray(), 0, pose, 0, 12);
  }

  @Override
  public void position(double[] q, double[] xyz) {
    System.arraycopy(posture(q).tool().transformPoint(0, 0, 0), 0, xyz, 0, 3);
  }

  @Override
  public void frames(double[] q, double[] poses) {
    List<Station> stations = posture(q).stations();
    for (int i = 0; i < stations.size(); i++) {
      System.arraycopy(stations.get(i).frame().toArray(), 0, poses, 12 * i, 12);
    }
  }

  @Override
  public void jacobian(double[] q, double[] j) {
    jacobian(posture(q), Pose.IDENTITY, j);
  }

  @Override
  public void toolJacobian(double[] q, double[] j) {
    Posture posture = posture(q);
    jacobian(posture, posture.tool().inverse(), j);
  }

  @Override
  public void forwardWithJacobian(double[] q, double[] pose, double[] j) {
    forward(q, pose);
    jacobian(q, j);
  }

  @Override
  public void forwardBatch(double[][] q, double[][] poses, int from, int to) {
    for (int i = from; i < to; i++) {
      int column = i;
      double[] pose = pose(Arrays.stream(q).mapToDouble(row -> row[column]).toArray()).toArray();
      for (int entry = 0; entry < 12; entry++) {
        poses[entry][i] = pose[entry];
      }
    }
  }

  private void jacobian(Posture posture, Pose axes, double[] j) {
    Pose tool = posture.tool();
    for (int i = 0; i < dof(); i++) {
      Station station = posture.stations().get(i);
      int sign = station.row().sign();
      boolean turns = station.row().type() == RowType.REVOLUTE;
      double[] lever = station.axis().inverse().transformPoint(tool.x(), tool.y(), tool.z());
      Pose turned = axes.times(station.axis());
      double[] z = turned.transformDirection(0, 0, sign);
      double[] linear = turns ? turned.transformDirection(-sign * lever[1], sign * lever[0], 0) : z;
      for (int row = 0; row < 3; row++) {
        j[row * dof() + i] = linear[row];
        j[(row + 3) * dof() + i] = turns ? z[row] : 0;
      }
    }
  }

  private Posture posture(double[] q) {
    Checks.length("q", q, dof());
    List<Station> stations = new ArrayList<>();
    Pose pose = Pose.IDENTITY;
    for (Segment row : segments) {
      Pose axis = pose.times(row.before());
      if (row.type() == RowType.FIXED) {
        pose = axis.times(row.after());
      } else {
        double value = row.sign() * q[stations.size()];
        Pose motion =
            row.type() == RowType.REVOLUTE ? Pose.rotationZ(value) : Pose.translation(0, 0, value);
        pose = axis.times(motion).times(row.after());
        stations.add(new Station(row, axis, pose));
      }
    }
    return new Posture(stations, pose);
  }

  private static Segment segment(Row row, Convention convention, ToDoubleFunction<Reading> number) {
    if (row instanceof Placement placement) {
      double[] xyz = placement.xyz().stream().mapToDouble(number).toArray();
      Pose pose =
          Pose.translation(xyz[0], xyz[1], xyz[2])
              .times(turn(Pose::rotationZ, placement.rpy().get(2), number))
              .times(turn(Pose::rotationY, placement.rpy().get(1), number))
              .times(turn(Pose::rotationX, placement.rpy().get(0), number));
      return new Segment(pose, RowType.FIXED, 1, Pose.IDENTITY);
    }
    Link link = (Link) row;
    Pose alongZ =
        turn(Pose::rotationZ, link.theta(), number)
            .withTranslation(0, 0, number.applyAsDouble(link.d()));
    Pose alongX =
        turn(Pose::rotationX, link.alpha(), number)
            .withTranslation(number.applyAsDouble(link.a()), 0, 0);
    int sign = link.flip() ? -1 : 1;
    return convention == Convention.STANDARD
        ? new Segment(Pose.IDENTITY, link.type(), sign, alongZ.times(alongX))
        : new Segment(alongX, link.type(), sign, alongZ);
  }

  /** Keeps right angles exact, so that no 6.1e-17 reaches a printed pose. */
  private static Pose turn(
      DoubleFunction<Pose> rotation, Reading angle, ToDoubleFunction<Reading> number) {
    Pose pose = rotation.apply(number.applyAsDouble(angle));
    return angle.amount().quarterTurns().isEmpty()
        ? pose
        : Pose.fromArray(Arrays.stream(pose.toArray()).map(Math::rint).toArray());
  }

  private static Joint joint(Description arm, int index, ToDoubleFunction<Reading> number) {
    Link row = arm.joints().get(index);
    return new Joint(
        arm.jointName(index),
        row.type() == RowType.REVOLUTE ? Joint.Type.REVOLUTE : Joint.Type.PRISMATIC,
        row.lower().map(number::applyAsDouble).orElse(Double.NEGATIVE_INFINITY),
        row.upper().map(number::applyAsDouble).orElse(Double.POSITIVE_INFINITY));
  }

  private static double extent(Pose pose) {
    double[] m = pose.toArray();
    return Checks.isFinite(m) ? Math.abs(m[3]) + Math.abs(m[7]) + Math.abs(m[11]) : Double.NaN;
  }
}
