package dev.kinegen.internal.derive.symbolic;

import dev.kinegen.internal.derive.model.Amount;
import dev.kinegen.internal.derive.plan.Relabelling;
import dev.kinegen.internal.derive.plan.Relabelling.Direction;
import dev.kinegen.internal.program.Array;
import dev.kinegen.internal.program.algebra.Axis;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Products of matrices in a workspace. Entries are sums of products: {@code Dot} is far slower. */
final class MatrixAlgebra {
  private final Workspace work;
  private final KinematicArrays arrays;
  private final Trigonometry trigonometry;

  MatrixAlgebra(Workspace work, int dof) {
    this.work = work;
    this.arrays = KinematicArrays.of(dof);
    this.trigonometry = new Trigonometry(work, dof);
  }

  KinematicArrays arrays() {
    return arrays;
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
              : row == axis.last().index() ? circle.sin() : work.entry(F.Negate(circle.sin()));
        });
  }

  Matrix translation(Axis axis, Amount length) {
    return Matrix.along(axis, work.entry(work.sum(length, false)));
  }

  Matrix times(Matrix left, Matrix right) {
    return Matrix.of(right.columns(), (row, column) -> entry(F.C0, left, right, row, column));
  }

  /** Returns {@code origin + rotation × vector}. */
  Matrix place(Matrix origin, Matrix rotation, Matrix vector) {
    return Matrix.of(1, (row, column) -> entry(origin.get(row), rotation, vector, row, 0));
  }

  Matrix plus(Matrix a, Matrix b) {
    return place(a, Matrix.IDENTITY, b);
  }

  Matrix scaled(BigFraction factor, Matrix vector) {
    return Matrix.of(
        1, (row, column) -> work.entry(F.Times(Workspace.number(factor), vector.get(row))));
  }

  Matrix cross(Matrix a, Matrix b) {
    return Matrix.of(
        1,
        (row, column) -> {
          int u = (row + 1) % 3;
          int v = (row + 2) % 3;
          return work.entry(F.Subtract(F.Times(a.get(u), b.get(v)), F.Times(a.get(v), b.get(u))));
        });
  }

  /** Returns a rotation followed by quarter turns. */
  Matrix relabel(Matrix rotation, Relabelling relabelling) {
    return Matrix.of(
        3,
        (row, column) -> {
          Direction from = relabelling.of(Axis.ALL.get(column));
          return work.entry(F.Times(F.ZZ(from.sign()), rotation.get(row, from.axis().index())));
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
    return work.entry(F.Plus(terms.toArray(IExpr[]::new)));
  }
}
