package dev.kinegen.testing;

import dev.kinegen.internal.importing.Importer;
import dev.kinegen.internal.importing.draft.Hints;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Source;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;

/** The result of an import, and all that was said about it. */
public record Imported(String description, String remarks) {
  /** Takes options as {@code angle=deg table=a.b}. */
  public static Imported of(String file, String text, String options) {
    Map<String, String> given =
        Arrays.stream(options.split(" "))
            .filter(o -> !o.isEmpty())
            .map(option -> option.split("=", 2))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    Hints hints = Importer.hints(given);
    Source source = Source.of(file, text.getBytes(StandardCharsets.UTF_8));
    Diagnostics diagnostics = new Diagnostics(source, false);
    return new Imported(
        Importer.toDescription(source, hints, diagnostics), diagnostics.finish().toString());
  }
}
