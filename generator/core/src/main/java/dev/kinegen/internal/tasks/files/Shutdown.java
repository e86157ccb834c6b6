package dev.kinegen.internal.tasks.files;

import java.util.concurrent.CompletableFuture;

/** Keeps Ctrl-C, or a request to terminate, from stopping work half way. */
final class Shutdown {
  private Shutdown() {}

  /**
   * Runs work that the JVM will wait for before it exits, so the work must be brief.
   *
   * @return false if the JVM is exiting already, and the work was not begun
   */
  static boolean deferDuring(Runnable work) {
    CompletableFuture<Boolean> ended = new CompletableFuture<>();
    Thread hook = new Thread(ended::join, "kinegen-finish-writing");
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException exiting) {
      return false;
    }
    try {
      work.run();
      return true;
    } finally {
      ended.complete(true);
      try {
        Runtime.getRuntime().removeShutdownHook(hook);
      } catch (IllegalStateException exiting) {
        // The hook has been started, and now ends.
      }
    }
  }
}
