package org.coeval.run;

import static org.coeval.model.ClusterParameters.CLUSTER_MASS;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.coeval.Bench;
import org.coeval.Clusters;
import org.coeval.catalogue.Catalogue;
import org.coeval.inference.ErrorBars;
import org.coeval.inference.FitRequest;
import org.coeval.inference.Solution;
import org.coeval.inference.errors.Estimate;
import org.coeval.input.Warning;
import org.coeval.isochrone.IsochroneGrid;
import org.coeval.model.IsochroneStars;
import org.coeval.model.MassFunction;
import org.coeval.model.Population;
import org.coeval.model.term.Binaries;
import org.coeval.model.term.IsochroneScatter;
import org.coeval.numeric.Interval;
import org.coeval.numeric.Normal;
import org.coeval.numeric.Randomness;
import org.coeval.output.FitResult;
import org.coeval.parameter.Parameters;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.Diagram;
import org.coeval.photometry.ErrorLaw;
import org.coeval.photometry.Parallax;
import org.coeval.photometry.Star;
import org.coeval.photometry.Window;
import org.coeval.plan.Home;
import org.coeval.problem.ProblemOptions;
import org.coeval.problem.Selection;
import org.coeval.problem.Selector;
import org.coeval.settings.FitSettings;
import org.coeval.settings.Settings;
import org.coeval.simulate.SimulatedStar;
import org.coeval.simulate.Simulator;

/**
 * The masses of simulated clusters in whole cones, where every star has a calibrated probability
 * from its parallax and a proper motion. The field's stars are real ones of every age and distance,
 * so those that pass for members also lie near the cluster's main sequence.
 *
 * <p>Arguments: GRID COUNT [FIRST_SEED [EDITION]].
 */
public final class WholeConeStudy {
  private static final double FAINTEST = 18;
  private static final ErrorLaw GAIA =
      magnitude ->
          Covariance.independent(
              0.003, Math.hypot(0.005, 0.025 * Math.exp(Math.min(0, magnitude - FAINTEST))));

  /** In mas. The field's are spread evenly. */
  private static final Interval PARALLAXES = new Interval(0.3, 3);

  private static final double PARALLAX_ERROR = 0.05;
  private static final double BINARIES = 0.35;

  private final Population population;
  private final ProblemOptions options;

  private record Trial(double share, double truth, Estimate mass, List<String> warnings) {}

  private WholeConeStudy(IsochroneGrid grid, String edition) {
    population = Clusters.population(grid, Diagram.parse("G,BP-RP"), OptionalDouble.empty());
    options =
        FitSettings.problem(
            Settings.defaults("fit").with(Map.of("edition", edition, "parallax-zero-point", 0)),
            population);
  }

  /** Prints the figures of docs/accuracy.md. */
  public static void main(String[] arguments) {
    WholeConeStudy study =
        new WholeConeStudy(
            Home.locate().grids().open(arguments[0]),
            arguments.length > 3 ? arguments[3] : Clusters.EDITION.toString());
    int first = arguments.length > 2 ? Integer.parseInt(arguments[2]) : 1;
    List<Trial> trials =
        IntStream.range(first, first + Integer.parseInt(arguments[1]))
            .parallel()
            .mapToObj(study::trial)
            .toList();
    for (Interval shares :
        List.of(new Interval(0.1, 0.3), new Interval(0.3, 0.5), new Interval(0.1, 0.5))) {
      List<Trial> some = trials.stream().filter(one -> shares.contains(one.share)).toList();
      Bench.print(
          "%.0f to %.0f%% members: the interval holds the mass in %d of %d; median ratio to the"
              + " truth %.3f, median error %.3f",
          100 * shares.low(),
          100 * shares.high(),
          some.stream().filter(one -> one.mass.interval().contains(one.truth)).count(),
          some.size(),
          Bench.median(some.stream().mapToDouble(one -> one.mass.value() / one.truth).toArray()),
          Bench.median(
              some.stream()
                  .mapToDouble(one -> one.mass.interval().width() / 2 / one.truth)
                  .toArray()));
    }
    Bench.print(
        "Warnings: %s",
        trials.stream()
            .flatMap(one -> one.warnings.stream())
            .collect(Collectors.groupingBy(code -> code, TreeMap::new, Collectors.counting())));
  }

