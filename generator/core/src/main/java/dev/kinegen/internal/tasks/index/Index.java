package dev.kinegen.internal.tasks.index;

import dev.kinegen.diagnostic.Diagnostic;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the last build generated, in a properties file. A damaged index counts as none. */
public final class Index {
  private static final String SEPARATOR = "\t";
  private static final int FIELDS = 4;
  private static final int FIELDS_OF_A_DIAGNOSTIC = 6;

  /**
   * One description's class.
   *
   * @param input the fingerprint of all that went into it
   * @param output the fingerprint of its source
   * @param diagnostics kept, so that a warning does not vanish with the second build
   */
  public record Entry(
      String qualifiedName,
      String input,
      String output,
      String summary,
      List<Diagnostic> diagnostics) {}

  private Index() {}

  /** Returns the entries by description. */
  public static Map<String, Entry> read(Path file) {
    try (Reader in = Files.newBufferedReader(file)) {
      Properties properties = new Properties();
      properties.load(in);
      Map<String, Entry> entries = new TreeMap<>();
      for (String description : properties.stringPropertyNames()) {
        entries.put(
            description, entry(List.of(properties.getProperty(description).split(SEPARATOR, -1))));
      }
      return entries;
    } catch (IOException | IllegalArgumentException absentOrDamaged) {
      return Map.of();
    }
  }

  public static String text(Map<String, Entry> entries) {
    Properties properties = new Properties();
    entries.forEach((description, entry) -> properties.setProperty(description, fields(entry)));
    StringWriter text = new StringWriter();
    try {
      properties.store(text, null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString()
        .lines()
        .filter(line -> !line.startsWith("#"))
        .sorted()
        .collect(Collectors.joining("\n", "# What kinegen generated here, and from what.\n", "\n"));
  }

  /** No field holds a tab: diagnostics have no control characters but their line ends. */
  private static String fields(Entry entry) {
    Stream<Object> diagnostics =
        entry.diagnostics().stream()
            .flatMap(
                d ->
                    Stream.of(
                        d.severity(), d.file(), d.line(), d.column(), d.message(), d.excerpt()));
    return Stream.concat(
            Stream.of(entry.qualifiedName(), entry.input(), entry.output(), entry.summary()),
            diagnostics)
        .map(Object::toString)
        .collect(Collectors.joining(SEPARATOR));
  }

  private static Entry entry(List<String> fields) {
    if (fields.size() % FIELDS_OF_A_DIAGNOSTIC != FIELDS
        || !fields.get(0).matches("\\w+(\\.\\w+)+")) {
      throw new IllegalArgumentException("not an entry");
    }
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (int at = FIELDS; at < fields.size(); at += FIELDS_OF_A_DIAGNOSTIC) {
      diagnostics.add(
          new Diagnostic(
              Diagnostic.Severity.valueOf(fields.get(at)),
              fields.get(at + 1),
              Integer.parseInt(fields.get(at + 2)),
              Integer.parseInt(fields.get(at + 3)),
              fields.get(at + 4),
              fields.get(at + 5)));
    }
    return new Entry(fields.get(0), fields.get(1), fields.get(2), fields.get(3), diagnostics);
  }
}
