package dev.kinegen.internal.tasks;

import dev.kinegen.diagnostic.Diagnostic;
import dev.kinegen.internal.input.log.LogFile;
import dev.kinegen.internal.input.log.LogReader;
import dev.kinegen.internal.input.log.LogRow;
import dev.kinegen.internal.input.log.LogWriter;
import dev.kinegen.internal.input.log.Wanted;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The way of {@code --csv}: from a log to the output, a row at a time.
 *
 * @param path {@code -} for standard input
 * @param progress is told often how far the reading has come
 */
public record LogPipe(Path path, PrintWriter out, Consumer<String> progress) {
  /** The columns that a command adds. */
  interface Addition {
    List<String> headings();

    /** Returns every name by which a reader could look for those columns. */
    List<String> names();

    void write(LogRow row, LogWriter to);
  }

  /** Copies the log, up to its first fault or until the output fails, and counts its rows. */
  int copy(Wanted wanted, Consumer<Diagnostic> warn, Function<LogReader, Addition> addition) {
    LogFile file = new LogFile(path);
    return file.open(
        bytes -> {
          Input input = new Input(bytes, file.isStandardInput() ? 0 : path.toFile().length());
          LogReader log = new LogReader(file.name(), input, wanted, warn);
          return input.copy(log, addition.apply(log));
        });
  }

  /** Prints the finished rows before each wait for more, so that a live log is kept up with. */
  private final class Input extends FilterInputStream {
    private final StringBuilder finished = new StringBuilder();
    private final long length;
    private long position;
    private int rows;
    private boolean hasFailed;

    /** Takes the number of bytes, or 0 if that is not known. */
    Input(InputStream bytes, long length) {
      super(bytes);
      this.length = length;
    }

    int copy(LogReader log, Addition addition) {
      LogWriter writer = new LogWriter(log, addition.headings(), addition.names(), finished);
      try {
        for (Optional<LogRow> row = log.next(); row.isPresent() && !hasFailed; row = log.next()) {
          addition.write(row.get(), writer);
          rows++;
        }
        return rows;
      } finally {
        print();
      }
    }

    @Override
    public int read(byte[] buffer, int offset, int most) throws IOException {
      print();
      String share = length == 0 ? "" : ", " + Math.min(100, 100 * position / length) + "%";
      progress.accept(rows + " rows" + share);
      int count = super.read(buffer, offset, most);
      position += Math.max(0, count);
      return count;
    }

    private void print() {
      out.append(finished);
      finished.setLength(0);
      hasFailed = out.checkError(); // this also flushes
    }
  }
}
