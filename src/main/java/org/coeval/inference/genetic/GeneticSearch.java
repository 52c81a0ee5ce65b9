package org.coeval.inference.genetic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.coeval.numeric.Randomness;
import org.coeval.parameter.Parameters;

/**
 * The paper's genetic algorithm, in stages of narrowing blur. It leaves the scoring to its caller,
 * who asks for {@link #genomes}, scores them in any order, and hands back the fitness of each.
 */
public final class GeneticSearch {
  /**
   * A stage ends after this many generations without a worthwhile gain. It can be short, since the
   * agents need only reach the right basin.
   */
  private static final int PATIENCE = 5;

  /** Two standard deviations, in log-density. */
  private static final double WORTHWHILE_GAIN = 2;

  /** A limit on the work: about three times a usual stage. */
  private static final int LONGEST_STAGE = 40;

  /** The best agent in each of this many bands of the first gene is kept, as a second opinion. */
  private static final int BANDS = 4;

  private final Landscape landscape;
  private final int generations;
  private final UniformRandomProvider random;
  private final List<TracePoint> trace = new ArrayList<>();
  private final SortedMap<Integer, Scored> bestByBand = new TreeMap<>();
  private List<Genome> genomes;
  private int stage;
  private int stageLength;
  private int stalled;
  private double mark = Double.NEGATIVE_INFINITY;

  private record Scored(Genome genome, double fitness) {}

  /**
   * Scatters the first generation over the whole search box.
   *
   * @param generations how many to run; 0 stops when the search stalls
   */
  public GeneticSearch(Landscape landscape, int agents, int generations, long seed) {
    this.landscape = landscape;
    this.generations = generations;
    random = Randomness.stream(seed);
    genomes = Stream.generate(() -> Genome.random(random)).limit(agents).toList();
  }

  public Landscape landscape() {
    return landscape;
  }

  /** The generation that waits to be scored. */
  public List<Genome> genomes() {
    return genomes;
  }

  /** The stage to score it in, for {@link Landscape#fitness}. */
  public int stage() {
    return stage;
  }

  public boolean isOver() {
    return generations > 0 ? trace.size() == generations : stage == landscape.stages().size();
  }

  /** Takes the fitness of each of {@link #genomes}, in their order, and breeds the next. */
  public void advance(double[] fitness) {
    List<Scored> ranked =
        IntStream.range(0, fitness.length)
            .mapToObj(agent -> new Scored(genomes.get(agent), fitness[agent]))
            .sorted(Comparator.comparingDouble(Scored::fitness).reversed())
            .toList();
    Scored best = ranked.get(0);
    trace.add(
        new TracePoint(
            trace.size() + 1,
            landscape.stages().get(stage).blur(),
            best.fitness,
            landscape.decode(best.genome)));
    if (stage == 0) {
      for (Scored agent : ranked) {
        int band = Math.min(BANDS - 1, (int) (agent.genome.share(0) * BANDS));
        bestByBand.merge(band, agent, (old, now) -> now.fitness > old.fitness ? now : old);
      }
    }
    genomes = Breeding.offspring(ranked.stream().map(Scored::genome).toList(), random);
    stageLength++;
    stalled++;
    if (best.fitness > mark + WORTHWHILE_GAIN) {
      mark = best.fitness;
      stalled = 0;
    }
    if (stageIsOver()) {
      stage++;
      stageLength = 0;
      mark = Double.NEGATIVE_INFINITY;
    }
  }

  /** The best agent of the last generation that was scored. */
  public Parameters best() {
    return trace.get(trace.size() - 1).parameters();
  }

  /** The best agent of each generation so far. */
  public List<TracePoint> trace() {
    return List.copyOf(trace);
  }

  /** Where to refine from: the last best agent, and the best of each band of the first stage. */
  public List<Parameters> starts() {
    return Stream.concat(
            Stream.of(best()),
            bestByBand.values().stream().map(agent -> landscape.decode(agent.genome)))
        .distinct()
        .toList();
  }

  /** With a set number of generations, the last stage takes all that the others leave. */
  private boolean stageIsOver() {
    boolean stalls = stalled >= PATIENCE || stageLength >= LONGEST_STAGE;
    if (generations == 0) {
      return stalls;
    }
    int stages = landscape.stages().size();
    return stage < stages - 1 && (stalls || stageLength >= generations / stages);
  }
}
