package org.coeval.numeric;

import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/** Independent random streams, each named by a path of numbers, so that none depends on timing. */
public final class Randomness {
  private Randomness() {}

  /** The seed of one branch of {@code seed}, through the SplitMix64 mixing function. */
  public static long branch(long seed, long branch) {
    return RandomSource.SPLIT_MIX_64
        .create(RandomSource.SPLIT_MIX_64.create(seed).nextLong() + branch)
        .nextLong();
  }

  public static UniformRandomProvider stream(long seed) {
    return RandomSource.XO_SHI_RO_256_PP.create(seed);
  }

  /** A deviate of Student's t distribution. */
  public static double student(UniformRandomProvider random, int freedom) {
    return studentScale(random, freedom) * normal(random);
  }

  /** What turns normal deviates into Student's. */
  public static double studentScale(UniformRandomProvider random, int freedom) {
    double squares = 0;
    for (int count = 0; count < freedom; count++) {
      double deviate = normal(random);
      squares += deviate * deviate;
    }
    return Math.sqrt(freedom / squares);
  }

  /** A standard normal deviate. Box-Muller on FastMath gives the same bits on every machine. */
  public static double normal(UniformRandomProvider random) {
    double radius = Math.sqrt(-2 * FastMath.log(1 - random.nextDouble()));
    return radius * FastMath.cos(2 * Math.PI * random.nextDouble());
  }
}
