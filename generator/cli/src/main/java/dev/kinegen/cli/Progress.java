package dev.kinegen.cli;

import java.io.IOException;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;

/** A line on standard error that is overwritten as a long run goes on. */
final class Progress implements AutoCloseable {
  private static final long FIRST_NANOS = 1_000_000_000;
  private static final long NEXT_NANOS = 200_000_000;

  private final PrintWriter err;
  private long due = System.nanoTime() + FIRST_NANOS;
  private @Nullable Boolean isWatched;
  private int width;

  Progress(PrintWriter err) {
    this.err = err;
  }

  void show(String status) {
    if (System.nanoTime() - due < 0) {
      return;
    }
    due = System.nanoTime() + NEXT_NANOS;
    if (isWatched == null) {
      isWatched = isWatched();
    }
    if (isWatched) {
      String line = "kinegen: " + status;
      width = Math.max(width, line.length());
      err.append('\r').append(line).flush();
    }
  }

  /** Erases the line, so that a message can take its place. */
  void clear() {
    if (width > 0) {
      err.append('\r').append(" ".repeat(width)).append('\r').flush();
      width = 0;
    }
  }

  @Override
  public void close() {
    clear();
  }

  /** Returns whether errors go to a terminal and results do not, which Java cannot tell. */
  private static boolean isWatched() {
    try {
      return new ProcessBuilder("sh", "-c", "[ -t 2 ] && [ ! -t 1 ]").inheritIO().start().waitFor()
          == 0;
    } catch (IOException noShell) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
