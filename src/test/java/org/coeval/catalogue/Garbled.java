package org.coeval.catalogue;

import java.util.Arrays;
import java.util.Random;

/** Damages a file at random. */
final class Garbled {
  private static final String SYNTAX = "\n\t ,;|\"#-.09eD<>=\\";

  private Garbled() {}

  /** A copy that may be cut short, and has up to five bytes changed. */
  static byte[] of(byte[] whole, Random random) {
    byte[] bytes =
        Arrays.copyOf(
            whole, random.nextBoolean() ? whole.length : 1 + random.nextInt(whole.length));
    for (int changes = random.nextInt(6); changes > 0; changes--) {
      int value =
          random.nextBoolean() ? random.nextInt() : SYNTAX.charAt(random.nextInt(SYNTAX.length()));
      bytes[random.nextInt(bytes.length)] = (byte) value;
    }
    return bytes;
  }
}
