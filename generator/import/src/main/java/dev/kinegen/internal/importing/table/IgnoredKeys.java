package dev.kinegen.internal.importing.table;

import dev.kinegen.internal.importing.draft.Nodes;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.source.Tree;
import dev.kinegen.internal.input.source.Tree.Entry;
import dev.kinegen.internal.input.source.Tree.Mapping;
import dev.kinegen.internal.input.source.Tree.Scalar;
import dev.kinegen.internal.input.value.Vocabulary;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Accounts for the keys and columns that an import does not take. A number or a flag gets a warning
 * unless its key is known to say nothing of the pose.
 */
public final class IgnoredKeys {
  private static final int MOST_LISTED = 30;

  /**
   * A key with one of these words describes a body or its appearance, even if it has a placing word
   * too.
   */
  private static final Pattern BODY =
      anyOf(
          "mass masses weight payload inertia inertial com cog gravity density visual collision",
          "mesh material color colour rgb rgba covariance cov variance");

  /**
   * A key with one of these words is not about geometry, unless it also matches {@link #PLACING}.
   */
  private static final Pattern OTHER_SUBJECT =
      anyOf(
          "friction damping stiffness viscous coulomb armature vel velocity velocities speed",
          "rpm acc accel acceleration decel deceleration jerk effort torque force power voltage",
          "amp temperature gear gearbox reduction gain pid kp ki kd kv noise tolerance tol",
          "epsilon threshold iteration attempt timeout frequency freq hz baud baudrate log",
          "logging debug verbose interpolation created edited updated saved uuid");

  /** A key that ends in one of these places something. */
  private static final Pattern PLACING =
      anyOf("offset height length pose frame position direction sign xyz rpy transform sensor");

  /** The numbers directly under a key that ends in one of these are harmless. */
  private static final Pattern OTHER_QUANTITY =
      anyOf(
          "id name label serial version revision rev date year time timestamp period duration",
          "delay dt rate port ip address pin channel topic table figure section page current",
          "resolution seed reach repeatability accuracy price cost comment note remark",
          "description author licence license manufacturer url hash checksum");

  /** So are those under these whole keys. */
  private static final Pattern OTHER_KEY =
      anyOf(
          "m jm g tc i[xyz]{0,2} [vaj](max|lim) maxv qdd?(max|min|lim) tau(max)? ratio model",
          "serialnumber count schema");

  /** Under a key with one of these words, text may affect the pose as a number does. */
  private static final Pattern MEANING =
      Pattern.compile(
          "(convention|unit|sign|dir|direction|reversed?|invert(ed)?|flip|offset|axis|axe|mimic|coupling|theta|θ)s?");

  private static final Pattern JOINT_COUNT =
      Pattern.compile(
          "(n|num|numberof)?dofs?|(n|num|numberof)(joints|links|axes)|(joint|axis)count");
  private static final Pattern NUMBERS = Pattern.compile("[-+±\\[(]*+\\.?\\d[-+\\d.,;eE° \\])]*+");

  /** Dates and versions look like numbers, or like arithmetic. */
  private static final Pattern DATE_OR_VERSION =
      Pattern.compile(
          "(?:(?:19|20)\\d\\d[-/]\\d\\d?[-/]\\d\\d?|\\d\\d?[-/]\\d\\d?[-/](?:19|20)\\d\\d)(?:[T"
              + " ][-+:.\\dZ]{1,30})?|\\d++(?:\\.\\d++){2,3}");

  private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern UNIT_IN_BRACKETS = Pattern.compile("\\s*[(\\[][^()\\[\\]]*+[)\\]]$");

  private IgnoredKeys() {}

