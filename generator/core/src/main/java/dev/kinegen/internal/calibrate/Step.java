package dev.kinegen.internal.calibrate;

/**
 * One turn about an axis, or one shift along it, whose amount is a parameter of the fit.
 *
 * @param index its place in the chain, and in an array of the chain's values
 * @param part the place among the description's parts of the row that it belongs to
 * @param key the row's key that holds the amount
 * @param item the place in that key's list, or {@link #WHOLE}
 * @param axis a unit vector, in the frame that the steps before it end in
 * @param factors what each unit of each joint adds to the amount; empty for a constant
 */
@SuppressWarnings("ArrayRecordComponent")
public record Step(
    int index,
    Role role,
    int part,
    String key,
    int item,
    boolean turns,
    double[] axis,
    double nominal,
    double[] factors) {
  public static final int WHOLE = -1;

  /** What an amount stands for. Of two that have the same effect, the earlier is fitted. */
  public enum Role {
    /** A small motion of the base, as the instrument sees it. */
    INSTRUMENT,
    TOOL,
    /** A joint's zero. */
    OFFSET,
    /** Any other value of a row. */
    LINK,
    /** A value of a fixed row that is put before a joint, for what the others cannot express. */
    ADDED,
    /** Where the base or the tool's rotation starts from, so that no fit meets a gimbal lock. */
    START
  }

  /** Returns what the amount is measured against: a radian, or the arm's size. */
  public double scale(double size) {
    return turns ? 1 : size;
  }
}
