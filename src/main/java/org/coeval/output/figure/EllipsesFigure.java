package org.coeval.output.figure;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.RealMatrix;
import org.coeval.inference.errors.Estimate;
import org.coeval.model.ClusterParameters;
import org.coeval.output.FitResult;
import org.coeval.output.draw.Drawing;
import org.coeval.output.draw.Legend;
import org.coeval.output.draw.Palette;
import org.coeval.output.draw.Panel;
import org.coeval.output.draw.Pen;
import org.coeval.output.draw.Scale;
import org.coeval.output.draw.Symbol;
import org.coeval.output.draw.Xy;
import org.coeval.parameter.DisplayUnit;
import org.coeval.parameter.Literature;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;
import org.coeval.store.Outcome;
import org.jspecify.annotations.Nullable;

/** The six projections of the error ellipsoid, as a triangle of panels. */
final class EllipsesFigure {
  static final String NAME = "ellipses";
  private static final List<Parameter> AXES = ClusterParameters.MAIN;
  private static final double GAP = 3;
  private static final double SIDE = (Panel.RIGHT + 4 - Panel.LEFT - 2 * GAP) / 3;
  private static final Pen ONE_SIGMA = Pen.solid(Palette.BLUE, 0.8);
  private static final Pen TWO_SIGMA = Pen.dashed(Palette.BLUE, 0.5);
  private static final Symbol BEST = Symbol.dot(Palette.VERMILION, 3.6);
  private static final Symbol MEAN = Symbol.openSquare(Palette.BLACK);
  private static final Symbol INPUT = Symbol.diamond(Palette.GREEN);
  private static final List<Integer> SOURCE_COLOURS =
      List.of(Palette.PURPLE, Palette.ORANGE, Palette.BLACK, Palette.SKY);

  private final FitResult result;
  private final List<Literature> literature;
  private final List<Parameters> realisations;

  private EllipsesFigure(FitResult result, List<Literature> literature) {
    this.result = result;
    this.literature = literature;
    realisations = result.realisations().stream().map(Outcome.Finished::fit).toList();
  }

  static Figure of(FitView view, List<Literature> literature) {
    EllipsesFigure figure = new EllipsesFigure(view.result, literature);
    Drawing drawing = new Drawing(view.typeface);
    double top = figure.legend().draw(drawing, 8, 1);
    for (int row = 1; row < AXES.size(); row++) {
      for (int column = 0; column < row; column++) {
        Scale across = figure.scale(AXES.get(column));
        Scale up = figure.scale(AXES.get(row));
        Rectangle2D box =
            new Rectangle2D.Double(
                Panel.LEFT + column * (SIDE + GAP), top + (row - 1) * (SIDE + GAP), SIDE, SIDE);
        figure.fill(
            new Panel(
                drawing,
                box,
                row == AXES.size() - 1 ? across : across.bare(),
                column == 0 ? up : up.bare()),
            column,
            row);
      }
    }

    return new Figure(
        NAME,
        "Error ellipses",
        "Projections of the error ellipsoid about the quoted values, from "
            + view.result.errorSource()
            + ". In two dimensions the 1σ ellipse holds 39% and the 2σ one 86%. "
            + Titles.meaningOfAxes(view.diagram)
            + (literature.isEmpty()
                ? ""
                : " A source that gives one of a panel's two values is a line."),
        drawing);
  }

  private Legend legend() {
    Legend legend =
        new Legend()
            .add(BEST, "Best fit")
            .add(Symbol.line(ONE_SIGMA), "1σ")
            .add(Symbol.line(TWO_SIGMA), "2σ");
    if (!realisations.isEmpty()) {
      legend.add(Symbol.dot(Palette.DARK_GREY, 2), "Realisations").add(MEAN, "Their mean");
    }
    result.selection().truth().ifPresent(known -> legend.add(INPUT, "Input"));
    for (int index = 0; index < literature.size(); index++) {
      legend.add(Symbol.cross(pen(index)), literature.get(index).source());
    }
    return legend;
  }

  private Scale scale(Parameter parameter) {
    Estimate estimate = result.estimates().get(parameter);
    DoubleStream.Builder values =
        DoubleStream.builder()
            .add(estimate.value() - 2.1 * estimate.sigma())
            .add(estimate.value() + 2.1 * estimate.sigma());
    realisations.forEach(fit -> values.add(fit.get(parameter)));
    result.selection().truth().ifPresent(input -> values.add(input.get(parameter)));
    literature.stream()
        .flatMap(source -> Stream.ofNullable(source.values().get(parameter)))
        .forEach(
            value -> values.add(value.mean() - value.sigma()).add(value.mean() + value.sigma()));
    DisplayUnit unit = DisplayUnit.of(parameter, estimate.value());
    return Scale.rising(Titles.of(parameter, unit), Scale.around(values.build()))
        .labelledTimes(unit.factor());
  }

  private void fill(Panel panel, int column, int row) {
    Function<Parameters, Xy> place =
        one -> new Xy(one.get(AXES.get(column)), one.get(AXES.get(row)));
    RealMatrix covariance = result.estimates().covariance();
    Ellipse ellipse =
        new Ellipse(
            place.apply(result.fit()),
            covariance.getEntry(column, column),
            covariance.getEntry(row, row),
            covariance.getEntry(column, row));
    panel.area(ellipse.outline(1), Palette.PALE_BLUE);
    List<Xy> fits = realisations.stream().map(place).toList();
    fits.forEach(
        fit -> panel.mark(fit, Symbol.dot(Palette.DARK_GREY, fits.size() > 200 ? 0.9 : 1.7)));
    panel.curve(ellipse.outline(1), ONE_SIGMA);
    panel.curve(ellipse.outline(2), TWO_SIGMA);
    for (int index = 0; index < literature.size(); index++) {
      Map<Parameter, Literature.Value> values = literature.get(index).values();
      cross(panel, values.get(AXES.get(column)), values.get(AXES.get(row)), pen(index));
    }
    if (!fits.isEmpty()) {
      panel.mark(
          new Xy(
              fits.stream().collect(Collectors.averagingDouble(Xy::x)),
              fits.stream().collect(Collectors.averagingDouble(Xy::y))),
          MEAN);
    }
    result.selection().truth().ifPresent(input -> panel.mark(place.apply(input), INPUT));
    panel.mark(ellipse.centre(), BEST);
  }

  private static void cross(
      Panel panel, Literature.@Nullable Value x, Literature.@Nullable Value y, Pen pen) {
    Pen thin = Pen.dotted(pen.colour(), 0.6);
    if (x != null && y != null) {
      panel.mark(new Xy(x.mean(), y.mean()), Symbol.cross(pen));
      panel.curve(
          List.of(new Xy(x.mean() - x.sigma(), y.mean()), new Xy(x.mean() + x.sigma(), y.mean())),
          pen);
      panel.curve(
          List.of(new Xy(x.mean(), y.mean() - y.sigma()), new Xy(x.mean(), y.mean() + y.sigma())),
          pen);
    } else if (x != null) {
      panel.upright(x.mean(), thin);
    } else if (y != null) {
      panel.level(y.mean(), thin);
    }
  }

  private static Pen pen(int source) {
    return Pen.solid(SOURCE_COLOURS.get(source % SOURCE_COLOURS.size()), 0.9);
  }
}
