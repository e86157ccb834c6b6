package dev.kinegen.internal.derive.symbolic;

import dev.kinegen.internal.derive.model.Amount;
import dev.kinegen.internal.derive.model.Chain;
import dev.kinegen.internal.derive.model.Motion;
import dev.kinegen.internal.derive.plan.Straightened;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A matrix with the determinant of some of a Jacobian's rows, and with shorter entries. All six
 * rows may be about any point and in any axes, and vx, vy, vz in any axes, so those are taken in
 * the middle of the chain.
 */
final class Twists {
  /** The axis of a motion that a joint drives. */
  private record Line(Motion motion, Matrix direction, Matrix point) {}

  private final MatrixAlgebra algebra;
  private final List<Line> lines = new ArrayList<>();

  Twists(MatrixAlgebra algebra) {
    this.algebra = algebra;
  }

  List<List<IExpr>> columns(Chain chain, List<Integer> rows) {
    List<Motion> motions =
        Straightened.of(chain).stream().flatMap(section -> section.motions().stream()).toList();
    int[] moving =
        IntStream.range(0, motions.size())
            .filter(i -> !motions.get(i).amount().isConstant())
            .toArray();
    boolean isWhole = rows.size() == 6;
    int cut = isWhole || rows.equals(List.of(0, 1, 2)) ? moving[moving.length / 2] : 0;
    List<Motion> inwards = new ArrayList<>(motions.subList(Math.min(moving[0], cut), cut));
    Collections.reverse(inwards);
    walk(inwards, -1);
    Matrix end =
        walk(motions.subList(cut, isWhole ? moving[moving.length - 1] + 1 : motions.size()), 1);
    Columns columns = new Columns(algebra);
    for (Line line : lines) {
      if (line.motion() instanceof Motion.Turn) {
        Matrix lever =
            algebra.plus(isWhole ? Matrix.ORIGIN : end, algebra.scaled(F.CN1, line.point()));
        columns.add(
            line.motion().amount(), algebra.cross(line.direction(), lever), line.direction());
      } else {
        columns.add(line.motion().amount(), line.direction(), Matrix.ORIGIN);
      }
    }
    return IntStream.range(0, chain.dof())
        .mapToObj(joint -> rows.stream().map(row -> columns.get(row, joint)).toList())
        .toList();
  }

  /**
   * Makes the motions, or with a sense of -1 undoes them, and returns the point that they end in.
   */
  private Matrix walk(List<Motion> motions, int sense) {
    Matrix rotation = Matrix.IDENTITY;
    Matrix point = Matrix.ORIGIN;
    for (int i = 0; i < motions.size(); i++) {
      Motion motion = motions.get(i);
      Amount amount = motion.amount().times(sense);
      if (!amount.isConstant()) {
        lines.add(
            new Line(motion, algebra.times(rotation, Matrix.along(motion.axis(), F.C1)), point));
      }
      if (motion instanceof Motion.Shift) {
        point = algebra.place(point, rotation, algebra.translation(motion.axis(), amount));
      } else if (!motions.subList(i + 1, motions.size()).stream().allMatch(Twists::isFixedTurn)) {
        rotation = algebra.times(rotation, algebra.rotation(motion.axis(), amount));
      }
    }
    return point;
  }

  private static boolean isFixedTurn(Motion motion) {
    return motion instanceof Motion.Turn && motion.amount().isConstant();
  }
}
