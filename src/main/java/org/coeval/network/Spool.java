package org.coeval.network;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.coeval.files.Sha256;
import org.coeval.input.InputException;

/** A temporary file for a reply that is not yet known to be whole. */
public final class Spool implements Closeable {
  private final Path file;

  public Spool() throws IOException {
    file = Files.createTempFile("coeval-reply", "");
    // An interrupt from the keyboard skips close.
    file.toFile().deleteOnExit();
  }

  public Path file() {
    return file;
  }

  /** In place of what it held. Returns the reply's SHA-256, in hexadecimal. */
  public String fill(Client client, Request request, long limit) throws IOException {
    MessageDigest digest = Sha256.digest();
    try (OutputStream out = new DigestOutputStream(Files.newOutputStream(file), digest)) {
      client.save(request, out, limit);
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  /** A reader's refusal of the file, as a failure of the transfer, which may be tried again. */
  public IOException unreadable(InputException refusal) {
    return new IOException(
        String.valueOf(refusal.getMessage())
            .replace(file.toString(), "the reply")
            .replaceFirst("\\.$", ""),
        refusal);
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(file);
  }
}
