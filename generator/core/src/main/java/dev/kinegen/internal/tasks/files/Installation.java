package dev.kinegen.internal.tasks.files;

import dev.kinegen.internal.input.source.Source;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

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

  /** Returns the running jar's bytes, if it is the one that {@code java -jar} can run alone. */
  public static byte[] commandLineJar() {
    Path code = code();
    try {
      if (!Files.isRegularFile(code) || !hasMainClass(code)) {
        throw OutputFiles.refusal(
            code, "this is not the whole of kinegen, so it cannot be copied; run kinegen.jar");
      }
      return Files.readAllBytes(code);
    } catch (IOException e) {
      throw OutputFiles.refusal(code, "cannot read the file: " + Source.reason(e));
    }
  }

  private static boolean hasMainClass(Path file) throws IOException {
    try (JarFile jar = new JarFile(file.toFile())) {
      Manifest manifest = jar.getManifest();
      return manifest != null
          && manifest.getMainAttributes().containsKey(Attributes.Name.MAIN_CLASS);
    }
  }
}
