package dev.kinegen.internal.print.java;

import dev.kinegen.internal.listing.Dialect;
import dev.kinegen.internal.listing.Expression;
import dev.kinegen.internal.listing.Procedure.Part;
import dev.kinegen.internal.program.Op;
import java.util.List;
import java.util.Optional;
import javax.lang.model.SourceVersion;

/** Java's rules for names, and the sizes of method that HotSpot compiles well. */
public final class JavaDialect {
  /**
   * HotSpot never compiles a method of over 8,000 bytes of bytecode. {@link #bytes} is at most a
   * quarter short.
   */
  private static final int MOST_BYTES = 6000;

  /** HotSpot inlines about this many sines and cosines into one method. */
  private static final int MOST_SINES = 40;

  /** A step takes at most 15 bytes, and the call of the next part at most 500. */
  private static final int STEPS_IN_A_PART = 480;

  /** A step that spills its value takes 9 more. */
  private static final int STEPS_IN_A_SPILLING_PART = 280;

  /** A Java method has 255 slots for its parameters, and a double fills two. */
  private static final int MOST_PARAMETERS = 120;

  private static final String RESERVED =
      "i n from to start end seed solutions count at joints parameters scratch joint"
          + " batch BATCH"
          + " limits JOINTS LIMITS NO_SEED SPILLS";

  public static final Dialect JAVA =
      new Dialect(
          List.of(RESERVED.split(" ", -1)),
          JavaDialect::isForbidden,
          Optional.of(
              new Dialect.SizeLimits(
                  JavaDialect::fits, STEPS_IN_A_PART, STEPS_IN_A_SPILLING_PART, MOST_PARAMETERS)));

  private JavaDialect() {}

  /** A name that starts with a capital and goes on in lower case could hide a type. */
  private static boolean isForbidden(String name) {
    return name.matches("[A-Z][a-z].*") || SourceVersion.isKeyword(name, SourceVersion.RELEASE_17);
  }

  private static boolean fits(Part part) {
    long sines =
        part.expressions()
            .filter(
                e ->
                    e instanceof Expression.Call call
                        && (call.op() == Op.SIN || call.op() == Op.COS))
            .count();
    int bytes =
        4 * part.statements().size() + part.expressions().mapToInt(JavaDialect::bytes).sum();
    return bytes <= MOST_BYTES && sines <= MOST_SINES;
  }

  /** Estimates the bytecode of an expression, without that of its operands. */
  private static int bytes(Expression expression) {
    if (expression instanceof Expression.Element) {
      return 5;
    }
    return expression instanceof Expression.Binary || expression instanceof Expression.Negation
        ? 1
        : 3;
  }
}
