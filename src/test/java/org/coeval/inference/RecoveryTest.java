package org.coeval.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.coeval.model.ClusterParameters.AGE;
import static org.coeval.model.ClusterParameters.EBV;
import static org.coeval.model.ClusterParameters.EXCESS;
import static org.coeval.model.ClusterParameters.FEH;
import static org.coeval.model.ClusterParameters.MODULUS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.RealMatrix;
import org.coeval.Clusters;
import org.coeval.inference.optimise.Curvature;
import org.coeval.likelihood.Posterior;
import org.coeval.model.Assumptions;
import org.coeval.model.ClusterParameters;
import org.coeval.model.Companions;
import org.coeval.model.Model;
import org.coeval.model.Population;
import org.coeval.model.term.Binaries;
import org.coeval.model.term.Completeness;
import org.coeval.model.term.DifferentialReddening;
import org.coeval.model.term.ErrorFloor;
import org.coeval.model.term.FieldStars;
import org.coeval.model.term.FittedErrors;
import org.coeval.model.term.IsochroneCorrection;
import org.coeval.model.term.MassFunctionSlope;
import org.coeval.model.term.WideErrors;
import org.coeval.numeric.Interval;
import org.coeval.parameter.Constraints;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;
import org.coeval.parameter.Prior;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.Diagram;
import org.coeval.photometry.ErrorLaw;
import org.coeval.photometry.Star;
import org.coeval.problem.Field;
import org.coeval.problem.Problem;
import org.coeval.simulate.Recipe;
import org.coeval.simulate.SimulatedCatalogue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each test simulates a cluster, fits it with no hint, and compares the result with the input. */
class RecoveryTest {
  private static final Parameters TYPICAL = Clusters.TYPICAL;

  private static Parameters fit(Problem problem) {
    return Solution.find(problem, Clusters.SEARCH, 1).best().parameters();
  }

