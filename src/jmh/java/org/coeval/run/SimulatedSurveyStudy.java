package org.coeval.run;

import static org.coeval.model.ClusterParameters.AGE;
import static org.coeval.model.ClusterParameters.AV;
import static org.coeval.model.ClusterParameters.EXCESS;
import static org.coeval.model.ClusterParameters.FEH;
import static org.coeval.model.ClusterParameters.MODULUS;
import static org.coeval.model.ClusterParameters.OFFSET;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.coeval.Bench;
import org.coeval.Clusters;
import org.coeval.catalogue.Catalogue;
import org.coeval.inference.AlternativeModels;
import org.coeval.inference.ErrorBars;
import org.coeval.inference.Solution;
import org.coeval.input.Choices;
import org.coeval.isochrone.IsochroneGrid;
import org.coeval.isochrone.IsochroneSet;
import org.coeval.likelihood.Posteriors;
import org.coeval.model.Population;
import org.coeval.model.term.Completeness;
import org.coeval.model.term.DifferentialReddening;
import org.coeval.model.term.ErrorFloor;
import org.coeval.model.term.MassFunctionSlope;
import org.coeval.model.term.MembershipCalibration;
import org.coeval.model.term.WeakPriors;
import org.coeval.numeric.Interval;
import org.coeval.numeric.Randomness;
import org.coeval.output.FitResult;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;
import org.coeval.parameter.Prior;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.Diagram;
import org.coeval.photometry.ErrorLaw;
import org.coeval.photometry.Star;
import org.coeval.photometry.Window;
import org.coeval.plan.Home;
import org.coeval.problem.Field;
import org.coeval.problem.ProblemOptions;
import org.coeval.problem.Selection;
import org.coeval.problem.Selector;
import org.coeval.settings.FitSettings;
import org.coeval.settings.Settings;
import org.coeval.simulate.Recipe;
import org.coeval.simulate.SimulatedParallaxes;
import org.coeval.simulate.Simulator;

/**
 * Fits simulated Gaia lists with no options: how often the posterior's intervals hold the truth,
 * how often the stars are said not to be one cluster, and what the posterior costs.
 *
 * <p>Arguments: GRID single|two-ages|field COUNT [FIRST_SEED].
 */
public final class SimulatedSurveyStudy {
  private static final List<Parameter> JUDGED = List.of(AGE, FEH, MODULUS, AV);
  private static final Window WINDOW = new Window(new Interval(-5, 18), Interval.ALL);
  private static final ErrorLaw GAIA =
      magnitude ->
          Covariance.independent(0.003, Math.hypot(0.005, 0.025 * Math.exp(magnitude - 18)));

  private final Population population;
  private final ProblemOptions settings;

  private record Trial(
      Parameters truth, FitResult result, double fitSeconds, double samplingSeconds) {}

  private SimulatedSurveyStudy(IsochroneGrid grid) {
    population = Clusters.population(grid, Diagram.parse("G,BP-RP"), OptionalDouble.empty());
    settings = FitSettings.problem(Settings.defaults("fit"), population);
  }

  /** Prints the coverage of single clusters, and the warnings' rates. */
  public static void main(String[] arguments) {
    SimulatedSurveyStudy study = new SimulatedSurveyStudy(Home.locate().grids().open(arguments[0]));
    String kind = Choices.named("kind", arguments[1], List.of("single", "two-ages", "field"));
    int first = arguments.length > 3 ? Integer.parseInt(arguments[3]) : 1;
    List<Trial> trials =
        IntStream.range(first, first + Integer.parseInt(arguments[2]))
            .parallel()
            .mapToObj(seed -> study.trial(kind, seed))
            .toList();
    if (kind.equals("single")) {
      for (Parameter parameter : JUDGED) {
        Bench.print(
            "%-8s 68%%: %.1f%%  95%%: %.1f%%",
            parameter,
            percent(
                trials,
                one ->
                    one.result
                        .estimates()
                        .get(parameter)
                        .interval()
                        .contains(one.truth.get(parameter))),
            percent(
                trials,
                one ->
                    one.result
                        .estimates()
                        .get(parameter)
                        .wide()
                        .orElseThrow()
                        .contains(one.truth.get(parameter))));
      }
      double fits = trials.stream().mapToDouble(Trial::fitSeconds).sum();
      Bench.print(
          "With its posterior, a fit takes %.2f times as long.",
          1 + trials.stream().mapToDouble(Trial::samplingSeconds).sum() / fits);
    }
    for (String code : List.of("no-sequence", "second-population", "posterior-unsettled")) {
      Bench.print(
          "%s: %.1f%%",
          code,
          percent(
              trials,
              one ->
                  one.result.warnings().stream().anyMatch(warning -> warning.code().equals(code))));
    }
  }

  private static double percent(List<Trial> trials, Predicate<Trial> counted) {
    return 100.0 * trials.stream().filter(counted).count() / trials.size();
  }

