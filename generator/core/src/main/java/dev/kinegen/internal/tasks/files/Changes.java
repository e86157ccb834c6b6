package dev.kinegen.internal.tasks.files;

import dev.kinegen.diagnostic.InvalidInputException;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.tasks.files.Destination.Place;
import dev.kinegen.internal.tasks.files.Destination.Sink;
import dev.kinegen.internal.tasks.files.Staging.Step;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Files to write and to remove, all or none. Nothing changes before {@link #apply}, which Ctrl-C
 * does not stop half way, and which other runs may be in at the same time.
 *
 * <p>A symbolic link is written through, even if it dangles. A replaced file keeps its permissions.
 * Devices, pipes and open descriptors are written to, never replaced. Every refusal is an {@link
 * InvalidInputException} that names the file.
 */
public final class Changes {
  private static final int MOST_TRIES = 10;

  private final Map<Path, byte[]> contents = new LinkedHashMap<>();
  private final Set<Path> removals = new LinkedHashSet<>();

  /** Adds a file, in place of any that is there. */
  public Changes write(Path file, String text) {
    contents.put(file, text.getBytes(StandardCharsets.UTF_8));
    return this;
  }

  /** Adds a file that must not exist yet; {@code remedy} says what to do if it does. */
  public Changes create(Path file, byte[] content, String remedy) {
    if (destination(file) instanceof Place place && Files.exists(place.path())) {
      throw OutputFiles.refusal(file, "the file exists, and is left as it is; " + remedy);
    }
    contents.put(file, content);
    return this;
  }

  /** Adds a Java source, which may replace only one that kinegen wrote. */
  public Changes writeSource(Path file, String text) {
    if (Files.exists(file) && !OutputFiles.isGenerated(file)) {
      throw OutputFiles.refusal(
          file, "kinegen did not write this file; move it, or choose another name or folder");
    }
    return write(file, text);
  }

  /** Adds the removal of a Java source if kinegen wrote it, and returns whether it did. */
  public boolean removeSource(Path file) {
    return OutputFiles.isGenerated(file) && removals.add(file);
  }

  /** Also removes what killed runs left in the same folders. */
  public void apply() {
    Map<Path, Path> places = new LinkedHashMap<>();
    Map<Path, Step> streams = new LinkedHashMap<>();
    contents.forEach(
        (file, content) -> {
          Destination destination = destination(file);
          if (destination instanceof Place place) {
            places.put(file, place.path());
          } else if (destination instanceof Sink sink) {
            streams.put(file, () -> sink.write(content));
          }
        });
    List<Path> files = Stream.concat(places.values().stream(), removals.stream()).toList();
    files.stream()
        .map(Path::getParent)
        .filter(Objects::nonNull)
        .distinct()
        .forEach(TemporaryFiles::removeAbandoned);
    if (!files.isEmpty() && !Shutdown.deferDuring(() -> replaceAndRemove(places))) {
      throw OutputFiles.refusal(files.get(0), "kinegen was stopped, and has changed no file");
    }
    // A pipe may wait for ever, so Ctrl-C must be able to stop these.
    streams.forEach((file, step) -> attempt("write", file, step));
  }

  private void replaceAndRemove(Map<Path, Path> places) {
    try (Staging staging = new Staging()) {
      Map<Path, Step> steps = new LinkedHashMap<>();
      places.forEach(
          (file, place) -> {
            byte[] content = Objects.requireNonNull(contents.get(file));
            attempt("write", file, () -> steps.put(file, staging.write(place, content)));
          });
      // Before anything takes its place: where case is ignored, a renamed class is the same file.
      removals.forEach(
          file -> attempt("remove", file, () -> steps.put(file, staging.remove(file))));
      steps.forEach((file, step) -> attempt("write", file, step));
      staging.finish();
    }
  }

  /** Changes nothing, and refuses every file that {@link #apply} would change, line ends aside. */
  public void requireApplied(String remedy) {
    Failures failures = new Failures();
    for (Path file : Stream.concat(contents.keySet().stream(), removals.stream()).toList()) {
      failures.attempt(
          () -> {
            Optional<String> fault = difference(file);
            if (fault.isPresent()) {
              throw OutputFiles.refusal(file, fault.get() + "; " + remedy);
            }
          });
    }
    failures.throwIfAny();
  }

  private Optional<String> difference(Path file) {
    byte[] content = contents.get(file);
    if (content == null) {
      return Optional.of("the file is left over from another version");
    }
    if (!Files.isRegularFile(file)) {
      return Optional.of("the file is missing");
    }
    try {
      return unixText(Files.readAllBytes(file)).equals(unixText(content))
          ? Optional.empty()
          : Optional.of("the file is out of date");
    } catch (IOException e) {
      throw failure("read", file, e);
    }
  }

  private static String unixText(byte[] bytes) {
    return new String(bytes, StandardCharsets.UTF_8).replace("\r\n", "\n");
  }

  private static Destination destination(Path file) {
    try {
      return Destination.of(file);
    } catch (IOException e) {
      throw failure("write", file, e);
    }
  }

  /** Tries again if something has vanished: another run may have removed a folder or a draft. */
  private static void attempt(String verb, Path file, Step step) {
    for (int tries = 1; ; tries++) {
      try {
        step.run();
        return;
      } catch (IOException e) {
        if (!(e instanceof NoSuchFileException) || tries == MOST_TRIES) {
          throw failure(verb, file, e);
        }
      }
    }
  }

  private static InvalidInputException failure(String verb, Path file, IOException cause) {
    return OutputFiles.refusal(file, "cannot " + verb + " the file: " + Source.reason(cause));
  }
}
