package dev.kinegen.internal.importing.urdf;

import dev.kinegen.diagnostic.Diagnostic.Severity;
import dev.kinegen.internal.exact.Decimals;
import dev.kinegen.internal.importing.draft.Rounding;
import dev.kinegen.internal.input.description.Snapping;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Position;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/**
 * Removes the noise of CAD exports from a chain's numbers, so that the arm keeps its family, and
 * keeps count of what that changed.
 */
final class Cleaning implements UrdfChain.Reading {
  /** Doubles that should be zero come out below this. */
  private static final double LEAST_NOISE = 1e-12;

  private static final double MOST_NOISE = 1e-6;

  /**
   * The tolerance of {@code --snap}, in radians for each quarter turn; 1.57 and 3.14 are within it.
   */
  private static final double ROUGHNESS = 1e-3;

  /** An angle with at most this many digits was typed by hand; a calibrated one has more. */
  private static final int TYPED_DIGITS = 6;

  private record Rough(Position at, BigDecimal written, int quarters) {
    String exact() {
      return quarters == 0 ? "0" : Snapping.text(quarters);
    }
  }

  private final boolean snapsRough;
  private final double noise;
  private final List<Rough> rough = new ArrayList<>();
  private int snapped;
  private int zeroed;

  Cleaning(List<UrdfJoint> joints, boolean snapsRough) {
    this.snapsRough = snapsRough;
    // The file's error in its right angles sets the size below which a value is noise.
    this.noise =
        joints.stream()
            .flatMap(joint -> joint.rpy().stream())
            .mapToDouble(angle -> Math.min(MOST_NOISE, Math.abs(snap(angle) - angle.doubleValue())))
            .reduce(LEAST_NOISE, Math::max);
  }

  @Override
  public double number(BigDecimal written) {
    boolean isNoise = Math.abs(written.doubleValue()) < noise;
    zeroed += isNoise && written.signum() != 0 ? 1 : 0;
    return isNoise ? 0 : written.doubleValue();
  }

  @Override
  public double angle(Position at, BigDecimal written) {
    double value = number(written);
    if (value != 0 && snap(written) != value) {
      snapped++;
      return snap(written);
    }
    int quarters = (int) Math.rint(value / (Math.PI / 2));
    double gap = Math.abs(value - quarters * Math.PI / 2);
    if (gap < Rounding.SAME
        || gap > ROUGHNESS * Math.max(1, Math.abs(quarters))
        || Math.abs(quarters) > 8) {
      return value;
    }
    rough.add(new Rough(at, written, quarters));
    return snapsRough ? quarters * Math.PI / 2 : value;
  }

  /** Says what was changed. */
  List<String> changes() {
    List<String> noises = new ArrayList<>();
    if (snapped > 0) {
      noises.add("angles set to multiples of pi/2: " + snapped);
    }
    if (zeroed > 0) {
      noises.add("values under " + Decimals.rounded(noise, 1) + " set to 0: " + zeroed);
    }
    List<String> changes = new ArrayList<>();
    if (!noises.isEmpty()) {
      changes.add("cleaned CAD noise (" + String.join("; ", noises) + ")");
    }
    if (snapsRough) {
      changes.add(
          rough.isEmpty() ? "--snap found no rough right angle" : "--snap read " + listed(rough));
    }
    return changes;
  }

  /** Offers to snap the rough right angles that were kept. */
  void offerSnapping(Diagnostics diagnostics) {
    List<Rough> kept = rough.stream().filter(angle -> angle.quarters() != 0).toList();
    if (snapsRough || kept.isEmpty()) {
      return;
    }
    boolean isTyped =
        kept.stream()
            .anyMatch(angle -> angle.written().stripTrailingZeros().precision() <= TYPED_DIGITS);
    diagnostics.report(
        isTyped ? Severity.WARNING : Severity.NOTE,
        kept.get(0).at(),
        "rough right angles are kept as written, which can cost the arm its closed-form inverse;"
            + " give --snap to read "
            + listed(kept));
  }

  private static String listed(List<Rough> angles) {
    List<String> readings =
        angles.stream()
            .map(angle -> Decimals.text(angle.written()) + " as " + angle.exact())
            .distinct()
            .toList();
    return String.join(", ", readings.subList(0, Math.min(6, readings.size())))
        + (readings.size() > 6 ? " and so on" : "")
        + (angles.size() > 1 ? " (" + angles.size() + " angles)" : "");
  }

  private static double snap(BigDecimal angle) {
    OptionalInt quarters =
        Math.abs(angle.doubleValue()) < 100 ? Snapping.snap(angle) : OptionalInt.empty();
    return quarters.isPresent() ? quarters.getAsInt() * Math.PI / 2 : angle.doubleValue();
  }
}