  /** Reports the keys around an arm with this many joints. */
  public static void reportKeys(List<Entry> ignored, int joints, Diagnostics diagnostics) {
    List<Entry> rest = new ArrayList<>();
    for (Entry entry : ignored) {
      String count = Cells.text(entry.value());
      if (!JOINT_COUNT.matcher(Vocabulary.fold(entry.key().text())).matches()
          || !count.matches("\\d{1,4}")) {
        rest.add(entry);
      } else if (Integer.parseInt(count) != joints) {
        diagnostics.warning(
            entry.key().at(),
            "%s is %s, but the arm is read with %s joints; check that no row is missing or is no joint"
                .formatted(Source.quote(entry.key().text()), count, joints));
      }
    }
    report(rest, "keys", IgnoredKeys::mayMatter, diagnostics);
  }

  /** Lists what is left out, and warns of each that may matter. */
  static void report(
      List<Entry> ignored, String what, Predicate<Entry> matters, Diagnostics diagnostics) {
    List<String> names = ignored.stream().map(IgnoredKeys::name).distinct().toList();
    if (names.isEmpty()) {
      return;
    }
    diagnostics.note(
        ignored.get(0).key().at(),
        "ignored "
            + what
            + ": "
            + names.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
            + (names.size() > MOST_LISTED ? " and more" : ""));
    Set<String> warned = new HashSet<>();
    for (Entry entry : ignored) {
      if (warned.size() <= 4 * MOST_LISTED && matters.test(entry) && warned.add(name(entry))) {
        diagnostics.warning(
            entry.key().at(),
            name(entry)
                + " is ignored, but may change the pose or the limits; check, and add it to the"
                + " description if so");
      }
    }
  }

  static boolean mayMatter(Entry entry) {
    List<String> key = words(entry.key().text());
    return !isOtherSubject(key) && mayMatter(key, entry.value());
  }

  /** Returns whether a key's own numbers are known to say nothing of the pose. */
  public static boolean isHarmless(String key) {
    List<String> words = words(key);
    return isOtherSubject(words) || isOtherQuantity(words);
  }

  private static boolean isOtherSubject(List<String> key) {
    return key.stream().anyMatch(BODY.asMatchPredicate())
        || (key.stream().anyMatch(OTHER_SUBJECT.asMatchPredicate()) && !endsIn(key, PLACING));
  }

  private static boolean isOtherQuantity(List<String> key) {
    return endsIn(key, OTHER_QUANTITY) || OTHER_KEY.matcher(String.join("", key)).matches();
  }

  private static boolean endsIn(List<String> key, Pattern word) {
    return !key.isEmpty() && word.matcher(key.get(key.size() - 1)).matches();
  }

  /** Matches each of the words, and its plural. */
  private static Pattern anyOf(String... words) {
    return Pattern.compile("(" + String.join(" ", words).replace(' ', '|') + ")s?");
  }

  private static boolean mayMatter(List<String> key, Tree value) {
    if (value instanceof Mapping map) {
      return map.entries().stream().anyMatch(IgnoredKeys::mayMatter);
    }
    if (!(value instanceof Scalar written)) {
      return Nodes.items(value).stream().anyMatch(item -> mayMatter(key, item));
    }
    Scalar plain = Cells.rewrite(written, Cells.text(written));
    return !Cells.isBlank(plain)
        && !isOtherQuantity(key)
        && !DATE_OR_VERSION.matcher(plain.text()).matches()
        && (NUMBERS.matcher(plain.text()).matches()
            || Cells.isConstant(plain)
            || Cells.hasVariable(plain)
            || Stream.of(Vocabulary.BOOLEAN, Vocabulary.TYPE, Vocabulary.UNIT)
                .anyMatch(words -> words.find(plain.text()).isPresent())
            || Vocabulary.CONVENTION.find(plain.text()).equals(Optional.of("modified"))
            || key.stream().anyMatch(MEANING.asMatchPredicate()));
  }

  private static List<String> words(String key) {
    return key.length() > 100
        ? List.of()
        : WORD_BREAK
            .splitAsStream(UNIT_IN_BRACKETS.matcher(Markup.strip(key)).replaceFirst(""))
            .filter(word -> !word.isEmpty())
            .map(word -> word.toLowerCase(Locale.ROOT))
            .toList();
  }

  private static String name(Entry entry) {
    return entry.key().text().isEmpty() ? "one without a name" : Source.quote(entry.key().text());
  }
}
