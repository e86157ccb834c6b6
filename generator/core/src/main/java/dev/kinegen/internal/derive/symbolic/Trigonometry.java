package dev.kinegen.internal.derive.symbolic;

import dev.kinegen.internal.derive.model.Amount;
import dev.kinegen.internal.derive.model.Angles;
import dev.kinegen.internal.exact.Atom;
import dev.kinegen.internal.exact.Exact;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import org.hipparchus.fraction.BigFraction;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Sines and cosines. Symja applies the identities for signs, quarter turns and exact angles. */
final class Trigonometry {
  /** The cosine and the sine of an angle. */
  record Circle(IExpr cos, IExpr sin) {}

  private final Workspace work;
  private final Function<Amount, Circle> symbols;
  private final IExpr x = F.Dummy("x");
  private final Map<Amount, Circle> known = new HashMap<>();

  /** {@code symbols} is asked only for angles that start with a plus and have no quarter turns. */
  Trigonometry(Workspace work, Function<Amount, Circle> symbols) {
    this.work = work;
    this.symbols = symbols;
  }

  Circle of(Amount angle) {
    return known.computeIfAbsent(angle, this::reduce);
  }

  private Circle reduce(Amount angle) {
    OptionalInt quarters = angle.constant().quarterTurns();
    Exact shift =
        quarters.isPresent() ? Angles.quarterTurns(quarters.getAsInt()) : angle.constant();
    if (angle.isConstant() && Angles.hasExactSine(shift)) {
      return new Circle(work.evaluate(F.Cos(radians(shift))), work.evaluate(F.Sin(radians(shift))));
    }
    Amount rest = quarters.isPresent() ? angle.withConstant(Exact.ZERO) : angle;
    Map<?, BigFraction> terms = rest.isConstant() ? rest.constant().terms() : rest.joints();
    int sign = terms.values().iterator().next().signum();
    Circle plain = symbols.apply(rest.times(sign));
    IExpr whole = F.Plus(F.Times(F.ZZ(sign), x), quarters.isPresent() ? radians(shift) : F.C0);
    return new Circle(inSymbols(F.Cos(whole), plain), inSymbols(F.Sin(whole), plain));
  }

  private IExpr inSymbols(IExpr function, Circle plain) {
    Map<IExpr, IExpr> functions = Map.of(F.Cos(x), plain.cos(), F.Sin(x), plain.sin());
    return work.evaluate(
        F.subst(work.evaluate(function), part -> functions.getOrDefault(part, F.NIL)));
  }

  private static IExpr radians(Exact multipleOfPi) {
    return F.Times(Workspace.number(multipleOfPi.multipleOf(Atom.Constant.PI).orElseThrow()), F.Pi);
  }
}
