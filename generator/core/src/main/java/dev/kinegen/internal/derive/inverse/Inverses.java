package dev.kinegen.internal.derive.inverse;

import dev.kinegen.internal.derive.inverse.Family.Recipe;
import dev.kinegen.internal.derive.model.Chain;
import dev.kinegen.internal.exact.Atom;
import dev.kinegen.internal.program.Builder;
import dev.kinegen.internal.reference.JacobianRows;
import dev.kinegen.internal.reference.ReferenceArm;
import dev.kinegen.internal.reference.SampleValues;
import dev.kinegen.runtime.Joint;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * Finds an arm's families, and derives a closed form for each kind of goal that determines its
 * joints.
 */
public final class Inverses {
  private static final List<Family> FAMILIES =
      List.of(
          new Gantry(),
          new Planar(),
          new ThreeJoints(),
          new SphericalWrist(),
          new ThreeParallel(),
          new PlanarChain());

  private static final int MOST_JOINTS = 6;

  /** No family has more axes, even with followers among them. */
  private static final int MOST_AXES = 9;

  private static final double LEAST_MOBILITY = 1e-7;

  private final Geometry arm;
  private final int dof;
  private final SampleValues sample;

  private Inverses(Geometry arm, int dof, SampleValues sample) {
    this.arm = arm;
    this.dof = dof;
    this.sample = sample;
  }

  public static Inverse derive(Chain chain, Builder builder, List<SampleValues> samples) {
    String redundant = "with more than six joints a pose has infinitely many solutions";
    if (chain.dof() > MOST_JOINTS + 1
        || chain.motions().stream().filter(motion -> !motion.amount().isConstant()).count()
            > MOST_AXES) {
      return new Inverse(
          List.of(), chain.dof() > MOST_JOINTS ? redundant : "too many of its rows move");
    }
    try {
      ZeroTest zeroTest =
          new ZeroTest(
              samples.stream()
                  .map(s -> Arrays.stream(s.arguments()).mapToObj(BigDecimal::new).toList())
                  .toList());
      Inverses inverses =
          new Inverses(Geometry.of(chain, builder, zeroTest), chain.dof(), samples.get(0));
      if (chain.dof() > MOST_JOINTS) {
        return new Inverse(
            IntStream.range(0, chain.dof())
                .mapToObj(joint -> inverses.holding(joint, GoalKind.POSE))
                .flatMap(Optional::stream)
                .toList(),
            redundant);
      }
      return new Inverse(inverses.forEachGoal(), inverses.whyNone());
    } catch (ArithmeticException outOfRange) {
      return new Inverse(List.of(), "its constants are too extreme to analyse");
    }
  }

  /** Derives one of an arm's closed forms again, for readers and in the names of its table. */
  public static Optional<PlainForm> forReaders(
      ClosedForm form, Chain chain, List<Atom.Free> free, List<SampleValues> samples) {
    StandIns standIns = StandIns.of(chain, free);
    return writeForReaders(form, standIns, samples)
        .map(
            inverse ->
                new PlainForm(inverse.finish(), standIns.arguments(), inverse.isOverdetermined()));
  }

  /** Returns the determinant of some rows, if the two-way choices of a closed form make it up. */
  public static Optional<FactoredDeterminant> determinant(
      ClosedForm form,
      Chain chain,
      List<Atom.Free> free,
      List<SampleValues> samples,
      JacobianRows rows) {
    StandIns standIns = StandIns.of(chain, free);
    return writeForReaders(form, standIns, samples).stream()
        .map(
            inverse ->
                new FactoredDeterminant(
                    inverse.train().determinant(), inverse.label(), standIns.arguments()))
        .flatMap(product -> Stream.of(product, product.negate()))
        .filter(product -> samples.stream().allMatch(sample -> product.isThatOf(rows, sample)))
        .findFirst();
  }

  private static Optional<InverseBuilder> writeForReaders(
      ClosedForm form, StandIns standIns, List<SampleValues> samples) {
    ZeroTest zeroTest =
        new ZeroTest(samples.stream().map(s -> standIns.values(s.arguments())).toList());
    Geometry arm = Geometry.of(standIns.chain(), new Builder(), zeroTest);
    Inverses inverses = new Inverses(arm, standIns.chain().dof(), samples.get(0));
    return (form.held().isPresent() ? arm.holding(form.held().getAsInt()) : Optional.of(arm))
        .flatMap(rest -> inverses.write(rest, form.goal(), Audience.READER));
  }

