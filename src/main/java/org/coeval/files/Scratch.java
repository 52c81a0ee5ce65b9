package org.coeval.files;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;

/**
 * A temporary file of pieces of bytes. Its name is deleted at once, so it ends with its process. A
 * lack of room is an {@link UncheckedIOException}, so that no reader blames the user's table.
 */
public final class Scratch implements Closeable {
  private static final Pattern NAME = Pattern.compile("coeval-[-0-9a-f]{36}\\.scratch");

  private final Path file = folder().resolve("coeval-" + UUID.randomUUID() + ".scratch");
  private final FileChannel channel;
  private long size;

  /** Where a piece lies in a file. */
  public record Extent(long offset, int length) {
    /** Its bytes; fewer, if the file ends too early. Safe between threads. */
    public byte[] readFrom(FileChannel file) throws IOException {
      ByteBuffer bytes = ByteBuffer.allocate(length);
      int read = 0;
      while (bytes.hasRemaining() && read >= 0) {
        read = file.read(bytes, offset + bytes.position());
      }
      return Arrays.copyOf(bytes.array(), bytes.position());
    }
  }

  public Scratch() throws IOException {
    try {
      channel =
          Disk.open(
              file,
              Set.of(
                  StandardOpenOption.CREATE_NEW, StandardOpenOption.READ, StandardOpenOption.WRITE),
              ownerOnly());
    } catch (IOException e) {
      throw noRoom(e);
    }
    try {
      Disk.delete(file);
    } catch (IOException e) {
      channel.close();
      throw noRoom(e);
    }
  }

  /** Deletes those whose process was killed between making one and deleting its name. */
  public static void sweep() {
    PartFiles.sweep(folder(), NAME);
  }

  public Extent append(byte[] piece) throws IOException {
    channel.position(size);
    try {
      Disk.write(file, channel, ByteBuffer.wrap(piece));
    } catch (IOException e) {
      throw noRoom(e);
    }
    size += piece.length;
    return new Extent(size - piece.length, piece.length);
  }

  public byte[] read(Extent extent) throws IOException {
    return extent.readFrom(channel);
  }

  /** All from this offset on. Each such stream has its own place, and need not be closed. */
  public InputStream from(long offset) {
    return new BufferedInputStream(
        new InputStream() {
          private long position = offset;

          @Override
          public int read(byte[] buffer, int start, int length) throws IOException {
            int read = channel.read(ByteBuffer.wrap(buffer, start, length), position);
            position += Math.max(0, read);
            return read;
          }

          @Override
          public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
          }
        });
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  private static Path folder() {
    return Path.of(System.getProperty("java.io.tmpdir"));
  }

  private static FileAttribute<?>[] ownerOnly() {
    return folder().getFileSystem().supportedFileAttributeViews().contains("posix")
        ? new FileAttribute<?>[] {
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"))
        }
        : new FileAttribute<?>[0];
  }

  private static UncheckedIOException noRoom(IOException cause) {
    return new UncheckedIOException(
        new IOException(
            "cannot write a temporary file in "
                + folder()
                + " ("
                + cause.getMessage()
                + "). Make room there, or set COEVAL_JAVA_OPTS=-Djava.io.tmpdir=FOLDER.",
            cause));
  }
}
