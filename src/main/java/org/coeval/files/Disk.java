package org.coeval.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.util.Set;

/** Every change that a run makes to the disk, so that a test can stop it before any one of them. */
public final class Disk {
  static final Gate OPEN = (operation, path, bytes) -> bytes;

  private static volatile Gate gate = OPEN;

  /** Each is one call to the system. */
  enum Operation {
    MAKE_FOLDER,
    CREATE,
    WRITE,
    SYNC,
    RENAME,
    TRUNCATE,
    DELETE
  }

  /** Is asked before each operation, and may fail it. */
  @FunctionalInterface
  interface Gate {
    /** How many of a write's {@code bytes} may be written now. */
    int pass(Operation operation, Path path, int bytes) throws IOException;
  }

  private Disk() {}

  static void use(Gate other) {
    gate = other;
  }

  /** Makes those of a folder and its parents that are missing. */
  public static void makeFolders(Path folder) throws IOException {
    if (Files.isDirectory(folder)) {
      return;
    }
    Path parent = folder.toAbsolutePath().getParent();
    if (parent != null) {
      makeFolders(parent);
    }
    try {
      makeFolder(folder);
    } catch (FileAlreadyExistsException e) {
      if (!Files.isDirectory(folder)) {
        throw e;
      }
    }
  }

  /** Makes a folder that must be new. */
  public static void makeFolder(Path folder) throws IOException {
    gate.pass(Operation.MAKE_FOLDER, folder, 0);
    Files.createDirectory(folder);
  }

  /** Opens a file that the options may create. */
  public static FileChannel open(
      Path file, Set<? extends OpenOption> options, FileAttribute<?>... attributes)
      throws IOException {
    gate.pass(Operation.CREATE, file, 0);
    return FileChannel.open(file, options, attributes);
  }

  /** Adds to the end of a file, and returns once that is on the disk. */
  public static void append(Path file, byte[] bytes) throws IOException {
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.APPEND)) {
      write(file, channel, ByteBuffer.wrap(bytes));
      sync(file, channel);
    }
  }

  public static void truncate(Path file, long length) throws IOException {
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      gate.pass(Operation.TRUNCATE, file, 0);
      channel.truncate(length);
    }
  }

  /** Deletes a file or an empty folder, if it is there. */
  public static void delete(Path path) throws IOException {
    if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
      gate.pass(Operation.DELETE, path, 0);
      Files.deleteIfExists(path);
    }
  }

  static void write(Path file, FileChannel channel, ByteBuffer bytes) throws IOException {
    while (bytes.hasRemaining()) {
      int allowed = gate.pass(Operation.WRITE, file, bytes.remaining());
      bytes.position(bytes.position() + channel.write(bytes.slice(bytes.position(), allowed)));
    }
  }

  static void sync(Path file, FileChannel channel) throws IOException {
    gate.pass(Operation.SYNC, file, 0);
    channel.force(false);
  }

  static void rename(Path file, Path target) throws IOException {
    gate.pass(Operation.RENAME, target, 0);
    Files.move(file, target, StandardCopyOption.ATOMIC_MOVE);
  }
}
