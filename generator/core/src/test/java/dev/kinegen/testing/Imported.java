package dev.kinegen.testing;

import dev.kinegen.internal.importing.Importer;
import dev.kinegen.internal.importing.draft.Hints;
import dev.kinegen.internal.input.description.Convention;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.value.Unit;
import dev.kinegen.internal.input.value.Vocabulary;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The result of an import, and all that was said about it. */
public record Imported(String description, String remarks) {
  /** Takes options as {@code angle=deg table=a.b}. */
  public static Imported of(String file, String text, String options) {
    Map<String, String> given =
        Arrays.stream(options.split(" "))
            .filter(o -> !o.isEmpty())
            .collect(Collectors.toMap(o -> o.split("=")[0], o -> o.split("=")[1]));
    Function<String, Optional<String>> option = key -> Optional.ofNullable(given.get(key));
    Hints hints =
        new Hints(
            option
                .apply("convention")
                .flatMap(word -> Vocabulary.CONVENTION.find(word, Convention.class)),
            option.apply("length").flatMap(word -> Vocabulary.UNIT.find(word, Unit.class)),
            option.apply("angle").flatMap(word -> Vocabulary.UNIT.find(word, Unit.class)),
            option.apply("table"),
            option.apply("columns").map(names -> List.of(names.split(","))).orElse(List.of()),
            option.apply("base"),
            option.apply("tip"));
    Source source = Source.of(file, text.getBytes(StandardCharsets.UTF_8));
    Diagnostics diagnostics = new Diagnostics(source, false);
    return new Imported(
        Importer.toDescription(source, hints, diagnostics), diagnostics.finish().toString());
  }
}
