package dev.kinegen.internal.importing.table;

import dev.kinegen.internal.input.value.Dimension;
import dev.kinegen.internal.input.value.Unit;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What the heading of a column of masses says: {@code CoM x in link frame (mm)}.
 *
 * @param key {@code mass}, {@code com}, {@code inertia}, or one of their parts: x, y, z, xx, xy...
 */
record MassHeading(String key, Optional<Unit> unit, boolean isInLinkFrame, boolean isAboutCentre) {
  static final String CENTRE = "(?:com|cog|cg|cent(?:re|er)of(?:mass|gravity))";
  static final String OWN_FRAME = "(?:link|dh|local|own|row)";

  private static final Pattern IN_FRAME = Pattern.compile("(?:in)?(?:the)?" + OWN_FRAME + "frame");
  private static final Pattern ABOUT_CENTRE = Pattern.compile("(?:about|at)(?:the)?" + CENTRE);
  private static final Pattern PARTS =
      Pattern.compile(
          "(?:link)?(?:(?<mass>m|mi|mass|masses)|"
              + CENTRE
              + "(?<along>[xyz])?|[rc](?<short>[xyz])"
              + "|(?:i|inertia)(?<entry>xx|yy|zz|xy|xz|yz)|(?<inertia>inertias?))"
              + "(?:in(?=.))?(?<unit>kgm2|kgmm2|gmm2|lbin2|kg|g|lbs?|mm|cm|m|in)?");

  static Optional<MassHeading> of(String written) {
    if (written.length() > 100) {
      return Optional.empty();
    }
    String text =
        Normalizer.normalize(Markup.strip(written), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    String folded = text.replaceAll("[-\\s_,.*·⋅^()\\[\\]{}]", "");
    Matcher parts =
        PARTS.matcher(ABOUT_CENTRE.matcher(IN_FRAME.matcher(folded).replaceAll("")).replaceAll(""));
    // A heading that is only a unit, such as mm, would otherwise parse as "m in m".
    if (!parts.matches() || Unit.named(text).filter(unit -> unit != Unit.M).isPresent()) {
      return Optional.empty();
    }
    String key =
        parts.group("mass") != null
            ? "mass"
            : parts.group("inertia") != null
                ? "inertia"
                : Stream.of("along", "short", "entry")
                    .flatMap(part -> Stream.ofNullable(parts.group(part)))
                    .findFirst()
                    .orElse("com");
    Optional<Unit> unit = Optional.ofNullable(parts.group("unit")).flatMap(Unit::named);
    MassHeading heading =
        new MassHeading(
            key, unit, IN_FRAME.matcher(folded).find(), ABOUT_CENTRE.matcher(folded).find());
    return Optional.of(heading)
        .filter(unused -> unit.stream().allMatch(own -> own.dimension() == heading.dimension()));
  }

  Dimension dimension() {
    return key.equals("mass")
        ? Dimension.MASS
        : key.matches("com|[xyz]") ? Dimension.LENGTH : Dimension.INERTIA;
  }
}
