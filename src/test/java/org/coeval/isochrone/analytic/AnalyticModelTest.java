package org.coeval.isochrone.analytic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.coeval.ReadsPublishedData;
import org.coeval.ReferenceData;
import org.coeval.isochrone.Isochrone;
import org.coeval.isochrone.IsochroneSet;
import org.coeval.numeric.Interval;
import org.coeval.photometry.Band;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalyticModelTest {
  @Test
  @ReadsPublishedData
  void starsAgreeWithThoseOfSse() throws IOException {
    List<String> lines =
        Files.readAllLines(ReferenceData.path("../design/analytic-model-check.csv"));
    assertThat(lines).hasSize(89);
    for (String line : lines.subList(1, lines.size())) {
      double[] row =
          Arrays.stream(line.split(",", -1))
              .filter(field -> !field.matches("[A-Z]+"))
              .mapToDouble(Double::parseDouble)
              .toArray();
      Track track = new Track(new Coefficients(row[1]), row[0]);
      ModelStar star = starAt(track, row[2]);
      assertThat(new double[] {star.logL(), star.logR(), star.logTeff()})
          .as(line)
          .containsExactly(Arrays.copyOfRange(row, 3, 6), within(1e-6));
      assertThat(
              new double[] {
                track.mainSequenceTime() / row[6],
                track.baseTime / row[7],
                track.giantTime(track.tipLuminosity()) / row[8]
              })
          .as(line)
          .containsExactly(new double[] {1, 1, 1}, within(1e-8));
    }
  }

  private static ModelStar starAt(Track track, double age) {
    double end = track.mainSequenceTime();
    if (age < end) {
      return new MainSequence(track).at(age);
    }
    return age < track.baseTime
        ? track.subgiant((age - end) / (track.baseTime - end))
        : track.giant(
            new BrentSolver(1e-10)
                .solve(
                    200,
                    light -> track.giantTime(light) - age,
                    track.baseLuminosity(),
                    track.tipLuminosity()));
  }

  @ParameterizedTest
  @CsvSource({
    "4000,30,0.308493,-1.86048,3.55163", "4000,110,1.320461,0.63614,3.77534",
        "4000,120,1.324316,0.76597,3.78559",
    "4000,180,1.335240,0.75057,3.74436", "4000,280,1.371550,3.43397,3.51931",
        "600,60,1.663080,0.93169,3.87970",
    "600,160,2.528943,2.01125,3.95413", "600,200,2.535129,1.73188,3.69599",
        "600,240,2.540450,2.17071,3.66715"
  })
  void solarRowsAgreeWithAnIndependentImplementation(
      double age, int row, double mass, double logL, double logTeff) {
    ModelStar star = new StageRows(0.02).at(age).get(row);
    assertThat(star.mass()).isCloseTo(mass, within(1e-6));
    assertThat(new double[] {star.logL(), star.logTeff()})
        .containsExactly(new double[] {logL, logTeff}, within(1e-5));
  }

  @ParameterizedTest
  @CsvSource({
    "3200,5,0,2.8811,1.6939,-2.5617,-1.4862,2.9234,2.3632",
        "3800,0.7,-0.7,1.7809,1.3874,-1.2236,-0.6766,1.8960,1.3805",
    "4300,4.7,-1.5,1.2005,1.0755,-0.6149,-0.3504,1.3226,0.9139",
        "4550,1.8,-1.5,1.1463,1.0165,-0.4619,-0.3245,1.2670,0.8722",
    "5200,3,-2.3,0.8533,0.6717,-0.2605,-0.1996,0.9586,0.6519",
        "5772,4.438,0,0.7229,0.6429,-0.0913,-0.1530,0.8167,0.5567",
    "7300,4.1,0.2,0.3424,0.2666,0.0113,-0.0533,0.3839,0.2764",
        "9000,4,-1,0.0790,0.0214,-0.1760,-0.0197,0.0658,0.0622",
    "15000,4,0,-0.1558,-0.1617,-1.2323,-0.0178,-0.2323,-0.1509"
  })
  void coloursAgreeWithAnIndependentImplementation(
      double t,
      double logG,
      double feh,
      double vi,
      double bv,
      double correction,
      double gv,
      double bpRp,
      double acs) {
    Atmosphere air = new Atmosphere(t, logG, feh);
    ToDoubleFunction<ModelBand> band = which -> which.minusV(air, air.vMinusI());
    assertThat(
            new double[] {
              -band.applyAsDouble(ModelBand.I),
              band.applyAsDouble(ModelBand.B),
              air.bolometricCorrection(),
              band.applyAsDouble(ModelBand.G),
              band.applyAsDouble(ModelBand.BP) - band.applyAsDouble(ModelBand.RP),
              band.applyAsDouble(ModelBand.F606W) - band.applyAsDouble(ModelBand.F814W)
            })
        .containsExactly(new double[] {vi, bv, correction, gv, bpRp, acs}, within(1e-4));
  }

  @Test
  void theTabulatedModelFollowsTheFormulaeBetweenItsAges() {
    IsochroneSet set = new AnalyticGrid().select(OptionalDouble.empty(), List.of(Band.V, Band.I));
    assertThat(set.ages()).isEqualTo(new Interval(0.1, 20));
    assertThat(set.logZ(0)).isCloseTo(-1.69897, within(1e-5));
    Isochrone isochrone = set.at(4, 0);
    for (double[] row :
        new double[][] {
          {60, 0.951679, 5.2861, 0.7995},
          {180, 1.335240, 2.9896, 0.7737},
          {240, 1.369787, 0.1351, 1.2802}
        }) {
      int point = (int) row[0];
      double v = isochrone.magnitudes(0)[point];
      assertThat(new double[] {isochrone.masses()[point], v, v - isochrone.magnitudes(1)[point]})
          .containsExactly(Arrays.copyOfRange(row, 1, 4), within(0.003));
    }
    Random random = new Random(2);
    for (int i = 0; i < 300; i++) {
      Isochrone any =
          set.at(
              0.1 * StrictMath.pow(200, random.nextDouble()),
              set.metallicities().at(random.nextDouble()));
      assertThat(any.masses()).isSorted().doesNotHaveDuplicates();
      assertThat(Arrays.stream(any.magnitudes(1)).sum()).isFinite();
    }
  }
}
