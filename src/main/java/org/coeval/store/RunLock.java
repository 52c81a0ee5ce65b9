package org.coeval.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.coeval.files.Disk;
import org.jspecify.annotations.Nullable;

/** Keeps other processes out of a run folder. The system frees it when its process dies. */
public final class RunLock implements Closeable {
  static final String FILE = ".lock";

  /**
   * Closing any channel to a file drops all of a process's locks on it, so these are not opened.
   */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;
  private final boolean enforced;

  /** The system's call for a lock, which gives null where another process holds it. */
  @FunctionalInterface
  interface Locking {
    @Nullable FileLock attempt(FileChannel channel) throws IOException;
  }

  private RunLock(Path file, FileChannel channel, boolean enforced) {
    this.enforced = enforced;
    this.file = file;
    this.channel = channel;
  }

  /** Takes the lock, unless a live process has it. */
  static Optional<RunLock> tryTake(Path folder, Locking locking) throws IOException {
    Path file = folder.toRealPath().resolve(FILE);
    if (!HELD.add(file)) {
      return Optional.empty();
    }
    RunLock lock = null;
    try {
      FileChannel channel =
          Disk.open(file, Set.of(StandardOpenOption.CREATE, StandardOpenOption.WRITE));
      try {
        lock = locking.attempt(channel) == null ? null : new RunLock(file, channel, true);
      } catch (IOException noLocks) {
        lock = new RunLock(file, channel, false);
      }
      if (lock == null) {
        channel.close();
      }
      return Optional.ofNullable(lock);
    } finally {
      if (lock == null) {
        HELD.remove(file);
      }
    }
  }

  /** Whether a live process has it. This writes nothing. */
  static boolean isTaken(Path folder) throws IOException {
    Path file = folder.toRealPath().resolve(FILE);
    if (HELD.contains(file) || !Files.exists(file)) {
      return HELD.contains(file);
    }
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ)) {
      return channel.tryLock(0, Long.MAX_VALUE, true) == null;
    } catch (IOException noLocks) {
      return false;
    }
  }

  /** False on a file system without locks, as some NFS and Lustre mounts are. */
  public boolean isEnforced() {
    return enforced;
  }

  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      HELD.remove(file);
    }
  }
}
