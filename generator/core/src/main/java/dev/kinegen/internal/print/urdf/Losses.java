package dev.kinegen.internal.print.urdf;

import dev.kinegen.internal.exact.Exact;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.description.Rating;
import dev.kinegen.internal.input.description.Row;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Source;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Says what a description has, and its URDF does not. */
record Losses(Description arm, Diagnostics diagnostics) {
  private static final List<Double> USUAL_GRAVITY = List.of(0.0, 0.0, -9.81);

  void report() {
    warn(
        j -> joint(j).ratings().containsKey(Rating.ACCELERATION),
        "a URDF has no max_acceleration, so that of %s is left out; MoveIt takes it from"
            + " joint_limits.yaml");
    warn(
        this::hasRotor,
        "a URDF has no rotor_inertia, so that of %s is left out; set the armature in the program"
            + " that reads it");
    warn(
        j -> joint(j).limits().size() < 2 && !isContinuous(j),
        "a URDF needs both limits of %s, so a missing one is written "
            + Limit.FAR
            + " rad or m out; give 'limits'");
    noteMissingRatings();
    if (arm.hasMasses()
        && !arm.gravity().stream().map(Exact::toDouble).toList().equals(USUAL_GRAVITY)) {
      diagnostics.warning(
          arm.rows().get(0).at(),
          "a URDF has no gravity, and this arm's is not [0, 0, -9.81]; set it in the program that"
              + " reads the URDF");
    }
    if (arm.unitToolAxis()[2] != 1) {
      diagnostics.note(
          arm.tool().at(),
          "a URDF has no tool axis, and this tool does not point along the z of tool0; if a program"
              + " expects that, turn the tool with 'rpy'");
    }
  }

  private void noteMissingRatings() {
    List<Integer> unrated = joints(this::lacksRating);
    if (!unrated.isEmpty()) {
      diagnostics.note(
          joint(unrated.get(0)).at(),
          "a URDF needs max_velocity and max_effort of "
              + names(unrated)
              + ", so a missing one is written as 0; give both for a planner or a simulator");
    }
  }

  private void warn(IntPredicate isAffected, String message) {
    List<Integer> affected = joints(isAffected);
    if (!affected.isEmpty()) {
      diagnostics.warning(joint(affected.get(0)).at(), message.formatted(names(affected)));
    }
  }

  private List<Integer> joints(IntPredicate test) {
    return IntStream.range(0, arm.dof()).filter(test).boxed().toList();
  }

  private String names(List<Integer> joints) {
    return joints.stream().map(arm::jointName).map(Source::quote).collect(Collectors.joining(", "));
  }

  private Row joint(int index) {
    return arm.joints().get(index);
  }

  private boolean hasRotor(int joint) {
    return joint(joint).drive().joint().flatMap(Row.Motor::inertia).stream()
        .anyMatch(inertia -> !inertia.amount().isZero());
  }

  /** A continuous joint with neither rating needs no limit element. */
  private boolean lacksRating(int joint) {
    boolean hasVelocity = joint(joint).ratings().containsKey(Rating.VELOCITY);
    boolean hasEffort = joint(joint).ratings().containsKey(Rating.EFFORT);
    return hasVelocity != hasEffort || (!hasVelocity && !isContinuous(joint));
  }

  private boolean isContinuous(int joint) {
    return Couplings.type(arm, joint) == Robot.Type.CONTINUOUS;
  }
}
