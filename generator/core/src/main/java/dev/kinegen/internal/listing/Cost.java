package dev.kinegen.internal.listing;

import dev.kinegen.internal.listing.Expression.Binary;
import dev.kinegen.internal.listing.Expression.Call;
import dev.kinegen.internal.program.Op;

/**
 * The operations of a method as it is emitted, outside its sines and cosines. A subtraction is an
 * addition, and a sign is free.
 */
public record Cost(long multiplies, long additions, long sincos) {
  public static Cost of(Procedure procedure) {
    return new Cost(
        count(procedure, Op.MULTIPLY),
        count(procedure, Op.ADD) + count(procedure, Op.SUBTRACT),
        procedure.parts().stream().mapToLong(Cost::angles).sum());
  }

  /** Returns text such as "4 multiplies, 3 additions, 2 sine-cosine pairs". */
  public String inWords() {
    return String.join(
        ", ",
        multiplies + (multiplies == 1 ? " multiply" : " multiplies"),
        additions + (additions == 1 ? " addition" : " additions"),
        sincos + (sincos == 1 ? " sine-cosine pair" : " sine-cosine pairs"));
  }

  private static long count(Procedure procedure, Op op) {
    return procedure.parts().stream()
        .flatMap(Procedure.Part::expressions)
        .filter(e -> e instanceof Binary binary && binary.op() == op)
        .count();
  }

  private static long angles(Procedure.Part part) {
    return part.expressions()
        .filter(e -> e instanceof Call call && (call.op() == Op.SIN || call.op() == Op.COS))
        .map(Expression::operands)
        .distinct()
        .count();
  }
}
