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

/** The loss of faint stars, as a logistic function of magnitude. */
public final class Completeness implements Term {
  /** A long step doubles a value. */
  private static final Transform DOUBLING = Transform.logarithmic(0.7);

  /** The fraction of stars that are found at the window's faint limit. */
  public static final Parameter AT_LIMIT =
      Parameter.named("completeness", "")
          .domain(1e-4, 1)
          .range(0.001, 1)
          .neutral(1)
          .transform(DOUBLING)
          .build();

  /** Of the fall-off. One wider than a magnitude could not be told from the mass function. */
  public static final Parameter WIDTH =
      Parameter.named("completeness-width", "mag")
          .domain(0.02, 10)
          .range(0.1, 1)
          .neutral(0.4)
          .transform(DOUBLING)
          .build();

  @Override
  public List<Parameter> parameters() {
    return List.of(AT_LIMIT, WIDTH);
  }

  @Override
  public void shape(Parameters values, Cluster.Builder cluster) {
    double oddsLost = 1 / values.get(AT_LIMIT) - 1;
    double width = values.get(WIDTH);
    double faint = cluster.window().faint();
    if (oddsLost > 0 && cluster.population().completeness().isEmpty()) {
      Exponentials math = cluster.exponentials();
      cluster.thin(magnitude -> 1 / (1 + oddsLost * math.exp((magnitude - faint) / width)));
    }
  }

  @Override
  public void differentiate(Parameters values, Sensitivity sensitivity, Gradient gradient) {
    double atLimit = values.get(AT_LIMIT);
    double oddsLost = 1 / atLimit - 1;
    double width = values.get(WIDTH);
    double faint = sensitivity.cluster().window().faint();
    // The slope of ln(completeness) with the odds.
    DoubleUnaryOperator byOdds =
        magnitude -> -1 / (oddsLost + Exponentials.QUICK.exp((faint - magnitude) / width));
    gradient.add(
        AT_LIMIT, -sensitivity.toObservation().toCompleteness(byOdds) / (atLimit * atLimit));
    gradient.add(
        WIDTH,
        oddsLost
            / (width * width)
            * sensitivity
                .toObservation()
                .toCompleteness(
                    magnitude -> (faint - magnitude) * byOdds.applyAsDouble(magnitude)));
  }

  @Override
  public Optional<String> needless(Assumptions assumptions, List<Star> stars) {
    return assumptions.population().completeness().map(table -> "the completeness is given");
  }
}
