package org.coeval.output.figure;

import static org.coeval.model.ClusterParameters.AGE;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coeval.inference.errors.Estimate;
import org.coeval.inference.sample.Draw;
import org.coeval.isochrone.Landmarks;
import org.coeval.numeric.Interval;
import org.coeval.numeric.Rounding;
import org.coeval.output.draw.Cloud;
import org.coeval.output.draw.Drawing;
import org.coeval.output.draw.Legend;
import org.coeval.output.draw.Palette;
import org.coeval.output.draw.Panel;
import org.coeval.output.draw.Pen;
import org.coeval.output.draw.Symbol;
import org.coeval.output.draw.Xy;
import org.coeval.parameter.DisplayUnit;
import org.coeval.parameter.Parameters;
import org.coeval.photometry.Star;
import org.coeval.photometry.Window;

/** The stars with the fitted isochrones: the whole diagram, or the turn-off alone. */
final class DiagramFigure {
  private static final Pen YOUNGEST = Pen.dashed(Palette.BLUE, 0.6);
  private static final Pen OLDEST = new Pen(Palette.PURPLE, 0.7, List.of(4.5, 1.3, 1.0, 1.3));
  private static final Pen WINDOW = Pen.dashed(Palette.GREY, 0.5);
  private static final int STAR = 0x707070;
  private static final int LONE_STAR = 0xaaaaaa;
  private static final int LEFT_OUT = 0x9ccbe8;

  private static final Pen SAMPLED = Pen.solid(0xf5c89a, 0.5);
  private static final int BAND_DRAWS = 40;

  private final FitView view;
  private final List<Parameters> band;
  private final Drawing drawing;
  private final boolean hasAgeRange;
  private final Optional<Parameters> truth;

  private DiagramFigure(FitView view) {
    this.view = view;
    drawing = new Drawing(view.typeface);
    band = view.result.draws().stream().limit(BAND_DRAWS).map(Draw::parameters).toList();
    hasAgeRange = band.isEmpty() && view.result.estimates().get(AGE).sigma() > 0;
    truth = view.result.selection().truth();
  }

  static Figure whole(FitView view) {
    DiagramFigure figure = new DiagramFigure(view);
    Interval magnitudes = view.magnitudes();
    String notes =
        figure.draw(255, new Window(magnitudes, view.colours(magnitudes)), view.problem.stars());
    String corrected =
        view.problem.assumptions().model().correctsIsochrones()
            ? " The isochrones include the fitted correction."
            : "";
    return new Figure(
        "diagram",
        "Colour-magnitude diagram",
        (view.result.isSampled()
                ? "The stars and the isochrone of the quoted values, over others drawn from the"
                    + " posterior"
                : "The stars and the best isochrone")
            + (figure.hasAgeRange
                ? ", with the youngest and oldest on the 1σ error ellipsoid."
                : ".")
            + corrected
            + notes,
        figure.drawing);
  }

  /** From below the turn-off to the foot of the giant branch. */
  static Figure turnOff(FitView view) {
    List<Xy> best = view.curve(view.result.fit());
    Landmarks marks = view.population.isochrones().landmarks();
    Xy turnOff = best.get(marks.turnOff());
    List<Xy> subgiants = best.subList(marks.turnOff(), marks.giantBase() + 1);
    double top = subgiants.stream().mapToDouble(Xy::y).min().orElseThrow();
    Interval magnitudes = new Interval(top - 0.5, turnOff.y() + 1.1);
    Interval colours =
        FitView.span(
            best.subList(0, marks.giantBase() + 1).stream()
                .filter(place -> magnitudes.contains(place.y()))
                .mapToDouble(Xy::x));
    DiagramFigure figure = new DiagramFigure(view);
    Window frame = new Window(magnitudes, FitView.widened(colours, 0.06 + 0.1 * colours.width()));
    String notes =
        figure.draw(
            200,
            frame,
            view.problem.stars().stream()
                .filter(star -> magnitudes.contains(star.magnitude()))
                .toList());
    return new Figure(
        "turn-off",
        "The turn-off",
        (view.problem.stars().stream().anyMatch(frame::contains)
                ? "The part of the diagram that sets the age."
                : "No fitted star lies here, so the age rests on the rest of the diagram.")
            + notes,
        figure.drawing);
  }

  /** Returns what the caption should add about the stars. */
  private String draw(double height, Window frame, List<Star> fitted) {
    Interval colours = frame.colours();
    Interval magnitudes = frame.magnitudes();
    List<Star> outside = view.result.selection().outside();
    Window window = view.problem.assumptions().window();
    List<Double> levels = edges(window.magnitudes(), magnitudes);
    List<Double> uprights = edges(window.colours(), colours);
    Legend legend =
        legend(outside.stream().anyMatch(frame::contains), levels.size() + uprights.size() > 0);
    if (!fitted.stream().allMatch(frame::contains)) {
      legend.add(Symbol.arrowhead(STAR, 1, 0), "Beyond the axes");
    }
    Panel panel =
        view.diagramPanel(drawing, legend.draw(drawing, 8, 1), height, colours, magnitudes);

    truth.ifPresent(input -> view.draw(panel, input, FitView.INPUT));
    band.forEach(draw -> view.draw(panel, draw, SAMPLED));
    Cloud stars = new Cloud(panel, FitView.places(fitted)).markingEdges();
    new Cloud(panel, FitView.places(outside))
        .beside(stars)
        .draw(LEFT_OUT, Palette.PALE_BLUE, Palette.SKY);

    stars.draw(STAR, LONE_STAR, Palette.BLACK);
    levels.forEach(magnitude -> panel.level(magnitude, WINDOW));
    uprights.forEach(colour -> panel.upright(colour, WINDOW));
    if (hasAgeRange) {
      view.draw(panel, view.older(-1), YOUNGEST);
      view.draw(panel, view.older(1), OLDEST);
    }
    view.draw(panel, view.result.fit(), FitView.BEST);

    return (stars.isDense() ? " Darker cells hold more stars, on a logarithmic scale." : "")
        + FitView.edgeRemark(stars);
  }

  private Legend legend(boolean withLeftOut, boolean withWindow) {
    Legend legend =
        new Legend()
            .add(
                Symbol.line(FitView.BEST),
                (view.result.isSampled() ? "Median, " : "Best, ") + age(view.result.fit()));
    if (!band.isEmpty()) {
      legend.add(Symbol.line(Pen.solid(SAMPLED.colour(), 2)), "Posterior");
    }
    if (hasAgeRange) {
      legend
          .add(Symbol.line(YOUNGEST), "−1σ, " + age(view.older(-1)))
          .add(Symbol.line(OLDEST), "+1σ, " + age(view.older(1)));
    }
    truth.ifPresent(input -> legend.add(Symbol.line(FitView.INPUT), "Input, " + age(input)));
    legend.add(Symbol.dot(STAR, 2.2), "Stars fitted");
    if (withLeftOut) {
      legend.add(Symbol.dot(LEFT_OUT, 2.6), "Left out");
    }
    return withWindow ? legend.add(Symbol.line(WINDOW), "Window") : legend;
  }

  private String age(Parameters parameters) {
    Estimate estimate = view.result.estimates().get(AGE);
    DisplayUnit unit = DisplayUnit.of(AGE, estimate.value());
    return Rounding.to(unit.factor() * estimate.precision(), unit.factor() * parameters.get(AGE))
        + " "
        + unit.name();
  }

  private static List<Double> edges(Interval window, Interval shown) {
    return Stream.of(window.low(), window.high()).filter(shown::contains).toList();
  }
}
