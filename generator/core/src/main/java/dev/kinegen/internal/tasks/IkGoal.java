package dev.kinegen.internal.tasks;

import dev.kinegen.internal.derive.inverse.GoalKind;
import dev.kinegen.internal.input.value.Dimension;
import dev.kinegen.internal.input.value.Quaternions;
import dev.kinegen.runtime.Pose;
import dev.kinegen.runtime.Target;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The goal of {@code ik}, as it was typed. An option that was not given is an empty list.
 *
 * @param toolAxis a letter with a sign, or three numbers
 */
public record IkGoal(
    List<String> xyz,
    List<String> rpy,
    List<String> quat,
    List<String> pitch,
    List<String> direction,
    List<String> toolAxis,
    OptionalInt configuration) {
  GoalKind kind() {
    if (Stream.of(rpy, quat, pitch, direction).filter(option -> !option.isEmpty()).count() > 1) {
      throw new MisuseException("give only one of --rpy, --quat, --pitch and --direction");
    }
    if (!toolAxis.isEmpty() && !aimsAxis()) {
      throw new MisuseException("--tool-axis goes with --pitch or --direction");
    }
    return !rpy.isEmpty() || !quat.isEmpty()
        ? GoalKind.POSE
        : !pitch.isEmpty()
            ? GoalKind.PITCHED
            : direction.isEmpty() ? GoalKind.POSITION : GoalKind.POINTING;
  }

  double[] point(Numbers numbers) {
    return numbers.readThree("--xyz", xyz, Dimension.LENGTH);
  }

  /** Returns this goal with the description's tool axis, unless it aims none or has its own. */
  IkGoal withDefaultAxis(double[] axis) {
    return !toolAxis.isEmpty() || !aimsAxis()
        ? this
        : new IkGoal(
            xyz,
            rpy,
            quat,
            pitch,
            direction,
            Arrays.stream(axis).mapToObj(Double::toString).toList(),
            configuration);
  }

  boolean aimsAxis() {
    return !pitch.isEmpty() || !direction.isEmpty();
  }

  /** Returns the tool's axis as it could be typed: a letter where it has one. */
  String axisName(Numbers numbers) {
    double[] axis = axis(numbers);
    int[] parts = IntStream.range(0, 3).filter(i -> axis[i] != 0).toArray();
    return parts.length > 1
        ? typed(axis)
        : (axis[parts[0]] < 0 ? "-" : "") + "xyz".charAt(parts[0]);
  }

  Target target(Numbers numbers) {
    return targets(numbers).apply(point(numbers));
  }

  /** Returns what moves one target, with this goal's orientation, to any point. */
  Function<double[], Target> targets(Numbers numbers) {
    double[] axis = axis(numbers);
    if (configuration.stream().anyMatch(label -> label < 0 || label > 7)) {
      throw new MisuseException("--configuration takes a number from 0 to 7, as fk and ik show it");
    }
    Target target =
        new Target()
            .setToolAxis(axis[0], axis[1], axis[2])
            .setConfiguration(configuration.orElse(-1));
    return switch (kind()) {
      case POSITION -> p -> target.setPoint(p[0], p[1], p[2]);
      case POSE -> {
        Pose orientation = orientation(numbers);
        yield p -> target.setPose(orientation.withTranslation(p[0], p[1], p[2]));
      }
      case PITCHED -> {
        double angle = numbers.read(pitch.get(0), Dimension.ANGLE);
        if (Math.abs(angle) > Math.PI / 2) {
          throw new MisuseException(
              "--pitch must be from -90 to 90 degrees"
                  + (numbers.degrees() ? "" : "; add --deg if it is in degrees"));
        }
        yield p -> target.setPitched(p[0], p[1], p[2], angle);
      }
      case POINTING -> {
        double[] d = direction("--direction", direction, numbers);
        yield p -> target.setPointing(p[0], p[1], p[2], d[0], d[1], d[2]);
      }
    };
  }

  /** Returns the options that ask for this kind of orientation, as a pose has it. */
  String orientationOf(Pose pose, Numbers numbers) {
    double[] axis = axis(numbers);
    double[] aim = pose.transformDirection(axis[0], axis[1], axis[2]);
    return switch (kind()) {
      case POSITION, POSE ->
          quat.isEmpty()
              ? "--rpy " + typed(numbers.angles(pose.toRpy()))
              : "--quat " + typed(pose.toQuaternion());
      case PITCHED ->
          "--pitch " + typed(numbers.angles(Math.atan2(aim[2], Math.hypot(aim[0], aim[1]))));
      case POINTING -> "--direction " + typed(aim);
    };
  }

  /** Returns numbers with enough decimals to meet the default tolerances when typed in again. */
  static String typed(double... values) {
    return Arrays.stream(values)
        .mapToObj(
            value ->
                new BigDecimal(value)
                    .setScale(11, RoundingMode.HALF_EVEN)
                    .stripTrailingZeros()
                    .toPlainString())
        .collect(Collectors.joining(" "));
  }

  private Pose orientation(Numbers numbers) {
    if (quat.isEmpty()) {
      double[] angles = numbers.readThree("--rpy", rpy, Dimension.ANGLE);
      return Pose.fromRpy(angles[0], angles[1], angles[2]);
    }
    if (quat.size() != 4) {
      throw new MisuseException("--quat takes four values, once: w, x, y and z");
    }
    return Quaternions.rotation(
        quat.stream().mapToDouble(text -> numbers.read(text, Dimension.LENGTH)).toArray(),
        fault -> new MisuseException(fault + "; check --quat"));
  }

  private double[] axis(Numbers numbers) {
    return direction("--tool-axis", toolAxis.isEmpty() ? List.of("z") : toolAxis, numbers);
  }

  private static double[] direction(String option, List<String> words, Numbers numbers) {
    if (words.size() == 1 && words.get(0).matches("[-+]?[xyzXYZ]")) {
      String word = words.get(0).toLowerCase(Locale.ROOT);
      return Stream.of("x", "y", "z")
          .mapToDouble(letter -> !word.endsWith(letter) ? 0 : word.startsWith("-") ? -1 : 1)
          .toArray();
    }
    double[] values = numbers.readThree(option, words, Dimension.LENGTH);
    if (Arrays.stream(values).allMatch(value -> value == 0)) {
      throw new MisuseException(option + " is zero, so it points nowhere");
    }
    return values;
  }
}
