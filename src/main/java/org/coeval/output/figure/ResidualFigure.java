package org.coeval.output.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.coeval.input.Plural;
import org.coeval.likelihood.StarProbabilities;
import org.coeval.numeric.Interval;
import org.coeval.output.draw.Cloud;
import org.coeval.output.draw.Drawing;
import org.coeval.output.draw.Legend;
import org.coeval.output.draw.Palette;
import org.coeval.output.draw.Panel;
import org.coeval.output.draw.Pen;
import org.coeval.output.draw.Scale;
import org.coeval.output.draw.Symbol;
import org.coeval.output.draw.Xy;
import org.coeval.photometry.Star;

/** Colour residual against magnitude, with the isochrone's correction and its prior. */
final class ResidualFigure {
  private static final double BIN_HEIGHT = 0.2;
  private static final int LEAST_IN_BIN = 12;
  private static final Symbol MEDIAN = Symbol.diamond(Palette.BLUE);

  private ResidualFigure() {}

  static Figure of(FitView view, List<StarProbabilities> probabilities) {
    Residuals residuals = new Residuals(view);
    List<Star> likely =
        IntStream.range(0, probabilities.size())
            .filter(
                star ->
                    probabilities.get(star).membership() >= 0.5
                        && probabilities.get(star).heliumBurning() < 0.5)
            .mapToObj(view.problem.stars()::get)
            .toList();
    List<Xy> members =
        likely.stream()
            .map(residuals::of)
            .flatMap(Optional::stream)
            .sorted(Comparator.comparingDouble(Xy::y))
            .toList();
    List<List<Xy>> band = residuals.priorBand();
    boolean corrected = view.problem.assumptions().model().correctsIsochrones();
    Interval magnitudes = FitView.widened(view.fittedMagnitudes(), 0.25);

    Drawing drawing = new Drawing(view.typeface);
    Legend legend =
        new Legend().add(Symbol.dot(Palette.GREY, 2.2), "Members").add(MEDIAN, "Median");
    if (corrected) {
      legend
          .add(Symbol.line(FitView.BEST), "Correction")
          .add(Symbol.area(Palette.PALE_BLUE), "Prior, 1σ");
    }
    double reach =
        Math.max(
            reach(members, 96),
            reach(
                Stream.concat(band.stream().flatMap(List::stream), residuals.correction().stream())
                    .filter(place -> magnitudes.contains(place.y()))
                    .toList(),
                100));
    Panel panel =
        Panel.wider(
            drawing,
            legend.draw(drawing, 8, 1),
            240,
            Scale.rising(
                "Residual in " + Titles.colourAxis(view.diagram), new Interval(-reach, reach)),
            Scale.falling(Titles.magnitudeAxis(view.diagram), magnitudes));
    band.forEach(stretch -> panel.area(stretch, Palette.PALE_BLUE));
    Cloud cloud = new Cloud(panel, members).markingEdges();
    cloud.draw(Palette.GREY, 0xb4b4b4, Palette.BLACK);
    panel.upright(0, Pen.solid(Palette.BLACK, 0.4));
    medians(members).forEach(median -> panel.mark(median, MEDIAN));
    if (corrected) {
      panel.curve(residuals.correction(), Pen.solid(Palette.VERMILION, 1.1));
    }
    return new Figure(
        "residuals",
        "Colour residuals",
        "Each likely member's colour minus the isochrone's at its magnitude"
            + (corrected ? ", before the fitted correction in colour" : "")
            + ". Binaries lie to the red, and residuals spread where the isochrone runs level."
            + FitView.edgeRemark(cloud)
            + (members.size() < likely.size()
                ? " The isochrone does not reach the magnitude of "
                    + Plural.of(likely.size() - members.size(), "other member")
                    + "."
                : ""),
        drawing);
  }

  /** A little more than this percentile of the residuals' sizes. */
  private static double reach(List<Xy> residuals, double percentile) {
    double[] sizes = residuals.stream().mapToDouble(place -> Math.abs(place.x())).toArray();
    return Math.max(0.01, sizes.length == 0 ? 0 : 1.3 * StatUtils.percentile(sizes, percentile));
  }

  /** For residuals in order of magnitude. */
  private static List<Xy> medians(List<Xy> residuals) {
    List<Xy> medians = new ArrayList<>();
    int first = 0;
    for (int last = 0; last < residuals.size(); last++) {
      List<Xy> bin = residuals.subList(first, last + 1);
      if (bin.size() >= LEAST_IN_BIN && residuals.get(last).y() - bin.get(0).y() >= BIN_HEIGHT) {
        double[] colours = bin.stream().mapToDouble(Xy::x).toArray();
        medians.add(new Xy(StatUtils.percentile(colours, 50), bin.get(bin.size() / 2).y()));
        first = last + 1;
      }
    }
    return medians;
  }
}
