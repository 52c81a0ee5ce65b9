package org.coeval.inference.genetic;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/** One agent's place in the search box: four Gray-coded genes, packed into the low bits. */
public record Genome(long bits) {
  static final int GENES = 4;

  /** 4,096 steps: finer than the paper's 0.2 Gyr, 0.03 dex and 0.01 mag. */
  static final int GENE_BITS = 12;

  static final int BITS = GENES * GENE_BITS;

  private static final long GENE_MASK = (1L << GENE_BITS) - 1;

  static Genome random(UniformRandomProvider random) {
    return new Genome(random.nextLong() >>> (Long.SIZE - BITS));
  }

  /** How far along its range a gene lies, from 0 to 1. */
  double share(int gene) {
    long value = 0;
    for (long gray = (bits >>> (gene * GENE_BITS)) & GENE_MASK; gray != 0; gray >>>= 1) {
      value ^= gray;
    }
    return (double) value / GENE_MASK;
  }

  /** Two offspring, which swap the parents' bits between two random cuts. */
  List<Genome> mate(Genome other, UniformRandomProvider random) {
    long belowFirstCut = (1L << random.nextInt(BITS + 1)) - 1;
    long belowSecondCut = (1L << random.nextInt(BITS + 1)) - 1;
    long swapped = belowFirstCut ^ belowSecondCut;
    long difference = (bits ^ other.bits) & swapped;
    return List.of(new Genome(bits ^ difference), new Genome(other.bits ^ difference));
  }

  /** Flips each bit with probability {@code rate}. */
  Genome mutate(double rate, UniformRandomProvider random) {
    long flips = 0;
    for (int bit = 0; bit < BITS; bit++) {
      if (random.nextDouble() < rate) {
        flips |= 1L << bit;
      }
    }
    return new Genome(bits ^ flips);
  }
}
