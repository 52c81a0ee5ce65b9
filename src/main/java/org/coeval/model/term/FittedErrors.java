package org.coeval.model.term;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.coeval.model.Assumptions;
import org.coeval.model.Cluster;
import org.coeval.model.Sensitivity;
import org.coeval.model.Term;
import org.coeval.numeric.Exponentials;
import org.coeval.parameter.Gradient;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;
import org.coeval.parameter.Transform;
import org.coeval.photometry.Star;

/** For a catalogue that quotes no errors: errors in each band that grow exponentially. */
public final class FittedErrors implements Term {
  /** At the window's faint limit. It starts at that of fair ground-based photometry. */
  public static final Parameter AT_LIMIT =
      Parameter.named("faint-error", "mag")
          .domain(0, 2)
          .range(0, 0.5)
          .start(0.02)
          .transform(Transform.SCATTER)
          .build();

  /** The magnitudes over which they grow by e: 1.09 where the sky rules, 2.17 for photon noise. */
  public static final Parameter GROWTH =
      Parameter.named("error-growth", "mag")
          .domain(0.2, 20)
          .range(0.7, 5)
          .neutral(2)
          .transform(Transform.logarithmic(0.7))
          .build();

  @Override
  public List<Parameter> parameters() {
    return List.of(AT_LIMIT, GROWTH);
  }

  @Override
  public void shape(Parameters values, Cluster.Builder cluster) {
    double atLimit = values.get(AT_LIMIT);
    double growth = values.get(GROWTH);
    double faint = cluster.window().faint();
    if (atLimit > 0) {
      Exponentials math = cluster.exponentials();
      cluster.addUnquotedVariance(
          magnitude -> {
            double sigma = atLimit * math.exp(Math.min(0, magnitude - faint) / growth);
            return sigma * sigma;
          });
    }
  }

  @Override
  public void differentiate(Parameters values, Sensitivity sensitivity, Gradient gradient) {
    double atLimit = values.get(AT_LIMIT);
    double growth = values.get(GROWTH);
    double faint = sensitivity.cluster().window().faint();
    DoubleUnaryOperator exponent = magnitude -> 2 * Math.min(0, magnitude - faint) / growth;
    gradient.add(
        AT_LIMIT,
        sensitivity.toObservation().toUnquotedVariance(exponent.andThen(Exponentials.QUICK::exp)));
    gradient.add(
        GROWTH,
        -atLimit
            * atLimit
            / growth
            * sensitivity
                .toObservation()
                .toUnquotedVariance(exponent.andThen(x -> x * Exponentials.QUICK.exp(x))));
  }

  @Override
  public Optional<String> needless(Assumptions assumptions, List<Star> stars) {
    return assumptions.hasErrors() ? Optional.of("the errors are given") : Optional.empty();
  }
}
