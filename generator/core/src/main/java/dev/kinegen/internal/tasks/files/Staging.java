package dev.kinegen.internal.tasks.files;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
import java.util.UUID;

/**
 * Prepares changes to files beside them. Each method does the part that is likely to be refused,
 * and returns the step that finishes the change. Closing takes back what was not finished.
 */
final class Staging implements AutoCloseable {
  /** Something to do to the file system. */
  interface Step {
    void run() throws IOException;
  }

  private final Deque<Step> undoing = new ArrayDeque<>();

  /** A file that already has the content is not touched. */
  Step write(Path file, byte[] content) throws IOException {
    boolean exists = Files.exists(file);
    if (exists && !Files.isRegularFile(file)) {
      throw new FileAlreadyExistsException(file.toString());
    }
    if (exists
        && Files.size(file) == content.length
        && Arrays.equals(Files.readAllBytes(file), content)) {
      return () -> {};
    }
    makeFolder(Objects.requireNonNull(file.getParent()));
    Path draft = beside(file);
    undoing.push(() -> Files.deleteIfExists(draft));
    if (exists && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
      // Private from the start, since the file that it replaces may be.
      Files.createFile(
          draft,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
      Files.write(draft, content);
      copyAccess(file, draft);
    } else {
      Files.write(Files.createFile(draft), content);
    }
    return () -> Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
  }

  /** The file is gone from its place at once, and comes back unless the step is run. */
  Step remove(Path file) throws IOException {
    Path aside = Files.move(file, beside(file), StandardCopyOption.ATOMIC_MOVE);
    undoing.push(
        () -> {
          if (Files.exists(aside)) {
            Files.move(aside, file);
          }
        });
    return () -> Files.delete(aside);
  }

  /** Says that every step has run, so that there is nothing to take back. */
  void finish() {
    undoing.clear();
  }

  @Override
  public void close() {
    for (Step step : undoing) {
      try {
        step.run();
      } catch (IOException stuck) {
        // The failure to report is the one that led here, and the other steps may still work.
      }
    }
  }

  private void makeFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Path parent = folder.getParent();
      if (parent != null) {
        makeFolder(parent);
      }
      Files.createDirectories(folder);
      undoing.push(() -> Files.delete(folder));
    }
  }

  private static Path beside(Path file) {
    return file.resolveSibling(".kinegen-" + UUID.randomUUID() + ".tmp");
  }

  private static void copyAccess(Path from, Path to) throws IOException {
    PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
    PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    try {
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (FileSystemException notAllowed) {
      // Only a group's member may give it a file, and only root may give one to another user.
    }
    // A file system with one mode for all its files may refuse to set even that one.
    if (!view.readAttributes().permissions().equals(old.permissions())) {
      view.setPermissions(old.permissions());
    }
  }
}
