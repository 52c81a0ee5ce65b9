package org.coeval.catalogue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coeval.photometry.Parallax;
import org.coeval.photometry.Star;

/**
 * Counts stars that are copies of others. In a large table of rounded values, some are alike by
 * chance.
 */
final class RepeatedRows {
  /** Finer than any table's last digit, and coarser than the rounding of a difference. */
  private static final double RESOLUTION = 1e-9;

  private RepeatedRows() {}

  /**
   * The copies, or zero if chance could give as many. Chance makes two stars agree exactly as often
   * as it makes them differ by one last digit in colour alone.
   */
  static long beyondChance(List<Star> stars) {
    long[] keys = stars.stream().mapToLong(star -> key(star, 0)).sorted().toArray();
    long copies = IntStream.range(1, keys.length).filter(i -> keys[i] == keys[i - 1]).count();
    if (copies == 0) {
      return 0;
    }
    double[] colours = stars.stream().mapToDouble(Star::colour).sorted().toArray();
    double digit =
        IntStream.range(1, colours.length)
            .mapToDouble(i -> colours[i] - colours[i - 1])
            .filter(step -> step > RESOLUTION)
            .min()
            .orElse(1);
    // Each star with a neighbour one digit away stands for at most one copy by chance.
    long chance =
        stars.stream().filter(star -> Arrays.binarySearch(keys, key(star, digit)) >= 0).count();
    return copies - chance > 3 * Math.sqrt((double) chance) + 1 ? copies - chance : 0;
  }

  private static long key(Star star, double redder) {
    long key = 0;
    for (double value :
        new double[] {
          star.magnitude(),
          star.colour() + redder,
          star.errors().magnitudeSigma(),
          star.errors().colourSigma(),
          star.membership(),
          star.parallax().map(Parallax::value).orElse(0.0)
        }) {
      key = (Long.rotateLeft(key, 23) + Math.round(value / RESOLUTION)) * 0x9E3779B97F4A7C15L;
    }
    return key;
  }
}
