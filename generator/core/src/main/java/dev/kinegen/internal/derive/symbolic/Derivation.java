package dev.kinegen.internal.derive.symbolic;

import dev.kinegen.internal.program.Array;
import java.util.List;

/** Named steps, each using only those before it, and the results that they lead to. */
public record Derivation(List<Definition> definitions, List<Result> results) {
  /** What a definition does with its polynomial. */
  public enum Role {
    /** A sum of joint angles and constants. */
    ANGLE,
    COSINE,
    SINE,
    /** An entry of a partial product. It has no name of its own. */
    ENTRY
  }

  /** One step. Its name is a preference, so two steps may have the same. */
  public record Definition(Role role, String name, Polynomial value) {}

  /** One number of an output array, with its name in the equations. */
  public record Result(Array array, int index, String name, Polynomial value) {}
}
