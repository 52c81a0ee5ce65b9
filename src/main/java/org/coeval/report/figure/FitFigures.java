package org.coeval.report.figure;

import java.util.ArrayList;
import java.util.List;
import org.coeval.input.InputException;
import org.coeval.likelihood.Model;
import org.coeval.likelihood.StarVerdict;
import org.coeval.report.draw.Typeface;
import org.coeval.result.FitResult;

/** The figures of one fit. */
public final class FitFigures {
  private FitFigures() {}

  /** The diagram and the ellipses. */
  public static List<Figure> chief(
      FitResult result, List<Literature> literature, Typeface typeface) {
    FitView view = new FitView(result, typeface);
    return List.of(DiagramFigure.whole(view), EllipsesFigure.of(view, literature));
  }

  /** All that the model has something to show in. */
  public static List<Figure> all(FitResult result, List<Literature> literature, Typeface typeface) {
    FitView view = new FitView(result, typeface);
    List<StarVerdict> verdicts = view.problem.verdicts(result.fit());
    List<Figure> figures = new ArrayList<>(chief(result, literature, typeface));
    figures.add(DiagramFigure.turnOff(view));
    figures.add(ResidualFigure.of(view, verdicts));
    if (view.problem.assumptions().model() != Model.PAPER) {
      figures.add(ProbabilityFigure.membership(view, verdicts));
      figures.add(ProbabilityFigure.binaries(view, verdicts));
    }
    try {
      figures.add(CountsFigure.of(view));
    } catch (InputException offTheWindow) {
      // An isochrone that misses the window predicts no stars, as the diagram shows.
    }

    figures.add(SearchFigure.of(view));
    return figures;
  }
}
