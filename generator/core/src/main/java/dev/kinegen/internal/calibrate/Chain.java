package dev.kinegen.internal.calibrate;

import dev.kinegen.internal.calibrate.Step.Role;
import dev.kinegen.internal.exact.Exact;
import dev.kinegen.internal.input.description.Convention;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.description.Layout;
import dev.kinegen.internal.input.description.Row;
import dev.kinegen.internal.input.description.RowType;
import dev.kinegen.internal.input.value.Reading;
import dev.kinegen.runtime.Pose;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import org.hipparchus.util.MathArrays;
import org.hipparchus.util.MathUtils;

/**
 * A description as one step for each of its lengths and angles, zeros included. With a whole fixed
 * row before each joint, the steps can express any error of the geometry.
 */
public final class Chain {
  private static final double[][] AXES = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
  private static final double[] CONSTANT = {};

  private final Description arm;
  private final List<Step> steps = new ArrayList<>();

  /** Takes a description whose parameters all have values. */
  public Chain(Description arm) {
    this.arm = arm;
    List<Row> parts = arm.parts();
    place(Role.START, Role.START, 0, arm.base().layout().values());
    place(Role.INSTRUMENT, Role.INSTRUMENT, 0, List.of());
    for (int part = 1; part < toolPart(); part++) {
      if (parts.get(part).moves()) {
        place(Role.ADDED, Role.ADDED, part, List.of());
      }
      row(part, parts.get(part));
    }
    place(Role.TOOL, Role.START, toolPart(), arm.tool().layout().values());
    turn(Role.TOOL, toolPart(), List.of());
  }

  public Description arm() {
    return arm;
  }

  public List<Step> steps() {
    return steps;
  }

  /**
   * Returns the steps that have these roles, in order of preference: by role, and a link's zeros
   * last.
   */
  List<Step> steps(Set<Role> roles) {
    return steps.stream()
        .filter(step -> roles.contains(step.role()))
        .sorted(
            Comparator.comparing(Step::role)
                .thenComparing(step -> step.role() == Role.LINK && step.nominal() == 0))
        .toList();
  }

  public int toolPart() {
    return arm.rows().size() + 1;
  }

  public double[] nominal() {
    return steps.stream().mapToDouble(Step::nominal).toArray();
  }

  /** Returns the tool's pose for each posture, at some values. */
  public Function<double[], Pose> model(double[] values) {
    return new Forward(steps, values, List.of())::pose;
  }

  /** Returns the largest length in a row. Nearly parallel axes can make it hundreds of metres. */
  public double longestShift() {
    return steps.stream()
        .filter(step -> step.part() > 0 && !step.turns())
        .mapToDouble(step -> Math.abs(step.nominal()))
        .reduce(0, Math::max);
  }

  /** Returns the base in the instrument's frame. */
  public Pose base(double[] values) {
    return product(values, step -> step.part() == 0);
  }

  Pose tool(double[] values) {
    return product(values, step -> step.part() == toolPart());
  }

  double[] withBase(double[] values, Pose base) {
    return with(values, 0, base);
  }

  double[] withTool(double[] values, Pose tool) {
    return with(values, toolPart(), tool);
  }

  /** Returns the step whose value a file states: for a small turn of the tool, its rpy angle. */
  Step stated(Step step) {
    return step.role() == Role.TOOL && step.turns() ? steps.get(step.index() - 3) : step;
  }

  /** Returns the name of a step's value, such as {@code elbow alpha} or {@code tool x}. */
  public String name(Step step) {
    String value =
        step.item() == Step.WHOLE
            ? step.key()
            : (step.turns() ? List.of("roll", "pitch", "yaw") : List.of("x", "y", "z"))
                .get(step.item());
    return (step.role() == Role.ADDED ? "before " : "") + partName(step.part()) + " " + value;
  }

  private String partName(int part) {
    if (part == 0 || part == toolPart()) {
      return part == 0 ? "instrument" : "tool";
    }
    Row row = arm.rows().get(part - 1);
    return row.isJoint()
        ? arm.jointName((int) arm.rows().subList(0, part - 1).stream().filter(Row::isJoint).count())
        : row.name().orElse("row " + part);
  }

