package dev.kinegen.internal.input.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The text files that are packaged with the compiler. */
public final class Resources {
  private Resources() {}

  /** Reads a file below {@code dev/kinegen}. */
  public static String text(String name) {
    try (InputStream in = Resources.class.getResourceAsStream("/dev/kinegen/" + name)) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String version() {
    return text("version.txt").strip();
  }
}
