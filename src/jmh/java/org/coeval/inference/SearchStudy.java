package org.coeval.inference;

import static org.coeval.model.ClusterParameters.MODULUS;
import static org.coeval.model.ClusterParameters.OFFSET;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.coeval.Bench;
import org.coeval.Clusters;
import org.coeval.inference.optimise.Peak;
import org.coeval.input.Choices;
import org.coeval.isochrone.IsochroneGrid;
import org.coeval.isochrone.IsochroneSet;
import org.coeval.likelihood.Posteriors;
import org.coeval.model.Assumptions;
import org.coeval.model.Model;
import org.coeval.model.Population;
import org.coeval.model.term.Binaries;
import org.coeval.model.term.DifferentialReddening;
import org.coeval.numeric.Interval;
import org.coeval.numeric.Randomness;
import org.coeval.parameter.Constraints;
import org.coeval.parameter.Parameters;
import org.coeval.parameter.Prior;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.ErrorLaw;
import org.coeval.photometry.Window;
import org.coeval.plan.Home;
import org.coeval.problem.Field;
import org.coeval.problem.Problem;
import org.coeval.simulate.Recipe;
import org.coeval.simulate.SimulatedCatalogue;

/**
 * How often the search finds the peak with no hint. It succeeds when it ends no more than 1 below a
 * climb that started at the truth.
 *
 * <p>Arguments: GRID MODEL old|young COUNT [FIRST_SEED].
 */
public final class SearchStudy {
  private SearchStudy() {}

  /** Prints each failure, and the tally. */
  public static void main(String[] arguments) {
    IsochroneGrid grid = Home.locate().grids().open(arguments[0]);
    Population population = Clusters.population(grid, Clusters.V_VI, OptionalDouble.empty());
    Model model = Clusters.EDITION.model(arguments[1]);
    boolean young =
        Choices.named("kind of cluster", arguments[2], List.of("old", "young")).equals("young");
    int count = Integer.parseInt(arguments[3]);
    int first = arguments.length > 4 ? Integer.parseInt(arguments[4]) : 1;
    long found =
        IntStream.range(first, first + count)
            .parallel()
            .filter(seed -> finds(population, model, young, seed))
            .count();
    System.out.println("Found the peak in " + found + " of " + count + " clusters.");
  }

  /** 2,000 stars of 1 to 16 Gyr and any metallicity, every other time with 60% field stars. */
  private static Recipe old(
      Population population, Model model, int seed, UniformRandomProvider random) {
    IsochroneSet grid = population.isochrones();
    Parameters truth =
        population.plain(
            grid.ages().clamp(1 + 15 * random.nextDouble()),
            grid.metallicities().at(random.nextDouble()),
            8 + 17 * random.nextDouble(),
            random.nextDouble());
    // The paper's window and errors, moved with the cluster; on every other pair, its errors
    // unmoved.
    double nearer = 18.8 - truth.get(OFFSET);
    double shift = seed % 4 < 2 ? nearer : 0;
    Window window = new Window(new Interval(10 - nearer, 25 - nearer), Interval.ALL);
    return new Recipe(
        model,
        population,
        truth,
        window,
        magnitude -> ErrorLaw.PAPER.typical(magnitude + shift),
        2000,
        seed % 2 * 1200,
        Field::flat,
        false,
        0,
        Optional.empty());
  }

  /** 50 to 500 stars of 5 Myr to 1 Gyr with binaries, every other time with 20% field stars. */
  private static Recipe young(
      Population population, Model model, int seed, UniformRandomProvider random) {
    Parameters truth =
        population
            .plain(
                0.005 * Math.pow(200, random.nextDouble()),
                -0.3 + 0.6 * random.nextDouble(),
                8 + 6 * random.nextDouble(),
                random.nextDouble())
            .with(Binaries.FRACTION, 0.35)
            .with(DifferentialReddening.SIGMA, 0.03 * random.nextDouble());
    int stars = (int) (50 * Math.pow(10, random.nextDouble()));
    Window window = new Window(new Interval(truth.get(OFFSET) - 10, 18.5), Interval.ALL);
    return new Recipe(
        model,
        population,
        truth,
        window,
        magnitude -> Covariance.independent(0.01, 0.015),
        stars,
        seed % 2 * stars / 5,
        Field::flat,
        false,
        0,
        Optional.empty());
  }

  private static boolean finds(Population population, Model model, boolean young, int seed) {
    UniformRandomProvider random = Randomness.stream(seed);
    Recipe recipe =
        young ? young(population, model, seed, random) : old(population, model, seed, random);
    SimulatedCatalogue sample = recipe.draw(random.nextLong());
    Constraints known = Constraints.none();
    // Half of the young ones have a distance, as from parallaxes.
    if (young && seed % 4 < 2) {
      known.priors().put(MODULUS, new Prior(sample.truth().get(MODULUS), 0.05));
    }
    Problem problem =
        Problem.of(
            new Assumptions(population, model, recipe.window(), known, List.of(), true),
            sample.stars());
    Peak searched = Solution.find(problem, Clusters.SEARCH, random.nextLong()).best();
    Peak guided = new Climber(new Posteriors(problem)).climb(sample.truth());
    double shortfall = guided.logPosterior() - searched.logPosterior();
    if (shortfall > 1) {
      Bench.print(
          "Seed %d ended %.1f low.%n  truth %s%n  found %s",
          seed, shortfall, sample.truth(), searched.parameters());
    }
    return shortfall <= 1;
  }
}
