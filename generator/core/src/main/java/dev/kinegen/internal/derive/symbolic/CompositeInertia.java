package dev.kinegen.internal.derive.symbolic;

import dev.kinegen.internal.derive.model.Amount;
import dev.kinegen.internal.program.algebra.Axis;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Bodies taken as one, about the origin of the current frame and in its axes. It starts empty. */
final class CompositeInertia {
  private final MatrixAlgebra algebra;
  private IExpr mass = F.C0;

  /** The mass times its centre. */
  private Matrix moment = Matrix.ORIGIN;

  private Axis axis = Axis.Z;

  /**
   * The tensor, in parts that have yet to be turned about {@code axis}, by their angles. Putting
   * that off while the axes are parallel gives {@code c23²} in place of a squared bracket.
   */
  private Map<Amount, Matrix> parts = new LinkedHashMap<>();

  CompositeInertia(MatrixAlgebra algebra) {
    this.algebra = algebra;
  }

  IExpr mass() {
    return mass;
  }

  Matrix moment() {
    return moment;
  }

  /** Returns the tensor times a vector or a matrix. */
  Matrix times(Matrix right) {
    List<Matrix> products = new ArrayList<>();
    parts.forEach(
        (angle, part) -> {
          Matrix turn = algebra.rotation(axis, angle);
          products.add(
              algebra.times(turn, algebra.times(part, algebra.times(turn.transpose(), right))));
        });
    return Matrix.of(
        right.columns(),
        (row, column) ->
            algebra.finish(
                F.Plus(products.stream().map(own -> own.get(row, column)).toArray(IExpr[]::new))));
  }

  /** Adds a body, whose tensor is about its own centre. */
  void add(IExpr otherMass, Matrix centre, Matrix tensor) {
    Matrix otherMoment = algebra.scaled(otherMass, centre);
    mass = algebra.finish(F.Plus(mass, otherMass));
    moment = algebra.plus(moment, otherMoment);
    parts.merge(Amount.ZERO, algebra.plus(tensor, across(otherMoment, centre)), algebra::plus);
  }

  /** The parallel-axis theorem. */
  void shift(Matrix step) {
    Matrix moved = algebra.plus(moment, algebra.scaled(mass, step));
    parts.merge(Amount.ZERO, across(algebra.plus(moved, moment), step), algebra::plus);
    moment = moved;
  }

  /** Makes later turns be about this axis, and returns whether it is a new one. */
  boolean setAxis(Axis other) {
    if (other == axis) {
      return false;
    }
    parts = new LinkedHashMap<>(Map.of(Amount.ZERO, times(Matrix.IDENTITY)));
    axis = other;
    return true;
  }

  void turn(Amount angle) {
    Map<Amount, Matrix> later = new LinkedHashMap<>();
    parts.forEach((own, part) -> later.put(angle.plus(own), part));
    parts = later;
    moment = algebra.times(algebra.rotation(axis, angle), moment);
  }

  void replaceEntries(UnaryOperator<IExpr> change) {
    parts.replaceAll((angle, part) -> part.map(change));
    mass = change.apply(mass);
    moment = moment.map(change);
  }

  /** Returns {@code (a·b) E - (a bᵀ + b aᵀ)/2}: for {@code m r} and {@code r}, a point's tensor. */
  private Matrix across(Matrix a, Matrix b) {
    IExpr dot = algebra.dot(a, b);
    return Matrix.of(
        3,
        (row, column) ->
            algebra.finish(
                F.Plus(
                    row == column ? dot : F.C0,
                    F.Times(F.CN1D2, a.get(row), b.get(column)),
                    F.Times(F.CN1D2, a.get(column), b.get(row)))));
  }
}