  private Trial trial(String kind, int seed) {
    UniformRandomProvider random = Randomness.stream(seed);
    boolean single = kind.equals("single");
    int count =
        (int)
            (single
                ? 50 * Math.pow(40, random.nextDouble())
                : 200 * Math.pow(5, random.nextDouble()));
    Parameters truth = truth(random, count);
    List<Star> stars =
        switch (kind) {
          case "two-ages" -> twoAges(truth, count, random);
          case "field" -> field(truth, count, random);
          default -> draw(truth, count, (int) (0.2 * count * random.nextDouble()), random);
        };
    Selection selection =
        new Selector(population, settings, List.of())
            .select(Catalogue.of(population.diagram(), stars), List.of(), Optional.empty());
    Posteriors posteriors = new Posteriors(selection.problem());
    long start = System.nanoTime();
    Solution found = Solution.find(selection.problem(), Clusters.SEARCH, seed);
    long between = System.nanoTime();
    found = single ? found.sampled(posteriors, 0, seed) : found;
    double sampling = (System.nanoTime() - between) / 1e9;
    found = found.with(AlternativeModels.of(posteriors, found.best().parameters()));
    return new Trial(
        truth,
        FitResult.of(selection, found, List.of(), 0, ErrorBars.CURVATURE),
        (between - start) / 1e9,
        sampling);
  }

  /**
   * From the model's priors. Where those are flat, from the part that real lists fill: moduli of 6
   * to 13, A_V to 2.5, uneven dust to a fifth of that, and up to a sixth of the stars in the field.
   */
  private Parameters truth(UniformRandomProvider random, int count) {
    IsochroneSet grid = population.isochrones();
    double age =
        grid.ages().low() * Math.pow(grid.ages().high() / grid.ages().low(), random.nextDouble());
    double excess = population.reddening().excessOfAv(2.5 * random.nextDouble());
    // Near enough for an old cluster's turn-off to be in the list.
    double modulus = 6 + (age > 2 ? 5 : 7) * random.nextDouble();
    Parameters truth =
        population.plain(age, 0, modulus + population.reddening().dimming(excess), excess);
    Map<Parameter, Prior> priors =
        new WeakPriors()
            .priors(population, Collections.nCopies(count, new Star("", 0, 0, Covariance.ZERO, 1)));
    for (Parameter parameter : Clusters.FLEXIBLE.parameters()) {
      Optional<Prior> prior = Optional.ofNullable(priors.get(parameter)).or(parameter::prior);
      if (prior.isPresent() && parameter != MembershipCalibration.POWER) {
        Interval range = parameter == FEH ? grid.metallicities() : parameter.range();
        truth =
            truth.with(
                parameter,
                DoubleStream.generate(() -> prior.get().draw(random))
                    .filter(range::contains)
                    .findFirst()
                    .orElseThrow());
      }
    }
    // The prior is flat in the logarithm of the isochrone's age, and the cluster's own follows.
    for (int step = 0; step < 30; step++) {
      truth = truth.with(AGE, age / Clusters.FLEXIBLE.ageFactor(truth));
    }
    return population.derive(
        truth
            .with(DifferentialReddening.SIGMA, 0.2 * excess * random.nextDouble())
            .with(ErrorFloor.SIGMA, 0.02 * random.nextDouble())
            .with(Completeness.AT_LIMIT, 0.3 + 0.7 * random.nextDouble()),
        OFFSET);
  }

  private List<Star> draw(
      Parameters truth, int members, int fieldStars, UniformRandomProvider random) {
    return new Recipe(
            Clusters.FLEXIBLE,
            population,
            truth,
            WINDOW,
            GAIA,
            members,
            fieldStars,
            Field::flat,
            false,
            0,
            Optional.of(
                new SimulatedParallaxes(
                    0.05,
                    star -> settings.parallaxes().usualZeroPoint(star, population.diagram()))))
        .draw(random.nextLong())
        .stars();
  }

  /** An older population of 1 to 10 Gyr, and 30 to 70% of the stars 3 to 10 times younger. */
  private List<Star> twoAges(Parameters truth, int count, UniformRandomProvider random) {
    double older = Math.pow(10, random.nextDouble());
    int young = (int) (count * (0.3 + 0.4 * random.nextDouble()));
    Parameters usual = usual(truth).with(OFFSET, 9 + 3 * random.nextDouble());

    return Stream.concat(
            draw(population.derive(usual.with(AGE, older), OFFSET), count - young, 0, random)
                .stream(),
            draw(
                population.derive(usual.with(AGE, older / (3 + 7 * random.nextDouble())), OFFSET),
                young,
                0,
                random)
                .stream())
        .toList();
  }

  /**
   * Each star has its own age, metallicity, distance (0.3 to 1 mag rms) and dust, and no parallax.
   */
  private List<Star> field(Parameters truth, int count, UniformRandomProvider random) {
    double spread = 0.3 + 0.7 * random.nextDouble();
    double dust = 0.2 + 0.6 * random.nextDouble();
    double offset = 10 + 2 * random.nextDouble();
    List<Star> stars = new ArrayList<>();
    while (stars.size() < count) {
      Parameters own =
          usual(truth)
              .with(AGE, 0.2 + 10 * random.nextDouble())
              .with(FEH, -0.5 + 0.8 * random.nextDouble())
              .with(EXCESS, dust * random.nextDouble())
              .with(OFFSET, offset + spread * Randomness.normal(random));
      stars.add(
          new Simulator(Clusters.FLEXIBLE.cluster(population, WINDOW, own), GAIA, random)
              .member(1)
              .star());
    }
    return stars;
  }

  private Parameters usual(Parameters truth) {
    return truth.with(MassFunctionSlope.SLOPE, population.massFunction().slope());
  }
}
