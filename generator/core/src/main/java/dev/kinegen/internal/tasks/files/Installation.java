package dev.kinegen.internal.tasks.files;

import java.net.URISyntaxException;
import java.nio.file.Path;

/** Where the running compiler lies. */
public final class Installation {
  private Installation() {}

  /** Returns its jar, or in its own build its folder of classes. */
  public static Path code() {
    try {
      return Path.of(
          Installation.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException("cannot find kinegen's own classes", e);
    }
  }
}
