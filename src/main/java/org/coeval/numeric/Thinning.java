package org.coeval.numeric;

import java.util.List;
import java.util.stream.IntStream;

/** Picks a part of a list that is spread as the whole is. */
public final class Thinning {
  private Thinning() {}

  /** At most {@code count}, evenly in rank and in the same order. */
  public static <T> List<T> evenly(List<T> sorted, int count) {
    int kept = Math.min(count, sorted.size());
    return IntStream.range(0, kept)
        .mapToObj(rank -> sorted.get((int) ((rank + 0.5) * sorted.size() / kept)))
        .toList();
  }
}
