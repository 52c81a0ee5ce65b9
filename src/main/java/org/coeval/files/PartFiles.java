package org.coeval.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Files that are still being written, named {@code .NAME.PROCESS.part}. Each is locked by its
 * writer, so one that is not was left by a process that died, on this machine or another.
 */
public final class PartFiles {
  private static final Pattern ANY = named(".+");

  private PartFiles() {}

  public static boolean isPart(Path file) {
    return isNamed(file, ANY);
  }

  /** Deletes those in a folder that have no writer. */
  public static void sweep(Path folder) {
    sweep(folder, ANY);
  }

  static void sweepThoseOf(Path target) {
    sweep(
        Objects.requireNonNull(target.toAbsolutePath().getParent()),
        named(Pattern.quote(String.valueOf(target.getFileName()))));
  }

  static Path of(Path target) {
    return target.resolveSibling(
        "." + target.getFileName() + "." + ProcessHandle.current().pid() + ".part");
  }

  /** Creates one, which is locked until the channel closes. */
  static FileChannel begin(Path part) throws IOException {
    FileChannel channel =
        Disk.open(
            part,
            Set.of(
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE,
                StandardOpenOption.TRUNCATE_EXISTING));
    try {
      channel.tryLock();
    } catch (IOException | OverlappingFileLockException noLock) {
      // The file is as good without.
    }
    return channel;
  }

  /** Deletes the files of such a name that nobody has locked. One that must stay stops no work. */
  static void sweep(Path folder, Pattern name) {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, f -> isNamed(f, name))) {
      files.forEach(PartFiles::deleteUnlessLocked);
    } catch (IOException | DirectoryIteratorException unlisted) {
      // Whatever writes there next will report the cause.
    }
  }

  private static void deleteUnlessLocked(Path file) {
    try {
      if (!isLocked(file)) {
        Disk.delete(file);
      }
    } catch (IOException notOurs) {
      // It is another user's, and the next sweep tries again.
    }
  }

  private static boolean isLocked(Path file) {
    try (FileChannel channel = FileChannel.open(file)) {
      return channel.tryLock(0, Long.MAX_VALUE, true) == null;
    } catch (OverlappingFileLockException inThisProcess) {
      return true;
    } catch (IOException noLocks) {
      return false;
    }
  }

  private static boolean isNamed(Path file, Pattern name) {
    return name.matcher(String.valueOf(file.getFileName())).matches()
        && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS);
  }

  private static Pattern named(String target) {
    return Pattern.compile("\\." + target + "\\.\\d+\\.part");
  }
}
