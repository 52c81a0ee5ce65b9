package org.coeval.output.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.coeval.inference.errors.Recovery;
import org.coeval.inference.errors.Summary;
import org.coeval.model.ClusterParameters;
import org.coeval.output.CaseResult;
import org.coeval.output.ComparedParameters;
import org.coeval.output.draw.Drawing;
import org.coeval.output.draw.Label;
import org.coeval.output.draw.Legend;
import org.coeval.output.draw.Palette;
import org.coeval.output.draw.Panel;
import org.coeval.output.draw.Pen;
import org.coeval.output.draw.Scale;
import org.coeval.output.draw.Symbol;
import org.coeval.output.draw.Typeface;
import org.coeval.output.draw.Xy;
import org.coeval.parameter.Parameter;

/** All the cases of a campaign on one chart, a panel for each of the four parameters. */
public final class CasesFigure {
  private static final double HEIGHT = 60;
  private static final double GAP = 3;

  /** More names than this would dwarf the chart; the page's table has them all. */
  private static final int MOST_NAMED = 30;

  private static final Pen SCATTER = Pen.solid(Palette.BLUE, 0.8);
  private static final Symbol CENTRE = Symbol.dot(Palette.BLUE, 3);

  private final List<CaseResult> cases;
  private final ComparedParameters compared;
  private final boolean simulated;
  private final Drawing drawing;

  private CasesFigure(List<CaseResult> cases, boolean simulated, Typeface typeface) {
    this.cases = cases;
    compared = ComparedParameters.among(cases);
    this.simulated = simulated;
    drawing = new Drawing(typeface);
  }

  /** One for the simulated cases and one for the real, where there are any. */
  public static List<Figure> all(List<CaseResult> cases, Typeface typeface) {
    List<Figure> figures = new ArrayList<>();
    String axes = " " + Titles.meaningOf(ComparedParameters.among(cases));
    if (cases.stream().anyMatch(CaseResult.Ensemble.class::isInstance)) {
      Legend legend =
          new Legend()
              .add(CENTRE, "Bias")
              .add(Symbol.line(SCATTER), "Scatter")
              .add(Symbol.area(Palette.LIGHT_GREY), "Quoted error");
      figures.add(
          new Figure(
              "recovery",
              "Bias and scatter",
              "Fit minus input for each simulated case: the mean and the standard deviation over"
                  + " its catalogues. The grey bar is the mean of the error bars that the fits"
                  + " gave."
                  + axes,
              new CasesFigure(cases, true, typeface).draw(legend)));
    }
    if (cases.stream().anyMatch(CaseResult.Single.class::isInstance)) {
      figures.add(
          new Figure(
              "clusters",
              "The fits",
              "The best fit of each catalogue, with its 1σ error." + axes,
              new CasesFigure(cases, false, typeface)
                  .draw(
                      new Legend().add(CENTRE, "Best fit").add(Symbol.line(SCATTER), "1σ error"))));
    }
    return figures;
  }

  private Drawing draw(Legend legend) {
    double top = legend.draw(drawing, Panel.LEFT, 1);
    SortedMap<Integer, CaseResult> shown = new TreeMap<>();
    for (int index = 0; index < cases.size(); index++) {
      CaseResult result = cases.get(index);
      if (simulated ? result instanceof CaseResult.Ensemble : result instanceof CaseResult.Single) {
        shown.put(index + 1, result);
      }
    }
    for (Parameter parameter : compared.inPlaceOf(ClusterParameters.MAIN)) {
      SortedMap<Integer, Summary> rows = new TreeMap<>();
      shown.forEach((number, result) -> rows.put(number, result.parameters().get(parameter)));
      panel(parameter, rows, top);
      top += HEIGHT + GAP;
    }
    if (shown.size() <= MOST_NAMED) {
      shown.forEach(this::name);
    }
    return drawing;
  }

  private void panel(Parameter parameter, SortedMap<Integer, Summary> rows, double top) {
    DoubleStream.Builder ends = DoubleStream.builder().add(simulated ? 0 : Double.NaN);
    for (Summary row : rows.values()) {
      ends.add(centre(row) - row.sigma()).add(centre(row)).add(centre(row) + row.sigma());
      ends.add(centre(row) - quotedSigma(row)).add(centre(row) + quotedSigma(row));
    }
    Scale numbers = Scale.counting("Case", cases.size());
    Panel panel =
        Panel.wide(
            drawing,
            top,
            HEIGHT,
            parameter == compared.reddening() ? numbers : numbers.bare(),
            Scale.rising(
                (simulated ? "Δ" : "") + Titles.of(parameter), Scale.around(ends.build())));
    double spacing = (Panel.RIGHT - Panel.LEFT) / cases.size();
    if (simulated) {
      Pen quoted = Pen.solid(Palette.LIGHT_GREY, Math.min(5, 0.7 * spacing));
      rows.forEach(
          (number, row) -> bar(panel, new Xy(number, centre(row)), quotedSigma(row), quoted));
      panel.level(0, Pen.solid(Palette.BLACK, 0.4));
    }
    rows.forEach(
        (number, row) -> {
          Xy centre = new Xy(number, centre(row));
          bar(panel, centre, row.sigma(), SCATTER);
          panel.mark(centre, spacing > 4 ? CENTRE : Symbol.dot(Palette.BLACK, 1.2));
        });
  }

  private static double quotedSigma(Summary row) {
    return row instanceof Recovery recovery ? recovery.quotedSigma() : row.sigma();
  }

  private double centre(Summary row) {
    return simulated ? row.bias() : row.value();
  }

  private static void bar(Panel panel, Xy centre, double reach, Pen pen) {
    if (reach > 0) {
      panel.curve(
          List.of(new Xy(centre.x(), centre.y() - reach), new Xy(centre.x(), centre.y() + reach)),
          pen);
    }
  }

  private void name(int number, CaseResult result) {
    double baseline = drawing.height() + 6;
    double left = Panel.LEFT - 18;
    drawing.text(Label.small(Integer.toString(number), left - 4, baseline, Label.Anchor.END));
    String name =
        drawing.typeface().shortened(result.name().full(), Label.SMALL, Panel.RIGHT - left);
    drawing.text(Label.small(name, left, baseline, Label.Anchor.START));
    drawing.extendTo(baseline + 3);
  }
}
