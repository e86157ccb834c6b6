package dev.kinegen.internal.importing;

import dev.kinegen.internal.importing.draft.Hints;
import dev.kinegen.internal.importing.table.ColumnNames;
import dev.kinegen.internal.input.description.Convention;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.value.Unit;
import dev.kinegen.internal.input.value.Vocabulary;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Reads the options as the user typed them. */
final class OptionWords {
  private final Map<String, String> words;

  private OptionWords(Map<String, String> words) {
    this.words = words;
  }

  static Hints read(Map<String, String> words) {
    OptionWords options = new OptionWords(words);
    return new Hints(
        options.choice("convention", Vocabulary.CONVENTION, Convention.values()),
        options.choice("length", Vocabulary.UNIT, Unit.M, Unit.CM, Unit.MM, Unit.IN),
        options.choice("angle", Vocabulary.UNIT, Unit.RAD, Unit.DEG, Unit.ROTATIONS),
        options.word("table"),
        options.columns(),
        options.word("base"),
        options.word("tip"),
        options.word("snap").isPresent(),
        options.word("keep-frames").isPresent(),
        options.choice("masses", Vocabulary.MASSES, Hints.Masses.values()));
  }

  private Optional<String> word(String option) {
    return Optional.ofNullable(words.get(option));
  }

  @SafeVarargs
  private <E extends Enum<E>> Optional<E> choice(String option, Vocabulary synonyms, E... choices) {
    Map<String, E> known = new LinkedHashMap<>();
    for (E choice : choices) {
      known.put(choice.name().toLowerCase(Locale.ROOT), choice);
    }
    return word(option)
        .map(
            given ->
                synonyms
                    .find(given)
                    .map(known::get)
                    .orElseThrow(
                        () ->
                            new IllegalArgumentException(
                                "--%s cannot be %s; use one of: %s"
                                    .formatted(
                                        option,
                                        Source.quote(given),
                                        String.join(", ", known.keySet())))));
  }

  private List<String> columns() {
    List<String> names =
        word("columns").map(list -> List.of(list.split(",", -1))).orElse(List.of());
    new ColumnNames(names).check();
    return names;
  }
}
