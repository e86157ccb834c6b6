package dev.kinegen.internal.print.c;

import dev.kinegen.internal.listing.Dialect;
import dev.kinegen.internal.print.functions.Straight;
import dev.kinegen.internal.program.Precision;
import java.util.List;
import java.util.stream.Stream;

/** The names that a header must leave alone, in C and in C++. */
public final class CDialect {
  private static final String OWN =
      """
      p i k start count seed no_seed solutions solution values angles cosines sines block is_huge
      DOF MAX_SOLUTIONS USE_LIBM SMALL_ANGLE BLOCK KINEMATICS_H
      sin cos atan2 sqrt fabs fmin fmax sinf cosf atan2f sqrtf fabsf fminf fmaxf memset size_t
      """;

  private static final String KEYWORDS =
      """
      alignas alignof and and_eq asm auto bitand bitor bool break case catch char char8_t char16_t
      char32_t class co_await co_return co_yield compl concept const const_cast consteval constexpr
      constinit continue decltype default delete do double dynamic_cast else enum explicit export
      extern false float for friend goto if inline int long mutable namespace new noexcept not not_eq
      nullptr operator or or_eq private protected public register reinterpret_cast requires restrict
      return short signed sizeof static static_assert static_cast struct switch template this
      thread_local throw true try typedef typeid typename typeof union unsigned using virtual void
      volatile wchar_t while xor xor_eq
      """;

  /** Macros and variables in lower case, which compilers and common headers define. */
  private static final String OF_THE_SYSTEM =
      """
      complex errno far i386 imaginary interface linux math_errhandling mips near noreturn signgam
      small sparc stderr stdin stdout sun unix
      """;

  private CDialect() {}

  public static Dialect of(Precision precision) {
    List<String> reserved =
        Stream.concat(
                Stream.of((OWN + KEYWORDS + OF_THE_SYSTEM).split("\\s+", 0)),
                Straight.ARRAYS.stream())
            .toList();
    return Dialect.snakeCase(reserved, precision);
  }
}
