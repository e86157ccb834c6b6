package dev.kinegen.internal.exact;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an {@link Exact} is a rational combination of. */
public sealed interface Atom {
  /** Returns the number, or null if it depends on a parameter without a value. */
  @Nullable BigDecimal known();

  /** Returns how deeply names and calls nest. */
  default int depth() {
    return 0;
  }

  /** The numbers 1 and pi. */
  enum Constant implements Atom {
    ONE,
    PI;

    @Override
    public BigDecimal known() {
      return this == PI ? Reals.PI : BigDecimal.ONE;
    }
  }

  /** A value that the equations and the code call by a name. */
  record Named(String name, Exact value) implements Atom {
    @Override
    public @Nullable BigDecimal known() {
      return value.isKnown() ? value.value() : null;
    }

    @Override
    public int depth() {
      return 1 + value.depth();
    }
  }

  /** A parameter without a value: constructor argument number {@code index}, in the file's unit. */
  record Free(String name, int index) implements Atom {
    @Override
    public @Nullable BigDecimal known() {
      return null;
    }
  }

  /** An operation that has no rational form. */
  record Call(Operation operation, List<Exact> arguments, @Nullable BigDecimal known)
      implements Atom {
    @Override
    public int depth() {
      return 1 + arguments.stream().mapToInt(Exact::depth).max().orElse(0);
    }
  }

  /** The operations of a {@link Call}. */
  enum Operation {
    MULTIPLY,
    DIVIDE,
    SQRT,
    SIN,
    COS,
    ATAN2
  }
}
