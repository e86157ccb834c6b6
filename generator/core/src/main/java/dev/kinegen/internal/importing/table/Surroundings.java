package dev.kinegen.internal.importing.table;

import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.source.Tree;
import dev.kinegen.internal.input.source.Tree.Entry;
import dev.kinegen.internal.input.source.Tree.Mapping;
import dev.kinegen.internal.input.source.Tree.Scalar;
import dev.kinegen.internal.input.value.Vocabulary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Sorts what lies around and inside a table into what is taken over and what is ignored. */
public final class Surroundings {
  private static final int MOST_LISTED = 30;

  /** Keys that may change what the numbers mean. */
  private static final Pattern TELLING =
      Pattern.compile(
          ".*(modified|craig|convention|degree|radian|unit|sign|direction|revers|inver|offset|prismatic|revolute"
              + "|theta|θ|home|jointtype|flip|fixed|effector|flange).*|base.*|tool.*|tcp.*|mdh|types|ax[ie]s");

  private Surroundings() {}

  /** Returns the entries that a description has too, under its keys. The nearest come first. */
  public static List<Entry> settings(List<Entry> others, Diagnostics diagnostics) {
    Map<String, Entry> settings = new LinkedHashMap<>();
    List<Scalar> ignored = new ArrayList<>();
    for (Entry entry : others) {
      Optional<String> key =
          Vocabulary.FILE.find(entry.key().text()).filter(k -> isUsable(k, entry.value()));
      if (key.isEmpty()
          || settings.putIfAbsent(key.get(), Entry.of(key.get(), entry.value())) != null) {
        ignored.add(entry.key());
      }
    }
    reportIgnored(ignored, "keys", key -> false, diagnostics);
    return List.copyOf(settings.values());
  }

  /** Lists what is left out, and warns of each that looks as if it mattered. */
  static void reportIgnored(
      List<Scalar> keys, String what, Predicate<String> matters, Diagnostics diagnostics) {
    Map<String, Scalar> distinct = new LinkedHashMap<>();
    keys.forEach(key -> distinct.putIfAbsent(key.text(), key));
    if (distinct.isEmpty()) {
      return;
    }
    String names =
        distinct.keySet().stream()
            .limit(MOST_LISTED)
            .map(Source::quote)
            .collect(Collectors.joining(", "));
    diagnostics.note(
        keys.get(0).at(),
        "ignored " + what + ": " + names + (distinct.size() > MOST_LISTED ? " and more" : ""));
    distinct.values().stream()
        .filter(key -> key.text().length() < 100)
        .filter(
            key ->
                TELLING.matcher(Vocabulary.fold(key.text())).matches() || matters.test(key.text()))
        .limit(MOST_LISTED)
        .forEach(
            key ->
                diagnostics.warning(
                    key.at(),
                    Source.quote(key.text())
                        + " is ignored, but may change the pose; check, and add it to the"
                        + " description if so"));
  }

  private static boolean isUsable(String key, Tree value) {
    return switch (key) {
      case "name", "convention", "length_unit", "angle_unit", "snap" ->
          value instanceof Scalar && !value.isNothing();
      case "units" -> !(value instanceof Mapping) || hasOnly(value, Vocabulary.UNITS);
      case "base", "tool" -> hasOnly(value, Vocabulary.PLACEMENT);
      case "parameters" -> value instanceof Mapping;
      default -> false;
    };
  }

  private static boolean hasOnly(Tree value, Vocabulary keys) {
    return value instanceof Mapping map
        && map.entries().stream().allMatch(e -> keys.find(e.key().text()).isPresent());
  }
}
