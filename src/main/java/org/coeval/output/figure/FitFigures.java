package org.coeval.output.figure;

import java.util.ArrayList;
import java.util.List;
import org.coeval.astrometry.Members;
import org.coeval.input.InputException;
import org.coeval.likelihood.StarProbabilities;
import org.coeval.output.FitResult;
import org.coeval.output.draw.Typeface;
import org.coeval.parameter.Literature;

/** The figures of one fit. */
public final class FitFigures {
  private FitFigures() {}

  /** The diagram, and the posterior or else the ellipses. */
  public static List<Figure> chief(
      FitResult result, List<Literature> literature, Typeface typeface) {
    FitView view = new FitView(result, typeface);
    return List.of(
        DiagramFigure.whole(view),
        CornerFigure.of(view).orElseGet(() -> EllipsesFigure.of(view, literature)));
  }

  /** All that the model has something to show in. */
  public static List<Figure> all(FitResult result, List<Literature> literature, Typeface typeface) {
    FitView view = new FitView(result, typeface);
    List<StarProbabilities> probabilities = result.probabilities();
    List<Figure> figures = new ArrayList<>(chief(result, literature, typeface));
    figures.add(DiagramFigure.turnOff(view));
    result
        .selection()
        .members()
        .ifPresent(members -> figures.addAll(AstrometryFigures.of(view, members)));
    if (result.selection().warnings().stream().anyMatch(one -> one.code().equals(Members.NO_CLUMP))
        && view.problem.stars().stream().anyMatch(star -> star.astrometry().isPresent())) {
      figures.add(AstrometryFigures.ofField(view));
    }
    figures.add(ResidualFigure.of(view, probabilities));
    CorrectionFigure.of(view).ifPresent(figures::add);
    if (view.problem.assumptions().model().hasField()) {
      figures.add(ProbabilityFigure.membership(view, probabilities));
      figures.add(ProbabilityFigure.binaries(view, probabilities));
    }
    try {
      figures.add(CountsFigure.of(view));
    } catch (InputException offTheWindow) {
      // An isochrone that misses the window predicts no stars, as the diagram shows.
    }

    if (figures.stream().noneMatch(figure -> figure.name().equals(EllipsesFigure.NAME))) {
      figures.add(EllipsesFigure.of(view, literature));
    }
    figures.add(SearchFigure.of(view));
    return figures;
  }
}
