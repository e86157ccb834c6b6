package dev.kinegen.internal.derive.inverse;

import dev.kinegen.internal.derive.model.Amount;
import dev.kinegen.internal.program.Builder;
import dev.kinegen.internal.program.Draft;
import dev.kinegen.internal.program.Node;
import dev.kinegen.internal.program.Op;
import dev.kinegen.internal.program.Routine;
import dev.kinegen.internal.program.Step;
import dev.kinegen.internal.program.Value;
import dev.kinegen.internal.program.algebra.Angle;
import dev.kinegen.internal.program.algebra.Axis;
import dev.kinegen.internal.program.algebra.Frame;
import dev.kinegen.internal.program.algebra.Real;
import dev.kinegen.internal.program.algebra.Vector;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** An inverse as it is being written: its inputs, its conditions and branches, and its answers. */
final class InverseBuilder {
  /** What readers call the points and directions on the way, in turn. */
  private static final String VECTOR_LETTERS = "wuvnk";

  private final Family.Recipe recipe;
  private final Audience audience;
  private final Geometry arm;
  private final Drivetrain train;
  private final GoalKind kind;
  private final Builder builder;
  private final Draft draft;
  private final Map<Integer, Real> motions = new HashMap<>();
  private final Map<Integer, Angle> turns = new HashMap<>();
  private final Map<Integer, Real> joints = new TreeMap<>();
  private final Tolerance lengths;
  private final Tolerance directions;
  private int forks;
  private int vectors;
  private boolean isOverdetermined;

  /** {@code size} is that of the whole arm, which no held joint changes. */
  InverseBuilder(
      Family.Recipe recipe,
      Geometry arm,
      Drivetrain train,
      GoalKind kind,
      Real size,
      Audience audience) {
    this.recipe = recipe;
    this.audience = audience;
    this.arm = arm;
    this.train = train;
    this.kind = kind;
    builder = size.builder();
    draft = new Draft(builder);
    lengths = Tolerance.ofLengths(size);
    directions = Tolerance.ofDirections(size);
    isOverdetermined = train.hasFollowers(arm);
    arm.held().ifPresent(joint -> joints.put(joint, seedOf(joint)));
  }

  boolean isForReaders() {
    return audience == Audience.READER;
  }

  Subproblems solver() {
    return isForReaders()
        ? new PlainSubproblems(this, draft, arm.zeroTest())
        : new GuardedSubproblems(this);
  }

  Tolerance lengths() {
    return lengths;
  }

  Tolerance directions() {
    return directions;
  }

  /** Returns a goal's pose: where the arm's last link ends, seen from where its first begins. */
  Frame pose() {
    List<Vector> columns = new ArrayList<>();
    for (int column = 0; column < 4; column++) {
      Real[] entries = new Real[3];
      for (int row = 0; row < 3; row++) {
        String name = column == 3 ? "p" + "xyz".charAt(row) : "r" + (row + 1) + (column + 1);
        entries[row] = name(input(4 * row + column), name);
      }
      columns.add(new Vector(entries[0], entries[1], entries[2]));
    }
    Frame pose = new Frame(columns.get(0), columns.get(1), columns.get(2), columns.get(3));
    return arm.isReversed() ? pose.inverse() : pose;
  }

  /** Returns the goal's point, in the world frame. */
  Vector point() {
    return kind == GoalKind.POSE ? pose().origin() : inputs(0, "goal");
  }

  /** Returns the axis that a goal aims, in the tool's frame. */
  Vector toolAxis() {
    return inputs(3, "tool");
  }

  /** Returns the direction that a goal asks of that axis, in the world frame. */
  Vector direction() {
    return inputs(6, "direction");
  }

  /** Returns the sine of the pitch that a goal asks of that axis. */
  Real rise() {
    return name(input(6).apply(Op.SIN), "rise");
  }

