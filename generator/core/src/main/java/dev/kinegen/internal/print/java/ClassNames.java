package dev.kinegen.internal.print.java;

import dev.kinegen.internal.input.value.Spelling;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** The name of an arm's class. */
public final class ClassNames {
  private static final int LONGEST_STEM = 100;

  private ClassNames() {}

  /** Gives Ur5eKinematics for ur5e and MyArmKinematics for my-arm, and is safe for any text. */
  public static String of(String arm) {
    String stem =
        Arrays.stream(Spelling.ascii(arm).split("_", -1))
            .filter(word -> !word.isEmpty())
            .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
            .collect(Collectors.joining());
    stem = stem.substring(0, Math.min(stem.length(), LONGEST_STEM));
    return (stem.isEmpty() || Character.isDigit(stem.charAt(0)) ? "Arm" : "") + stem + "Kinematics";
  }
}
