package org.coeval.output.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.coeval.model.ClusterParameters.AGE;
import static org.coeval.model.ClusterParameters.FEH;
import static org.coeval.model.ClusterParameters.OFFSET;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.apache.commons.math3.stat.StatUtils;
import org.coeval.Clusters;
import org.coeval.likelihood.StarProbabilities;
import org.coeval.model.Model;
import org.coeval.model.term.IsochroneCorrection;
import org.coeval.numeric.Interval;
import org.coeval.output.MadeUpFit;
import org.coeval.output.draw.Typeface;
import org.coeval.output.draw.Xy;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;
import org.coeval.photometry.Star;
import org.coeval.problem.Problem;
import org.junit.jupiter.api.Test;

class FigureDataTest {
  private static final List<Star> STARS = Clusters.stars(Clusters.TYPICAL, 3000, 0, 1);

  private static FitView view(Model model, List<Star> stars, Parameters fit) throws IOException {
    return new FitView(MadeUpFit.of(model, stars, fit), new Typeface());
  }

  /** With a correlation of -0.8, one sigma in age takes 0.8 of one sigma in [Fe/H] with it. */
  @Test
  void theOldestIsochroneIsTheOldestPointOfTheEllipsoid() throws IOException {
    Parameters oldest = view(Clusters.RIGID, STARS, Clusters.TYPICAL).older(1);

    assertThat(oldest.get(AGE)).isCloseTo(11.4, within(1e-9));
    assertThat(oldest.get(FEH)).isCloseTo(-1.43, within(1e-9));
    assertThat(oldest.get(OFFSET)).isCloseTo(18.8, within(1e-9));
  }

  @Test
  void aCorrectionOfEveryKnotAlikeShowsInTheResidualsAndAsItsOwnCurve() throws IOException {
    Parameters redder = Clusters.TYPICAL;
    for (Parameter knot : IsochroneCorrection.COLOURS) {
      boolean bends = knot == IsochroneCorrection.BEND || knot == IsochroneCorrection.SUBGIANTS;
      redder = bends ? redder : redder.with(knot, 0.03);
    }
    List<Star> stars = Clusters.stars(redder, 3000, 0, 2);
    Residuals residuals = new Residuals(view(Clusters.FLEXIBLE, stars, redder));
    double[] seen =
        stars.stream().flatMap(star -> residuals.of(star).stream()).mapToDouble(Xy::x).toArray();

    assertThat(StatUtils.percentile(seen, 50)).isCloseTo(0.03, within(0.003));
    assertThat(residuals.correction())
        .allSatisfy(point -> assertThat(point.x()).isCloseTo(0.03, within(1e-9)));
    assertThat(
            residuals.priorBand().stream()
                .flatMap(List::stream)
                .mapToDouble(Xy::x)
                .max()
                .orElseThrow())
        .as("the widest prior on a knot")
        .isCloseTo(0.08, within(1e-9));
  }

  @Test
  void predictedCountsMatchTheStarsOnlyAtTheRightDistance() {
    Problem problem = Clusters.problem(Clusters.RIGID, STARS);
    ToDoubleFunction<Parameters> chiSquaredPerBin =
        fit ->
            StarCounts.of(problem, fit, new Interval(21, 25)).bins().stream()
                .mapToDouble(bin -> Math.pow(bin.observed() - bin.predicted(), 2) / bin.predicted())
                .average()
                .orElseThrow();

    assertThat(chiSquaredPerBin.applyAsDouble(Clusters.TYPICAL)).isBetween(0.3, 2.0);
    assertThat(chiSquaredPerBin.applyAsDouble(Clusters.TYPICAL.with(OFFSET, 19.3)))
        .isGreaterThan(5);
  }

  /** A wrong reddening leaves the brightest stars far to the blue of the isochrone. */
  @Test
  void theAxesHoldTheBrightestStarsThoughTheFitMissesThem() throws IOException {
    List<Star> stars = new ArrayList<>(STARS);
    stars.add(new Star("bright", 15.1, -1.2, STARS.get(0).errors(), 1));
    FitView view = view(Clusters.RIGID, stars, Clusters.TYPICAL);

    assertThat(view.colours(view.magnitudes()).low()).isLessThan(-1.2);
    assertThat(DiagramFigure.whole(view).caption()).doesNotContain("Triangles");
  }

  @Test
  void aFittedStarBeyondTheAxesIsATriangleAtTheEdge() throws IOException {
    List<Star> stars = new ArrayList<>(STARS);
    stars.add(new Star("blue", 21, -6, STARS.get(0).errors(), 1));
    stars.add(new Star("red", 24, 9, STARS.get(0).errors(), 1));
    FitView view = view(Clusters.RIGID, stars, Clusters.TYPICAL);
    List<StarProbabilities> members = MadeUpFit.allMembers(stars);

    for (Figure figure :
        List.of(
            DiagramFigure.whole(view),
            ProbabilityFigure.membership(view, members),
            ProbabilityFigure.binaries(view, members))) {
      assertThat(figure.caption()).contains("point to 2 stars beyond the axes");
      // The panel spans x = 31 to 234, and a triangle's path opens at its tip.
      assertThat(
              Pattern.compile("d=\"M(31.5|233.5) ([^L]+)L[^LZ]+L[^LZ]+Z")
                  .matcher(figure.svg())
                  .results()
                  .map(tip -> tip.group(1)))
          .containsExactly("31.5", "233.5");
    }
    assertThat(ResidualFigure.of(view, members).caption()).contains("Triangles");
  }

  @Test
  void aHundredThousandStarsMakeSmallFiles() throws IOException {
    Figure figure =
        DiagramFigure.whole(
            view(
                Clusters.PAPER,
                Clusters.stars(Clusters.TYPICAL, 80_000, 20_000, 3),
                Clusters.TYPICAL));

    assertThat(figure.svg().length()).isLessThan(200_000);
    assertThat(figure.drawing().pdf("").length).isLessThan(200_000);
    assertThat(figure.caption()).contains("Darker cells");
  }
}
