package dev.kinegen.internal.tasks.files;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;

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
    Path draft = draft(file, content);
    // A run in another container cannot see this process, and may take the draft for a leftover.
    return () ->
        Files.move(
            Files.exists(draft) ? draft : draft(file, content),
            file,
            StandardCopyOption.ATOMIC_MOVE);
  }

  /** The file is gone from its place at once, and comes back unless the step is run. */
  Step remove(Path file) throws IOException {
    Path aside = TemporaryFiles.beside(file);
    try {
      Files.move(file, aside, StandardCopyOption.ATOMIC_MOVE);
    } catch (NoSuchFileException removedByAnotherRun) {
      return () -> {};
    }
    undoing.push(
        () -> {
          if (Files.exists(aside)) {
            Files.move(aside, file);
          }
        });
    return () -> Files.deleteIfExists(aside);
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

  private Path draft(Path file, byte[] content) throws IOException {
    makeFolder(Objects.requireNonNull(file.getParent()));
    Path draft = TemporaryFiles.beside(file);
    undoing.push(() -> Files.deleteIfExists(draft));
    if (Files.exists(file)
        && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
      // Private from the start, since the file that it replaces may be.
      Files.createFile(
          draft,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
      Files.write(draft, content, StandardOpenOption.WRITE);
      copyAccess(file, draft);
    } else {
      Files.write(draft, content, StandardOpenOption.CREATE_NEW);
    }
    return draft;
  }

  private void makeFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Path parent = folder.getParent();
      if (parent != null) {
        makeFolder(parent);
      }
      try {
        Files.createDirectory(folder);
        undoing.push(() -> Files.delete(folder));
      } catch (FileAlreadyExistsException taken) {
        // Another run may have made it, or even removed it again, which is worth another try.
        if (!Files.readAttributes(folder, BasicFileAttributes.class).isDirectory()) {
          throw taken;
        }
      }
    }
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
