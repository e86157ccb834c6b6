package dev.kinegen.internal.derive.derivation;

import java.util.List;
import java.util.Locale;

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

  /** One step. Names are wishes: two steps may have the same. */
  public record Definition(Role role, String name, Polynomial value) {}

  /** One number of an output array, with its name in the equations. */
  public record Result(Output output, int index, String name, Polynomial value) {}

  /** The output arrays. */
  public enum Output {
    POSE,
    XYZ,
    POSES,
    J;

    /** Returns the name of the parameter in the runtime's interface. */
    public String parameter() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
