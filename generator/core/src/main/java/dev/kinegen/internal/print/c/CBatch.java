package dev.kinegen.internal.print.c;

import dev.kinegen.internal.listing.Expression;
import dev.kinegen.internal.listing.Statement;
import dev.kinegen.internal.print.functions.Lines;
import dev.kinegen.internal.program.Op;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Prints the body of the loop in {@code forward_block}: {@code forward} with no branch, no call of
 * libm and no inner loop, so that the compiler can vectorise across postures.
 */
final class CBatch {
  private CBatch() {}

  static String loop(List<Statement> forward, CSyntax arm) {
    CSyntax syntax = arm.in(forward).inBlock();
    Lines lines = new Lines("  ").indent().indent();
    CFunctions.markUnused(Stream.empty(), forward, syntax, lines);
    Sines sines = Sines.gather(forward.stream().map(s -> Sines.map(s, CBatch::unreduced)).toList());
    CBody.print(sines.before(), syntax, lines);
    List<Expression> angles = sines.angles();
    if (!angles.isEmpty()) {
      lines
          .paragraph()
          .add("%1$s cosines[%2$s], sines[%2$s];".formatted(arm.real(), angles.size()));
    }
    for (int k = 0; k < angles.size(); k++) {
      lines.add(
          "%s(%s, &cosines[%3$s], &sines[%3$s]);"
              .formatted(arm.global("sincos"), syntax.of(angles.get(k)), k));
    }
    CBody.print(sines.after(), syntax, lines);
    String size =
        forward.stream()
            .flatMap(statement -> statement.expressions().stream())
            .flatMap(Expression::all)
            .filter(CBatch::isReduction)
            .distinct()
            .map(angle -> syntax.of(new Expression.Call(Op.ABS, false, angle.operands())))
            .collect(Collectors.joining(Lines.SOFT + "+ "));
    if (!size.isEmpty()) {
      lines
          .paragraph()
          .add("is_huge |= !(%s%s<= %s);".formatted(size, Lines.SOFT, arm.constant("SMALL_ANGLE")));
    }
    return lines.toString().stripTrailing();
  }

  private static Expression unreduced(Expression expression) {
    return isReduction(expression)
        ? unreduced(expression.operands().get(0))
        : expression.map(CBatch::unreduced);
  }

  private static boolean isReduction(Expression expression) {
    return expression instanceof Expression.Call call && call.op() == Op.REDUCE;
  }
}
