package org.coeval.catalogue;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.coeval.input.InputException;
import org.coeval.photometry.Star;

/**
 * Refuses a table that the heap cannot hold. A full heap would otherwise collect garbage for
 * minutes before it failed.
 */
public final class HeapRoom {
  /** The parallel collector keeps lasting objects in two thirds of the heap. */
  private static final double USABLE_SHARE = 0.6;

  /** More than any star takes as it is read. */
  private static final long MOST_BYTES_PER_ROW = 500;

  /** What a star takes, and each of its parallax, position and motion. */
  private static final int STAR_BYTES = 160;

  private static final int PART_BYTES = 50;

  /** Storing and fitting stars takes this many times what they take themselves, as measured. */
  private static final double FIT_FACTOR = 2.5;

  private static final long ROWS_BETWEEN_CHECKS = 20_000;

  private long rows;
  private long nextCheck = ROWS_BETWEEN_CHECKS;

  /** Marks a refusal that is the machine's fault, and no cluster's. */
  private static final class Exhausted extends RuntimeException {}

  HeapRoom() {}

  /** Counts one more row. It measures the heap, since only some rows are kept. */
  void takeRow() {
    if (++rows < nextCheck) {
      return;
    }
    nextCheck = rows + ROWS_BETWEEN_CHECKS;
    if (isTight()) {
      System.gc();
      if (isTight()) {
        throw refusal("its first %,d rows fill", rows);
      }
      // Collecting is slow, so it waits until the rows could fill what is free.
      nextCheck = Math.max(nextCheck, rows + (long) (usable() - used()) / MOST_BYTES_PER_ROW);
    }
  }

  /** Refuses stars that were read, but leave no room for their fit. */
  public static void requireForFit(List<Star> stars) {
    double bytes = FIT_FACTOR * stars.stream().mapToLong(HeapRoom::bytesOf).sum();
    if (bytes > Runtime.getRuntime().maxMemory()) {
      throw refusal("a fit of its %,d stars needs more than", stars.size());
    }
  }

  /** Whether a refusal is one of these, or stems from one. */
  public static boolean caused(InputException refusal) {
    return Stream.<Throwable>iterate(refusal, Objects::nonNull, Throwable::getCause)
        .anyMatch(Exhausted.class::isInstance);
  }

  /** A program that uses the library may fill much of a large heap, and still leave enough. */
  private boolean isTight() {
    long used = used();
    return used > usable() && rows * MOST_BYTES_PER_ROW > Runtime.getRuntime().maxMemory() - used;
  }

  private static long bytesOf(Star star) {
    return STAR_BYTES
        + star.id().length()
        + PART_BYTES
            * Stream.of(star.parallax(), star.position(), star.astrometry())
                .filter(Optional::isPresent)
                .count();
  }

  private static double usable() {
    return USABLE_SHARE * Runtime.getRuntime().maxMemory();
  }

  private static long used() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  private static InputException refusal(String opening, long count) {
    return new InputException(
            opening
                + " the memory that Java may use. Are they all of one cluster? If they are of many,"
                + " name the column of their names: coeval survey TABLE --by COLUMN. If of one,"
                + " keep fewer with --where, or allow more memory, as with"
                + " COEVAL_JAVA_OPTS=-Xmx8g.",
            count)
        .causedBy(new Exhausted());
  }
}
