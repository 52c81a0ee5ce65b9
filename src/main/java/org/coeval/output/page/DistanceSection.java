package org.coeval.output.page;

import static org.coeval.model.ClusterParameters.DISTANCE;
import static org.coeval.model.ClusterParameters.MODULUS;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.coeval.inference.Climber;
import org.coeval.inference.errors.Estimates;
import org.coeval.likelihood.Posteriors;
import org.coeval.output.FitResult;
import org.coeval.parameter.Parameters;
import org.coeval.problem.ClusterParallax;
import org.coeval.problem.Problem;

/** The distance from the parallaxes beside that from the photometry, as a check on both. */
final class DistanceSection {
  /** A parallax of fewer standard deviations than this gives a bound, and not a distance. */
  private static final double MEASURED = 3;

  private DistanceSection() {}

  /** Nothing, if the fit used no parallaxes. */
  static void addTo(Html html, FitResult result) {
    Problem problem = result.selection().problem();
    if (problem.parallax().isEmpty()) {
      return;
    }
    ClusterParallax parallax = problem.parallax().get();
    Problem alone = Problem.of(problem.assumptions(), problem.stars());
    Parameters peak = new Climber(new Posteriors(alone)).climb(result.fit()).parameters();
    html.heading("Distance");
    html.table(
        List.of("From", "Distance (pc)", "Modulus (mag)"),
        List.of(
            fromParallax(parallax),
            row("Photometry alone", Estimates.of(alone, peak, List.of())),
            row("Both", result.estimates())));
    html.paragraph(
        String.format(
            Locale.ROOT,
            "The mean parallax of %s stars is %s mas, with a floor of %.3f mas in its error; %.0f%%"
                + " of them are outliers.%s The photometric distance is that of the nearest peak"
                + " without the parallaxes, with errors from its curvature.",
            Numbers.count(parallax.stars()),
            Numbers.withError(parallax.mean(), parallax.sigma()),
            ClusterParallax.FLOOR,
            100 * parallax.outliers(),
            parallax.hasDepth()
                ? " The cluster is "
                    + Numbers.twoDecimals(parallax.depth())
                    + " mag deep, so the figures show each star as it would be at the mean"
                    + " distance."
                : ""));
  }

  private static List<String> fromParallax(ClusterParallax parallax) {
    String name = "Parallaxes alone";
    if (parallax.mean() < MEASURED * parallax.sigma()) {
      double nearest = parallax.distances(2).low();
      return List.of(
          name,
          "over " + Numbers.plain(nearest / 10, nearest) + " (2σ)",
          "over " + Numbers.plain(1, parallax.moduli(2).low()) + " (2σ)");
    }
    return List.of(
        name,
        Numbers.withError(parallax.distances(0).low(), parallax.distances(1).width() / 2),
        Numbers.withError(parallax.moduli(0).low(), parallax.moduli(1).width() / 2));
  }

  private static List<String> row(String name, Estimates estimates) {
    return Stream.concat(
            Stream.of(name),
            Stream.of(DISTANCE, MODULUS)
                .map(estimates::get)
                .map(one -> Numbers.withError(one.value(), one.sigma())))
        .toList();
  }
}
