package dev.kinegen.internal.derive.symbolic;

import dev.kinegen.internal.derive.symbolic.Symbol.Definition;
import dev.kinegen.internal.program.Array;
import java.util.List;

/** Named steps, each using only those before it, and the results that they lead to. */
public record Derivation(List<Definition> definitions, List<Result> results) {
  /** One number of an output array, with its name in the equations. */
  public record Result(Array array, int index, String name, Polynomial value) {}
}
