package dev.kinegen.internal.derive.symbolic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinegen.internal.derive.symbolic.Trigonometry.Circle;
import dev.kinegen.internal.exact.Exact;
import java.util.function.BiConsumer;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

class IdentitiesTest {
  @Test
  void pairsOfProductsBecomeSumsAndDifferencesOfAngles() {
    check(
        (work, identities) -> {
          Circle a = identities.circle(joint(work, 0));
          Circle b = identities.circle(joint(work, 1));
          Circle sum = identities.circle(F.Plus(joint(work, 0), joint(work, 1)));
          Circle difference = identities.circle(F.Subtract(joint(work, 1), joint(work, 0)));
          IExpr cosines = F.Times(a.cos(), b.cos());
          IExpr sines = F.Times(a.sin(), b.sin());
          IExpr sineFirst = F.Times(a.sin(), b.cos());
          IExpr sineLast = F.Times(a.cos(), b.sin());

          same(identities.simplify(F.Subtract(cosines, sines)), sum.cos());
          same(identities.simplify(F.Plus(cosines, sines)), difference.cos());
          same(identities.simplify(F.Plus(sineLast, sineFirst)), sum.sin());
          same(identities.simplify(F.Subtract(sineLast, sineFirst)), difference.sin());
          IExpr unequal = work.evaluate(F.Plus(cosines, F.Times(F.C2, sines)));
          same(identities.simplify(unequal), unequal);
        });
  }

  @Test
  void squaresAddToOneButMakeNoDoubleAngle() {
    check(
        (work, identities) -> {
          Circle a = identities.circle(joint(work, 0));
          same(identities.simplify(F.Plus(F.Sqr(a.cos()), F.Sqr(a.sin()))), F.C1);
          IExpr difference = work.evaluate(F.Subtract(F.Sqr(a.cos()), F.Sqr(a.sin())));
          same(identities.simplify(difference), difference);
        });
  }

  @Test
  void rootsAreSymbolsWhoseSquaresVanish() {
    check(
        (work, identities) -> {
          IExpr square = identities.simplify(F.Subtract(F.C1, joint(work, 0)));
          IExpr root = identities.root(square);
          same(identities.simplify(F.Power(root, 3)), identities.simplify(F.Times(square, root)));

          IExpr eighthTurn = work.sum(Exact.PI.times(BigFraction.ONE_QUARTER));
          same(
              identities.simplify(F.Times(F.C2, identities.circle(eighthTurn).cos())),
              identities.root(F.C2));
        });
  }

  @Test
  void aQuotientLosesCommonFactors() {
    check(
        (work, identities) -> {
          IExpr a = joint(work, 0);
          IExpr b = joint(work, 1);
          IExpr sum = identities.simplify(F.Plus(a, F.C1));
          same(
              identities.quotient(
                  identities.simplify(F.Times(a, sum)), identities.simplify(F.Times(a, b))),
              identities.quotient(sum, b));
        });
  }

  private static IExpr joint(Workspace work, int index) {
    return work.dummy(new Symbol.JointValue(index, true));
  }

  private static void same(Object actual, Object expected) {
    assertThat(actual).isEqualTo(expected);
  }

  private static void check(BiConsumer<Workspace, Identities> test) {
    Symja.with(
        work -> {
          test.accept(work, new Identities(work));
          return work;
        });
  }
}
