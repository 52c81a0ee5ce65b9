package org.coeval.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Objects;

/** Writes a file so that it is whole or absent, whenever the process or the machine stops. */
public final class WholeFile {
  private static final int BUFFER_BYTES = 1 << 16;

  private WholeFile() {}

  /** Writes the bytes of one file. */
  @FunctionalInterface
  public interface Content {
    /** Writes and flushes it all, leaving {@code out} open. */
    void writeTo(OutputStream out) throws IOException;
  }

  /** As a {@link PartFiles part} first, which is synced and renamed. Missing folders are made. */
  public static void write(Path target, Content content) throws IOException {
    Disk.makeFolders(Objects.requireNonNull(target.toAbsolutePath().getParent()));
    Path part = PartFiles.of(target);
    PartFiles.sweepThoseOf(target);
    try (FileChannel channel = PartFiles.begin(part)) {
      OutputStream out = new BufferedOutputStream(new ToDisk(part, channel), BUFFER_BYTES);
      content.writeTo(out);
      out.flush();
      Disk.sync(part, channel);
      Disk.rename(part, target);
    } finally {
      Disk.delete(part);
    }
  }

  private static final class ToDisk extends OutputStream {
    private final Path file;
    private final FileChannel channel;

    ToDisk(Path file, FileChannel channel) {
      this.file = file;
      this.channel = channel;
    }

    @Override
    public void write(byte[] bytes, int start, int length) throws IOException {
      Disk.write(file, channel, ByteBuffer.wrap(bytes, start, length));
    }

    @Override
    public void write(int one) throws IOException {
      write(new byte[] {(byte) one}, 0, 1);
    }
  }
}