  /** Returns the turn that an axis keeps if the goal leaves it free. */
  Angle seed(int axis) {
    Real motion = seedMotion(axis);
    return motion.value().negated() ? Angle.of(motion.negate()).negate() : Angle.of(motion);
  }

  Real seedMotion(int axis) {
    return sum(arm.movingAxis(axis).drive(), this::seedOf);
  }

  /** Abandons the branch unless {@code value <= bound}; {@code failure} says what that means. */
  void require(Real value, Real bound, String failure) {
    if (!isForReaders()) {
      draft.add(new Step.Require(value.value(), bound.value(), failure));
    }
  }

  /** Says that the solution used only some of the goal, so that the rest must be tested. */
  void markOverdetermined() {
    isOverdetermined = true;
  }

  /** Returns a sign that is 1 and then, if the spread is above zero, -1. */
  Real fork(String name, Real spread) {
    Value sign = builder.branch(name, forks++);
    name(spread, name + "Spread");
    draft.add(new Step.Fork(sign.node(), spread.value()));
    return name(new Real(builder, sign), name);
  }

  /** Records a turning axis's motion, and returns what later steps must use for it. */
  Angle answer(int axis, Angle motion) {
    if (isForReaders()) {
      return Angle.of(answer(axis, motion.radians()));
    }
    turns.put(axis, name(motion, (isAJoint(axis) ? "" : "Row") + arm.movingAxis(axis).name()));
    answer(axis, motion.radians());
    return motion;
  }

  /** Records an axis's motion, and returns it. A joint is known as soon as all its axes are. */
  Real answer(int axis, Real motion) {
    motions.put(axis, motion);
    if (isForReaders()) {
      motion.named(
          draft, (arm.movingAxis(axis).turns() ? "beta" : "e") + arm.movingAxis(axis).name());
    }
    train
        .shares()
        .forEach(
            (joint, share) -> {
              if (!joints.containsKey(joint)
                  && motions.keySet().containsAll(share.joints().keySet())) {
                joints.put(joint, name(valueOf(joint, share), "q" + (joint + 1)));
              }
            });
    return motion;
  }

  /** Names a direction's cosine, sine and coordinates; for readers, its angle. */
  Angle name(Angle angle, String suffix) {
    if (isForReaders()) {
      return Angle.of(angle.radians().named(draft, "phi"));
    }
    name(angle.cos(), "c" + suffix);
    name(angle.sin(), "s" + suffix);
    name(angle.x(), "x" + suffix);
    name(angle.y(), "y" + suffix);
    name(angle.scale(), "scale" + suffix);
    return angle;
  }

  Vector name(Vector vector, String name) {
    return isForReaders() ? nameForReaders(vector) : vector.named(draft, name);
  }

  /** Names a point in the printed equations only. */
  Vector nameForReaders(Vector vector) {
    if (!isForReaders()) {
      return vector;
    }
    char letter = VECTOR_LETTERS.charAt(vectors++ % VECTOR_LETTERS.length());
    return new Vector(
        vector.x().named(draft, letter + "_x"),
        vector.y().named(draft, letter + "_y"),
        vector.z().named(draft, letter + "_z"));
  }

  Real name(Real real, String name) {
    return isForReaders() ? real : real.named(draft, name);
  }

  /** Abandons any solution that is not finite. */
  void requireFinite() {
    Real sum = joints.values().stream().reduce(Real::plus).orElseThrow();
    require(
        sum.abs(),
        sum.number(sum.builder().precision().largest()),
        "the parameters make the arm degenerate");
  }

  boolean isOverdetermined() {
    return isOverdetermined;
  }

  /** Says what the next lines of the generated code are for; each {@code %s} is an axis. */
  void remark(String text, int... axes) {
    draft.remark("%s", arm.withAxisNames(text, axes));
  }

  ClosedForm finish() {
    if (isOverdetermined && !isForReaders()) {
      requireGoal();
    }
    draft.add(new Step.Solution(joints.values().stream().map(Real::value).toList()));
    Routine routine = draft.finish(InverseBuilder::isSeed);
    return new ClosedForm(recipe.name(), kind, arm.held(), 1 << forks, routine, configuration());
  }