  /** Of 30 Myr to 3 Gyr and 0.5 to 2 kpc, with 100 to 400 members down to G = 18. */
  private Trial trial(int seed) {
    UniformRandomProvider random = Randomness.stream(seed);
    double share = 0.1 + 0.4 * random.nextDouble();
    double parallax = 0.5 + 1.5 * random.nextDouble();
    int members = 100 + random.nextInt(300);
    double separation = 3 * random.nextDouble();
    double excess = 0.5 * random.nextDouble();
    Simulator whole =
        simulator(0.03 * Math.pow(100, random.nextDouble()), 0, parallax, excess, 40, random);
    List<Star> stars = new ArrayList<>();
    double mass = 0;
    DoubleSummaryStatistics primaries = new DoubleSummaryStatistics();
    for (int drawn = 0; drawn < members; ) {
      SimulatedStar one = whole.member(1);
      primaries.accept(one.mass());
      mass += one.mass() * (one.kind().equals(IsochroneStars.BINARY.kind()) ? 1.5 : 1);
      if (one.star().magnitude() < FAINTEST) {
        stars.add(measured(one.star(), parallax, random));
        drawn++;
      }
    }
    while (stars.size() < members / share) {
      double own = PARALLAXES.at(random.nextDouble());
      Simulator field =
          simulator(
              0.5 + 9 * random.nextDouble(),
              -0.4 + 0.6 * random.nextDouble(),
              own,
              excess * Math.min(2, parallax / own) * (0.5 + random.nextDouble()),
              FAINTEST,
              random);
      stars.add(measured(field.member(1).star(), own, random));
    }
    for (int index = 0; index < stars.size(); index++) {
      double motion = Randomness.normal(random) + (index < members ? separation : -separation) / 2;
      double pull = (stars.get(index).parallax().orElseThrow().value() - parallax) / PARALLAX_ERROR;
      double odds =
          share
              / (1 - share)
              * Math.exp(separation * motion)
              * Normal.density(pull)
              / PARALLAX_ERROR
              * PARALLAXES.width();
      stars.set(index, stars.get(index).withMembership(odds / (1 + odds)));
    }
    Selection selection =
        new Selector(population, options, List.of())
            .select(Catalogue.of(population.diagram(), stars), List.of(), Optional.empty());
    FitResult result =
        FitResult.of(
            selection,
            Solution.find(
                selection.problem(), FitRequest.peaks(Clusters.SEARCH, seed).sampled(0, seed)),
            List.of(),
            0,
            ErrorBars.POSTERIOR);
    return new Trial(
        share,
        mass / (1 - massBelow(primaries.getMin()) / massBelow(primaries.getMax())),
        result.estimates().get(CLUSTER_MASS),
        result.warnings().stream().filter(one -> !one.isNote()).map(Warning::code).toList());
  }

  /** The grid draws no stars between 0.08 solar masses and its own lightest, so those are added. */
  private double massBelow(double mass) {
    MassFunction function = population.massFunction();
    return function.massBelow(mass) * function.density(mass, function.slope());
  }

  private Simulator simulator(
      double age,
      double feh,
      double parallax,
      double excess,
      double faintest,
      UniformRandomProvider random) {
    Parameters values =
        population
            .plain(
                age,
                feh,
                10 - 5 * Math.log10(parallax) + population.reddening().dimming(excess),
                excess)
            .with(Binaries.FRACTION, BINARIES)
            .with(IsochroneScatter.SCALE, 1);
    return new Simulator(
        options
            .model()
            .cluster(population, new Window(new Interval(-5, faintest), Interval.ALL), values),
        GAIA,
        random);
  }

  private static Star measured(Star star, double parallax, UniformRandomProvider random) {
    return star.withParallax(
        Optional.of(
            new Parallax(parallax + PARALLAX_ERROR * Randomness.normal(random), PARALLAX_ERROR)));
  }
}
