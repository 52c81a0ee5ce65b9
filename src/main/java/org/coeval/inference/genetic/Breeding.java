package org.coeval.inference.genetic;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/** Makes one generation's genomes from the last one's. */
final class Breeding {
  /** About two bits of each offspring. */
  private static final double MUTATION_RATE = 2.0 / Genome.BITS;

  private Breeding() {}

  /** As many genomes as {@code ranked}, which is sorted best first; the best is kept unchanged. */
  static List<Genome> offspring(List<Genome> ranked, UniformRandomProvider random) {
    List<Genome> next = new ArrayList<>(List.of(ranked.get(0)));
    while (next.size() < ranked.size()) {
      for (Genome child : parent(ranked, random).mate(parent(ranked, random), random)) {
        next.add(child.mutate(MUTATION_RATE, random));
      }
    }
    return List.copyOf(next.subList(0, ranked.size()));
  }

  /** By rank, as the best of three, since log-likelihoods differ by thousands. */
  static Genome parent(List<Genome> ranked, UniformRandomProvider random) {
    int size = ranked.size();
    return ranked.get(
        Math.min(random.nextInt(size), Math.min(random.nextInt(size), random.nextInt(size))));
  }
}
