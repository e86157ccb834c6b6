package dev.kinegen.internal.compilation;

import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.value.Spelling;
import dev.kinegen.internal.input.value.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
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

  /** Whether a name of this form is known depends on the arm. */
  private static final Pattern OF_A_FRAME = Pattern.compile("[a-z][A-Za-z0-9]*(Pose|Jacobian)");

  /**
   * Returns these contents with only some methods.
   *
   * @throws IllegalArgumentException if no arm has a method of such a name
   */
  public Contents withMethods(List<String> names) {
    for (String name : names) {
      if (!NAMES.contains(name) && !OF_A_FRAME.matcher(name).matches()) {
        throw new IllegalArgumentException(
            unknown(name, Vocabulary.nearest(name, NAMES).or(() -> nearestOfAFrame(name))));
      }
    }
    return new Contents(Optional.of(List.copyOf(names)), isStandalone);
  }

  /** Gives {@code leftGripPose} for {@code left_grip_pose} and for {@code leftGripPos}. */
  private static Optional<String> nearestOfAFrame(String name) {
    String camel = Spelling.camelCase(name);
    String frame = camel.replaceFirst("[A-Z][a-z]*$", "");
    return Vocabulary.nearest(camel, List.of(frame + "Pose", frame + "Jacobian"))
        .filter(OF_A_FRAME.asMatchPredicate());
  }

  private static String unknown(String name, Optional<String> nearest) {
    return "there is no method %s; %s"
        .formatted(
            Source.printable(Source.quote(name)),
            nearest
                .map(near -> "did you mean '" + near + "'?")
                .orElse(
                    "use some of: "
                        + String.join(", ", NAMES)
                        + ", or a named frame's, such as cameraPose and cameraJacobian"));
  }

  /**
   * Reports each chosen method of a frame that the arm lacks. Another arm in the run may have it,
   * so it is an error only where it looks like a slip for a method that is not chosen.
   */
  void checkFrames(Description arm, Diagnostics diagnostics) {
    List<String> known = new ArrayList<>(NAMES);
    arm.frames()
        .forEach(frame -> known.addAll(List.of(frame.poseMethod(), frame.jacobianMethod())));
    Position table = arm.rows().get(0).at();
    for (String name : chosen.orElse(List.of())) {
      if (known.contains(name)) {
        continue;
      }
      Optional<String> nearest = Vocabulary.nearest(name, known).filter(near -> !includes(near));
      if (nearest.isPresent()) {
        diagnostics.error(table, unknown(name, nearest));
      } else {
        diagnostics.warning(
            table,
            "the chosen method %s is left out, as no row has its frame; add that to a row's 'frames', or do not choose the method"
                .formatted(name));
      }
    }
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

  public boolean includesInverse() {
    return INVERSES.stream().anyMatch(this::includes);
  }
}
