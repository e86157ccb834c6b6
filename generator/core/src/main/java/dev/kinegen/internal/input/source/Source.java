package dev.kinegen.internal.input.source;

import dev.kinegen.diagnostic.Diagnostic;
import dev.kinegen.diagnostic.Diagnostic.Severity;
import dev.kinegen.diagnostic.InvalidInputException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * The text of an input file, with {@code \n} line ends and plain spaces.
 *
 * @param file the file as the user named it
 */
public record Source(String file, String text) {
  private static final int EXCERPT_WIDTH = 100;
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

  public static Source of(String file, byte[] bytes) {
    return new Source(file, Encodings.decode(bytes));
  }

  /** Reads no more than the limit, so that an endless or huge file is refused at once. */
  public static Source read(Path path, int mebibytes) {
    Source unread = new Source(path.toString(), "");
    if (Files.isDirectory(path)) {
      throw unread.refusal(Position.START, "this is a folder; name a file in it");
    }
    try (InputStream in = Files.newInputStream(path)) {
      int limit = mebibytes << 20;
      byte[] bytes = in.readNBytes(limit + 1);
      if (bytes.length > limit) {
        throw unread.refusal(
            Position.START,
            "the file is larger than " + mebibytes + " MiB; keep only the arm in it");
      }
      return of(path.toString(), bytes);
    } catch (IOException e) {
      throw unread.refusal(Position.START, "cannot read the file: " + reason(e));
    }
  }

  /** Says what went wrong with a file, and what to do, without an exception's name. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "it does not exist; check the path";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission is denied; check the permissions";
    }
    if (failure instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is in the way; move it or choose another place";
    }
    String detail = failure instanceof FileSystemException e ? e.getReason() : failure.getMessage();
    return Objects.requireNonNullElse(detail, "the file system refused") + "; check the path";
  }

  /** Replaces the characters that could break a line or steer a terminal. */
  public static String printable(String text) {
    return UNPRINTABLE.matcher(text).replaceAll(" ");
  }

  /** Returns users' text for a message: in quotes, and cut short if it is long. */
  public static String quote(String text) {
    return "'" + (text.length() > 60 ? text.substring(0, 57) + "..." : text) + "'";
  }

  /** Returns the file's name without its folder and its extension. */
  public String stem() {
    String name = fileName();
    return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  public String fileName() {
    return file.substring(file.lastIndexOf(File.separatorChar) + 1);
  }

  /** Returns the extension in lower case, without the dot. */
  public String extension() {
    return fileName().substring(stem().length()).replace(".", "").toLowerCase(Locale.ROOT);
  }

  /** Returns the place of an index into the text. */
  public Position positionOf(int index) {
    return new Lines(text).positionOf(index);
  }

  public InvalidInputException refusal(Position at, String message) {
    return new InvalidInputException(List.of(diagnostic(Severity.ERROR, at, message)));
  }

  public Diagnostic diagnostic(Severity severity, Position at, String message) {
    return diagnostic(severity, at, message, new Lines(text));
  }

  Diagnostic diagnostic(Severity severity, Position at, String message, Lines lines) {
    return new Diagnostic(
        severity,
        printable(file),
        at.line(),
        at.column(),
        printable(message),
        severity == Severity.NOTE ? "" : excerpt(at, lines));
  }

  private static String excerpt(Position at, Lines lines) {
    int skipped = at.column() > EXCERPT_WIDTH ? at.column() - EXCERPT_WIDTH / 2 : 0;
    String shown = lines.from(new Position(at.line(), 1 + skipped), EXCERPT_WIDTH + 20);
    String line = printable(shown).stripTrailing();
    int indent = Math.max(0, at.column() - 1 - skipped);
    return line.isEmpty() ? "" : "    " + line + "\n    " + " ".repeat(indent) + "^";
  }
}
