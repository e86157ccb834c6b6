package dev.kinegen.internal.derive.symbolic;

import dev.kinegen.internal.derive.model.Amount;
import dev.kinegen.internal.derive.model.AngleNames;
import dev.kinegen.internal.derive.symbolic.Symbol.Role;
import dev.kinegen.internal.derive.symbolic.Trigonometry.Circle;
import dev.kinegen.internal.exact.Atom;
import dev.kinegen.internal.exact.Exact;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Gives each angle of a derivation one cosine and one sine, named as in a textbook. */
final class NamedAngles {
  private record Angle(Amount amount, IExpr symbol, Circle circle) {}

  private final Workspace work;
  private final int dof;
  private final Map<String, Integer> lettersUsed = new HashMap<>();
  private final List<Angle> angles = new ArrayList<>();

  NamedAngles(Workspace work, int dof) {
    this.work = work;
    this.dof = dof;
  }

  /** Defines an angle, from the latest one that it extends, along with its cosine and sine. */
  Circle circle(Amount amount) {
    if (amount.isConstant()) {
      IExpr sin = work.constant(Exact.call(Atom.Operation.SIN, amount.constant()));
      return new Circle(work.constant(Exact.call(Atom.Operation.COS, amount.constant())), sin);
    }
    Angle start = new Angle(Amount.ZERO, F.C0, new Circle(F.C1, F.C0));
    for (Angle known : angles) {
      if (known.amount().equals(amount)) {
        return known.circle();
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
    Circle circle =
        new Circle(
            work.define(Role.COSINE, "c" + letter + suffix, symbol),
            work.define(Role.SINE, "s" + letter + suffix, symbol));
    angles.add(new Angle(amount, symbol, circle));
    return circle;
  }
}
