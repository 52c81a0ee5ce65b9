package org.coeval.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.coeval.model.ClusterParameters.AGE;
import static org.coeval.model.ClusterParameters.DISTANCE;
import static org.coeval.model.ClusterParameters.EBV;
import static org.coeval.model.ClusterParameters.EXCESS;
import static org.coeval.model.ClusterParameters.FEH;
import static org.coeval.model.ClusterParameters.LOGAGE;
import static org.coeval.model.ClusterParameters.LOGZ;
import static org.coeval.model.ClusterParameters.MODULUS;
import static org.coeval.model.ClusterParameters.OFFSET;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.coeval.Clusters;
import org.coeval.density.Coordinates;
import org.coeval.density.Evaluation;
import org.coeval.isochrone.IsochroneGrid;
import org.coeval.isochrone.store.GridLibrary;
import org.coeval.model.Assumptions;
import org.coeval.model.Cluster;
import org.coeval.model.Companions;
import org.coeval.model.Fractions;
import org.coeval.model.Locus;
import org.coeval.model.LocusComponent;
import org.coeval.model.MassFunction;
import org.coeval.model.MassRatios;
import org.coeval.model.Model;
import org.coeval.model.Population;
import org.coeval.model.Resolution;
import org.coeval.model.Sequence;
import org.coeval.model.Term;
import org.coeval.model.term.AgeScale;
import org.coeval.model.term.Binaries;
import org.coeval.model.term.Completeness;
import org.coeval.model.term.DifferentialReddening;
import org.coeval.model.term.ErrorFloor;
import org.coeval.model.term.FieldStars;
import org.coeval.model.term.FittedErrors;
import org.coeval.model.term.HeliumBurning;
import org.coeval.model.term.IsochroneCorrection;
import org.coeval.model.term.IsochroneScatter;
import org.coeval.model.term.MassFunctionSlope;
import org.coeval.model.term.MembershipCalibration;
import org.coeval.model.term.SkewedDust;
import org.coeval.model.term.WideErrors;
import org.coeval.model.term.ZeroPoint;
import org.coeval.numeric.Interval;
import org.coeval.parameter.Constraints;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;
import org.coeval.parameter.Prior;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.Diagram;
import org.coeval.photometry.ErrorLaw;
import org.coeval.photometry.Point;
import org.coeval.photometry.Star;
import org.coeval.photometry.Window;
import org.coeval.problem.ClusterParallax;
import org.coeval.problem.Field;
import org.coeval.problem.Problem;
import org.coeval.simulate.Recipe;
import org.coeval.simulate.SimulatedCatalogue;
import org.coeval.simulate.SimulatedParallaxes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each exact slope against central differences of the log-posterior itself. */
class GradientTest {
  private static final Parameters AWAY =
      Clusters.TYPICAL
          .with(Binaries.FRACTION, 0.3)
          .with(WideErrors.FRACTION, 0.1)
          .with(FieldStars.FRACTION, 0.15)
          .with(ErrorFloor.SIGMA, 0.015)
          .with(DifferentialReddening.SIGMA, 0.02)
          .with(Completeness.AT_LIMIT, 0.6)
          .with(FittedErrors.AT_LIMIT, 0.04)
          .with(MassFunctionSlope.SLOPE, 1.5)
          .with(MembershipCalibration.POWER, 0.6)
          .with(IsochroneScatter.SCALE, 0.8)
          .with(HeliumBurning.WEIGHT, 1.4)
          .with(AgeScale.ERROR, 0.03)
          .with(ZeroPoint.ERROR, 0.01)
          .with(IsochroneCorrection.TURN_OFF, 0.01)
          .with(IsochroneCorrection.GIANT_DIMMING, 0.02);

  private static Problem problem(
      Model model,
      Population population,
      Parameters truth,
      Window window,
      boolean hasErrors,
      Constraints known) {
    SimulatedCatalogue sample =
        new Recipe(
                Clusters.FLEXIBLE,
                population,
                truth,
                window,
                ErrorLaw.PAPER,
                340,
                60,
                Field::flat,
                false,
                2,
                Optional.of(new SimulatedParallaxes(0.02, star -> 0)))
            .draw(1);
    return Problem.of(
        new Assumptions(population, model, window, known, List.of(), hasErrors),
        sample.stars(),
        ClusterParallax.of(sample.stars(), ClusterParallax.Allowance.GAUSSIAN));
  }

  /** To a hundredth, or to that of the slope that one standard deviation would give. */
  private static List<Parameter> assertExact(Problem problem, Parameters at) {
    Posterior posterior = Posterior.of(problem);
    Coordinates coordinates = new Coordinates(posterior, any -> true);
    Evaluation centre = posterior.evaluate(problem.space().settle(at));
    RealVector exact = coordinates.gradient(centre);
    RealMatrix information =
        coordinates.slope(centre, coordinates.slope(centre).information()).information();
    for (int axis = 0; axis < coordinates.size(); axis++) {
      double scale = Math.sqrt(information.getEntry(axis, axis) + 1);
      double[] step = new double[coordinates.size()];
      double length = 0.02 / scale;
      step[axis] = length;
      double up = coordinates.after(centre, step).logPosterior();
      step[axis] = -length;
      double expected = (up - coordinates.after(centre, step).logPosterior()) / (2 * length);
      assertThat(exact.getEntry(axis))
          .as("%s", coordinates.parameter(axis))
          .isCloseTo(expected, within(0.003 * Math.abs(expected) + 0.01 * scale));
    }
    return posterior.free();
  }

