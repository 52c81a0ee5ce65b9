package org.coeval.output.figure;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coeval.isochrone.sequence.CorrectedIsochrones;
import org.coeval.model.Assumptions;
import org.coeval.model.Sequence;
import org.coeval.numeric.Interval;
import org.coeval.output.draw.Drawing;
import org.coeval.output.draw.Palette;
import org.coeval.output.draw.Panel;
import org.coeval.output.draw.Pen;
import org.coeval.output.draw.Scale;
import org.coeval.output.draw.Xy;

/** How far the fitted isochrone was moved in colour, to lie on the observed main sequence. */
final class CorrectionFigure {
  /** In mag: the axis reaches at least this far to each side. */
  private static final double LEAST_REACH = 0.05;

  private CorrectionFigure() {}

  /** Empty where the isochrone is as published. */
  static Optional<Figure> of(FitView view) {
    List<Xy> shifts = shifts(view);
    Interval magnitudes = FitView.widened(view.fittedMagnitudes(), 0.25);
    double largest =
        shifts.stream()
            .filter(place -> magnitudes.contains(place.y()))
            .mapToDouble(place -> Math.abs(place.x()))
            .max()
            .orElse(0);
    if (largest == 0) {
      return Optional.empty();
    }
    double reach = Math.max(LEAST_REACH, 1.15 * largest);
    Drawing drawing = new Drawing(view.typeface);
    Panel panel =
        Panel.wider(
            drawing,
            3,
            200,
            Scale.rising(
                "Correction to " + Titles.colourAxis(view.diagram), new Interval(-reach, reach)),
            Scale.falling(Titles.magnitudeAxis(view.diagram), magnitudes));
    panel.upright(0, Pen.solid(Palette.BLACK, 0.4));
    panel.curve(shifts, FitView.BEST);
    return Optional.of(
        new Figure(
            "colour-correction",
            "The colour correction",
            "What was added to the published isochrone's colour, to put its dwarfs on the observed"
                + " main sequence. It is not fitted to this cluster. --colour-correction none turns"
                + " it off.",
            drawing));
  }

  /** At each apparent magnitude, as far as the tip of the giant branch. */
  private static List<Xy> shifts(FitView view) {
    if (!(view.population.isochrones() instanceof CorrectedIsochrones corrected)) {
      return List.of();
    }
    Assumptions assumptions = view.problem.assumptions();
    Sequence own = assumptions.sequence(view.result.fit());
    Sequence published =
        assumptions
            .model()
            .cluster(
                view.population.on(corrected.published()), assumptions.window(), view.result.fit())
            .sequence();
    return IntStream.rangeClosed(0, own.landmarks().tip())
        .mapToObj(
            point ->
                new Xy(
                    own.at(point).colour() - published.at(point).colour(),
                    own.at(point).magnitude()))
        .toList();
  }
}
