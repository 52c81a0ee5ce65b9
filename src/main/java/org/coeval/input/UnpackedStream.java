package org.coeval.input;

import io.airlift.compress.zstd.ZstdInputStream;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.lz4.FramedLZ4CompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.commons.compress.compressors.z.ZCompressorInputStream;
import org.apache.commons.compress.compressors.zstandard.ZstdUtils;

/** A file's content with every layer of compression taken off, up to a limit on its size. */
public final class UnpackedStream extends InputStream {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final int SIGNATURE_BYTES = 6;
  private static final int MAX_LAYERS = 4;
  private static final int MEMORY_KIB = 256 * 1024;

  private final InputStream source;
  private final long limit;
  private long count;

  private UnpackedStream(InputStream source, long limit) {
    this.source = source;
    this.limit = limit;
  }

  /** Tells compression from the content. The result supports {@link #peek}. */
  public static BufferedInputStream of(InputStream raw, long limit) throws IOException {
    // Wrapped, because buffering asks how much is available, which a named pipe cannot answer.
    BufferedInputStream layer =
        new BufferedInputStream(new UnpackedStream(raw, Long.MAX_VALUE), BUFFER_BYTES);
    for (int depth = 0; depth <= MAX_LAYERS; depth++) {
      byte[] head = peek(layer, SIGNATURE_BYTES);
      InputStream inner;
      if (GzipCompressorInputStream.matches(head, head.length)) {
        inner =
            GzipCompressorInputStream.builder()
                .setInputStream(layer)
                .setDecompressConcatenated(true)
                .get();
      } else if (BZip2CompressorInputStream.matches(head, head.length)) {
        inner = new BZip2CompressorInputStream(layer, true);
      } else if (XZCompressorInputStream.matches(head, head.length)) {
        inner =
            XZCompressorInputStream.builder()
                .setInputStream(layer)
                .setDecompressConcatenated(true)
                .setMemoryLimitKiB(MEMORY_KIB)
                .get();
      } else if (ZstdUtils.matches(head, head.length) && !isSkippable(head)) {
        inner = new ZstdInputStream(layer);
      } else if (FramedLZ4CompressorInputStream.matches(head, head.length)) {
        inner = new FramedLZ4CompressorInputStream(layer, true);
      } else if (ZCompressorInputStream.matches(head, head.length)) {
        inner = unixCompressed(layer);
      } else {
        return new BufferedInputStream(new UnpackedStream(layer, limit), BUFFER_BYTES);
      }
      layer = new BufferedInputStream(new UnpackedStream(inner, limit), BUFFER_BYTES);
    }
    throw new InputException("it is compressed more than %d times. Unpack it first.", MAX_LAYERS);
  }

  /** Such a frame opens what pzstd writes, and the library cannot pass over it. */
  private static boolean isSkippable(byte[] head) {
    return head[1] == '*';
  }

  private static InputStream unixCompressed(InputStream in) throws IOException {
    try {
      return new ZCompressorInputStream(in, MEMORY_KIB);
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new IOException("its header is damaged", e);
    }
  }

  /** The next bytes, at most {@code length} of them, which stay in the stream. */
  public static byte[] peek(BufferedInputStream in, int length) throws IOException {
    in.mark(length);
    byte[] head = in.readNBytes(length);
    in.reset();
    return head;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int read;
    try {
      read = source.read(buffer, offset, length);
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException e) {
      // Some decoders report damage so, and zstd's also a window over 8 MB.
      if (String.valueOf(e.getMessage()).contains("Window size too large")) {
        throw new InputException(
                "it is packed with zstd --long or --ultra, which is not read. Unpack it first.")
            .causedBy(e);
      }
      throw new IOException("its packing is damaged", e);
    }
    count += Math.max(read, 0);
    if (count > limit) {
      throw new InputException(
          "it unpacks to more than %,d bytes. Raise limits.unpacked-bytes to read it.", limit);
    }
    return read;
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
