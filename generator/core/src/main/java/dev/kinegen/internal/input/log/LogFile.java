package dev.kinegen.internal.input.log;

import dev.kinegen.diagnostic.Diagnostic;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;

/** A log as a command names it: a file, or {@code -} for standard input. */
public record LogFile(Path path) {
  /** Returns the name for diagnostics. */
  public String name() {
    return isStandardInput() ? "<stdin>" : path.toString();
  }

  public boolean isStandardInput() {
    return path.toString().equals("-");
  }

  /** Opens the log, hands its reader to the work, and closes it. */
  public <T> T read(Wanted wanted, Consumer<Diagnostic> warn, Function<LogReader, T> work) {
    return open(bytes -> work.apply(new LogReader(name(), bytes, wanted, warn)));
  }

  /** Opens the log, hands its bytes to the work, and closes it. */
  public <T> T open(Function<InputStream, T> work) {
    if (isStandardInput()) {
      return work.apply(System.in);
    }
    Source unread = new Source(name(), "");
    if (Files.isDirectory(path)) {
      throw unread.refusal(Position.START, "this is a folder; name a file in it");
    }
    try (InputStream bytes = Files.newInputStream(path)) {
      return work.apply(bytes);
    } catch (IOException e) {
      throw unread.refusal(Position.START, "cannot read the file: " + Source.reason(e));
    }
  }
}
