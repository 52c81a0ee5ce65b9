package org.coeval.output.figure;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.coeval.numeric.Interval;
import org.coeval.output.draw.Drawing;
import org.coeval.output.draw.Legend;
import org.coeval.output.draw.Palette;
import org.coeval.output.draw.Panel;
import org.coeval.output.draw.Pen;
import org.coeval.output.draw.Scale;
import org.coeval.output.draw.Symbol;
import org.coeval.output.draw.Xy;

/** Observed against predicted star counts, with their difference below. */
final class CountsFigure {
  private static final double FLOOR = 0.5;
  private static final Pen PREDICTED = Pen.solid(Palette.VERMILION, 0.9);
  private static final Pen FIELD = Pen.dashed(Palette.BLUE, 0.7);
  private static final Pen ERROR = Pen.solid(Palette.BLACK, 0.5);
  private static final Symbol OBSERVED = Symbol.dot(Palette.BLACK, 2.6);

  private CountsFigure() {}

  static Figure of(FitView view) {
    StarCounts counts = StarCounts.of(view.problem, view.result.fit(), view.fittedMagnitudes());
    List<StarCounts.Bin> bins = counts.bins();
    boolean hasField = bins.stream().anyMatch(bin -> bin.field() > FLOOR);
    Legend legend = new Legend().add(OBSERVED, "Observed").add(Symbol.line(PREDICTED), "Predicted");
    if (hasField) {
      legend.add(Symbol.line(FIELD), "Field alone");
    }
    Drawing drawing = new Drawing(view.typeface);
    double top = legend.draw(drawing, Panel.LEFT, 1);
    Scale magnitudes =
        Scale.rising(Titles.magnitudeAxis(view.diagram), FitView.widened(counts.range(), 0.1));
    double most =
        bins.stream()
            .mapToDouble(bin -> Math.max(bin.observed(), bin.predicted()))
            .max()
            .orElseThrow();
    Panel above =
        Panel.wide(
            drawing,
            top,
            140,
            magnitudes.bare(),
            new Scale("Stars in bin", FLOOR, Math.max(12, 2 * most), Scale.Kind.LOGARITHMIC));
    double worst =
        Math.max(3, bins.stream().mapToDouble(bin -> Math.abs(excess(bin))).max().orElseThrow());
    Panel below =
        Panel.wide(
            drawing,
            top + 143,
            52,
            magnitudes,
            Scale.rising("Excess (σ)", new Interval(-1.25 * worst, 1.25 * worst)));

    if (hasField) {
      above.curve(steps(bins, StarCounts.Bin::field), FIELD);
    }
    above.curve(steps(bins, StarCounts.Bin::predicted), PREDICTED);
    below.level(0, PREDICTED);
    for (StarCounts.Bin bin : bins) {
      double middle = bin.magnitudes().at(0.5);
      double error = Math.sqrt(bin.observed());
      if (bin.observed() > 0) {
        above.curve(
            List.of(onAxis(middle, bin.observed() - error), onAxis(middle, bin.observed() + error)),
            ERROR);
        above.mark(onAxis(middle, bin.observed()), OBSERVED);
      }
      below.mark(new Xy(middle, excess(bin)), OBSERVED);
    }
    return new Figure(
        "counts",
        "Star counts",
        String.format(
            Locale.ROOT,
            "Stars in bins of %.2f mag with their Poisson errors, and the counts of catalogues"
                + " simulated from the fit.%s%s",
            bins.get(0).magnitudes().width(),
            view.unlessHeliumBurning(
                " A horizontal branch or red clump is not modelled, and shows as an excess."),
            hasField
                ? " The field's spread in magnitude is taken from the data, so it tests nothing."
                : ""),
        drawing);
  }

  /** The signed root of the Poisson deviance, which is near to normal even for a few stars. */
  private static double excess(StarCounts.Bin bin) {
    double expected = Math.max(1e-3, bin.predicted());
    double seen = bin.observed();
    double deviance = 2 * (expected - seen + (seen > 0 ? seen * FastMath.log(seen / expected) : 0));
    return Math.copySign(Math.sqrt(Math.max(0, deviance)), seen - expected);
  }

  private static List<Xy> steps(List<StarCounts.Bin> bins, ToDoubleFunction<StarCounts.Bin> count) {
    return bins.stream()
        .flatMap(
            bin ->
                Stream.of(bin.magnitudes().low(), bin.magnitudes().high())
                    .map(edge -> onAxis(edge, count.applyAsDouble(bin))))
        .toList();
  }

  /** Zero has no logarithm, so small counts go just below the frame. */
  private static Xy onAxis(double magnitude, double count) {
    return new Xy(magnitude, Math.max(FLOOR / 2, count));
  }
}
