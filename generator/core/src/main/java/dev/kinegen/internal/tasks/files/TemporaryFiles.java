package dev.kinegen.internal.tasks.files;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Temporary files are named for their process, so that those of a killed one can be told apart. */
final class TemporaryFiles {
  /** Earlier releases named no process. */
  private static final Pattern NAME =
      Pattern.compile(
          "\\.kinegen-(?<process>(?<pid>\\d{1,18})_\\d+-)?"
              + "\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}\\.tmp");

  private TemporaryFiles() {}

  /** Returns a new name in the same folder. */
  static Path beside(Path file) {
    return file.resolveSibling(
        ".kinegen-" + tag(ProcessHandle.current()) + UUID.randomUUID() + ".tmp");
  }

  /** Removes those whose process is not running on this machine. */
  static void removeAbandoned(Path folder) {
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(folder, TemporaryFiles::isAbandoned)) {
      for (Path file : files) {
        try {
          Files.delete(file);
        } catch (IOException goneOrAnotherUsers) {
          // The others may still be removable.
        }
      }
    } catch (IOException | DirectoryIteratorException absentOrUnreadable) {
      // Leftovers do not hinder writing, which reports its own failures.
    }
  }

  private static boolean isAbandoned(Path file) {
    Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
    if (!name.matches()) {
      return false;
    }
    String pid = name.group("pid");
    return pid == null
        || ProcessHandle.of(Long.parseLong(pid))
            .filter(process -> tag(process).equals(name.group("process")))
            .isEmpty();
  }

  /** Holds the start time too, since ids are reused: in a container, by every run. */
  private static String tag(ProcessHandle process) {
    Instant start = process.info().startInstant().orElse(Instant.EPOCH);
    return process.pid() + "_" + start.toEpochMilli() + "-";
  }
}