  private Optional<Configuration> configuration() {
    return kind != GoalKind.POSE || arm.held().isPresent() || isForReaders()
        ? Optional.empty()
        : Optional.of(label());
  }

  Configuration label() {
    ConfigurationBuilder configuration = new ConfigurationBuilder(arm);
    recipe.label().accept(configuration);
    return configuration.finish();
  }

  Drivetrain train() {
    return train;
  }

  private void requireGoal() {
    remark("The goal asks for more than the joints were solved from, so test all of it.");
    Frame tool = arm.link(0);
    for (int axis = 0; axis < arm.axes(); axis++) {
      Geometry.MovingAxis movingAxis = arm.movingAxis(axis);
      Real motion =
          train.isFollower(axis)
              ? sum(movingAxis.drive(), joints::get)
              : Objects.requireNonNull(motions.get(axis));
      Angle turn = train.isFollower(axis) ? null : turns.get(axis);
      tool =
          (turn == null
                  ? tool.moved(Axis.Z, movingAxis.turns(), motion)
                  : tool.turned(Axis.Z, turn))
              .times(arm.link(axis + 1));
    }
    require(
        tool.origin().minus(point()).taxicab(),
        lengths.slack().times(3),
        "out of the arm's plane or reach");
    Real miss =
        switch (kind) {
          case POSITION -> lengths.slack().number(0);
          case PITCHED -> tool.rotate(toolAxis()).z().minus(rise()).abs();
          case POINTING -> tool.rotate(toolAxis()).minus(direction()).taxicab();
          case POSE ->
              tool.x().minus(pose().x()).taxicab().plus(tool.z().minus(pose().z()).taxicab());
        };
    if (!miss.isZero()) {
      require(miss, directions.slack().times(5), "the arm cannot take this orientation");
    }
  }

  /** Where a turn of a joint is not a turn of its axes, each axis takes the winding of the seed. */
  private Real valueOf(int joint, Amount share) {
    if (isForReaders() || !arm.movingAxis(share.joints().firstKey()).turns()) {
      return sum(share, motions::get);
    }
    if (!train.isWhole()) {
      return seedOf(joint)
          .plus(
              sum(
                  share,
                  axis ->
                      Angle.of(Objects.requireNonNull(motions.get(axis)).minus(seedMotion(axis)))
                          .radians()));
    }
    Real value = sum(share, motions::get);
    return share.joints().size() == 1 && share.isPlainSum() ? value : Angle.of(value).radians();
  }

  private boolean isAJoint(int axis) {
    Amount drive = arm.movingAxis(axis).drive();
    return drive.isPlainSum()
        && drive
            .joints()
            .keySet()
            .equals(Set.of(Integer.parseInt(arm.movingAxis(axis).name()) - 1));
  }

  private static Real sum(Amount amount, IntFunction<@Nullable Real> term) {
    return amount.joints().entrySet().stream()
        .map(share -> Objects.requireNonNull(term.apply(share.getKey())).times(share.getValue()))
        .reduce(Real::plus)
        .orElseThrow();
  }

  /** Seeds are needed only at singularities, so they are read where they are used. */
  private static boolean isSeed(Node node) {
    Node input = node.isSineOrCosine() ? node.inputs().get(0) : node;
    return input.op() == Op.INPUT && input.label().text().equals("seed");
  }

  private Real seedOf(int joint) {
    return name(new Real(builder, builder.input("seed", joint)), "seed" + (joint + 1));
  }

  private Vector inputs(int first, String name) {
    Vector vector = new Vector(input(first), input(first + 1), input(first + 2));
    return isForReaders() ? vector : name(vector, name);
  }

  private Real input(int index) {
    return new Real(builder, builder.input(kind.array().name(), index));
  }
}
