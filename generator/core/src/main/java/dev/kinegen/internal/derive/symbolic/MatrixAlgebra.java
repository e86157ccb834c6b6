package dev.kinegen.internal.derive.symbolic;

import dev.kinegen.internal.derive.model.Amount;
import dev.kinegen.internal.derive.plan.Relabelling;
import dev.kinegen.internal.derive.plan.Relabelling.Direction;
import dev.kinegen.internal.program.Array;
import dev.kinegen.internal.program.algebra.Axis;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.hipparchus.fraction.BigFraction;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Products of matrices in a workspace. Entries are sums of products: {@code Dot} is far slower. */
final class MatrixAlgebra {
  private final Workspace work;
  private final KinematicArrays arrays;
  private final Trigonometry trigonometry;
  private final UnaryOperator<IExpr> finish;

  /** {@code finish} evaluates each entry of a result. */
  MatrixAlgebra(Workspace work, int dof, Trigonometry trigonometry, UnaryOperator<IExpr> finish) {
    this.work = work;
    this.arrays = KinematicArrays.of(dof);
    this.trigonometry = trigonometry;
    this.finish = finish;
  }

  /** Returns the algebra that gives every angle and every entry a definition of its own. */
  static MatrixAlgebra naming(Workspace work, int dof) {
    Trigonometry trigonometry = new Trigonometry(work, new NamedAngles(work, dof)::circle);
    return new MatrixAlgebra(work, dof, trigonometry, work::entry);
  }

  KinematicArrays arrays() {
    return arrays;
  }

  IExpr finish(IExpr entry) {
    return finish.apply(entry);
  }

  Matrix rotation(Axis axis, Amount angle) {
    Trigonometry.Circle circle = trigonometry.of(angle);
    return Matrix.of(
        3,
        (row, column) -> {
          if (row == axis.index() || column == axis.index()) {
            return row == column ? F.C1 : F.C0;
          }
          return row == column
              ? circle.cos()
              : row == axis.last().index() ? circle.sin() : finish(F.Negate(circle.sin()));
        });
  }

  Matrix translation(Axis axis, Amount length) {
    return Matrix.along(axis, finish(work.sum(length, false)));
  }

  Matrix times(Matrix left, Matrix right) {
    return Matrix.of(right.columns(), (row, column) -> entry(F.C0, left, right, row, column));
  }

  /** Returns {@code origin + rotation × vector}. */
  Matrix place(Matrix origin, Matrix rotation, Matrix vector) {
    return Matrix.of(1, (row, column) -> entry(origin.get(row), rotation, vector, row, 0));
  }

  Matrix plus(Matrix a, Matrix b) {
    return Matrix.of(
        a.columns(), (row, column) -> finish(F.Plus(a.get(row, column), b.get(row, column))));
  }

  Matrix scaled(BigFraction factor, Matrix matrix) {
    return scaled(Workspace.number(factor), matrix);
  }

  Matrix scaled(IExpr factor, Matrix matrix) {
    return matrix.map(entry -> finish(F.Times(factor, entry)));
  }

  IExpr dot(Matrix a, Matrix b) {
    return finish(
        F.Plus(
            F.Times(a.get(0), b.get(0)), F.Times(a.get(1), b.get(1)), F.Times(a.get(2), b.get(2))));
  }

  Matrix cross(Matrix a, Matrix b) {
    return Matrix.of(
        1,
        (row, column) -> {
          int u = (row + 1) % 3;
          int v = (row + 2) % 3;
          return finish(F.Subtract(F.Times(a.get(u), b.get(v)), F.Times(a.get(v), b.get(u))));
        });
  }

  /** Returns a rotation followed by quarter turns. */
  Matrix relabel(Matrix rotation, Relabelling relabelling) {
    return Matrix.of(
        3,
        (row, column) -> {
          Direction from = relabelling.of(Axis.ALL.get(column));
          return finish(F.Times(F.ZZ(from.sign()), rotation.get(row, from.axis().index())));
        });
  }

  /** Makes results of the 12 numbers of a pose, from {@code start} on. */
  void outputPose(Array array, int start, Matrix rotation, Matrix position) {
    for (int row = 0; row < 3; row++) {
      for (int column = 0; column < 3; column++) {
        String name = "r" + (row + 1) + (column + 1);
        work.result(array, start + 4 * row + column, name, rotation.get(row, column));
      }
      output(array, start + 4 * row + 3, "p" + "xyz".charAt(row), position.get(row));
    }
  }

  void output(Array array, int index, String name, IExpr value) {
    work.result(array, index, name, value);
  }

  private IExpr entry(IExpr addend, Matrix left, Matrix right, int row, int column) {
    List<IExpr> terms = new ArrayList<>(List.of(addend));
    for (int k = 0; k < 3; k++) {
      terms.add(F.Times(left.get(row, k), right.get(k, column)));
    }
    return finish(F.Plus(terms.toArray(IExpr[]::new)));
  }
}
