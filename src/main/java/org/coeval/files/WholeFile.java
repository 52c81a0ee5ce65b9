package org.coeval.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;

/** Writes a file so that it is whole or absent, whenever the process or the machine stops. */
public final class WholeFile {
  private WholeFile() {}

  /** Writes the bytes of one file. */
  @FunctionalInterface
  public interface Content {
    /** Writes and flushes it all, leaving {@code out} open. */
    void writeTo(OutputStream out) throws IOException;
  }

  /**
   * Under a hidden name of this process's own first; then it is synced and moved. Missing folders
   * are made.
   */
  public static void write(Path target, Content content) throws IOException {
    Path temporary =
        target
            .toAbsolutePath()
            .resolveSibling(
                "." + target.getFileName() + "." + ProcessHandle.current().pid() + ".part");
    Files.createDirectories(Objects.requireNonNull(temporary.getParent()));
    try {
      try (FileChannel channel =
          FileChannel.open(
              temporary,
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE,
              StandardOpenOption.TRUNCATE_EXISTING)) {
        content.writeTo(Channels.newOutputStream(channel));
        channel.force(false);
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }
}
