package dev.kinegen.internal.input.log;

import dev.kinegen.internal.input.value.Unit;
import dev.kinegen.internal.input.value.Vocabulary;
import dev.kinegen.runtime.Joint;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What each row of a log must have.
 *
 * @param joints the arm's
 * @param posture whether it has a value for each joint
 * @param point whether it has {@code x,y,z}; then {@code qw,qx,qy,qz} are read too, if present
 * @param angleUnit that of angles whose heading names none; such lengths are metres
 */
public record Wanted(List<Joint> joints, boolean posture, boolean point, Unit angleUnit) {
  public static Wanted postures(List<Joint> joints, Unit angleUnit) {
    return new Wanted(joints, true, false, angleUnit);
  }

  public static Wanted goals(List<Joint> joints) {
    return new Wanted(joints, false, true, Unit.RAD);
  }

  /** Postures, each with the point or the pose that was measured in it. */
  public static Wanted measurements(List<Joint> joints, Unit angleUnit) {
    return new Wanted(joints, true, true, angleUnit);
  }

  /** Returns the headings that give joints in a log that also has poses. */
  public static List<String> jointNames(List<Joint> joints) {
    return IntStream.range(0, joints.size())
        .boxed()
        .flatMap(i -> Stream.of("q" + (i + 1), joints.get(i).name()))
        .filter(name -> !Columns.isOfPose(Vocabulary.fold(name)))
        .toList();
  }

  /** Returns the number of joint values to read. */
  int dof() {
    return posture ? joints.size() : 0;
  }
}
