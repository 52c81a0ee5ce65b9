package org.coeval.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.StatUtils;
import org.coeval.Clusters;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.Interval;
import org.coeval.photometry.Star;
import org.coeval.photometry.Window;
import org.coeval.population.Parameter;
import org.coeval.population.Parameters;
import org.coeval.population.Recipe;
import org.coeval.population.SimulatedStar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PosteriorTest {
  private static final Parameters EVERYTHING =
      Clusters.TYPICAL
          .with(Parameter.BINARIES, 0.4)
          .with(Parameter.WIDE_ERRORS, 0.1)
          .with(Parameter.SCATTER, 0.01)
          .with(Parameter.DIFFERENTIAL_REDDENING, 0.02)
          .with(Parameter.COMPLETENESS, 0.5)
          .with(Parameter.CORRECTION_TURN_OFF, 0.02)
          .with(Parameter.FIELD, 0.25);

  /** The window cuts the main sequence and, in colour, the turn-off and the giants. */
  @ParameterizedTest
  @EnumSource(Model.class)
  void theDensityIntegratesToOneOverTheWindow(Model model) {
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
        problem
            .posterior()
            .evaluate(model == Model.PAPER ? Clusters.TYPICAL : EVERYTHING)
            .densities();
    assertThat(StatUtils.mean(densities) * 4 * 0.36).isCloseTo(1, within(0.004));
  }

  @Test
  void aPriorOnADerivedParameterCostsHalfItsSquaredPull() {
    List<Star> stars = Clusters.stars(Clusters.TYPICAL, 200, 0, 1);
    Constraints constraints = Constraints.none();
    // 18.8 mag less 2.49 times 0.05 is 54,337 pc.
    constraints.priors().put(Parameter.DISTANCE, new Prior(52_337, 1000));
    Evaluation evaluation =
        Clusters.problem(Model.RIGID, stars, constraints).posterior().evaluate(Clusters.TYPICAL);
    assertThat(evaluation.logLikelihood() - evaluation.logPosterior()).isCloseTo(2, within(0.02));
  }

  @Test
  void verdictsAreCalibratedAgainstTheTruth() {
    Recipe.Sample sample =
        Clusters.recipe(
                Clusters.POPULATION, Clusters.TYPICAL.with(Parameter.BINARIES, 0.4), 4000, 2000)
            .draw(4);
    List<StarVerdict> verdicts =
        Clusters.problem(Model.RIGID, sample.stars()).verdicts(sample.truth());
    DoubleSummaryStatistics sureMembers = new DoubleSummaryStatistics();
    DoubleSummaryStatistics sureBinaries = new DoubleSummaryStatistics();
    DoubleSummaryStatistics massErrors = new DoubleSummaryStatistics();
    DoubleSummaryStatistics singleResiduals = new DoubleSummaryStatistics();
    for (int i = 0; i < verdicts.size(); i++) {
      StarVerdict verdict = verdicts.get(i);
      SimulatedStar star = sample.simulated().get(i);
      boolean member = star.kind() != SimulatedStar.Kind.FIELD;
      if (verdict.membership() > 0.8) {
        sureMembers.accept((member ? 1 : 0) - verdict.membership());
      }
      if (member && verdict.binary() > 0.7) {
        sureBinaries.accept((star.kind() == SimulatedStar.Kind.BINARY ? 1 : 0) - verdict.binary());
        assertThat(star.star().magnitude() < 23.5 || verdict.residual() > 0).isTrue();
      }
      if (star.kind() == SimulatedStar.Kind.SINGLE) {
        massErrors.accept(Math.abs(verdict.mass() - star.mass()));
        singleResiduals.accept(verdict.residual() * verdict.residual());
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
    constraints.priors().put(Parameter.FEH, new Prior(-1, 0.1));
    Problem problem =
        Clusters.problem(Model.FLEXIBLE, Clusters.stars(Clusters.TYPICAL, 30, 0, 1), constraints);
    List<Problem.Simulated> drawn =
        LongStream.range(0, 300).mapToObj(seed -> problem.realise(EVERYTHING, seed)).toList();
    double[] centres =
        drawn.stream()
            .mapToDouble(one -> one.problem().priors().get(Parameter.FEH).mean())
            .toArray();
    double[] errors =
        drawn.stream().mapToDouble(one -> one.truth().get(Parameter.CORRECTION_TURN_OFF)).toArray();
    assertThat(StatUtils.mean(centres)).isCloseTo(-1.35, within(0.02));
    assertThat(Math.sqrt(StatUtils.variance(centres))).isCloseTo(0.1, withinPercentage(12));
    assertThat(StatUtils.mean(errors)).isCloseTo(0, within(0.003));
    assertThat(Math.sqrt(StatUtils.variance(errors))).isCloseTo(0.015, withinPercentage(12));
    assertThat(drawn.get(0).problem().stars()).hasSize(30).allMatch(Clusters.WINDOW::contains);
  }
}
