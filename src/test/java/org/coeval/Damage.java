package org.coeval;

import java.util.Arrays;
import java.util.Random;

/** Spoils bytes, for fuzzing. */
public final class Damage {
  private Damage() {}

  /** Perhaps cut short, and with a few bytes changed, half of them to one of {@code syntax}. */
  public static byte[] to(byte[] whole, String syntax, Random random) {
    int length = random.nextInt(4) == 0 ? 1 + random.nextInt(whole.length) : whole.length;
    byte[] bytes = Arrays.copyOf(whole, length);
    for (int left = random.nextInt(5); left > 0; left--) {
      char mark = syntax.charAt(random.nextInt(syntax.length()));
      bytes[random.nextInt(length)] = (byte) (random.nextBoolean() ? mark : random.nextInt());
    }
    return bytes;
  }
}
