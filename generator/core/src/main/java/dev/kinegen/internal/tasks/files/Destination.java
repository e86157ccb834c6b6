package dev.kinegen.internal.tasks.files;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFilePermission;

/** Where a path leads once its links are followed, whether or not anything is there yet. */
sealed interface Destination {
  /** A place in a folder, where a file can be replaced as a whole. */
  record Place(Path path) implements Destination {}

  /** Takes bytes as they come, and may keep the writer waiting. */
  sealed interface Sink extends Destination {
    void write(byte[] content) throws IOException;
  }

  /** A device, a pipe, or a file that the caller opened for this process. */
  record Device(Path path) implements Sink {
    @Override
    public void write(byte[] content) throws IOException {
      Files.write(path, content, StandardOpenOption.APPEND);
    }
  }

  /** Standard output or error. Opening it again would lose its position, and fail for a socket. */
  record Standard(FileDescriptor descriptor) implements Sink {
    @Override
    public void write(byte[] content) throws IOException {
      // Not closed: the descriptor belongs to the process.
      new FileOutputStream(descriptor).write(content);
    }
  }

  static Destination of(Path given) throws IOException {
    Path path = follow(given.toAbsolutePath(), 0);
    if (isDescriptor(path)) {
      return descriptor(path);
    }
    boolean isDevice =
        Files.exists(path) && Files.readAttributes(path, BasicFileAttributes.class).isOther();
    return isDevice ? new Device(path) : new Place(path);
  }

  /** Unlike {@link Path#toRealPath}, follows dangling links too, and stops at a descriptor. */
  private static Path follow(Path path, int links) throws IOException {
    Path folder = path.getParent();
    if (folder == null) {
      return path;
    }
    Path place = follow(folder, links).resolve(path.getFileName()).normalize();
    if (!Files.isSymbolicLink(place) || isDescriptor(place)) {
      return place;
    }
    int mostLinks = 40;
    if (links == mostLinks) {
      throw new FileSystemException(path.toString(), null, "its symbolic links form a loop");
    }
    return follow(place.resolveSibling(Files.readSymbolicLink(place)), links + 1);
  }

  private static boolean isDescriptor(Path path) {
    return path.toString().matches("(/dev|/proc/\\d+(/task/\\d+)?)/fd/\\d+");
  }

  private static Destination descriptor(Path path) throws IOException {
    // Linux would open a read-only descriptor again for writing, and it may be one of the JVM's.
    if (!Files.getPosixFilePermissions(path, LinkOption.NOFOLLOW_LINKS)
            .contains(PosixFilePermission.OWNER_WRITE)
        && Files.isSymbolicLink(path)) {
      throw new AccessDeniedException(path.toString());
    }
    if (path.equals(follow(Path.of("/dev/fd/1"), 0))) {
      return new Standard(FileDescriptor.out);
    }
    if (path.equals(follow(Path.of("/dev/fd/2"), 0))) {
      return new Standard(FileDescriptor.err);
    }
    return new Device(path);
  }
}
