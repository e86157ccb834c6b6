package dev.kinegen.internal.derive.inverse;

import dev.kinegen.internal.program.Array;
import dev.kinegen.runtime.Pose;
import java.util.Arrays;

/** What a closed form solves for. */
public enum GoalKind {
  /** The tool point: {@code xyz}. */
  POSITION("point", 3),
  /** The point, the tool's axis in the tool's frame, and that axis's pitch. */
  PITCHED("point and pitch", 4),
  /** The point, the tool's axis in the tool's frame, and that axis's direction. */
  POINTING("point and direction", 5),
  POSE("pose", 6);

  private final String words;
  private final int conditions;

  GoalKind(String words, int conditions) {
    this.words = words;
    this.conditions = conditions;
  }

  public String words() {
    return words;
  }

  /** Returns how many joints such a goal can determine. */
  public int conditions() {
    return conditions;
  }

  /** Returns the array that holds such a goal. */
  public Array array() {
    return switch (this) {
      case POSITION -> new Array("xyz", 3);
      case PITCHED -> new Array("goal", 7);
      case POINTING -> new Array("goal", 9);
      case POSE -> new Array("pose", 12);
    };
  }

  /**
   * Returns the goal that a pose meets. The tool's axis is an oblique one, so that none is special.
   */
  public double[] goalOf(Pose pose) {
    double[] aim = pose.transformDirection(0.8, 0.36, 0.48);
    double[] goal = {
      pose.x(),
      pose.y(),
      pose.z(),
      0.8,
      0.36,
      0.48,
      this == PITCHED ? Math.asin(aim[2]) : aim[0],
      aim[1],
      aim[2]
    };
    return this == POSE ? pose.toArray() : Arrays.copyOf(goal, array().length());
  }
}
