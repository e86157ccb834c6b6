package dev.kinegen.internal.derive.symbolic;

import dev.kinegen.internal.derive.dynamics.NamedMasses;
import dev.kinegen.internal.derive.model.Amount;
import dev.kinegen.internal.derive.model.Motion;
import dev.kinegen.internal.exact.Exact;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The composite-rigid-body method. From the tool to the base it carries all the bodies beyond as
 * one, and for each row that moves, the momentum that a unit rate of it gives them. Long entries
 * are named on the way, so the result grows no faster than the mass matrix itself.
 */
final class InwardWalk {
  /** Along parallel axes, terms merge and cancel, which a name would hide. */
  private static final int MOST_TERMS_IN_A_PLANE = 14;

  private static final int MOST_TERMS_AT_A_NEW_AXIS = 2;

  /** What a row gives the bodies beyond it, when it moves at a unit rate. */
  private record Momentum(Amount drive, Matrix linear, Matrix angular) {
    Momentum map(UnaryOperator<Matrix> change) {
      return new Momentum(drive, change.apply(linear), change.apply(angular));
    }

    /** Returns the component that a motion's drive bears. */
    IExpr along(Motion motion) {
      return (motion instanceof Motion.Turn ? angular : linear).get(motion.axis().index());
    }
  }

  private final NamedMasses masses;
  private final Workspace work;
  private final Shorthands shorthands;
  private final MatrixAlgebra algebra;
  private final CompositeInertia beyond;
  private final List<IExpr> torques;
  private final List<List<IExpr>> matrix = new ArrayList<>();
  private final List<Momentum> momenta = new ArrayList<>();

  InwardWalk(
      NamedMasses masses, int dof, Workspace work, Identities identities, Shorthands shorthands) {
    this.masses = masses;
    this.work = work;
    this.shorthands = shorthands;
    algebra = identities.matrices(dof);
    beyond = new CompositeInertia(algebra);
    torques = new ArrayList<>(Collections.nCopies(dof, F.C0));
    for (int joint = 0; joint < dof; joint++) {
      matrix.add(new ArrayList<>(torques));
    }
    masses.inOrderOfFactors().forEach(work::sum);
  }

  WorkedDynamics walk() {
    Deque<Matrix> gravity = gravityAfterEachMotion();
    List<NamedMasses.Stage> stages = masses.stages();
    // What lies before the first joint only turns gravity.
    long fixed = stages.stream().takeWhile(stage -> stage.motion().amount().isConstant()).count();
    for (int i = stages.size() - 1; i >= fixed; i--) {
      for (NamedMasses.NamedBody body : stages.get(i).bodies()) {
        beyond.add(work.sum(body.mass()), matrix(body.centre()), matrix(body.inertia()));
      }
      pass(stages.get(i).motion(), gravity.pop());
    }
    for (int joint = 0; joint < torques.size(); joint++) {
      add(joint, joint, work.sum(masses.rotors().get(joint)));
    }
    List<Polynomial> all =
        shorthands.writtenOut(
            Stream.concat(torques.stream(), matrix.stream().flatMap(List::stream))
                .map(work::polynomial)
                .toList(),
            List.of());
    int dof = torques.size();
    return new WorkedDynamics(
        masses.names(),
        all.subList(0, dof),
        IntStream.rangeClosed(1, dof)
            .mapToObj(row -> all.subList(row * dof, (row + 1) * dof))
            .toList(),
        Optional.empty());
  }

  /** Returns a stack, with the last motion's on top. */
  private Deque<Matrix> gravityAfterEachMotion() {
    Deque<Matrix> all = new ArrayDeque<>();
    Matrix gravity = matrix(masses.gravity());
    for (NamedMasses.Stage stage : masses.stages()) {
      if (stage.motion() instanceof Motion.Turn turn) {
        Matrix back = algebra.rotation(turn.axis(), turn.amount()).transpose();
        gravity = algebra.times(back, gravity.map(entry -> shorthands.shortened(entry, 1)));
      }
      all.push(gravity);
    }
    return all;
  }

  /** Goes from the frame after a motion to the one before it. */
  private void pass(Motion motion, Matrix gravity) {
    boolean turns = motion instanceof Motion.Turn;
    boolean isNewAxis = turns && beyond.setAxis(motion.axis());
    shorten(isNewAxis && !momenta.isEmpty() ? MOST_TERMS_AT_A_NEW_AXIS : MOST_TERMS_IN_A_PLANE);
    if (!motion.amount().isConstant()) {
      project(motion, gravity);
    }
    if (turns) {
      Matrix rotation = algebra.rotation(motion.axis(), motion.amount());
      beyond.turn(motion.amount());
      momenta.replaceAll(momentum -> momentum.map(vector -> algebra.times(rotation, vector)));
    } else {
      Matrix step = algebra.translation(motion.axis(), motion.amount());
      beyond.shift(step);
      momenta.replaceAll(
          own ->
              new Momentum(
                  own.drive(),
                  own.linear(),
                  algebra.plus(own.angular(), algebra.cross(step, own.linear()))));
    }
  }

  /** Adds a row's share of the torques and of the matrix to the joints that move it. */
  private void project(Motion motion, Matrix gravity) {
    Amount drive = motion.amount();
    Matrix unit = Matrix.along(motion.axis(), F.C1);
    Momentum own =
        motion instanceof Motion.Turn
            ? new Momentum(drive, algebra.cross(unit, beyond.moment()), beyond.times(unit))
            : new Momentum(
                drive, algebra.scaled(beyond.mass(), unit), algebra.cross(beyond.moment(), unit));
    IExpr weight = algebra.dot(own.linear(), gravity);
    for (int joint : drive.joints().keySet()) {
      IExpr share = F.Times(Workspace.number(drive.factor(joint)), weight);
      torques.set(joint, algebra.finish(F.Subtract(torques.get(joint), share)));
    }
    for (Momentum later : momenta) {
      add(drive, later.drive(), later.along(motion));
      add(later.drive(), drive, later.along(motion));
    }
    add(drive, drive, own.along(motion));
    momenta.add(own);
  }

  private void add(Amount rows, Amount columns, IExpr entry) {
    for (int row : rows.joints().keySet()) {
      for (int column : columns.joints().keySet()) {
        BigFraction factor = rows.factor(row).multiply(columns.factor(column));
        add(row, column, F.Times(Workspace.number(factor), entry));
      }
    }
  }

  private void add(int row, int column, IExpr share) {
    matrix.get(row).set(column, algebra.finish(F.Plus(matrix.get(row).get(column), share)));
  }

  private void shorten(int most) {
    UnaryOperator<IExpr> change = entry -> shorthands.shortened(entry, most);
    beyond.replaceEntries(change);
    momenta.replaceAll(momentum -> momentum.map(vector -> vector.map(change)));
  }

  private Matrix matrix(List<Exact> entries) {
    return new Matrix(entries.stream().map(work::sum).toList());
  }
}
