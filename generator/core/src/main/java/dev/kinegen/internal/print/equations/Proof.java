package dev.kinegen.internal.print.equations;

import dev.kinegen.internal.derive.inverse.ClosedForm;
import dev.kinegen.internal.derive.symbolic.WorkedInverse;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.print.formula.Assignment;
import dev.kinegen.internal.print.formula.Formula;
import dev.kinegen.internal.reference.ReferenceArm;
import dev.kinegen.internal.reference.ReferenceDynamics;
import dev.kinegen.internal.reference.SampleValues;
import dev.kinegen.runtime.Pose;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * Checks the very formulas that are shown against the reference that the code is checked against.
 */
final class Proof {
  private static final int POSTURES = 4;
  private static final int ROUND_TRIPS = 12;
  private static final double TOLERANCE = 1e-10;

  /** The law of cosines loses half its digits at the edge of reach. */
  private static final double INVERSE_TOLERANCE = 1e-6;

  private final Description description;
  private final Sheet sheet;
  private final SampleValues sample;
  private final ReferenceArm arm;

  Proof(Description description, Sheet sheet) {
    this.description = description;
    this.sheet = sheet;
    sample = SampleValues.of(description, 3);
    arm = sample.arm();
  }

  /** Throws {@link InvalidInputException} unless all that starts from the joints is right. */
  void verify() {
    for (int i = 0; i < POSTURES; i++) {
      double[] q = sample.nextPosture();
      double[] qd = sample.nextPosture();
      Map<Formula.Name, Double> given = parameters();
      IntStream.range(0, q.length).forEach(joint -> given.put(joint(joint), q[joint]));
      if (sheet.coriolis().isPresent()) {
        IntStream.range(0, q.length)
            .forEach(joint -> given.put(new Formula.Name("qd" + (joint + 1)), qd[joint]));
      }
      Calculator calculator = new Calculator(sheet, given);
      double[] pose = arm.pose(q).toArray();
      sheet.pose().ifPresent(grid -> require("pose", calculator.of(grid.values().limit(12)), pose));
      if (!sheet.links().isEmpty()) {
        require("product of the A-matrices", product(calculator), pose);
      }
      sheet
          .jacobian()
          .ifPresent(
              own -> require("Jacobian", calculator.of(own.grid().values()), jacobian(own, q)));
      sheet.singularities().ifPresent(own -> verify(own, calculator, q));
      sheet.dynamics().ifPresent(own -> verify(own, calculator, q, qd));
    }
  }

  private void verify(Sheet.Dynamics shown, Calculator calculator, double[] q, double[] qd) {
    ReferenceDynamics reference = new ReferenceDynamics(arm);
    require(
        "gravity torque",
        calculator.of(shown.torques().stream().map(Assignment::value)),
        q,
        reference::gravityTorques);
    require("mass matrix", calculator.of(shown.massMatrix().values()), q, reference::massMatrix);
    shown
        .coriolis()
        .ifPresent(
            own -> {
              double[] wanted = reference.coriolisMatrix(q, qd);
              // The reference takes differences of whole torques, and has their rounding.
              require(
                  "Coriolis matrix",
                  gap(calculator.of(own.matrix().values()), wanted),
                  reference.totalInertia() + gap(wanted, new double[wanted.length]));
            });
  }

  private void verify(Sheet.Singularities shown, Calculator calculator, double[] q) {
    List<Formula> ways = new ArrayList<>(List.of(shown.determinant().value()));
    if (!shown.factors().isEmpty()) {
      ways.add(
          Formula.product(
              shown.coefficient(), shown.factors().stream().map(Assignment::value).toList()));
    }
    double wanted = shown.rows().determinant(arm, q);
    for (double value : calculator.of(ways.stream())) {
      require("determinant", Math.abs(value - wanted), shown.rows().scale(arm, q));
    }
  }

  /** Returns whether some choice of signs gives each posture back from its goal. */
  boolean roundTrips(Sheet.Solution inverse) {
    ClosedForm form = inverse.form().form();
    for (int i = 0; i < ROUND_TRIPS; i++) {
      double[] q = sample.nextPosture();
      double[] goal = form.goal().goalOf(arm.pose(q));
      Map<Formula.Name, Double> given = parameters();
      List<String> entries = WorkedInverse.entriesOf(form.goal());
      IntStream.range(0, goal.length)
          .forEach(at -> given.put(new Formula.Name(entries.get(at)), goal[at]));
      form.held().ifPresent(joint -> given.put(joint(joint), q[joint]));
      if (IntStream.range(0, 1 << inverse.signs().size())
          .mapToObj(choice -> solve(inverse, given, choice))
          .noneMatch(
              found -> gap(frames(found), frames(q)) <= INVERSE_TOLERANCE * (1 + arm.size()))) {
        return false;
      }
    }
    return true;
  }

  /** Each bit of {@code choice} makes a sign negative. */
  private double[] solve(Sheet.Solution inverse, Map<Formula.Name, Double> given, int choice) {
    Map<Formula.Name, Double> all = new HashMap<>(given);
    for (int bit = 0; bit < inverse.signs().size(); bit++) {
      all.put(inverse.signs().get(bit), (choice >> bit) % 2 == 0 ? 1.0 : -1.0);
    }
    return new Calculator(sheet, all).of(IntStream.range(0, arm.dof()).mapToObj(Proof::joint));
  }

  private double[] jacobian(Sheet.Jacobian shown, double[] q) {
    double[] j = new double[6 * q.length];
    shown
        .axes()
        .ifPresentOrElse(
            axes -> arm.jacobianIn(axes.part(description), q, j), () -> arm.jacobian(q, j));
    return j;
  }

  private double[] frames(double[] q) {
    double[] poses = new double[12 * q.length];
    arm.frames(q, poses);
    return poses;
  }

  private double[] product(Calculator calculator) {
    return sheet.links().stream()
        .map(link -> Pose.fromArray(calculator.of(link.values())))
        .reduce(Pose.IDENTITY, Pose::times)
        .toArray();
  }

  private Map<Formula.Name, Double> parameters() {
    Map<Formula.Name, Double> given = new HashMap<>();
    sheet
        .free()
        .forEach((parameter, name) -> given.put(name, sample.arguments()[parameter.index()]));
    return given;
  }

  private void require(
      String what, double[] shown, double[] q, BiConsumer<double[], double[]> reference) {
    double[] wanted = new double[shown.length];
    reference.accept(q, wanted);
    require(what, shown, wanted);
  }

  private void require(String what, double[] shown, double[] wanted) {
    require(what, gap(shown, wanted), 1 + arm.size() + gap(wanted, new double[wanted.length]));
  }

  private void require(String what, double gap, double scale) {
    if (!(gap <= TOLERANCE * scale)) {
      throw description
          .source()
          .refusal(
              description.rows().get(0).at(),
              ("the %s in the equations differs from the reference by %s, so nothing is written;"
                      + " this is a fault in kinegen: please report it with this file")
                  .formatted(what, gap));
    }
  }

  private static Formula.Name joint(int index) {
    return new Formula.Name("q" + (index + 1));
  }

  /** Returns the largest difference; NaN if there is one. */
  private static double gap(double[] a, double[] b) {
    return IntStream.range(0, a.length)
        .mapToDouble(i -> Math.abs(a[i] - b[i]))
        .reduce(0, Math::max);
  }
}
