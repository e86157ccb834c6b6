package dev.kinegen.internal.importing.draft;

import dev.kinegen.internal.exact.Decimals;
import dev.kinegen.internal.input.description.Snapping;
import dev.kinegen.runtime.Pose;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.hipparchus.fraction.BigFraction;

/** Rounds computed lengths and angles to what a person would write, within 1e-10. */
public final class Rounding {
  /** Two values that differ by less are the same. */
  public static final double SAME = 1e-10;

  private static final int DECIMALS = 12;
  private static final double FIFTEEN_DEGREES = Math.PI / 12;

  private Rounding() {}

  public static double length(double metres) {
    return decimal(metres).doubleValue();
  }

  public static double angle(double radians) {
    double round = Math.rint(radians / FIFTEEN_DEGREES) * FIFTEEN_DEGREES;
    return Math.abs(radians - round) < SAME ? round : length(radians);
  }

  public static Pose pose(Pose pose) {
    double[] rpy = pose.toRpy();
    boolean isLocked = Math.abs(Math.abs(rpy[1]) - Math.PI / 2) < SAME;
    double roll =
        isLocked ? Math.IEEEremainder(rpy[0] - Math.signum(rpy[1]) * rpy[2], 2 * Math.PI) : rpy[0];
    return Pose.fromRpy(angle(roll), angle(rpy[1]), isLocked ? 0 : angle(rpy[2]))
        .withTranslation(length(pose.x()), length(pose.y()), length(pose.z()));
  }

  public static String lengthText(double metres) {
    return Decimals.text(decimal(metres));
  }

  /** Writes a multiple of 15° with pi. */
  public static String angleText(double radians) {
    int steps = (int) Math.rint(radians / FIFTEEN_DEGREES);
    return steps != 0 && angle(radians) == steps * FIFTEEN_DEGREES
        ? Snapping.multipleOfPi(new BigFraction(steps == -12 ? 12 : steps, 12))
        : Decimals.text(decimal(radians));
  }

  /** Rounds to the shortest decimal that is within the rounding of the steps before. */
  private static BigDecimal decimal(double value) {
    BigDecimal exact = new BigDecimal(value);
    BigDecimal coarse = exact.setScale(DECIMALS - 3, RoundingMode.HALF_EVEN);
    return Math.abs(coarse.doubleValue() - value) < SAME / 10
        ? coarse
        : exact.setScale(DECIMALS, RoundingMode.HALF_EVEN);
  }
}
