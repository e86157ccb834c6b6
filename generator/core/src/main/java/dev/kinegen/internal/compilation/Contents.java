package dev.kinegen.internal.compilation;

import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.value.Vocabulary;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a generated class is to hold.
 *
 * @param chosen the methods to generate besides {@code forward}; empty for all that the arm has
 * @param isStandalone whether the class must work without the runtime
 */
public record Contents(Optional<List<String>> chosen, boolean isStandalone) {
  public static final Contents DEFAULT = new Contents(Optional.empty(), false);
  public static final String BATCH = "forwardBatch";

  public static final List<String> KINEMATICS =
      List.of(
          Methods.FORWARD,
          "position",
          "frames",
          "jacobian",
          "toolJacobian",
          "forwardWithJacobian",
          "jacobianRate",
          BATCH);

  public static final List<String> DYNAMICS =
      List.of("gravityTorques", "inverseDynamics", "massMatrix", "forwardDynamics");

  /** Either name chooses all the closed forms that the arm has. */
  private static final List<String> INVERSES = List.of("inverse", "inversePosition");

  private static final List<String> NAMES =
      Stream.of(KINEMATICS, DYNAMICS, INVERSES).flatMap(List::stream).toList();

  /**
   * Returns these contents with only some methods.
   *
   * @throws IllegalArgumentException if a name is unknown
   */
  public Contents withMethods(List<String> names) {
    for (String name : names) {
      if (!NAMES.contains(name)) {
        String remedy =
            Vocabulary.nearest(name, NAMES)
                .map(near -> "did you mean '" + near + "'?")
                .orElse("use some of: " + String.join(", ", NAMES));
        throw new IllegalArgumentException(
            "there is no method " + Source.printable(Source.quote(name)) + "; " + remedy);
      }
    }
    return new Contents(Optional.of(List.copyOf(names)), isStandalone);
  }

  public Contents withStandalone(boolean on) {
    return new Contents(chosen, on);
  }

  /** Returns whether a method is to be generated, provided that the arm has it. */
  public boolean includes(String method) {
    return chosen.isEmpty() || method.equals(Methods.FORWARD) || chosen.get().contains(method);
  }

  public boolean includesDynamics() {
    return DYNAMICS.stream().anyMatch(this::includes);
  }

  boolean includesInverse() {
    return INVERSES.stream().anyMatch(this::includes);
  }
}