  /**
   * The solutions for a point include those for any fuller goal. A last joint that a goal does not
   * determine, such as a roll, is held.
   */
  private List<ClosedForm> forEachGoal() {
    Optional<ClosedForm> point = solve(arm, GoalKind.POSITION);
    if (point.isPresent()) {
      return List.of(point.get());
    }
    List<ClosedForm> forms = new ArrayList<>(solve(arm, GoalKind.POSE).stream().toList());
    if (dof < MOST_JOINTS) {
      Optional<ClosedForm> heldPoint = holding(dof - 1, GoalKind.POSITION);
      for (GoalKind kind : List.of(GoalKind.POINTING, GoalKind.PITCHED)) {
        solve(arm, kind)
            .or(() -> heldPoint.isPresent() ? Optional.empty() : holding(dof - 1, kind))
            .ifPresent(forms::add);
      }
      heldPoint.ifPresent(forms::add);
    }
    return List.copyOf(forms);
  }

  private Optional<ClosedForm> holding(int joint, GoalKind kind) {
    return arm.holding(joint).filter(rest -> rest.axes() > 0).flatMap(rest -> solve(rest, kind));
  }

  private Optional<ClosedForm> solve(Geometry given, GoalKind kind) {
    return write(given, kind, Audience.CODE).map(InverseBuilder::finish);
  }

  private Optional<InverseBuilder> write(Geometry given, GoalKind kind, Audience audience) {
    if (dof - given.held().stream().count() > kind.conditions()) {
      return Optional.empty();
    }
    boolean isLoop = kind == GoalKind.POSE && given.axes() == MOST_JOINTS;
    for (Geometry variant : List.of(given, isLoop ? given.reversed() : given.withTurretFirst())) {
      Optional<Recipe> recipe =
          FAMILIES.stream().flatMap(family -> family.match(variant, kind).stream()).findFirst();
      if (recipe.isPresent()) {
        return Drivetrain.of(variant, dof)
            .filter(train -> !(variant.isReversed() && train.hasFollowers(variant)))
            .filter(
                unused -> IntStream.range(0, 4).anyMatch(posture -> isMobile(kind, given.held())))
            .map(train -> write(variant, train, kind, recipe.get(), audience));
      }
    }
    return Optional.empty();
  }

  private InverseBuilder write(
      Geometry variant, Drivetrain train, GoalKind kind, Recipe recipe, Audience audience) {
    InverseBuilder inverse = new InverseBuilder(recipe, variant, train, kind, arm.size(), audience);
    recipe.solve().accept(inverse);
    if (sample.arguments().length > 0 || variant.held().isPresent()) {
      inverse.requireFinite();
    }
    return inverse;
  }

  /**
   * Returns whether each free joint moves the goal independently: the Jacobian's rank at the next
   * sample posture.
   */
  private boolean isMobile(GoalKind kind, OptionalInt held) {
    ReferenceArm reference = sample.arm();
    double[] q = sample.nextPosture();
    double[] j = new double[6 * dof];
    reference.jacobian(q, j);
    double[] aim = GoalKind.POINTING.goalOf(reference.pose(q));
    List<double[]> columns = new ArrayList<>();
    for (int joint = 0; joint < dof; joint++) {
      boolean isLever =
          reference.joints().get(joint).type() == Joint.Type.REVOLUTE && reference.size() > 0;
      double scale = isLever ? reference.size() : 1;
      double[] w = {j[3 * dof + joint], j[4 * dof + joint], j[5 * dof + joint]};
      // How the tool's axis moves, its vertical component first.
      double[] swing = {
        w[0] * aim[7] - w[1] * aim[6], w[1] * aim[8] - w[2] * aim[7], w[2] * aim[6] - w[0] * aim[8]
      };
      double[] turn = kind == GoalKind.POSE ? w : swing;
      double[] column = {
        j[joint] / scale,
        j[dof + joint] / scale,
        j[2 * dof + joint] / scale,
        turn[0],
        turn[1],
        turn[2]
      };
      if (!held.equals(OptionalInt.of(joint))) {
        columns.add(Arrays.copyOf(column, kind == GoalKind.POINTING ? 6 : kind.conditions()));
      }
    }
    double[] singularValues =
        new SingularValueDecomposition(
                MatrixUtils.createRealMatrix(columns.toArray(double[][]::new)))
            .getSingularValues();
    return singularValues[columns.size() - 1] > LEAST_MOBILITY;
  }

  private String whyNone() {
    if (IntStream.range(0, 4).noneMatch(posture -> isMobile(GoalKind.POSE, OptionalInt.empty()))) {
      return "a joint is redundant, so a goal has infinitely many solutions";
    }
    if (Drivetrain.of(arm, dof).isEmpty()) {
      return "its coupling cannot be undone";
    }
    if (arm.axes() != MOST_JOINTS) {
      return "its joints ("
          + arm.types()
          + ") do not move in one plane, with a turret under it or without";
    }
    if (!SphericalWrist.isSpherical(arm)) {
      return "it has neither a spherical wrist, nor axes 2 to 4 parallel with 5 and 6 meeting"
          + " (nearly is not enough)";
    }
    return arm.types().startsWith("RR")
        ? "no two neighbouring turning axes among the first three are exactly parallel or meet"
        : "it slides in one of its first two joints";
  }
}