  @ParameterizedTest
  @CsvSource({
    "flexible, true, flat, 2.2",
    "flexible, false, imf, 6",
    "rigid, true, flat, 10.9",
    "rigid, false, imf, 1"
  })
  void everyTermsSlopeIsThatOfFiniteDifferences(
      String model, boolean hasErrors, String companions, double age) {
    Population plain =
        Clusters.population(Clusters.BUILT_IN, Diagram.parse("G,BP-RP"), OptionalDouble.empty());
    Population population =
        new Population(
            plain.isochrones(),
            plain.diagram(),
            plain.reddening(),
            plain.massFunction(),
            Companions.named(companions),
            Optional.empty());
    Parameters truth =
        population.derive(
            AWAY.with(AGE, age).with(FEH, -0.4).with(OFFSET, 14).with(EXCESS, 0.3), OFFSET);
    Constraints known = Constraints.none();
    known.priors().put(EBV, new Prior(0.2, 0.02));
    known.priors().put(LOGZ, new Prior(-2, 0.1));
    known.priors().put(LOGAGE, new Prior(9.5, 0.2));
    known.priors().put(ErrorFloor.SIGMA, new Prior(0.01, 0.01));
    Window window =
        new Window(new Interval(13, 20), hasErrors ? Interval.ALL : new Interval(0.5, 1.3));

    List<Parameter> checked =
        assertExact(
            problem(Clusters.EDITION.model(model), population, truth, window, hasErrors, known),
            truth.with(AGE, 1.05 * age).with(EXCESS, 0.31));

    assertThat(checked)
        .hasSizeGreaterThan(model.equals("rigid") ? 11 : 25)
        .contains(hasErrors ? AGE : FittedErrors.GROWTH);
  }

  @Test
  void soIsThatOfStarsWhoseErrorsAreLarge() {
    Problem problem =
        problem(
            Clusters.RIGID, Clusters.POPULATION, AWAY, Clusters.WINDOW, true, Constraints.none());

    assertThat(Spacing.of(problem)).isEqualTo(Spacing.OPEN);
    assertThat(assertExact(problem, AWAY.with(AGE, 11.4))).contains(AGE, Binaries.FRACTION);
  }

  /** The layers are drawing apart, and then are fully apart. The window cuts them in colour too. */
  @ParameterizedTest
  @CsvSource({"0.15, false", "0.4, false", "0.4, true"})
  void soIsThatOfLayersOfDust(double sigma, boolean rebuilds) {
    Model layered = Clusters.FLEXIBLE.replacing(new SkewedDust());
    Model model = rebuilds ? layered.with(new Underived()) : layered;
    Parameters truth =
        Clusters.POPULATION.derive(
            AWAY.with(AGE, 2.2)
                .with(OFFSET, 14)
                .with(EXCESS, 0.4)
                .with(DifferentialReddening.SIGMA, sigma)
                .with(
                    Underived.ALL,
                    DoubleStream.generate(() -> 0.15).limit(Underived.ALL.size()).toArray()),
            OFFSET);
    Window window = new Window(new Interval(13, 20), new Interval(0.5, 1.6));
    Constraints known = Constraints.none();
    if (rebuilds) {
      // The term without derivatives sets that fraction itself.
      known.ranges().put(WideErrors.FRACTION, new Interval(0, 0));
    }
    Problem problem = problem(model, Clusters.POPULATION, truth, window, true, known);

    assertThat(Posterior.of(problem).cluster(truth).dust()).hasSizeGreaterThan(1);
    assertThat(assertExact(problem, truth.with(EXCESS, 0.43)))
        .contains(EXCESS, DifferentialReddening.SIGMA);
  }

  @Test
  void aGradientIsTheSameAfterOtherLikelihoodsAndOnAnotherThread() {
    Problem problem =
        problem(
            Clusters.FLEXIBLE,
            Clusters.POPULATION,
            AWAY,
            Clusters.WINDOW,
            true,
            Constraints.none());
    Posterior posterior = Posterior.of(problem);
    Coordinates coordinates = new Coordinates(posterior, any -> true);
    Parameters here = problem.space().settle(AWAY);
    RealVector atOnce = coordinates.gradient(posterior.evaluate(here));

    Evaluation kept = posterior.evaluate(here);
    assertThat(CompletableFuture.supplyAsync(() -> coordinates.gradient(kept)).join())
        .isEqualTo(atOnce);
    Evaluation earlier = posterior.evaluate(here);
    posterior.evaluate(problem.space().settle(AWAY.with(AGE, 7)));
    assertThat(coordinates.gradient(earlier)).isEqualTo(atOnce);
  }

