package dev.kinegen.internal.compilation;

import dev.kinegen.internal.check.SelfCheck;
import dev.kinegen.internal.program.Array;
import dev.kinegen.internal.program.Routine;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A generated method that reads some arrays and fills others. {@link Methods} lists them all.
 *
 * @param summary its Javadoc
 * @param inputs arrays with one value for each joint
 * @param derivation derives its routine, given its outputs
 * @param reference what the self-check compares it with
 */
public record Method(
    String name,
    String summary,
    List<Array> inputs,
    List<Array> outputs,
    Function<List<Array>, Routine> derivation,
    SelfCheck.Reference reference) {
  /** Returns its parameters in order. */
  public List<Array> arrays() {
    return Stream.concat(inputs.stream(), outputs.stream()).toList();
  }
}
