package dev.kinegen.internal.compilation;

import dev.kinegen.internal.derive.derivation.Derivation.Output;
import java.util.EnumSet;
import java.util.Set;

/** The generated methods that are straight-line programs. */
public enum Method {
  FORWARD("forward", Output.POSE),
  POSITION("position", Output.XYZ),
  FRAMES("frames", Output.POSES),
  JACOBIAN("jacobian", Output.J),
  TOOL_JACOBIAN("toolJacobian", Output.J),
  FORWARD_WITH_JACOBIAN("forwardWithJacobian", Output.POSE, Output.J);

  private final String javaName;
  private final Output first;
  private final Output last;

  Method(String javaName, Output only) {
    this(javaName, only, only);
  }

  Method(String javaName, Output first, Output last) {
    this.javaName = javaName;
    this.first = first;
    this.last = last;
  }

  public String javaName() {
    return javaName;
  }

  /** Returns the arrays that the method writes, in the order of its parameters. */
  public Set<Output> outputs() {
    return EnumSet.of(first, last);
  }

  public static int length(Output output, int dof) {
    return switch (output) {
      case POSE -> 12;
      case XYZ -> 3;
      case POSES -> 12 * dof;
      case J -> 6 * dof;
    };
  }
}