  @Test
  void soIsThatOfHeliumBurningStars() {
    IsochroneGrid grid =
        new GridLibrary(Path.of("src/test/resources/format-2/isochrones")).open("whole");
    Population population = Clusters.population(grid, Clusters.V_VI, OptionalDouble.empty());
    Parameters truth =
        population.derive(
            AWAY.with(AGE, 10)
                .with(FEH, population.isochrones().metallicities().low())
                .with(OFFSET, 15),
            OFFSET);

    assertThat(
            assertExact(
                problem(
                    Clusters.FLEXIBLE,
                    population,
                    truth,
                    new Window(new Interval(10, 18), Interval.ALL),
                    true,
                    Constraints.none()),
                truth))
        .contains(HeliumBurning.WEIGHT);
  }

  /** One parameter for each thing that a term can change, and not one derivative. */
  private static final class Underived implements Term, LocusComponent {
    static final List<Parameter> ALL =
        Stream.of(
                "shift", "tilt", "depth", "noise", "loss", "bias", "ratios", "older", "wide",
                "others", "place")
            .map(name -> Parameter.named(name, "").domain(0, 1).build())
            .toList();

    private static double value(Parameters values, int index) {
      return values.get(ALL.get(index));
    }

    @Override
    public List<Parameter> parameters() {
      return ALL;
    }

    @Override
    public void shape(Parameters values, Cluster.Builder cluster) {
      cluster.dim(value(values, 0));
      cluster.correct(
          points ->
              Arrays.setAll(
                  points.magnitudes(Diagram.RED),
                  point ->
                      points.magnitudes(Diagram.RED)[point]
                          + 0.1 * value(values, 1) * points.masses()[point]));
      cluster.addScatter(
          Covariance.along(0.02 * value(values, 2) * values.get(AGE), 0.05 * value(values, 2)));
      cluster.addUnquotedVariance(magnitude -> 1e-4 * value(values, 3) * magnitude);
      cluster.thin(magnitude -> 1 - value(values, 4) * magnitude / 30);
      cluster.addBias(
          magnitude ->
              new Point(-0.5, 0.2)
                  .towards(new Point(0, 0), 1 - value(values, 5) * Math.exp(magnitude - 25)));
      double power = 1 + 5 * value(values, 6);
      cluster.useMassRatios(
          new MassRatios() {
            @Override
            public double shareBelow(double ratio, double primary, MassFunction masses) {
              return Math.pow(ratio, power * primary);
            }

            @Override
            public double ratioAt(double share, double primary, MassFunction masses) {
              return Math.pow(share, 1 / (power * primary));
            }
          });
    }

    @Override
    public double ageFactor(Parameters values) {
      return 1 + value(values, 7);
    }

    @Override
    public Fractions mix(Parameters values, Fractions fractions) {
      return fractions.withWideErrors(value(values, 8)).with(this, value(values, 9));
    }

    @Override
    public String kind() {
      return "other";
    }

    /** It crosses the window's faint edge. */
    @Override
    public List<Locus> loci(Cluster cluster) {
      Sequence sequence = cluster.sequence();
      double place = value(cluster.values(), 10);
      Point middle = sequence.turnOff().plus(new Point(1, -place));
      double count = sequence.countBetween(sequence.landmarks().turnOff(), sequence.size() - 1);
      Covariance scatter =
          Covariance.along(place, 0.3 * place).plus(Covariance.independent(0, 0.03));
      return List.of(
          new Locus(middle, sequence.turnOff().plus(new Point(-1, -0.3)), count, 1, scatter),
          new Locus(middle.plus(new Point(2, place)), middle, 2 * count, 1, scatter));
    }
  }

  /** Without its component it is checked through the isochrone alone. */
  @ParameterizedTest
  @CsvSource({"paper, 0.2", "flexible, 0.2", "flexible, 0"})
  void soIsThatOfATermWithNoDerivative(String name, double others) {
    Model model = Clusters.EDITION.model(name).with(new Underived()).with(Resolution.FINE);
    double[] values = DoubleStream.generate(() -> 0.15).limit(Underived.ALL.size()).toArray();
    Parameters truth = AWAY.with(Underived.ALL, values).with(Underived.ALL.get(9), others);
    Constraints known = Constraints.none();
    known.ranges().put(Underived.ALL.get(9), new Interval(0, 5 * others));
    known.ranges().put(MODULUS, new Interval(18, 19));
    known.priors().put(DISTANCE, new Prior(50_000, 2000));
    if (model.has(WideErrors.FRACTION)) {
      known.ranges().put(WideErrors.FRACTION, new Interval(0, 0));
    }
    List<Star> stars =
        new Recipe(
                model,
                Clusters.POPULATION,
                truth,
                Clusters.WINDOW,
                ErrorLaw.PAPER,
                500,
                0,
                Field::flat,
                false,
                0,
                Optional.empty())
            .draw(1)
            .stars();

    assertThat(assertExact(Clusters.problem(model, stars, known), truth.with(AGE, 11.2)))
        .containsAll(Underived.ALL.subList(0, 9))
        .contains(AGE, MODULUS);
  }
}
