package dev.kinegen.internal.input.value;

import dev.kinegen.internal.input.source.Resources;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/**
 * Every key and word, with its synonyms, from the table in {@code synonyms.txt}. Letter case,
 * spaces, hyphens and underscores do not count.
 */
public enum Vocabulary {
  FILE,
  UNITS,
  /** The keys of a DH row or a fixed one. */
  ROW,
  /** Those, and the keys of axes, couplings, masses and ratings. */
  ANY_ROW,
  PLACEMENT,
  TOOL,
  INERTIA,
  LIMITS,
  CONVENTION,
  TYPE,
  UNIT,
  MASS_UNIT,
  BOOLEAN,
  FUNCTION,
  CONSTANT,
  MASSES,
  COLUMN;

  private static final Pattern SEPARATORS = Pattern.compile("[ _-]");

  /** By vocabulary: each spelling, as the table has it, and the word that it means. */
  private static final Map<Vocabulary, Map<String, String>> SPELLINGS = load();

  private static final Map<Vocabulary, Map<String, String>> FOLDED = foldAll();

  /** Returns the standard word for a spelling. */
  public Optional<String> find(String spelling) {
    return Optional.ofNullable(Objects.requireNonNull(FOLDED.get(this)).get(fold(spelling)));
  }

  /** Returns the constant whose name is the standard word for a spelling. */
  public <E extends Enum<E>> Optional<E> find(String spelling, Class<E> type) {
    return find(spelling).map(word -> Enum.valueOf(type, word.toUpperCase(Locale.ROOT)));
  }

  public List<String> words() {
    return spellings().values().stream().distinct().toList();
  }

  /** Returns each spelling in the table, with the word that it means. */
  public Map<String, String> spellings() {
    return Collections.unmodifiableMap(SPELLINGS.get(this));
  }

  /** Returns the known spelling that this one could be a slip for. */
  public Optional<String> nearest(String spelling) {
    return nearest(spelling, spellings().keySet());
  }

  /**
   * Returns the candidate that a word is a likely slip for: one wrong key, or two in a long word.
   */
  public static Optional<String> nearest(String word, Collection<String> candidates) {
    String folded = fold(word);
    DamerauLevenshteinDistance distance =
        new DamerauLevenshteinDistance(folded.length() < 2 ? 0 : folded.length() < 7 ? 1 : 2);
    return candidates.stream()
        .filter(candidate -> distance.apply(folded, fold(candidate)) >= 0)
        // Short words are all near each other, and fingers seldom miss the first letter.
        .filter(candidate -> folded.length() > 4 || fold(candidate).regionMatches(0, folded, 0, 1))
        .min(Comparator.comparing(candidate -> distance.apply(folded, fold(candidate))));
  }

  /** Returns the remedy for an unknown spelling. */
  public String remedy(String spelling) {
    return nearest(spelling)
        .map(near -> "did you mean '" + near + "'?")
        .orElse("use one of: " + String.join(", ", words()));
  }

  public static String fold(String spelling) {
    return SEPARATORS.matcher(spelling.strip().toLowerCase(Locale.ROOT)).replaceAll("");
  }

  private static Map<Vocabulary, Map<String, String>> load() {
    Map<Vocabulary, Map<String, String>> table = new EnumMap<>(Vocabulary.class);
    for (String line : Resources.text("synonyms.txt").lines().toList()) {
      if (!line.isBlank() && !line.startsWith("#")) {
        List<String> cells = List.of(line.split(" +", -1));
        Map<String, String> spellings =
            table.computeIfAbsent(valueOf(cells.get(0)), unused -> new LinkedHashMap<>());
        cells.stream().skip(1).forEach(spelling -> spellings.put(spelling, cells.get(1)));
      }
    }
    Map<String, String> anyRow = new LinkedHashMap<>(table.get(ROW));
    anyRow.putAll(table.get(ANY_ROW));
    table.put(ANY_ROW, anyRow);
    return table;
  }

  private static Map<Vocabulary, Map<String, String>> foldAll() {
    Map<Vocabulary, Map<String, String>> table = new EnumMap<>(Vocabulary.class);
    SPELLINGS.forEach(
        (vocabulary, spellings) -> {
          Map<String, String> folded = new HashMap<>();
          spellings.forEach((spelling, word) -> folded.put(fold(spelling), word));
          table.put(vocabulary, folded);
        });
    return table;
  }
}
