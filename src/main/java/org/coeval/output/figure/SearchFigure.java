package org.coeval.output.figure;

import static org.coeval.model.ClusterParameters.AGE;
import static org.coeval.model.ClusterParameters.FEH;
import static org.coeval.model.ClusterParameters.OFFSET;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.coeval.inference.genetic.TracePoint;
import org.coeval.numeric.Interval;
import org.coeval.output.draw.Drawing;
import org.coeval.output.draw.Legend;
import org.coeval.output.draw.Palette;
import org.coeval.output.draw.Panel;
import org.coeval.output.draw.Pen;
import org.coeval.output.draw.Scale;
import org.coeval.output.draw.Symbol;
import org.coeval.output.draw.Xy;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;

/** The best agent of each generation of the genetic search. */
final class SearchFigure {
  private static final double HEIGHT = 62;
  private static final double GAP = 3;
  private static final Pen AGENT = Pen.solid(Palette.BLUE, 1);
  private static final Pen REFINED = Pen.dashed(Palette.VERMILION, 0.8);
  private static final Pen STAGE = Pen.solid(Palette.LIGHT_GREY, 0.7);

  private final Drawing drawing;
  private final List<TracePoint> trace;
  private final Collection<List<TracePoint>> stages;
  private final Scale generations;
  private double top;

  private SearchFigure(FitView view) {
    drawing = new Drawing(view.typeface);
    trace = view.result.solution().trace();
    stages =
        trace.stream()
            .collect(
                Collectors.groupingBy(TracePoint::blur, LinkedHashMap::new, Collectors.toList()))
            .values();
    generations = Scale.counting("Generation", trace.size());
  }

  static Figure of(FitView view) {
    SearchFigure figure = new SearchFigure(view);
    Optional<Parameters> truth = view.result.selection().truth();
    Legend legend =
        new Legend()
            .add(Symbol.line(AGENT), "Best agent")
            .add(Symbol.line(REFINED), "After refinement");
    truth.ifPresent(known -> legend.add(Symbol.line(FitView.INPUT), "Input"));
    figure.top = legend.draw(figure.drawing, Panel.LEFT, 1);
    figure.panel(
        "Log-likelihood",
        TracePoint::fitness,
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        false);
    for (Parameter parameter : List.of(AGE, FEH, OFFSET)) {
      figure.panel(
          Titles.of(parameter),
          point -> point.parameters().get(parameter),
          OptionalDouble.of(view.result.fit().get(parameter)),
          truth.stream().mapToDouble(input -> input.get(parameter)).findFirst(),
          parameter == OFFSET);
    }
    String blurs =
        figure.stages.stream()
            .map(stage -> Double.toString(stage.get(0).blur()))
            .collect(Collectors.joining(", "));
    return new Figure(
        "search",
        "The genetic search",
        "The best agent of each generation. The search blurs the stars ("
            + blurs
            + " mag) and narrows the blur at each grey line, so its likelihood, which includes the"
            + " priors, compares only between two lines. Refinement then fits the whole model, from"
            + " the best agents and from other starts.",
        figure.drawing);
  }

  private void panel(
      String title,
      ToDoubleFunction<TracePoint> value,
      OptionalDouble refined,
      OptionalDouble input,
      boolean last) {
    Interval range =
        Scale.around(
            DoubleStream.concat(
                trace.stream().mapToDouble(value),
                DoubleStream.concat(refined.stream(), input.stream())));
    Panel panel =
        Panel.wide(
            drawing,
            top,
            HEIGHT,
            last ? generations : generations.bare(),
            Scale.rising(title, range));
    top += HEIGHT + GAP;
    input.ifPresent(level -> panel.level(level, FitView.INPUT));
    refined.ifPresent(level -> panel.level(level, REFINED));
    stages.stream().skip(1).forEach(stage -> panel.upright(stage.get(0).generation() - 0.5, STAGE));
    for (List<TracePoint> stage : stages) {
      List<Xy> steps = new ArrayList<>();
      for (TracePoint point : stage) {
        steps.add(new Xy(point.generation() - 0.5, value.applyAsDouble(point)));
        steps.add(new Xy(point.generation() + 0.5, value.applyAsDouble(point)));
      }
      panel.curve(steps, AGENT);
    }
  }
}
