package dev.kinegen.internal.importing.urdf;

import dev.kinegen.internal.exact.Decimals;
import dev.kinegen.internal.importing.draft.Nodes;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Problem;
import dev.kinegen.internal.input.source.Tree.Entry;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Reads a joint's limits and ratings, and the ways that URDFs have of saying that there are none.
 */
record UrdfLimits(Diagnostics diagnostics) {
  /** Exporters write 999.9, 999999, 1e16 or the largest double. No real joint goes so far. */
  private static final double UNLIMITED = 999;

  /** Nearly five turns, and a common range in degrees. */
  private static final double LIKE_DEGREES = 30;

  /** The reader may warn of a bare limit of this size, so it is written with its unit. */
  private static final double NEEDS_UNIT = 10;

  /** No drive is so fast or so strong; exporters write such a value for none. */
  private static final double UNRATED = 1e9;

  /** The attributes of {@code <limit>} that a row has with {@code max_} before them. */
  private static final List<String> RATINGS = List.of("velocity", "acceleration", "effort");

  /** Returns the entries for a row. */
  List<Entry> of(UrdfJoint joint) {
    List<Entry> entries = new ArrayList<>(ends(joint));
    for (String attribute : RATINGS) {
      rating(joint, attribute)
          .ifPresent(
              value ->
                  entries.add(Nodes.word(joint.at(), "max_" + attribute, Decimals.text(value))));
    }
    return entries;
  }

  /** URDF requires a velocity and an effort, so 0 or less stands for none. */
  Optional<BigDecimal> rating(UrdfJoint joint, String attribute) {
    Element limit = joint.element().first("limit");
    try {
      return finite(limit, attribute)
          .filter(value -> value.doubleValue() > 1 / UNRATED && value.doubleValue() < UNRATED);
    } catch (Problem unreadable) {
      diagnostics.warning(
          limit.at(), "the " + attribute + " is left out: " + unreadable.getMessage());
      return Optional.empty();
    }
  }

  private List<Entry> ends(UrdfJoint joint) {
    Element safety = joint.element().first("safety_controller");
    if (safety.has("soft_lower_limit") || safety.has("soft_upper_limit")) {
      diagnostics.note(safety.at(), "soft limits are ignored; those of <limit> are taken");
    }
    if (joint.type().equals("continuous")) {
      return List.of();
    }
    Element limit = joint.element().first("limit");
    Position at = limit.at();
    Optional<BigDecimal> lower = end(limit, "lower");
    Optional<BigDecimal> upper = end(limit, "upper");
    if (lower.isPresent() && upper.isPresent() && isNoRange(at, lower.get(), upper.get())) {
      return List.of();
    }
    if (lower.isEmpty() || upper.isEmpty()) {
      diagnostics.note(at, "a limit of " + (int) UNLIMITED + " or more is read as no limit");
    }
    List<BigDecimal> ends = Stream.concat(lower.stream(), upper.stream()).toList();
    if (!joint.slides()
        && ends.stream().anyMatch(end -> Math.abs(end.doubleValue()) >= LIKE_DEGREES)) {
      diagnostics.warning(
          at,
          "these limits are radians, as always in a URDF, but look like degrees; if they are,"
              + " convert them");
    }
    List<String> texts = ends.stream().map(end -> text(end, joint)).toList();
    return switch (texts.size()) {
      case 2 -> List.of(Nodes.list(at, "limits", texts));
      case 1 -> List.of(Nodes.word(at, lower.isPresent() ? "min" : "max", texts.get(0)));
      default -> List.of();
    };
  }

  /** Returns the lower limit and the upper, which are infinite where there is none. */
  static double[] range(UrdfJoint joint) {
    Element limit = joint.element().first("limit");
    double[] none = {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
    if (joint.type().equals("continuous")) {
      return none;
    }
    double lower = end(limit, "lower").map(BigDecimal::doubleValue).orElse(none[0]);
    double upper = end(limit, "upper").map(BigDecimal::doubleValue).orElse(none[1]);
    return lower < upper ? new double[] {lower, upper} : none;
  }

  private static Optional<BigDecimal> end(Element limit, String attribute) {
    return finite(limit, attribute).filter(end -> Math.abs(end.doubleValue()) < UNLIMITED);
  }

  private static Optional<BigDecimal> finite(Element limit, String attribute) {
    return limit.text(attribute).strip().matches("(?i)[-+]?inf(inity)?")
        ? Optional.empty()
        : Optional.of(limit.numbers(attribute, 0).get(0));
  }

  private boolean isNoRange(Position at, BigDecimal lower, BigDecimal upper) {
    if (lower.signum() == 0 && upper.doubleValue() == -1) {
      diagnostics.note(at, "the limits 0 and -1 are read as none, as in Bullet");
    } else if (lower.compareTo(upper) > 0) {
      diagnostics.warning(
          at, "lower is above upper, so this joint gets no limits; swap them if it has some");
    } else if (lower.signum() == 0 && upper.signum() == 0) {
      diagnostics.warning(
          at,
          "this joint has no range, so it gets no limits; give its <limit> a lower and an upper if"
              + " it has some");
    } else {
      return false;
    }
    return true;
  }

  private static String text(BigDecimal end, UrdfJoint joint) {
    String unit = joint.slides() ? " m" : " rad";
    return Decimals.text(end) + (Math.abs(end.doubleValue()) >= NEEDS_UNIT ? unit : "");
  }
}
