package org.coeval.inference;

import static org.coeval.model.ClusterParameters.OFFSET;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.coeval.Clusters;
import org.coeval.inference.optimise.Peak;
import org.coeval.isochrone.IsochroneGrid;
import org.coeval.isochrone.IsochroneSet;
import org.coeval.likelihood.Posteriors;
import org.coeval.model.Assumptions;
import org.coeval.model.Field;
import org.coeval.model.Model;
import org.coeval.model.Population;
import org.coeval.model.Problem;
import org.coeval.model.Recipe;
import org.coeval.numeric.Interval;
import org.coeval.numeric.Randomness;
import org.coeval.parameter.Constraints;
import org.coeval.parameter.Parameters;
import org.coeval.photometry.ErrorLaw;
import org.coeval.photometry.Window;
import org.coeval.run.Home;

/**
 * How often the search finds the peak with no hint. Clusters of 2,000 stars are drawn anywhere in
 * age (1 to 16 Gyr), metallicity, offset (8 to 25) and excess (0 to 1), every other one with 60%
 * field stars. A search succeeds when it ends no more than 1 below a refinement started at the
 * truth.
 *
 * <p>Arguments: GRID MODEL COUNT [FIRST_SEED].
 */
public final class SearchStudy {
  private SearchStudy() {}

  /** Prints each failure, and the tally. */
  public static void main(String[] arguments) {
    IsochroneGrid grid = Home.locate().grids().open(arguments[0]);
    Population population = Clusters.population(grid, Clusters.V_VI, OptionalDouble.empty());
    Model model = Model.named(arguments[1]);
    int count = Integer.parseInt(arguments[2]);
    int first = arguments.length > 3 ? Integer.parseInt(arguments[3]) : 1;
    long found =
        IntStream.range(first, first + count)
            .parallel()
            .filter(seed -> finds(population, model, seed))
            .count();
    System.out.println("Found the peak in " + found + " of " + count + " clusters.");
  }

  private static boolean finds(Population population, Model model, int seed) {
    UniformRandomProvider random = Randomness.stream(seed);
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
    ErrorLaw errors = magnitude -> ErrorLaw.PAPER.typical(magnitude + shift);
    Recipe.Sample sample =
        new Recipe(
                Model.FLEXIBLE,
                population,
                truth,
                window,
                errors,
                2000,
                seed % 2 * 1200,
                Field::flat,
                false,
                0)
            .draw(random.nextLong());
    Problem problem =
        Problem.of(
            new Assumptions(population, model, window, Constraints.none(), List.of(), true),
            sample.stars());
    Peak searched = Solution.find(problem, Clusters.SEARCH, random.nextLong()).best();
    Peak guided = Refinement.climb(new Posteriors(problem), sample.truth());
    double shortfall = guided.logPosterior() - searched.logPosterior();
    if (shortfall > 1) {
      System.out.printf(
          Locale.ROOT,
          "Seed %d ended %.1f low.%n  truth %s%n  found %s%n",
          seed,
          shortfall,
          sample.truth(),
          searched.parameters());
    }
    return shortfall <= 1;
  }
}
