package org.coeval.inference.genetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.UniformRandomProvider;
import org.coeval.Clusters;
import org.coeval.density.NormalSample;
import org.coeval.inference.start.SearchBox;
import org.coeval.likelihood.Posteriors;
import org.coeval.numeric.Interval;
import org.coeval.numeric.Randomness;
import org.coeval.parameter.Parameters;
import org.coeval.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeneticsTest {
  @Test
  void neighbouringValuesOfAGeneDifferByOneBit() {
    for (long value = 0; value < 4096; value++) {
      long gray = value ^ (value >> 1);
      assertThat(new Genome(gray << 24).share(2)).isEqualTo(value / 4095.0);
    }
  }

  @Property(tries = 200, seed = "1995")
  void offspringShareOutExactlyTheirParentsBits(@ForAll long seed) {
    UniformRandomProvider random = Randomness.stream(seed);
    Genome mother = Genome.random(random);
    Genome father = Genome.random(random);
    List<Genome> children = mother.mate(father, random);
    assertThat(children.get(0).bits() & children.get(1).bits())
        .isEqualTo(mother.bits() & father.bits());
    assertThat(children.get(0).bits() | children.get(1).bits())
        .isEqualTo(mother.bits() | father.bits());
  }

  @Test
  void mutationFlipsBitsAtItsRate() {
    UniformRandomProvider random = Randomness.stream(1);
    double flips =
        IntStream.range(0, 5000)
            .map(i -> Long.bitCount(new Genome(0).mutate(0.1, random).bits()))
            .average()
            .orElseThrow();
    assertThat(flips).isCloseTo(4.8, within(0.1));
  }

  @Test
  void sevenInEightParentsComeFromTheBetterHalfAndTheBestIsKept() {
    UniformRandomProvider random = Randomness.stream(2);
    List<Genome> ranked = LongStream.range(100, 120).mapToObj(Genome::new).toList();
    long better =
        IntStream.range(0, 8000).filter(i -> Breeding.parent(ranked, random).bits() < 110).count();
    assertThat(better).isCloseTo(7000, within(100L));
    assertThat(Breeding.offspring(ranked, random)).hasSize(20).startsWith(ranked.get(0));
  }

  @Test
  void theSearchFindsThePeakOfADensityThatIsNoCluster() {
    Interval means = new Interval(-20, 20);
    Interval sigmas = new Interval(1, 30);
    Landscape landscape =
        new Landscape(
            List.of(
                new Landscape.Gene(NormalSample.MEAN, means::at),
                new Landscape.Gene(NormalSample.SIGMA, sigmas::at)),
            Parameters.NEUTRAL,
            List.of(new Landscape.Stage(0, new NormalSample(200, means, sigmas))));
    GeneticSearch search = Clusters.search(48, 40).begin(landscape, 1);
    while (!search.isOver()) {
      search.advance(
          search.genomes().stream().mapToDouble(genome -> landscape.fitness(genome, 0)).toArray());
    }
    assertThat(search.best().get(NormalSample.MEAN)).isCloseTo(3, within(0.05));
    assertThat(search.best().get(NormalSample.SIGMA)).isCloseTo(2, within(0.05));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 400})
  void aSetNumberOfGenerationsIsRunExactly(int generations) {
    Problem problem = Clusters.problem(Clusters.PAPER, Clusters.stars(Clusters.TYPICAL, 20, 0, 1));
    GeneticSearch search =
        Clusters.search(6, generations).begin(SearchBox.of(new Posteriors(problem)), 1);
    while (!search.isOver()) {
      search.advance(new double[6]);
    }
    assertThat(search.trace()).hasSize(generations);
  }
}
