package dev.kinegen.internal.derive.symbolic;

import dev.kinegen.internal.derive.model.Amount;
import dev.kinegen.internal.derive.model.AngleNames;
import dev.kinegen.internal.derive.model.Angles;
import dev.kinegen.internal.derive.symbolic.Derivation.Role;
import dev.kinegen.internal.exact.Atom;
import dev.kinegen.internal.exact.Exact;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Gives each angle one cosine and one sine, named as in a textbook. Symja applies the identities
 * for signs, for quarter turns and for exact angles.
 */
final class Trigonometry {

  /** The cosine and the sine of an angle. */
  record Circle(IExpr cos, IExpr sin) {}

  private record Angle(Amount amount, IExpr symbol) {}

  private final Workspace work;
  private final int dof;
  private final Map<String, Integer> lettersUsed = new HashMap<>();
  private final List<Angle> angles = new ArrayList<>();
  private final Map<IExpr, IExpr> functions = new HashMap<>();

  Trigonometry(Workspace work, int dof) {
    this.work = work;
    this.dof = dof;
  }

  Circle of(Amount angle) {
    OptionalInt quarters = angle.constant().quarterTurns();
    Exact shift =
        quarters.isPresent() ? Angles.quarterTurns(quarters.getAsInt()) : angle.constant();
    if (angle.isConstant()) {
      return Angles.hasExactSine(shift) ? circle(radians(shift)) : fixed(shift);
    }
    int sign = angle.factor(angle.joints().firstKey()).signum();
    Amount moving = quarters.isPresent() ? angle.withConstant(Exact.ZERO) : angle;
    IExpr signed = F.Times(F.ZZ(sign), symbol(moving.times(sign)));
    return circle(quarters.isPresent() ? F.Plus(signed, radians(shift)) : signed);
  }

  private Circle circle(IExpr angle) {
    return new Circle(named(F.Cos(angle)), named(F.Sin(angle)));
  }

  private IExpr named(IExpr function) {
    return work.evaluate(
        F.subst(work.evaluate(function), part -> functions.getOrDefault(part, F.NIL)));
  }

  private Circle fixed(Exact angle) {
    boolean negative = angle.terms().values().iterator().next().signum() < 0;
    Exact positive = negative ? angle.negate() : angle;
    IExpr sin = work.constant(Exact.call(Atom.Operation.SIN, positive));
    return new Circle(
        work.constant(Exact.call(Atom.Operation.COS, positive)),
        negative ? work.evaluate(F.Negate(sin)) : sin);
  }

  private static IExpr radians(Exact multipleOfPi) {
    return F.Times(Workspace.number(multipleOfPi.multipleOf(Atom.Constant.PI).orElseThrow()), F.Pi);
  }

  /** Defines an angle, from the latest one that it extends, along with its cosine and sine. */
  private IExpr symbol(Amount amount) {
    Angle start = new Angle(Amount.ZERO, F.C0);
    for (Angle known : angles) {
      if (known.amount().equals(amount)) {
        return known.symbol();
      }
      if (amount.joints().entrySet().containsAll(known.amount().joints().entrySet())) {
        start = known;
      }
    }
    String suffix = AngleNames.suffix(amount, dof);
    boolean isPlain = AngleNames.isPlain(amount);
    String letter =
        isPlain
            ? ""
            : AngleNames.LETTERS.get(
                (lettersUsed.merge(suffix, 1, Integer::sum) - 1) % AngleNames.LETTERS.size());
    IExpr symbol =
        work.evaluate(F.Plus(start.symbol(), work.sum(amount.minus(start.amount()), true)));
    if (!symbol.isSymbol()) {

      symbol = work.define(Role.ANGLE, (isPlain ? "q" : letter) + suffix, symbol);
    }
    angles.add(new Angle(amount, symbol));
    functions.put(F.Cos(symbol), work.define(Role.COSINE, "c" + letter + suffix, symbol));
    functions.put(F.Sin(symbol), work.define(Role.SINE, "s" + letter + suffix, symbol));
    return symbol;
  }
}
