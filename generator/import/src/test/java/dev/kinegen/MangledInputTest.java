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
          "~", "---\n", "\\", "<", "/>", "$", "😀", "-", "0", ".", "&", "\\\\", "%", "=", ":",
          "...", "end", "for ", "if ", "@", "**", "<!--");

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
        Source.of(file.getFileName().toString(), text.toString().getBytes(StandardCharsets.UTF_8)),
        hintsFor(file.toString()));
  }

  /** Jazzer's entry point. The property {@code fuzz.file} aims it at one kind of file, by name. */
  public static void fuzzerTestOneInput(byte[] bytes) {
    String file = System.getProperty("fuzz.file");
    if (file != null) {
      survivesImport(Source.of(file, bytes), bytes.length % 2 == 0 ? NO_HINTS : hintsFor(file));
      return;
    }
    survives(Source.of("arm.yaml", bytes), NO_HINTS);
    survives(Source.of("arm.csv", bytes), NO_HINTS);
    String value = Json.write(new String(bytes, StandardCharsets.UTF_8));
    survives(
        new Source(
            "arm.yaml",
            "parameters: {u: 2, v: }\njoints: [{theta: " + value + ", a: " + value + "}]"),
        NO_HINTS);
  }

  private static Hints hintsFor(String file) {
    Map<String, Map<String, String>> options =
        Map.of(
            "controller.yaml",
            Map.of("columns", "theta,d,a,alpha"),
            "paper.tex",
            Map.of("columns", "d=a,r=d"),
            "elbow.urdf",
            Map.of("tip", "hand", "snap", "true"));
    return Importer.hints(options.getOrDefault(Path.of(file).getFileName().toString(), Map.of()));
  }

  private static void survives(Source source, Hints hints) {
    readsOrRefuses(() -> ArmTable.of(Loaded.from(source, false, Map.of()).description()).text());
    survivesImport(source, hints);
  }

  /** What is imported must also be read again. */
  private static void survivesImport(Source source, Hints hints) {
    List<String> imported = new ArrayList<>();
    readsOrRefuses(
        () -> imported.add(Importer.toDescription(source, hints, new Diagnostics(source, false))));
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
