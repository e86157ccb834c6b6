package dev.kinegen.internal.derive.dynamics;

import dev.kinegen.internal.program.Draft;
import dev.kinegen.internal.program.algebra.Real;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Solves with the mass matrix, through its factors L D L'. It starts at the tool, where the entries
 * are simplest.
 */
final class Factorisation {
  private Factorisation() {}

  /**
   * Returns the x of {@code matrix x = right}; all NaN unless every pivot is clearly positive.
   *
   * @param lower the matrix's lower triangle, which is overwritten
   * @param totalInertia what the rounding of its entries is in proportion to, beside its trace
   */
  static List<Real> solve(Real[][] lower, List<Real> right, Real totalInertia, Draft draft) {
    int n = lower.length;
    Real nothing = new Real(totalInertia.builder(), totalInertia.builder().notANumber());
    Real bound =
        IntStream.range(0, n)
            .mapToObj(i -> lower[i][i])
            .reduce(totalInertia, Real::plus)
            .times(totalInertia.builder().precision().leastPivot())
            .named(draft, "noise");
    Real[] x = right.toArray(Real[]::new);
    Real least = lower[n - 1][n - 1];
    for (int i = n - 1; i >= 0; i--) {
      Real pivot = lower[i][i].named(draft, "pivot" + (i + 1));
      if (pivot.isZero()) {
        return Collections.nCopies(n, nothing);
      }
      draft.remark("Joint %d leaves the equations of those before it.", i + 1);
      least = i == n - 1 ? least : least.min(pivot);
      Real inverse = pivot.number(1).over(pivot).named(draft, "inverse" + (i + 1));
      for (int row = i - 1; row >= 0; row--) {
        Real share =
            lower[i][row].times(inverse).named(draft, DynamicsRoutines.entry("l", i, row, n));
        for (int column = 0; column <= row; column++) {
          lower[row][column] = lower[row][column].minus(share.times(lower[i][column]));
        }
        x[row] = x[row].minus(share.times(x[i]));
        lower[i][row] = share;
      }
      x[i] = x[i].times(inverse);
    }
    draft.remark(
        "The accelerations, from the base outwards. There are none if a pivot is lost in"
            + " rounding.");
    for (int i = 0; i < n; i++) {
      for (int k = 0; k < i; k++) {
        x[i] = x[i].minus(lower[i][k].times(x[k]));
      }
      x[i].named(draft, "qdd" + (i + 1));
    }
    Real smallest = least.named(draft, "leastPivot");
    return Stream.of(x).map(value -> smallest.ifAbove(bound, value, nothing)).toList();
  }
}
