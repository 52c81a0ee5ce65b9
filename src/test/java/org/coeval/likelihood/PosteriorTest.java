package org.coeval.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.coeval.model.ClusterParameters.DISTANCE;
import static org.coeval.model.ClusterParameters.FEH;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.StatUtils;
import org.coeval.Clusters;
import org.coeval.density.Evaluation;
import org.coeval.isochrone.IsochroneGrid;
import org.coeval.isochrone.store.GridLibrary;
import org.coeval.model.Assumptions;
import org.coeval.model.IsochroneStars;
import org.coeval.model.Model;
import org.coeval.model.Population;
import org.coeval.model.Sequence;
import org.coeval.model.term.Binaries;
import org.coeval.model.term.Completeness;
import org.coeval.model.term.DifferentialReddening;
import org.coeval.model.term.ErrorFloor;
import org.coeval.model.term.FieldStars;
import org.coeval.model.term.HeliumBurning;
import org.coeval.model.term.IsochroneCorrection;
import org.coeval.model.term.WideErrors;
import org.coeval.numeric.Interval;
import org.coeval.parameter.Constraints;
import org.coeval.parameter.Parameters;
import org.coeval.parameter.Prior;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.Point;
import org.coeval.photometry.Star;
import org.coeval.photometry.Window;
import org.coeval.problem.Problem;
import org.coeval.simulate.MonteCarlo;
import org.coeval.simulate.SimulatedCatalogue;
import org.coeval.simulate.SimulatedStar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PosteriorTest {
  private static final Parameters EVERYTHING =
      Clusters.TYPICAL
          .with(Binaries.FRACTION, 0.4)
          .with(WideErrors.FRACTION, 0.1)
          .with(ErrorFloor.SIGMA, 0.01)
          .with(DifferentialReddening.SIGMA, 0.02)
          .with(Completeness.AT_LIMIT, 0.5)
          .with(IsochroneCorrection.TURN_OFF, 0.02)
          .with(FieldStars.FRACTION, 0.25);

  /** The window cuts the main sequence and, in colour, the turn-off and the giants. */
  @ParameterizedTest
  @ValueSource(strings = {"paper", "rigid", "flexible"})
  void theDensityIntegratesToOneOverTheWindow(String name) {
    Model model = Clusters.EDITION.model(name);
    Window window = new Window(new Interval(20, 24), new Interval(0.62, 0.98));
    List<Star> lattice = new ArrayList<>();
    for (int row = 0; row < 400; row++) {
      for (int column = 0; column < 60; column++) {
        lattice.add(
            new Star(
                "s",
                window.magnitudes().at((row + 0.5) / 400),
                window.colours().at((column + 0.5) / 60),
                Covariance.ofBands(Clusters.V_VI, 0.02, 0.02, 0.01),
                1));
      }
    }
    Problem problem =
        Problem.of(
            new Assumptions(
                Clusters.POPULATION, model, window, Constraints.none(), List.of(), true),
            lattice);
    double[] densities =
        Posterior.of(problem)
            .evaluate(model == Clusters.PAPER ? Clusters.TYPICAL : EVERYTHING)
            .densities();
    assertThat(StatUtils.mean(densities) * 4 * 0.36).isCloseTo(1, within(0.004));
  }

  /** The window holds the upper giant branch and the helium-burning stars, and cuts both. */
  @Test
  void theDensityIntegratesToOneWithHeliumBurningStars() {
    IsochroneGrid grid =
        new GridLibrary(Path.of("src/test/resources/format-2/isochrones")).open("whole");
    Population population = Clusters.population(grid, Clusters.V_VI, OptionalDouble.empty());
    Parameters values =
        population
            .plain(10, population.isochrones().metallicities().low(), 15, 0)
            .with(HeliumBurning.WEIGHT, 3)
            .with(ErrorFloor.SIGMA, 0.02);
    Sequence sequence = Clusters.sequence(population, values);
    Point clump = sequence.at(sequence.landmarks().tip() + 1);
    Window window =
        new Window(
            new Interval(clump.magnitude() - 1, clump.magnitude() + 0.1),
            new Interval(clump.colour() - 0.3, clump.colour() + 1));
    List<Star> lattice =
        IntStream.range(0, 100 * 100)
            .mapToObj(
                i ->
                    new Star(
                        "s",
                        window.magnitudes().at((i / 100 + 0.5) / 100),
                        window.colours().at((i % 100 + 0.5) / 100),
                        Covariance.independent(0.02, 0.02),
                        1))
            .toList();
    Problem problem =
        Problem.of(
            new Assumptions(
                population, Clusters.FLEXIBLE, window, Constraints.none(), List.of(), true),
            lattice);

    assertThat(StatUtils.mean(Posterior.of(problem).evaluate(values).densities()) * 1.1 * 1.3)
        .isCloseTo(1, within(0.004));
    assertThat(StarProbabilities.all(problem, values))
        .anyMatch(inferred -> inferred.heliumBurning() > 0.99);
  }

  @Test
  void aPriorOnADerivedParameterCostsHalfItsSquaredPull() {
    List<Star> stars = Clusters.stars(Clusters.TYPICAL, 200, 0, 1);
    Constraints constraints = Constraints.none();
    // 18.8 mag less 2.49 times 0.05 is 54,337 pc.
    constraints.priors().put(DISTANCE, new Prior(52_337, 1000));
    Evaluation evaluation =
        Posterior.of(Clusters.problem(Clusters.RIGID, stars, constraints))
            .evaluate(Clusters.TYPICAL);
    assertThat(evaluation.logLikelihood() - evaluation.logPosterior()).isCloseTo(2, within(0.02));
  }

  @Test
  void verdictsAreCalibratedAgainstTheTruth() {
    SimulatedCatalogue sample =
        Clusters.recipe(
                Clusters.POPULATION, Clusters.TYPICAL.with(Binaries.FRACTION, 0.4), 4000, 2000)
            .draw(4);
    List<StarProbabilities> probabilities =
        StarProbabilities.all(Clusters.problem(Clusters.RIGID, sample.stars()), sample.truth());
    DoubleSummaryStatistics sureMembers = new DoubleSummaryStatistics();
    DoubleSummaryStatistics sureBinaries = new DoubleSummaryStatistics();
    DoubleSummaryStatistics massErrors = new DoubleSummaryStatistics();
    DoubleSummaryStatistics singleResiduals = new DoubleSummaryStatistics();
    for (int i = 0; i < probabilities.size(); i++) {
      StarProbabilities inferred = probabilities.get(i);
      SimulatedStar star = sample.simulated().get(i);
      boolean member = star.isMember();
      if (inferred.membership() > 0.8) {
        sureMembers.accept((member ? 1 : 0) - inferred.membership());
      }
      if (member && inferred.binary() > 0.7) {
        sureBinaries.accept(
            (star.kind().equals(IsochroneStars.BINARY.kind()) ? 1 : 0) - inferred.binary());
        assertThat(star.star().magnitude() < 23.5 || inferred.residual() > 0).isTrue();
      }
      if (star.kind().equals(IsochroneStars.SINGLE.kind())) {
        massErrors.accept(Math.abs(inferred.mass() - star.mass()));
        singleResiduals.accept(inferred.residual() * inferred.residual());
      }
    }
    assertThat(sureMembers.getCount()).isGreaterThan(2500);
    assertThat(sureMembers.getAverage()).isCloseTo(0, within(0.02));
    assertThat(sureBinaries.getCount()).isGreaterThan(50);
    assertThat(sureBinaries.getAverage()).isCloseTo(0, within(0.08));
    assertThat(massErrors.getAverage()).isLessThan(0.01);
    assertThat(singleResiduals.getAverage()).isCloseTo(1, within(0.1));
  }

  @Test
  void realisationsDrawTheirOwnIsochroneErrorAndPriorCentres() {
    Constraints constraints = Constraints.none();
    constraints.priors().put(FEH, new Prior(-1, 0.1));
    Problem problem =
        Clusters.problem(
            Clusters.FLEXIBLE, Clusters.stars(Clusters.TYPICAL, 30, 0, 1), constraints);
    List<MonteCarlo.Drawn> drawn =
        LongStream.range(0, 300)
            .mapToObj(seed -> MonteCarlo.realise(problem, EVERYTHING, seed))
            .toList();
    double[] centres =
        drawn.stream().mapToDouble(one -> one.problem().priors().get(FEH).mean()).toArray();
    double[] errors =
        drawn.stream().mapToDouble(one -> one.truth().get(IsochroneCorrection.TURN_OFF)).toArray();
    assertThat(StatUtils.mean(centres)).isCloseTo(-1.35, within(0.02));
    assertThat(Math.sqrt(StatUtils.variance(centres))).isCloseTo(0.1, withinPercentage(12));
    assertThat(StatUtils.mean(errors)).isCloseTo(0, within(0.003));
    assertThat(Math.sqrt(StatUtils.variance(errors))).isCloseTo(0.015, withinPercentage(12));
    assertThat(drawn.get(0).problem().stars()).hasSize(30).allMatch(Clusters.WINDOW::contains);
  }
}
