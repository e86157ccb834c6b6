package dev.kinegen.internal.derive.batch;

import dev.kinegen.internal.derive.derivation.AngleNames;
import dev.kinegen.internal.derive.model.Amount;
import dev.kinegen.internal.exact.Exact;
import dev.kinegen.internal.program.Builder;
import dev.kinegen.internal.program.Draft;
import dev.kinegen.internal.program.Op;
import dev.kinegen.internal.program.algebra.Angle;
import dev.kinegen.internal.program.algebra.Real;
import java.util.List;

/** Works out a chain's lengths and angles as a loop must: from rows, and without a branch. */
record Operands(Builder builder, int dof) {
  Real read(BatchRow row) {
    return new Real(builder, builder.input(row.array().name(), 0));
  }

  Real exact(Exact value) {
    return new Real(builder, builder.of(value));
  }

  Real length(Amount amount) {
    return terms(amount).stream().reduce(exact(amount.constant()), Real::plus);
  }

  /** Returns the tangent of half an angle, taken the way that its first joint turns. */
  Real halfTangent(Amount angle) {
    Amount forwards = angle.times(signOf(angle));
    List<Real> terms = terms(forwards);
    Real sum = terms.get(0);
    for (int i = 1; i < terms.size(); i++) {
      sum = (i > 1 ? sum.apply(Op.BOUNDED) : sum).plus(terms.get(i));
    }
    return sum.plus(exact(forwards.constant()).apply(Op.REDUCE)).apply(Op.HALF_TANGENT);
  }

  /** Returns an angle's cosine and sine, from its {@link #halfTangent}. */
  Angle circle(Amount angle, Real halfTangent, Draft draft) {
    String joints = AngleNames.suffix(angle.times(signOf(angle)), dof);
    String name = AngleNames.isPlain(angle) ? joints : "Theta" + joints;
    Real tangent = halfTangent.named(draft, "halfTan" + name);
    Real one = tangent.number(1);
    Real scale = one.number(2).over(one.plus(tangent.squared())).named(draft, "onePlusC" + name);
    Real cos = scale.minus(one).named(draft, "c" + name);
    Real sin = scale.times(tangent).named(draft, "s" + name);
    return Angle.unit(cos, sin.times(signOf(angle)));
  }

  private List<Real> terms(Amount amount) {
    return amount.joints().entrySet().stream()
        .map(joint -> read(BatchRow.joint(joint.getKey())).times(joint.getValue()))
        .toList();
  }

  private static int signOf(Amount angle) {
    return angle.factor(angle.joints().firstKey()).signum();
  }
}
