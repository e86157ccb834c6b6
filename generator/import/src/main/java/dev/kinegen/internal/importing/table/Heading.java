package dev.kinegen.internal.importing.table;

import dev.kinegen.internal.input.value.Dimension;
import dev.kinegen.internal.input.value.Unit;
import dev.kinegen.internal.input.value.ValueParser;
import dev.kinegen.internal.input.value.Vocabulary;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a column's heading says: {@code α_{i-1} (deg)} is alpha, in degrees, of the link before.
 *
 * @param key a row's standard key, or one of the further keys that an imported table may have
 * @param unit what is written where a unit would be; it may be no unit that kinegen knows
 * @param isPrevious whether its index is i-1, as in the modified convention
 */
public record Heading(String key, Optional<String> unit, boolean isPrevious) {
  private static final int LONGEST = 80;
  private static final Set<String> GEOMETRY = Set.of("a", "alpha", "d", "theta", "r");
  private static final Pattern PREVIOUS =
      Pattern.compile(
          "[_ ]?([(\\[][ijnk] ?- ?1[)\\]]|[ijnk] ?(- ?1|_?minus_?1|m1)(?![a-z]))|_prev");
  private static final Pattern INDEX = Pattern.compile("[(\\[][ijnk][)\\]]|(?<=.)[_ ][ijnk]\\b");
  private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^)\\]]*)[)\\]]");
  private static final Pattern LAST_WORD = Pattern.compile("(.+?)(?: in |[_ /,]+)([^_ /,]+)");
  private static final Pattern FILLER =
      Pattern.compile("\\b(link|joint|length|twist|offset|angle|distance)\\b");
  private static final Pattern GLOSS =
      Pattern.compile(
          "(.*?\\b(?:normal|axis|along|about|around|between|from|link|joint|length|twist|offset|angle|distance|rotation|translation|height|variable)\\b.*?)(?:(?:,|"
              + " in) ([\\p{L}°]+))?");

  /** The words that may stand around those for a limit, as in {@code lower_joint_limit}. */
  private static final String OF_A_JOINT =
      "(?:joint|axis|position|pos|angle|angular|rotation|theta|θ|q|value|hard|limit|lim|bound|range|s)*";

  private static final String LOWER = "(?:minimum|min|lower|low|lo|lb|negative(?=lim))";
  private static final String UPPER = "(?:maximum|max|upper|high|hi|ub|positive(?=lim))";
  private static final Pattern MIN = Pattern.compile(OF_A_JOINT + LOWER + OF_A_JOINT);
  private static final Pattern MAX = Pattern.compile(OF_A_JOINT + UPPER + OF_A_JOINT);
  private static final Pattern LIMITS =
      Pattern.compile(
          "(?:motion|working|operating|travel)?"
              + OF_A_JOINT
              + "(?:limit|lim|bound|range|"
              + LOWER
              + "/?"
              + UPPER
              + ")s?(?:of(?:motion|travel))?");
  private static final Pattern NOUN = Pattern.compile("(?i)(?<![(\\[]|\\bin )rotations\\P{L}*$");

  public static Optional<Heading> of(String written) {
    if (written.length() > LONGEST) {
      return Optional.empty();
    }
    String text = plain(written);
    return parse(withoutGlosses(text)).filter(Heading::isGeometry).or(() -> parse(text));
  }

  /** Removes what brackets explain, as in {@code d (along z)}, and keeps a unit at its end. */
  private static String withoutGlosses(String text) {
    return BRACKETS
        .matcher(text)
        .replaceAll(
            brackets -> {
              Matcher gloss = GLOSS.matcher(brackets.group(1).strip());
              boolean isGloss =
                  gloss.matches()
                      && Vocabulary.ROW.find(gloss.group()).isEmpty()
                      && Stream.of(gloss.group(1).split("\\P{L}+", -1))
                          .allMatch(word -> Vocabulary.UNIT.find(word).isEmpty());
              return Matcher.quoteReplacement(
                  !isGloss
                      ? brackets.group()
                      : gloss.group(2) == null ? "" : "[" + gloss.group(2) + "]");
            });
  }

  private static Optional<Heading> parse(String plain) {
    String text = plain;
    boolean isPrevious = PREVIOUS.matcher(text).find();
    text = INDEX.matcher(PREVIOUS.matcher(text).replaceAll("")).replaceAll("").strip();
    Optional<String> unit = Optional.empty();
    for (Matcher brackets = BRACKETS.matcher(text);
        brackets.find();
        brackets = BRACKETS.matcher(text)) {
      String inside = brackets.group(1).strip();
      boolean isSymbol = Vocabulary.ROW.find(inside).filter(GEOMETRY::contains).isPresent();
      String word = inside.replaceFirst("^in ", "");
      // Two units that differ are no unit, and are refused as such.
      unit =
          isSymbol
              ? unit
              : unit.filter(
                      first ->
                          Unit.named(first).isPresent()
                              && !Unit.named(first).equals(Unit.named(word)))
                  .map(first -> first + " or " + word)
                  .or(() -> Optional.of(word));
      text = brackets.replaceFirst(isSymbol ? " " + inside : "").strip();
    }
    Matcher last = LAST_WORD.matcher(text);
    if (unit.isEmpty()
        && last.matches()
        && !endsInNoun(text)
        && Vocabulary.UNIT.find(last.group(2)).isPresent()) {
      unit = Optional.of(last.group(2));
      text = last.group(1);
    }
    Optional<String> stated = unit;
    return key(text.replaceFirst("^dh[_ -]", "")).map(key -> new Heading(key, stated, isPrevious));
  }

  /** Returns whether a heading has the index i-1, whatever else it says. */
  static boolean isOfPreviousLink(String written) {
    return written.length() <= LONGEST && PREVIOUS.matcher(withoutGlosses(plain(written))).find();
  }

  /**
   * Returns whether a heading ends as "joint rotations" does, which says nothing of its unit. The
   * word is a unit only in brackets or after "in".
   */
  static boolean endsInNoun(String text) {
    return NOUN.matcher(text).find();
  }

  private static String plain(String written) {
    String spaced =
        Markup.strip(written)
            .replaceAll("^#\\s*(?=\\p{L})|\\*", "")
            .replaceAll("(?<=[a-z])(?=[A-Z])", "_");
    return ValueParser.plainSigns(Normalizer.normalize(spaced, Normalizer.Form.NFKC))
        .toLowerCase(Locale.ROOT);
  }

  /** Returns the standard key of a heading, or nothing if it has none. */
  public static String keyOf(String written) {
    return of(written).map(Heading::key).orElse("");
  }

  public boolean isGeometry() {
    return GEOMETRY.contains(key);
  }

  /** Returns what the column measures, unless that depends on the joint's type. */
  public Optional<Dimension> dimension() {
    return switch (key) {
      case "a", "d", "r", "d_offset" -> Optional.of(Dimension.LENGTH);
      case "alpha", "theta", "theta_offset" -> Optional.of(Dimension.ANGLE);
      default -> Optional.empty();
    };
  }

  /** Returns whether the column holds angles for a joint that turns, and lengths for a slide. */
  boolean followsJoint() {
    return Set.of("offset", "min", "max", "limits").contains(key);
  }

  public Optional<Unit> knownUnit() {
    return unit.flatMap(word -> Vocabulary.UNIT.find(word, Unit.class));
  }

  public boolean holdsNumbers() {
    return dimension().isPresent() || followsJoint() || key.equals("xyz") || key.equals("rpy");
  }

  /** Counts the different DH values among some headings. Beside a twist, a length is one. */
  public static int geometryIn(List<String> written, Function<String, Optional<Heading>> meaning) {
    Set<String> keys =
        written.stream()
            .flatMap(text -> meaning.apply(text).stream())
            .filter(Heading::isGeometry)
            .map(Heading::key)
            .collect(Collectors.toSet());
    return keys.size()
        + (keys.equals(Set.of("alpha")) && written.stream().anyMatch(text -> isWord(text, "length"))
            ? 1
            : 0);
  }

  /** Returns whether a heading is this word, with or without a unit. */
  public static boolean isWord(String written, String word) {
    return written.length() <= LONGEST
        && plain(written).startsWith(word)
        && keyOf("a" + plain(written).substring(word.length()).replaceFirst("^s\\b", ""))
            .equals("a");
  }

  /**
   * Tries the text as it is, without an index i or a plural s, and without words around a symbol.
   */
  private static Optional<String> key(String text) {
    Function<String, Optional<String>> lookUp =
        word -> Vocabulary.ROW.find(word).or(() -> Vocabulary.COLUMN.find(word));
    Function<String, Optional<String>> symbol =
        word -> lookUp.apply(word).filter(GEOMETRY::contains);
    return lookUp
        .apply(text)
        .or(() -> lookUp.apply(text.replaceFirst("(?<=σ)[ij]$", "")))
        .or(() -> symbol.apply(text.replaceFirst("[ij]$", "")))
        .or(() -> text.length() > 3 ? lookUp.apply(text.replaceFirst("s$", "")) : Optional.empty())
        .or(
            () ->
                symbol.apply(
                    FILLER
                        .matcher(text.replace('_', ' '))
                        .replaceAll("")
                        .replaceFirst("[ij]$", "")))
        .or(() -> limit(Vocabulary.fold(text)));
  }

  private static Optional<String> limit(String folded) {
    return MIN.matcher(folded).matches()
        ? Optional.of("min")
        : MAX.matcher(folded).matches()
            ? Optional.of("max")
            : Optional.of("limits").filter(unused -> LIMITS.matcher(folded).matches());
  }
}
