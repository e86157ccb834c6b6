package dev.kinegen.internal.importing.draft;

import dev.kinegen.internal.input.description.Convention;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Problem;
import dev.kinegen.internal.input.value.Dimension;
import dev.kinegen.internal.input.value.Unit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What the user says that the file leaves out.
 *
 * @param table which of several arms: a path such as {@code robot.dh}, a number or a variable
 * @param columns names for the columns in order, or renamings such as {@code r=a}
 * @param base a URDF's first link
 * @param tip a URDF's last link
 * @param snap whether to take a URDF's rough right angles for exact ones
 * @param keepFrames whether to write a URDF's joints by their axes
 * @param masses what to do with the file's masses
 */
public record Hints(
    Optional<Convention> convention,
    Optional<Unit> length,
    Optional<Unit> angle,
    Optional<String> table,
    List<String> columns,
    Optional<String> base,
    Optional<String> tip,
    boolean snap,
    boolean keepFrames,
    Optional<Masses> masses) {
  /** What the user may say of masses. */
  public enum Masses {
    /** Each is in the frame that its row ends in, with its inertia about its centre. */
    LINK,
    /** They are not wanted. */
    NONE
  }

  public boolean wantsMasses() {
    return !masses.equals(Optional.of(Masses.NONE));
  }

  public static String option(Dimension dimension) {
    return "--" + dimension.name().toLowerCase(Locale.ROOT);
  }

  public Optional<Unit> unit(Dimension dimension) {
    return dimension == Dimension.LENGTH ? length : angle;
  }

  /**
   * Throws a {@link Problem} if an option other than these was given, so that none is silently
   * ignored.
   */
  public void allowOnly(String kindOfFile, String... options) {
    Map<String, Boolean> given =
        new TreeMap<>(
            Map.of(
                "--convention",
                convention.isPresent(),
                "--length",
                length.isPresent(),
                "--angle",
                angle.isPresent(),
                "--table",
                table.isPresent(),
                "--columns",
                !columns.isEmpty(),
                "--base",
                base.isPresent(),
                "--tip",
                tip.isPresent(),
                "--snap",
                snap,
                "--keep-frames",
                keepFrames,
                "--masses",
                masses.isPresent()));
    given.keySet().removeAll(List.of(options));
    given.values().removeIf(isGiven -> !isGiven);
    if (!given.isEmpty()) {
      throw new Problem(
          Position.START,
          "%s takes no %s; its options are %s"
              .formatted(
                  kindOfFile, String.join(" or ", given.keySet()), String.join(", ", options)));
    }
  }

  /** Throws a {@link Problem} if an option contradicts what a kind of file always has. */
  public void agreeWith(Position at, Convention stated, Unit... units) {
    if (convention.filter(given -> given != stated).isPresent()) {
      throw new Problem(
          at,
          "--convention contradicts the file, which gives a %s table; leave it out"
              .formatted(stated.word()));
    }
    for (Unit unit : units) {
      if (unit(unit.dimension()).filter(given -> given != unit).isPresent()) {
        throw new Problem(
            at,
            "%s contradicts the file, whose kind is always in %s; leave it out"
                .formatted(option(unit.dimension()), unit.symbol()));
      }
    }
  }
}
