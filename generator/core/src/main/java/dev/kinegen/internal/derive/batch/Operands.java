package dev.kinegen.internal.derive.batch;

import dev.kinegen.internal.derive.model.Amount;
import dev.kinegen.internal.derive.model.AngleNames;
import dev.kinegen.internal.exact.Exact;
import dev.kinegen.internal.program.Builder;
import dev.kinegen.internal.program.Draft;
import dev.kinegen.internal.program.Op;
import dev.kinegen.internal.program.algebra.Angle;
import dev.kinegen.internal.program.algebra.Real;
import java.util.List;
import java.util.Optional;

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

  /** Returns the row that holds an {@link #angle} as it is, if it is just one joint's value. */
  static Optional<BatchRow> rowOf(Amount angle) {
    return AngleNames.isPlain(angle) && angle.joints().size() == 1
        ? Optional.of(BatchRow.joint(angle.joints().firstKey()))
        : Optional.empty();
  }

  /** Returns an angle, taken the way that its first joint turns. */
  Real angle(Amount angle) {
    Amount forwards = angle.times(signOf(angle));
    List<Real> terms = terms(forwards);
    Real sum = terms.get(0);
    for (int i = 1; i < terms.size(); i++) {
      sum = (i > 1 ? sum.apply(Op.BOUNDED) : sum).plus(terms.get(i));
    }
    return sum.plus(exact(forwards.constant()).apply(Op.REDUCE));
  }

  /**
   * Returns the cosine and sine of an {@link #angle} that is halved. The cosine never exceeds 1.
   */
  Angle circle(Amount angle, Halving half, Draft draft) {
    String name = nameOf(angle);
    Real x = read(half.xs()).named(draft, "halfX" + name);
    Real y = read(half.ys()).named(draft, "halfY" + name);
    Real square = x.squared().named(draft, "square" + name);
    Real scale = x.number(2).over(square.plus(y.squared())).named(draft, "scale" + name);
    Real cos = scale.times(square).minus(x.number(1)).named(draft, "c" + name);
    Real sin = scale.times(x.times(y)).named(draft, "s" + name);
    return Angle.unit(cos, sin.times(signOf(angle)));
  }

  private String nameOf(Amount angle) {
    String joints = AngleNames.suffix(angle.times(signOf(angle)), dof);
    return AngleNames.isPlain(angle) ? joints : "Theta" + joints;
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
