package dev.kinegen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinegen.diagnostic.Diagnostic;
import dev.kinegen.diagnostic.InvalidInputException;
import dev.kinegen.internal.importing.Importer;
import dev.kinegen.internal.importing.draft.Hints;
import dev.kinegen.internal.input.description.Loaded;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Json;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.print.formula.ArmTable;
import dev.kinegen.testing.Arms;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Damaged files are read or refused in words; nothing else is thrown. Also a Jazzer target. */
public class MangledInputTest {
  private static final List<String> PIECES =
      List.of(
          "{", "}", "[", "]", ",", ": ", "\n", "- ", "&a ", "*a", "<<: ", "!deg ", "\"", "'", "#",
          "?", "|", ";", "\t", "(", ")", "pi", "q1", "/0", "e99", "°", " mm", "sqrt(", "atan2(",
          "~", "---\n", "\\", "<", "/>", "$", "😀", "-", "0", ".");

  private static final Hints NO_HINTS = Importer.hints(Map.of());

  @Property(tries = 3000, seed = "7")
  void survivesRandomEdits(@ForAll long seed) {
    Random random = new Random(seed);
    List<Path> files =
        Stream.of("samples/arms", "templates/arms", "samples/import")
            .flatMap(folder -> Arms.files(folder).stream())
            .toList();
    Path file = files.get(random.nextInt(files.size()));
    StringBuilder text =
        new StringBuilder(
            Arms.text(file)
                .replaceAll("(?m)^#.*\n", "")
                .replaceAll("(?s)<link name=\"camera.*?>|<joint name=\"camera.*</joint>", ""));
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(text.length());
      text.replace(at, at + random.nextInt(3), PIECES.get(random.nextInt(PIECES.size())));
    }
    survives(
        Source.of(file.getFileName().toString(), text.toString().getBytes(StandardCharsets.UTF_8)));
  }

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] bytes) {
    survives(Source.of("arm.yaml", bytes));
    survives(Source.of("arm.csv", bytes));
    String value = Json.write(new String(bytes, StandardCharsets.UTF_8));
    survives(
        new Source(
            "arm.yaml",
            "parameters: {u: 2, v: }\njoints: [{theta: " + value + ", a: " + value + "}]"));
  }

  private static void survives(Source source) {
    readsOrRefuses(() -> ArmTable.of(Loaded.from(source, false, Map.of()).description()).text());
    List<String> imported = new ArrayList<>();
    readsOrRefuses(
        () ->
            imported.add(Importer.toDescription(source, NO_HINTS, new Diagnostics(source, false))));
    imported.forEach(text -> assertThat(Arms.read(text).dof()).isPositive());
  }

  private static void readsOrRefuses(Runnable read) {
    try {
      read.run();
    } catch (InvalidInputException refusal) {
      assertThat(refusal.diagnostics())
          .anyMatch(d -> d.severity() == Diagnostic.Severity.ERROR)
          .allMatch(d -> d.line() > 0 && d.column() > 0 && !d.message().contains("\n"));
    }
  }
}
