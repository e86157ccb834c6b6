package dev.kinegen.internal.print.python;

import dev.kinegen.internal.listing.Dialect;
import dev.kinegen.internal.program.Precision;
import java.util.List;

/** The names that a module must leave alone. */
public final class PythonDialect {
  private static final String KEYWORDS =
      """
      False None True and as assert async await break class continue def del elif else except
      finally for from global if import in is lambda nonlocal not or pass raise return try while
      with yield
      """;

  /** What the functions that users call have beside their keywords. */
  private static final String IN_PUBLIC = "q qd qdd torques pose xyz goal seed functools kernel\n";

  /** The last three are the names that linters take for digits. */
  private static final String IN_KERNELS =
      "p xp np math float solutions label DOF NAME JOINT_NAMES l I O";

  /** The names that a keyword argument cannot have. */
  static final List<String> NO_KEYWORDS = List.of((KEYWORDS + IN_PUBLIC).split("\\s+", 0));

  public static final Dialect PYTHON =
      Dialect.snakeCase(
          List.of((KEYWORDS + IN_PUBLIC + IN_KERNELS).split("\\s+", 0)), Precision.DOUBLE);

  private PythonDialect() {}
}
