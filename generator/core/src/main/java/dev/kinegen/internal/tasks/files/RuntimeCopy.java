package dev.kinegen.internal.tasks.files;

import dev.kinegen.internal.input.source.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The runtime's sources below a user's source root. */
public record RuntimeCopy(Path root) {
  /** The core's build puts every source of the runtime here. */
  private static final String PACKAGED = "dev/kinegen/runtime-sources";

  /** Ends the heading. Earlier releases' files are known by it, so it must not change. */
  private static final String ROLE = ". A copy of its runtime: do not change this file.";

  public Path folder() {
    return root.resolve("dev/kinegen/runtime");
  }

  /** Adds the writing of every source, and the removal of those that only another version had. */
  public void update(Changes changes) {
    Map<Path, String> sources = sources();
    sources.forEach(changes::writeSource);
    present().stream().filter(file -> !sources.containsKey(file)).forEach(changes::removeSource);
  }

  /** Returns whether an earlier run left a copy here, be it current or not. */
  public boolean exists() {
    return !present().isEmpty();
  }

  public boolean isCurrent() {
    Map<Path, String> sources = sources();
    return present().equals(sources.keySet())
        && sources.entrySet().stream().allMatch(source -> has(source.getKey(), source.getValue()));
  }

  /** The heading alone proves nothing, since a user's file may have begun as a copy. */
  private Set<Path> present() {
    return Resources.text("runtime-files.txt")
        .lines()
        .filter(line -> !line.startsWith("#"))
        .map(folder()::resolve)
        .filter(RuntimeCopy::hasHeading)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static boolean hasHeading(Path file) {
    String heading = OutputFiles.heading(file);
    return heading.startsWith(OutputFiles.MARK) && heading.endsWith(ROLE);
  }

  /** A checkout on Windows may have changed the line ends. */
  private static boolean has(Path file, String text) {
    try {
      return Files.readString(file).replace("\r\n", "\n").equals(text);
    } catch (IOException unreadable) {
      return false;
    }
  }

  private Map<Path, String> sources() {
    Path code = Installation.code();
    try {
      if (Files.isDirectory(code)) {
        return sourcesIn(code.resolve(PACKAGED));
      }
      try (FileSystem jar = FileSystems.newFileSystem(code)) {
        return sourcesIn(jar.getPath(PACKAGED));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Map<Path, String> sourcesIn(Path packaged) throws IOException {
    String heading = OutputFiles.MARK + " " + Resources.version() + ROLE + "\n";
    Map<Path, String> sources = new TreeMap<>();
    for (Path file : filesBelow(packaged)) {
      sources.put(
          root.resolve(packaged.relativize(file).toString()),
          heading + ascii(Files.readString(file)));
    }
    return sources;
  }

  private static List<Path> filesBelow(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).toList();
    }
  }

  /** Before JDK 18, javac reads sources in the machine's own encoding. */
  private static String ascii(String source) {
    return Pattern.compile("[^\\p{ASCII}]")
        .matcher(source)
        .replaceAll(
            wide ->
                wide.group()
                    .chars()
                    .mapToObj("\\\\u%04x"::formatted)
                    .collect(Collectors.joining()));
  }
}
