package org.coeval.inference;

import static org.coeval.model.ClusterParameters.MODULUS;
import static org.coeval.model.ClusterParameters.OFFSET;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.coeval.Bench;
import org.coeval.Clusters;
import org.coeval.catalogue.Catalogue;
import org.coeval.edition.Edition;
import org.coeval.edition.Editions;
import org.coeval.inference.optimise.Peak;
import org.coeval.input.Choices;
import org.coeval.isochrone.IsochroneSet;
import org.coeval.likelihood.Posteriors;
import org.coeval.model.Assumptions;
import org.coeval.model.Model;
import org.coeval.model.Population;
import org.coeval.model.term.Binaries;
import org.coeval.model.term.DifferentialReddening;
import org.coeval.model.term.IsochroneScatter;
import org.coeval.numeric.Interval;
import org.coeval.numeric.Randomness;
import org.coeval.parameter.Constraints;
import org.coeval.parameter.Parameters;
import org.coeval.parameter.Prior;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.Diagram;
import org.coeval.photometry.ErrorLaw;
import org.coeval.photometry.Window;
import org.coeval.plan.Home;
import org.coeval.plan.Inputs;
import org.coeval.problem.Field;
import org.coeval.problem.Problem;
import org.coeval.problem.ProblemOptions;
import org.coeval.problem.Selector;
import org.coeval.settings.FitSettings;
import org.coeval.settings.Settings;
import org.coeval.simulate.Recipe;
import org.coeval.simulate.SimulatedCatalogue;
import org.coeval.simulate.SimulatedParallaxes;
import org.coeval.store.InputStore;

/**
 * How often the search finds the peak with no hint. It succeeds when it ends no more than 1 below a
 * climb that started at the truth.
 *
 * <p>Arguments: GRID MODEL old|young|gaia COUNT [FIRST_SEED [EDITION]]. The edition is that of the
 * search alone.
 */
public final class SearchStudy {
  /** In Gyr. */
  private static final Interval GAIA_AGES = new Interval(0.001, 13);

  /** A simulated cluster, ready to be fitted. */
  private record Trial(Problem problem, Parameters truth) {}

  /** Makes one from its number and its random stream. */
  private interface Kind {
    Trial draw(int seed, UniformRandomProvider random);
  }

  private SearchStudy() {}

  /** Prints each failure, and the tally. */
  public static void main(String[] arguments) throws IOException {
    String name = Choices.named("kind of cluster", arguments[2], List.of("old", "young", "gaia"));
    Kind kind =
        name.equals("gaia")
            ? inGaia(arguments[0], arguments[1])
            : inJohnson(arguments[0], arguments[1], name.equals("young"));
    int count = Integer.parseInt(arguments[3]);
    int first = arguments.length > 4 ? Integer.parseInt(arguments[4]) : 1;
    Edition edition = arguments.length > 5 ? Editions.ALL.named(arguments[5]) : Clusters.EDITION;
    SearchSettings search = new SearchSettings(Clusters.SEARCH.agents(), 0, edition.refinement());
    long found =
        IntStream.range(first, first + count)
            .parallel()
            .filter(seed -> finds(kind, search, seed))
            .count();
    System.out.println("Found the peak in " + found + " of " + count + " clusters.");
  }

  private static Kind inJohnson(String grid, String modelName, boolean young) {
    Population population =
        Clusters.population(
            Home.locate().grids().open(grid), Clusters.V_VI, OptionalDouble.empty());
    Model model = Clusters.EDITION.model(modelName);
    return (seed, random) -> {
      Recipe recipe =
          young ? young(population, model, seed, random) : old(population, model, seed, random);
      SimulatedCatalogue sample = recipe.draw(random.nextLong());
      Constraints known = Constraints.none();
      // Half of the young ones have a distance, as from parallaxes.
      if (young && seed % 4 < 2) {
        known.priors().put(MODULUS, new Prior(sample.truth().get(MODULUS), 0.05));
      }
      return new Trial(
          Problem.of(
              new Assumptions(population, model, recipe.window(), known, List.of(), true),
              sample.stars()),
          sample.truth());
    };
  }

  /** The window and the distance are left to Coeval, as for a real list of members. */
  private static Kind inGaia(String grid, String model) throws IOException {
    Settings settings =
        Settings.defaults("fit")
            .with(Map.of("isochrones", grid, "model", model, "parallax-zero-point", 0));
    Inputs inputs = new Inputs(InputStore.fresh(Home.locate().grids()), "", settings);
    Population population = inputs.population(Diagram.parse("G,BP-RP"), inputs.correction());
    ProblemOptions options = FitSettings.problem(settings, population);
    Selector selector = new Selector(population, options, List.of());
    return (seed, random) -> {
      SimulatedCatalogue sample =
          gaia(population, options.model(), seed, random).draw(random.nextLong());
      Catalogue stars = Catalogue.of(population.diagram(), sample.stars());
      return new Trial(
          selector.select(stars, List.of(), Optional.empty()).problem(), sample.truth());
    };
  }

  /**
   * 50 to 1,000 stars of 1 Myr to 13 Gyr, as far as the grid goes, with binaries and parallaxes,
   * every other time with 10% field stars. A_V is up to 5, and uneven by up to 15%.
   */
  private static Recipe gaia(
      Population population, Model model, int seed, UniformRandomProvider random) {
    IsochroneSet grid = population.isochrones();
    Interval logAges = grid.ages().map(GAIA_AGES::clamp).map(Math::log10);
    double age = grid.ages().clamp(Math.pow(10, logAges.at(random.nextDouble())));
    double feh = grid.metallicities().clamp(-0.3 + 0.6 * random.nextDouble());
    double excess = population.reddening().excessOfAv(5 * random.nextDouble());
    // An old turn-off must stay well above Gaia's limit.
    double dimming = population.reddening().dimming(excess);
    double furthest = Math.min(12.5, (age > 2 ? 13 : 15) - dimming);
    double offset = new Interval(7, furthest).at(random.nextDouble()) + dimming;
    Parameters truth =
        population
            .plain(age, feh, offset, excess)
            .with(Binaries.FRACTION, 0.35)
            .with(IsochroneScatter.SCALE, 1)
            .with(DifferentialReddening.SIGMA, 0.15 * excess * random.nextDouble());
    int stars = (int) (50 * Math.pow(20, random.nextDouble()));
    return new Recipe(
        model,
        population,
        truth,
        new Window(new Interval(offset - 10, Math.min(19, offset + 9)), Interval.ALL),
        magnitude -> Covariance.independent(0.003, 0.005 + Math.pow(10, 0.4 * (magnitude - 22.5))),
        stars,
        seed % 2 * stars / 10,
        Field::flat,
        false,
        0,
        Optional.of(new SimulatedParallaxes(0.05, star -> 0)));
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

  private static boolean finds(Kind kind, SearchSettings search, int seed) {
    UniformRandomProvider random = Randomness.stream(seed);
    Trial trial = kind.draw(seed, random);
    Peak searched = Solution.find(trial.problem, search, random.nextLong()).best();
    Posteriors posteriors = new Posteriors(trial.problem);
    Peak climbed = new Climber(posteriors).climb(trial.truth);
    Peak guided = Solution.of(posteriors, List.of(climbed), List.of()).best();
    double shortfall = guided.logPosterior() - searched.logPosterior();
    if (shortfall > 1) {
      Bench.print(
          "Seed %d ended %.1f low.%n  truth %s%n  found %s",
          seed, shortfall, trial.truth, searched.parameters());
    }
    return shortfall <= 1;
  }
}
