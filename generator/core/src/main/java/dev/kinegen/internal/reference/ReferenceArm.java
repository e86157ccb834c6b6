package dev.kinegen.internal.reference;

import dev.kinegen.internal.exact.Doubles;
import dev.kinegen.internal.exact.Exact;
import dev.kinegen.internal.input.description.Convention;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.description.Layout;
import dev.kinegen.internal.input.description.NamedFrame;
import dev.kinegen.internal.input.description.Rating;
import dev.kinegen.internal.input.description.Row;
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
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** An arm that multiplies its matrices one by one on every call. */
public class ReferenceArm implements Kinematics {
  private static final RealVector Z = Posture.vector(0, 0, 1);

  /** A row: a constant, then its motion about or along an axis, then another constant. */
  public record Segment(Row row, Pose before, RealVector axis, RealVector factors, Pose after) {}

  private final Description description;
  private final ToDoubleFunction<Exact> numbers;
  private final List<Joint> joints;
  private final List<Segment> segments;
  private final double size;

  /** Takes values for the parameters that have none, as the generated constructor does. */
  public ReferenceArm(Description description, double... arguments) {
    this.description = description;
    numbers = Doubles.at(arguments);
    joints = IntStream.range(0, description.dof()).mapToObj(this::joint).toList();
    segments = description.parts().stream().map(this::segment).toList();
    boolean isDefined =
        description.parts().stream()
            .flatMap(row -> row.values().stream())
            .allMatch(value -> Double.isFinite(number(value)));
    size =
        isDefined
            ? segments.stream().mapToDouble(row -> extent(row.before()) + extent(row.after())).sum()
            : Double.NaN;
  }

  /** Returns the sum of the constant translations, in metres; NaN if a constant is undefined. */
  public double size() {
    return size;
  }

  /** Returns the base, the rows and the tool. */
  public List<Segment> segments() {
    return segments;
  }

