package org.coeval.files;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;

/** A temporary file of pieces of bytes. It leaves nothing behind, even if the process is killed. */
public final class Scratch implements Closeable {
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
    channel =
        FileChannel.open(
            Files.createTempFile("coeval", null),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
  }

  public Extent append(byte[] piece) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(piece);
    try {
      while (bytes.hasRemaining()) {
        channel.write(bytes, size + bytes.position());
      }
    } catch (IOException e) {
      throw new IOException(
          "cannot write a temporary file in "
              + System.getProperty("java.io.tmpdir")
              + " ("
              + e.getMessage()
              + "). Make room there, or set COEVAL_JAVA_OPTS=-Djava.io.tmpdir=FOLDER.",
          e);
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
}
