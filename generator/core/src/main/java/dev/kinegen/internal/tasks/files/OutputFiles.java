package dev.kinegen.internal.tasks.files;

import dev.kinegen.diagnostic.InvalidInputException;
import dev.kinegen.internal.compilation.Compilation;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** The mark on kinegen's own files, and the usual {@link Changes}, each in one call. */
public final class OutputFiles {
  static final String MARK = "// " + Compilation.MARK;

  private static final int LONGEST_HEADING = 200;

  private OutputFiles() {}

  /** Writes files, in place of any that are there. */
  public static void write(Map<Path, String> files) {
    Changes changes = new Changes();
    files.forEach(changes::write);
    changes.apply();
  }

  /** Writes files that must not exist yet; {@code remedy} says what to do if one does. */
  public static void create(Map<Path, String> files, String remedy) {
    Changes changes = new Changes();
    files.forEach(
        (file, text) -> changes.create(file, text.getBytes(StandardCharsets.UTF_8), remedy));
    changes.apply();
  }

  /** Writes a file, unless it is the one that its content was made from. */
  public static void replace(Path file, String content, Path input) {
    requireOther(file, input);
    write(Map.of(file, content));
  }

  /** Refuses to write to a file if it is an input. */
  public static void requireOther(Path file, Path input) {
    if (Files.isRegularFile(file) && isSame(file, input)) {
      throw refusal(file, "this is the input file; choose another name for the output");
    }
  }

  /** Returns whether two paths lead to one file, or are one name for a file that is yet to be. */
  public static boolean isSame(Path file, Path other) {
    try {
      return (Files.exists(file) && Files.exists(other))
          ? Files.isSameFile(file, other)
          : file.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    } catch (IOException e) {
      throw refusal(file, "cannot write the file: " + Source.reason(e));
    }
  }

  /** Returns whether a file has content, which does not begin with this mark. */
  public static boolean lacksMark(Path file, String mark) {
    return Files.isRegularFile(file)
        && file.toFile().length() > 0
        && !heading(file).startsWith(mark);
  }

  static boolean isGenerated(Path file) {
    String heading = heading(file);
    return heading.startsWith(MARK) || heading.startsWith("# " + Compilation.MARK);
  }

  /** Returns a file's first line, or nothing. A pipe is not read, since that could wait forever. */
  static String heading(Path file) {
    if (!Files.isRegularFile(file)) {
      return "";
    }
    try (InputStream in = Files.newInputStream(file)) {
      String start = new String(in.readNBytes(LONGEST_HEADING), StandardCharsets.US_ASCII);
      return start.lines().findFirst().orElse("");
    } catch (IOException unreadable) {
      return "";
    }
  }

  static InvalidInputException refusal(Path file, String message) {
    return new Source(file.toString(), "").refusal(Position.START, message);
  }
}
