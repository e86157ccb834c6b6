package dev.kinegen.internal.tasks.index;

import dev.kinegen.internal.tasks.files.Installation;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Hashes of content, by which a build tells whether anything changed. */
public final class Fingerprints {
  private static final String GENERATOR = ofCode(Installation.code());

  private Fingerprints() {}

  /** Returns the fingerprint of the compiler itself, which a rebuilt clone changes. */
  public static String generator() {
    return GENERATOR;
  }

  public static String of(String... parts) {
    return hash(String.join("\0", parts).getBytes(StandardCharsets.UTF_8));
  }

  /** Returns the same as {@link #of} does for a file's text; nothing if it cannot be read. */
  public static String ofFile(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return hash(in.readNBytes(1 << 26));
    } catch (IOException unreadable) {
      return "";
    }
  }

  /** Hashes a folder of classes, or the checksums that a jar lists for its entries. */
  private static String ofCode(Path code) {
    try {
      if (Files.isDirectory(code)) {
        try (Stream<Path> files = Files.walk(code)) {
          return of(
              files
                  .filter(Files::isRegularFile)
                  .sorted()
                  .map(Fingerprints::ofFile)
                  .toArray(String[]::new));
        }
      }
      try (ZipFile jar = new ZipFile(code.toFile())) {
        return Long.toHexString(
            jar.stream()
                .mapToLong(ZipEntry::getCrc)
                .reduce(0, (sum, crc) -> 1_000_003 * sum + crc));
      }
    } catch (IOException e) {
      throw new IllegalStateException("cannot read kinegen's own classes", e);
    }
  }

  private static String hash(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
