package org.coeval.output.figure;

import static org.coeval.model.ClusterParameters.AGE;
import static org.coeval.model.ClusterParameters.AV;
import static org.coeval.model.ClusterParameters.EBV;
import static org.coeval.model.ClusterParameters.FEH;
import static org.coeval.model.ClusterParameters.LOGAGE;
import static org.coeval.model.ClusterParameters.MODULUS;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.coeval.inference.errors.Estimate;
import org.coeval.inference.sample.Draw;
import org.coeval.numeric.Interval;
import org.coeval.output.FitResult;
import org.coeval.output.draw.Drawing;
import org.coeval.output.draw.Legend;
import org.coeval.output.draw.Palette;
import org.coeval.output.draw.Panel;
import org.coeval.output.draw.Pen;
import org.coeval.output.draw.Scale;
import org.coeval.output.draw.Symbol;
import org.coeval.output.draw.Typeface;
import org.coeval.output.draw.Xy;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;

/** The posterior of age, metallicity, distance and dust: each alone, and each pair. */
final class CornerFigure {
  private static final Map<Parameter, String> TITLES =
      Map.of(
          LOGAGE,
          "log age",
          AGE,
          "Age (Gyr)",
          FEH,
          "[Fe/H]",
          MODULUS,
          "Modulus",
          AV,
          "A(V)",
          EBV,
          "E(B−V)");
  private static final double GAP = 3;
  private static final int BINS = 24;

  /** Fewer draws than this make no contour worth showing. */
  private static final int LEAST_DRAWS = 100;

  private static final Pen OUTLINE = Pen.solid(Palette.BLUE, 0.6);
  private static final Pen PERCENTILE = Pen.dotted(Palette.VERMILION, 0.6);
  private static final Symbol MEDIAN = Symbol.dot(Palette.VERMILION, 3.2);
  private static final Symbol PEAK = Symbol.openSquare(Palette.BLACK);
  private static final Symbol INPUT = Symbol.diamond(Palette.GREEN);

  private final FitResult result;
  private final List<Parameters> draws;

  private CornerFigure(FitResult result) {
    this.result = result;
    draws = result.draws().stream().map(Draw::parameters).toList();
  }

  /** Nothing without enough draws, or where all four are fixed. */
  static Optional<Figure> of(FitView view) {
    CornerFigure figure = new CornerFigure(view.result);
    Map<Parameter, Estimate> estimates = view.result.estimates().parameters();
    boolean newer = estimates.containsKey(LOGAGE);
    List<Parameter> axes =
        Stream.of(
                newer && view.result.estimates().get(AGE).interval().low() < 4 ? LOGAGE : AGE,
                FEH,
                MODULUS,
                newer ? AV : EBV)
            .filter(p -> !view.result.estimates().get(p).fixed())
            .toList();
    if (figure.draws.size() < LEAST_DRAWS || axes.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Figure(
            "corner",
            "The posterior",
            "From "
                + figure.draws.size()
                + " draws. The contours hold 68% and 95% of them. Above each column is that"
                + " parameter alone, with its median and its 16th and 84th percentiles.",
            figure.draw(axes, view.typeface)));
  }

  private Drawing draw(List<Parameter> axes, Typeface typeface) {
    Drawing drawing = new Drawing(typeface);
    Legend legend =
        new Legend()
            .add(MEDIAN, "Median")
            .add(PEAK, "Peak")
            .add(Symbol.area(Palette.SKY), "68%")
            .add(Symbol.area(Palette.PALE_BLUE), "95%");
    result.selection().truth().ifPresent(known -> legend.add(INPUT, "Input"));
    double top = legend.draw(drawing, 8, 1);
    double side = (Panel.RIGHT + 4 - Panel.LEFT - (axes.size() - 1) * GAP) / axes.size();
    for (int row = 0; row < axes.size(); row++) {
      for (int column = 0; column <= row; column++) {
        Rectangle2D box =
            new Rectangle2D.Double(
                Panel.LEFT + column * (side + GAP), top + row * (side + GAP), side, side);
        Scale across =
            row == axes.size() - 1 ? scale(axes.get(column)) : scale(axes.get(column)).bare();
        if (column == row) {
          histogram(
              new Panel(drawing, box, across, Scale.rising("", new Interval(0, 1.1))),
              axes.get(row));
        } else {
          Scale up = scale(axes.get(row));
          contours(
              new Panel(drawing, box, across, column == 0 ? up : up.bare()),
              axes.get(column),
              axes.get(row));
        }
      }
    }
    return drawing;
  }

  private Scale scale(Parameter parameter) {
    return Scale.rising(Objects.requireNonNull(TITLES.get(parameter)), range(parameter));
  }

  /** All but the furthest hundredth of the draws, and the peak. */
  private Interval range(Parameter parameter) {
    double[] values = draws.stream().mapToDouble(draw -> draw.get(parameter)).toArray();
    return Scale.around(
        DoubleStream.concat(
            DoubleStream.of(
                StatUtils.percentile(values, 0.5),
                StatUtils.percentile(values, 99.5),
                result.estimates().get(parameter).peak()),
            result.selection().truth().stream().mapToDouble(input -> input.get(parameter))));
  }

  private void histogram(Panel panel, Parameter parameter) {
    Interval range = range(parameter);
    double[] counts = new double[BINS];
    draws.stream()
        .mapToDouble(draw -> draw.get(parameter))
        .filter(range::contains)
        .forEach(
            value ->
                counts[Math.min(BINS - 1, (int) (BINS * (value - range.low()) / range.width()))]++);
    List<Xy> steps = new ArrayList<>(List.of(new Xy(range.low(), 0)));
    for (int bin = 0; bin < BINS; bin++) {
      double height = counts[bin] / StatUtils.max(counts);
      steps.add(new Xy(range.at((double) bin / BINS), height));
      steps.add(new Xy(range.at((bin + 1.0) / BINS), height));
    }
    steps.add(new Xy(range.high(), 0));
    panel.area(steps, Palette.PALE_BLUE);
    panel.curve(steps, OUTLINE);
    Estimate estimate = result.estimates().get(parameter);
    panel.upright(estimate.interval().low(), PERCENTILE);
    panel.upright(estimate.interval().high(), PERCENTILE);
    panel.upright(estimate.value(), FitView.BEST);
  }

  private void contours(Panel panel, Parameter across, Parameter up) {
    Function<Parameters, Xy> place = values -> new Xy(values.get(across), values.get(up));
    Contours contours = new Contours(draws.stream().map(place).toList(), range(across), range(up));
    List<List<Xy>> outer = contours.enclosing(0.95);
    List<List<Xy>> inner = contours.enclosing(0.68);
    outer.forEach(curve -> panel.area(curve, Palette.PALE_BLUE));
    inner.forEach(curve -> panel.area(curve, Palette.SKY));
    Stream.concat(outer.stream(), inner.stream()).forEach(curve -> panel.curve(curve, OUTLINE));
    result.selection().truth().ifPresent(input -> panel.mark(place.apply(input), INPUT));
    panel.mark(place.apply(result.solution().best().parameters()), PEAK);
    panel.mark(place.apply(result.fit()), MEDIAN);
  }
}