  /** Gives an end's first six steps the pose, and its small motions nothing. */
  private double[] with(double[] values, int part, Pose pose) {
    List<Step> own = steps.stream().filter(step -> step.part() == part).toList();
    double[] changed = values.clone();
    own.forEach(step -> changed[step.index()] = 0);
    int first = own.get(0).index();
    System.arraycopy(pose.transformPoint(0, 0, 0), 0, changed, first, 3);
    System.arraycopy(nearestAngles(pose, own.subList(3, 6)), 0, changed, first + 3, 3);
    return changed;
  }

  /** Returns those of a pose's yaw, pitch and roll that are most like the description's. */
  private static double[] nearestAngles(Pose pose, List<Step> turns) {
    double[] nominal = turns.stream().mapToDouble(Step::nominal).toArray();
    double[] rpy = pose.toRpy();
    return Stream.of(
            new double[] {rpy[2], rpy[1], rpy[0]},
            new double[] {rpy[2] + Math.PI, Math.PI - rpy[1], rpy[0] + Math.PI})
        .map(
            angles ->
                IntStream.range(0, 3)
                    .mapToDouble(i -> MathUtils.normalizeAngle(angles[i], nominal[i]))
                    .toArray())
        .min(Comparator.comparingDouble(angles -> MathArrays.distance(angles, nominal)))
        .orElseThrow();
  }

  private Pose product(double[] values, Predicate<Step> isIncluded) {
    return new Forward(steps.stream().filter(isIncluded).toList(), values, List.of())
        .pose(CONSTANT);
  }

  private void row(int part, Row row) {
    double[] factors = new double[arm.dof()];
    row.drive().factors().forEach((joint, factor) -> factors[joint] = Exact.of(factor).toDouble());
    boolean turns = row.type() == RowType.REVOLUTE;
    if (row.layout() instanceof Layout.Dh dh) {
      boolean isModified = arm.convention() == Convention.MODIFIED;
      if (isModified) {
        alongX(part, dh);
      }
      boolean slides = row.type() == RowType.PRISMATIC;
      whole(part, "theta", true, AXES[2], dh.theta(), turns ? factors : CONSTANT);
      whole(part, "d", false, AXES[2], dh.d(), slides ? factors : CONSTANT);
      if (!isModified) {
        alongX(part, dh);
      }
      return;
    }
    place(Role.LINK, Role.LINK, part, row.layout().values());
    if (row.layout() instanceof Layout.OnAxis joint) {
      RealVector axis =
          new ArrayRealVector(joint.axis().stream().mapToDouble(Exact::toDouble).toArray());
      double[] unit = axis.mapDivide(axis.getLInfNorm()).unitVector().toArray();
      whole(part, "offset", turns, unit, joint.offset(), factors);
    }
  }

  private void alongX(int part, Layout.Dh dh) {
    whole(part, "a", false, AXES[0], dh.a(), CONSTANT);
    whole(part, "alpha", true, AXES[0], dh.alpha(), CONSTANT);
  }

  private void whole(
      int part, String key, boolean turns, double[] axis, Reading value, double[] factors) {
    Role role = factors.length == 0 ? Role.LINK : Role.OFFSET;
    double amount = value.amount().toDouble();
    steps.add(new Step(steps.size(), role, part, key, Step.WHOLE, turns, axis, amount, factors));
  }

  /** Adds a placement, from its xyz and rpy; with no values, they are zero. */
  private void place(Role shifts, Role turns, int part, List<Reading> values) {
    for (int axis = 0; axis < 3; axis++) {
      item(shifts, part, false, axis, values);
    }
    turn(turns, part, values);
  }

  private void turn(Role role, int part, List<Reading> values) {
    for (int axis = 2; axis >= 0; axis--) {
      item(role, part, true, axis, values);
    }
  }

  private void item(Role role, int part, boolean turns, int axis, List<Reading> values) {
    double amount = values.isEmpty() ? 0 : values.get(axis + (turns ? 3 : 0)).amount().toDouble();
    String key = turns ? "rpy" : "xyz";
    steps.add(new Step(steps.size(), role, part, key, axis, turns, AXES[axis], amount, CONSTANT));
  }
}
