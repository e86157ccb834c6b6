package dev.kinegen.internal.derive.dynamics;

import dev.kinegen.internal.program.Draft;
import dev.kinegen.internal.program.algebra.Frame;
import dev.kinegen.internal.program.algebra.Real;
import dev.kinegen.internal.program.algebra.Vector;
import java.util.List;
import org.hipparchus.fraction.BigFraction;

/**
 * The mass matrix: when one link alone accelerates from rest, it and all beyond it are one rigid
 * body.
 */
final class CompositeBodies {
  private CompositeBodies() {}

  /** Returns the lower triangle, by rows. */
  static Real[][] massMatrix(Linkage arm, List<PosedLink> links, Draft draft) {
    Real[][] ofLinks = new Real[links.size()][];
    Inertia composite = Inertia.none(arm.builder());
    for (int i = links.size() - 1; i >= 0; i--) {
      Link link = links.get(i).link();
      draft.remark(
          "%s and all beyond it, as one body, and its column of the matrix.", link.title());
      composite =
          link.inertia()
              .plus(i + 1 < links.size() ? links.get(i + 1).inwards(composite) : composite);
      name(composite, i + 1, draft);
      ofLinks[i] = new Real[i + 1];
      Wrench load = unitAcceleration(link).loadOf(composite);
      for (int k = i; k >= 0; k--) {
        ofLinks[i][k] = links.get(k).effort(load);
        load = links.get(k).inwards(load);
      }
    }
    draft.remark("The matrix, for the joints.");
    Real[][] matrix = new Real[arm.dof()][];
    for (int row = 0; row < arm.dof(); row++) {
      matrix[row] = new Real[row + 1];
      for (int column = 0; column <= row; column++) {
        Real entry = ofJoints(arm, ofLinks, row, column);
        matrix[row][column] =
            (row == column ? entry.plus(arm.rotors().get(row)) : entry)
                .named(draft, DynamicsRoutines.entry("m", row, column, arm.dof()));
      }
    }
    return matrix;
  }

  private static Movement unitAcceleration(Link link) {
    Vector axis = Frame.identity(link.seat().builder()).z();
    Vector zero = axis.flat();
    return link.turns() ? new Movement(zero, axis, zero) : new Movement(zero, zero, axis);
  }

  /** An entry is a sum over the pairs of links that its two joints move. */
  private static Real ofJoints(Linkage arm, Real[][] ofLinks, int row, int column) {
    Real sum = arm.totalInertia().number(0);
    for (int i = 0; i < ofLinks.length; i++) {
      for (int k = 0; k <= i; k++) {
        Link outer = arm.links().get(i);
        Link inner = arm.links().get(k);
        BigFraction factor =
            outer
                .factor(row)
                .multiply(inner.factor(column))
                .add(k == i ? BigFraction.ZERO : inner.factor(row).multiply(outer.factor(column)));
        sum = factor.isZero() ? sum : sum.plus(ofLinks[i][k].times(factor));
      }
    }
    return sum;
  }

  private static void name(Inertia body, int link, Draft draft) {
    Tensor t = body.tensor();
    body.moment().named(draft, "firstMoment" + link);
    new Vector(t.xx(), t.yy(), t.zz()).named(draft, "inertia" + link);
    t.xy().named(draft, "inertia" + link + "XY");
    t.xz().named(draft, "inertia" + link + "XZ");
    t.yz().named(draft, "inertia" + link + "YZ");
  }
}
