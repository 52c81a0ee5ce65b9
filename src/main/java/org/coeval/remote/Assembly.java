package org.coeval.remote;

import java.io.ByteArrayOutputStream;

/** Puts bytes together from parts that come in order, but may be lost or repeated. */
final class Assembly {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  /** Takes the part if it is the next one, and says whether it was. */
  boolean offer(int offset, byte[] part) {
    boolean next = offset == bytes.size();
    if (next) {
      bytes.writeBytes(part);
    }
    return next;
  }

  int size() {
    return bytes.size();
  }

  byte[] whole() {
    return bytes.toByteArray();
  }
}