  /** Within four of its own error bars, which must themselves be small enough to mean something. */
  private static void assertRecovers(Problem problem, Parameters truth, Parameter... nuisances) {
    Parameters fit = fit(problem);
    List<Parameter> checked =
        Stream.concat(ClusterParameters.MAIN.stream(), Stream.of(nuisances)).toList();
    RealMatrix covariance = Curvature.covariance(Posterior.of(problem), fit, checked);
    assertThat(Math.sqrt(covariance.getEntry(0, 0))).isLessThan(0.04 * truth.get(AGE));
    for (int i = 0; i < checked.size(); i++) {
      double sigma = Math.sqrt(covariance.getEntry(i, i));
      double expected = truth.get(checked.get(i));
      assertThat(fit.get(checked.get(i)))
          .as("%s", checked.get(i))
          .isCloseTo(expected, within(4 * sigma));
      assertThat(i < 4 || sigma < 0.6 * Math.abs(expected))
          .as("%s is measured", checked.get(i))
          .isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource({"10.9, -1.35, 18.8, 0.05", "2, -0.2, 19.5, 0.6", "15, -2, 17.5, 0.3"})
  void thePaperModelFindsAPlainCluster(double age, double feh, double offset, double excess) {
    Parameters truth = Clusters.POPULATION.plain(age, feh, offset, excess);
    assertRecovers(Clusters.problem(Clusters.PAPER, Clusters.stars(truth, 2000, 0, 7)), truth);
  }

  @Test
  void theRigidModelFindsEveryNuisanceAtOnce() {
    Parameters given =
        Clusters.POPULATION
            .plain(9, -1, 17.5, 0.2)
            .with(Binaries.FRACTION, 0.4)
            .with(ErrorFloor.SIGMA, 0.006)
            .with(WideErrors.FRACTION, 0.15)
            .with(DifferentialReddening.SIGMA, 0.015)
            .with(MassFunctionSlope.SLOPE, 1)
            .with(Completeness.AT_LIMIT, 0.3);
    SimulatedCatalogue sample = Clusters.recipe(Clusters.POPULATION, given, 5000, 2000).draw(11);
    assertRecovers(
        Clusters.problem(Clusters.RIGID, sample.stars()),
        sample.truth(),
        Binaries.FRACTION,
        FieldStars.FRACTION,
        ErrorFloor.SIGMA,
        WideErrors.FRACTION,
        DifferentialReddening.SIGMA,
        MassFunctionSlope.SLOPE,
        Completeness.AT_LIMIT);
  }

  @Test
  void ofTwoNarrowPeaksCloseInAgeTheHigherIsFound() {
    Parameters most = Clusters.POPULATION.plain(4, -0.2, 17, 0.1).with(Binaries.FRACTION, 0.3);
    List<Star> stars = new ArrayList<>(Clusters.stars(most, 1200, 0, 3));
    stars.addAll(Clusters.stars(most.with(AGE, 4 / 1.13), 800, 0, 103));
    assertThat(fit(Clusters.problem(Clusters.RIGID, stars)).get(AGE))
        .isCloseTo(4, withinPercentage(3));
  }

  @Test
  void aHeavilyReddenedGaiaClusterWithCompanionsFromTheMassFunctionIsFound() {
    Population gaia =
        Clusters.population(Clusters.BUILT_IN, Diagram.parse("G,BP-RP"), OptionalDouble.empty());
    Population population =
        new Population(
            gaia.isochrones(),
            gaia.diagram(),
            gaia.reddening(),
            gaia.massFunction(),
            Companions.MASS_FUNCTION,
            Optional.empty());
    Parameters truth = population.plain(3, -0.3, 17, 1).with(Binaries.FRACTION, 0.5);
    List<Star> stars = Clusters.recipe(population, truth, 2000, 0).draw(5).stars();
    assertRecovers(
        Problem.of(
            new Assumptions(
                population, Clusters.RIGID, Clusters.WINDOW, Constraints.none(), List.of(), true),
            stars),
        truth,
        Binaries.FRACTION);
  }

  @Test
  void errorsAreLearntFromTheScatterWhenNoneAreQuoted() {
    Parameters truth = TYPICAL.with(FittedErrors.AT_LIMIT, 0.03).with(ErrorFloor.SIGMA, 0.003);
    List<Star> stars =
        new Recipe(
                Clusters.FLEXIBLE,
                Clusters.POPULATION,
                truth,
                Clusters.WINDOW,
                any -> Covariance.ZERO,
                2000,
                400,
                Field::flat,
                false,
                0,
                Optional.empty())
            .draw(3)
            .stars();
    assertRecovers(
        Problem.of(
            new Assumptions(
                Clusters.POPULATION,
                Clusters.RIGID,
                Clusters.WINDOW,
                Constraints.none(),
                List.of(),
                false),
            stars),
        truth,
        FittedErrors.AT_LIMIT,
        FittedErrors.GROWTH);
  }

  @ParameterizedTest
  @ValueSource(strings = {"rigid", "flexible"})
  void horizontalBranchBlueStragglersAndWhiteDwarfsDoNotPullTheFit(String name) {
    Model model = Clusters.EDITION.model(name);
    List<Star> clean = Clusters.stars(TYPICAL, 2000, 0, 9);
    List<Star> stars = new ArrayList<>(clean);
    Random random = new Random(9);
    for (int i = 0; i < 40; i++) {
      stars.add(stray(19.4 + 0.05 * random.nextGaussian(), 0.1 + 0.7 * random.nextDouble()));
      stars.add(stray(21 + 1.5 * random.nextDouble(), 0.25 + 0.3 * random.nextDouble()));
      stars.add(stray(24 + random.nextDouble(), -0.2 + 0.1 * random.nextGaussian()));
    }
    Problem without = Clusters.problem(model, clean);
    Parameters expected = fit(without);
    Parameters found = fit(Clusters.problem(model, stars));
    RealMatrix covariance =
        Curvature.covariance(Posterior.of(without), expected, ClusterParameters.MAIN);
    for (int i = 0; i < 4; i++) {
      Parameter parameter = ClusterParameters.MAIN.get(i);
      assertThat(found.get(parameter))
          .as("%s", parameter)
          .isCloseTo(expected.get(parameter), within(0.5 * Math.sqrt(covariance.getEntry(i, i))));
    }
    assertThat(found.get(FieldStars.FRACTION)).isCloseTo(120.0 / 2120, within(0.015));
  }

  @Test
  void aControlFieldKeepsAFieldSequenceFromBeingTakenForBinaries() {
    Random random = new Random(4);
    Supplier<Star> disc =
        () -> {
          double magnitude = 22 + 3 * random.nextDouble();
          return stray(magnitude, 0.72 + 0.07 * (magnitude - 22) + 0.06 * random.nextGaussian());
        };
    List<Star> stars = new ArrayList<>(Clusters.stars(TYPICAL, 2000, 0, 4));
    stars.addAll(Stream.generate(disc).limit(1000).toList());
    List<Star> control = Stream.generate(disc).limit(4000).toList();
    Parameters flat = fit(Clusters.problem(Clusters.RIGID, stars));
    Parameters learnt =
        fit(
            Problem.of(
                new Assumptions(
                    Clusters.POPULATION,
                    Clusters.RIGID,
                    Clusters.WINDOW,
                    Constraints.none(),
                    control,
                    true),
                stars));
    assertThat(learnt.get(FieldStars.FRACTION)).isCloseTo(1.0 / 3, within(0.07));
    assertThat(learnt.get(Binaries.FRACTION))
        .isLessThan(0.15)
        .isLessThan(flat.get(Binaries.FRACTION) / 2);
  }

  @Test
  void membershipPicksOneOfTwoClustersInTheSameField() {
    Parameters other = Clusters.POPULATION.plain(4, -0.5, 18, 0.3);
    List<Star> stars = new ArrayList<>(Clusters.stars(TYPICAL, 1000, 0, 1));
    for (Star star : Clusters.stars(other, 2000, 0, 2)) {
      stars.add(new Star(star.id(), star.magnitude(), star.colour(), star.errors(), 0));
    }
    assertRecovers(Clusters.problem(Clusters.RIGID, stars), TYPICAL);
  }

  @Test
  void theFlexibleErrorBarHoldsAWrongIsochroneThatMisleadsTheRigidOne() {
    Problem rigidProblem = withWrongGiants(Clusters.RIGID);
    Problem flexibleProblem = withWrongGiants(Clusters.FLEXIBLE);
    Parameters rigid = fit(rigidProblem);
    Parameters flexible = fit(flexibleProblem);
    assertThat(ageError(rigid)).isGreaterThan(1).isGreaterThan(5 * ageSigma(rigidProblem, rigid));
    assertThat(ageError(flexible)).isLessThan(1.5 * ageSigma(flexibleProblem, flexible));
  }

  private static Problem withWrongGiants(Model model) {
    Parameters truth =
        TYPICAL
            .with(IsochroneCorrection.GIANT_BASE, -0.025)
            .with(IsochroneCorrection.GIANTS, -0.03)
            .with(IsochroneCorrection.TIP, -0.03);
    Constraints known = Constraints.none();
    known.priors().put(FEH, new Prior(-1.35, 0.1));
    known.priors().put(MODULUS, new Prior(truth.get(MODULUS), 0.04));
    return Clusters.problem(model, Clusters.stars(truth, 3000, 0, 6), known);
  }

  private static double ageError(Parameters fit) {
    return Math.abs(fit.get(AGE) - 10.9);
  }

  @ParameterizedTest
  @CsvSource({
    "distance, 50000",
    "modulus, 18.6",
    "ebv, 0.07",
    "logz, -3.2",
    "age, 12",
    "binaries, 0.3"
  })
  void aFixedParameterStaysWhereItIsPut(String name, double value) {
    Constraints constraints = Constraints.none();
    constraints.ranges().put(Clusters.PARAMETERS.named(name), new Interval(value, value));
    Problem problem =
        Clusters.problem(Clusters.RIGID, Clusters.stars(TYPICAL, 200, 0, 1), constraints);
    assertThat(fit(problem).get(Clusters.PARAMETERS.named(name)))
        .isCloseTo(value, withinPercentage(1e-6));
    assertThat(problem.space().varies(Clusters.PARAMETERS.named(name))).isFalse();
  }

  @Test
  void reddeningGoesBelowZeroOnlyWhenAllowed() {
    List<Star> stars =
        Clusters.stars(Clusters.POPULATION.plain(10.9, -1.35, 18.8, -0.02), 1000, 0, 1);
    Constraints allowed = Constraints.none();
    allowed.ranges().put(EBV, new Interval(-0.1, 1));
    assertThat(fit(Clusters.problem(Clusters.RIGID, stars)).get(EXCESS)).isZero();
    assertThat(fit(Clusters.problem(Clusters.RIGID, stars, allowed)).get(EXCESS))
        .isCloseTo(-0.02, within(0.006));
  }

  private static double ageSigma(Problem problem, Parameters fit) {
    return Math.sqrt(Curvature.covariance(Posterior.of(problem), fit, List.of(AGE)).getEntry(0, 0));
  }

  private static Star stray(double magnitude, double colour) {
    return new Star("stray", magnitude, colour, ErrorLaw.PAPER.typical(magnitude), 1);
  }
}
