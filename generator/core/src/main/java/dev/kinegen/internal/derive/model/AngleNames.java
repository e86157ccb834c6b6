package dev.kinegen.internal.derive.model;

import java.util.List;
import java.util.SortedMap;
import java.util.stream.Collectors;
import org.hipparchus.fraction.BigFraction;

/** What angles are called, in the code and in the equations alike. */
public final class AngleNames {
  /** For angles that are more than a plain sum of joints: {@code c7} is the cosine of q7 alone. */
  public static final List<String> LETTERS = List.of("theta", "phi", "psi", "chi", "eta", "xi");

  private static final int MOST_JOINTS_IN_A_NAME = 6;

  private AngleNames() {}

  /** Returns whether an angle only adds and subtracts joints, so that their numbers can name it. */
  public static boolean isPlain(Amount angle) {
    return angle.isPlainSum() && angle.constant().terms().isEmpty();
  }

  /** Gives 23 for q2 + q3 and 2m3 for q2 - q3; from ten joints on, 2_3 and 2_m3. */
  public static String suffix(Amount angle, int dof) {
    SortedMap<Integer, BigFraction> joints = angle.joints();
    if (joints.size() > MOST_JOINTS_IN_A_NAME) {
      return (joints.firstKey() + 1) + "to" + (joints.lastKey() + 1);
    }
    return joints.entrySet().stream()
        .map(joint -> (joint.getValue().signum() < 0 ? "m" : "") + (joint.getKey() + 1))
        .collect(Collectors.joining(dof < 10 ? "" : "_"));
  }
}
