package org.coeval.likelihood;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.coeval.Bench;
import org.coeval.output.CaseResult;
import org.coeval.output.FitResult;
import org.coeval.parameter.Parameters;
import org.coeval.run.StoredResults;

/**
 * What a gradient costs under the flexible model, in likelihoods, on the real stars of finished
 * fits. The gradient's time includes that of the likelihood at the same point.
 *
 * <p>Arguments: RUN_FOLDER...
 */
public final class GradientStudy {
  private static final int ROUNDS = 12;

  private GradientStudy() {}

  /** Prints the fastest of several rounds, taken in turns, on all the stars and on their bins. */
  public static void main(String[] arguments) throws IOException {
    for (String run : arguments) {
      FitResult fit = ((CaseResult.Single) StoredResults.of(Path.of(run), List.of()).get(0)).fit();
      Posteriors posteriors = new Posteriors(fit.selection().problem());
      compare(posteriors.whole(), fit.solution().best().parameters());
      if (posteriors.isBinned()) {
        compare(posteriors.binned(), fit.solution().best().parameters());
      }
    }
  }

  private static void compare(Posterior posterior, Parameters peak) {
    int stars = posterior.evaluate(peak).densities().length;
    int count = 600_000 / (stars + 400);
    double likelihood = Double.POSITIVE_INFINITY;
    double gradient = Double.POSITIVE_INFINITY;
    for (int round = 0; round < ROUNDS; round++) {
      likelihood =
          Math.min(
              likelihood,
              Bench.seconds(
                  () -> IntStream.range(0, count).forEach(step -> posterior.evaluate(peak))));
      gradient =
          Math.min(
              gradient,
              Bench.seconds(
                  () ->
                      IntStream.range(0, count / 2)
                          .forEach(step -> posterior.evaluate(peak).gradient())));
    }
    Bench.print(
        "%,6d stars, %d parameters: likelihood %.0f us, with its gradient %.0f us: %.1f"
            + " likelihoods",
        stars,
        posterior.free().size(),
        1e6 * likelihood / count,
        1e6 * gradient / (count / 2),
        gradient / (count / 2) / (likelihood / count));
  }
}
