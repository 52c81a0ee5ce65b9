package org.coeval.output.figure;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.coeval.likelihood.StarProbabilities;
import org.coeval.numeric.Interval;
import org.coeval.output.draw.Cloud;
import org.coeval.output.draw.ColourBar;
import org.coeval.output.draw.Drawing;
import org.coeval.output.draw.Panel;
import org.coeval.photometry.Star;

/** The fitted stars, coloured by what the fit makes of each. */
final class ProbabilityFigure {
  private ProbabilityFigure() {}

  static Figure membership(FitView view, List<StarProbabilities> probabilities) {
    return draw(
        view,
        "membership",
        "Membership",
        "The probability that each star is a single star or a binary on the isochrone. Blue"
            + " stragglers"
            + view.unlessHeliumBurning(" and stars past the giant branch")
            + " are not modelled, and score low.",
        "Probability of membership",
        view.problem.stars(),
        star -> probabilities.get(star).membership());
  }

  static Figure binaries(FitView view, List<StarProbabilities> probabilities) {
    int[] members =
        IntStream.range(0, probabilities.size())
            .filter(star -> probabilities.get(star).membership() >= 0.5)
            .toArray();
    return draw(
        view,
        "binaries",
        "Binaries",
        "The probability that each likely member has an unresolved companion. A faint companion"
            + " hardly moves a star, so those on the isochrone keep some probability.",
        "Probability of being a binary",
        Arrays.stream(members).mapToObj(view.problem.stars()::get).toList(),
        member -> probabilities.get(members[member]).binary());
  }

  private static Figure draw(
      FitView view,
      String name,
      String title,
      String caption,
      String shading,
      List<Star> stars,
      IntToDoubleFunction probability) {
    Drawing drawing = new Drawing(view.typeface);
    Interval magnitudes = FitView.widened(view.fittedMagnitudes(), 0.25);
    Panel panel =
        view.diagramPanel(
            drawing, ColourBar.draw(drawing, shading), 240, view.colours(magnitudes), magnitudes);
    Cloud cloud = new Cloud(panel, FitView.places(stars)).markingEdges();
    cloud.drawShaded(probability);
    return new Figure(name, title, caption + FitView.edgeRemark(cloud), drawing);
  }
}