  @Override
  public String name() {
    return description.name();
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
  public void toolAxis(double[] xyz) {
    System.arraycopy(description.unitToolAxis(), 0, xyz, 0, 3);
  }

  @Override
  public void forward(double[] q, double[] pose) {
    System.arraycopy(partFrames(q).get(segments.size() - 1).toArray(), 0, pose, 0, 12);
  }

  @Override
  public void position(double[] q, double[] xyz) {
    System.arraycopy(pose(q).transformPoint(0, 0, 0), 0, xyz, 0, 3);
  }

  @Override
  public void frames(double[] q, double[] poses) {
    List<Pose> frames = partFrames(q);
    for (int part = 0, joint = 0; part < frames.size(); part++) {
      if (segments.get(part).row().isJoint()) {
        System.arraycopy(frames.get(part).toArray(), 0, poses, 12 * joint++, 12);
      }
    }
  }

  @Override
  public void jacobian(double[] q, double[] j) {
    write(jacobian(q), j);
  }

  RealMatrix jacobian(double[] q) {
    Posture posture = posture(q);
    return posture.jacobian(posture.tool(), posture.place(posture.tool(), 0, 0, 0));
  }

  @Override
  public void toolJacobian(double[] q, double[] j) {
    jacobianIn(segments.size() - 1, q, j);
  }

  /** Writes the Jacobian in the axes that one of the description's parts ends in. */
  public void jacobianIn(int part, double[] q, double[] j) {
    jacobian(q, j);
    Pose back = posture(q).frames().get(part).inverse();
    for (int at : IntStream.range(0, 6 * dof()).filter(at -> at / dof() % 3 == 0).toArray()) {
      double[] turned = back.transformDirection(j[at], j[at + dof()], j[at + 2 * dof()]);
      IntStream.range(0, 3).forEach(row -> j[at + row * dof()] = turned[row]);
    }
  }

  @Override
  public void jacobianRate(double[] q, double[] qd, double[] rate) {
    Posture posture = posture(q);
    write(
        posture.jacobianRate(
            posture.tool(), posture.place(posture.tool(), 0, 0, 0), Posture.vector(qd)),
        rate);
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

  /** Returns a named frame's pose in the world. */
  public Pose pose(NamedFrame frame, double[] q) {
    return partFrames(q).get(description.partOf(frame)).times(placement(frame.placement()));
  }

  /** Writes the Jacobian of a named frame's origin, in world axes. */
  public void jacobian(NamedFrame frame, double[] q, double[] j) {
    RealVector origin = Posture.vector(pose(frame, q).transformPoint(0, 0, 0));
    write(posture(q).jacobian(description.partOf(frame), origin), j);
  }

  Description description() {
    return description;
  }

  public final double number(Reading value) {
    return numbers.applyAsDouble(value.amount());
  }

  static void write(RealMatrix matrix, double[] byRows) {
    for (int row = 0; row < matrix.getRowDimension(); row++) {
      System.arraycopy(
          matrix.getRow(row),
          0,
          byRows,
          row * matrix.getColumnDimension(),
          matrix.getColumnDimension());
    }
  }

  Posture posture(double[] q) {
    List<Pose> frames = partFrames(q);
    List<Posture.Line> axes = new ArrayList<>();
    for (int part = 1; part < segments.size(); part++) {
      Segment segment = segments.get(part);
      if (segment.row().moves()) {
        Pose joint = frames.get(part - 1).times(segment.before());
        double[] axis = segment.axis().toArray();
        axes.add(
            new Posture.Line(
                part,
                segment.row().type() == RowType.REVOLUTE,
                Posture.vector(joint.x(), joint.y(), joint.z()),
                Posture.vector(joint.transformDirection(axis[0], axis[1], axis[2])),
                segment.factors()));
      }
    }
    return new Posture(axes, frames, dof());
  }

  /** Returns the frame that each part ends in. */
  private List<Pose> partFrames(double[] q) {
    Checks.length("q", q, dof());
    List<Pose> frames = new ArrayList<>(segments.size());
    Pose pose = Pose.IDENTITY;
    for (Segment segment : segments) {
      pose = pose.times(segment.before());
      if (segment.row().moves()) {
        double amount = 0;
        for (int joint : segment.row().drive().factors().keySet()) {
          amount += segment.factors().getEntry(joint) * q[joint];
        }
        pose = pose.times(motion(segment.row().type() == RowType.REVOLUTE, segment.axis(), amount));
      }
      pose = pose.times(segment.after());
      frames.add(pose);
    }
    return frames;
  }

  private Segment segment(Row row) {
    RealVector factors = new ArrayRealVector(joints.size());
    row.drive()
        .factors()
        .forEach((joint, factor) -> factors.setEntry(joint, Exact.of(factor).toDouble()));
    if (row.layout() instanceof Layout.Dh dh) {
      Pose alongZ = turn(Pose::rotationZ, dh.theta()).withTranslation(0, 0, number(dh.d()));
      Pose alongX = turn(Pose::rotationX, dh.alpha()).withTranslation(number(dh.a()), 0, 0);
      return description.convention() == Convention.STANDARD
          ? new Segment(row, Pose.IDENTITY, Z, factors, alongZ.times(alongX))
          : new Segment(row, alongX, Z, factors, alongZ);
    }
    if (row.layout() instanceof Layout.OnAxis joint) {
      RealVector written =
          Posture.vector(joint.axis().stream().mapToDouble(Exact::toDouble).toArray());
      RealVector axis = written.mapDivide(written.getLInfNorm()).unitVector();
      Pose offset = motion(row.type() == RowType.REVOLUTE, axis, number(joint.offset()));
      return new Segment(row, placement(joint.origin()), axis, factors, offset);
    }
    return new Segment(row, placement((Layout.Placement) row.layout()), Z, factors, Pose.IDENTITY);
  }

  public final Pose placement(Layout.Placement placement) {
    double[] xyz = placement.xyz().stream().mapToDouble(this::number).toArray();
    return Pose.translation(xyz[0], xyz[1], xyz[2])
        .times(turn(Pose::rotationZ, placement.rpy().get(2)))
        .times(turn(Pose::rotationY, placement.rpy().get(1)))
        .times(turn(Pose::rotationX, placement.rpy().get(0)));
  }

  private static Pose motion(boolean turns, RealVector axis, double amount) {
    double[] v = axis.toArray();
    if (!turns) {
      return Pose.translation(v[0] * amount, v[1] * amount, v[2] * amount);
    }
    // A turn about a coordinate axis keeps its zeros and its one.
    if (v[0] == 0 && v[1] == 0) {
      return Pose.rotationZ(v[2] * amount);
    }
    if (v[2] == 0 && v[0] * v[1] == 0) {
      return v[0] == 0 ? Pose.rotationY(v[1] * amount) : Pose.rotationX(v[0] * amount);
    }
    return Pose.fromAxisAngle(v[0], v[1], v[2], amount);
  }

  /** Keeps right angles exact, so that no 6.1e-17 reaches a printed pose. */
  private Pose turn(DoubleFunction<Pose> rotation, Reading angle) {
    Pose pose = rotation.apply(number(angle));
    return angle.amount().quarterTurns().isEmpty()
        ? pose
        : Pose.fromArray(Arrays.stream(pose.toArray()).map(Math::rint).toArray());
  }

  private Joint joint(int index) {
    Row row = description.joints().get(index);
    return new Joint(
            description.jointName(index),
            row.type() == RowType.REVOLUTE ? Joint.Type.REVOLUTE : Joint.Type.PRISMATIC,
            row.lower().map(this::number).orElse(Double.NEGATIVE_INFINITY),
            row.upper().map(this::number).orElse(Double.POSITIVE_INFINITY))
        .withRatings(
            rating(row, Rating.VELOCITY),
            rating(row, Rating.ACCELERATION),
            rating(row, Rating.EFFORT));
  }

  private double rating(Row joint, Rating rating) {
    Reading value = joint.ratings().get(rating);
    return value == null ? Double.POSITIVE_INFINITY : number(value);
  }

  private static double extent(Pose pose) {
    return Math.abs(pose.x()) + Math.abs(pose.y()) + Math.abs(pose.z());
  }
}
