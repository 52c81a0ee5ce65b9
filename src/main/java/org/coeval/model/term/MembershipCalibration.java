package org.coeval.model.term;

import java.util.List;
import java.util.Optional;
import org.coeval.model.Assumptions;
import org.coeval.model.Fractions;
import org.coeval.model.Sensitivity;
import org.coeval.model.Term;
import org.coeval.parameter.Gradient;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;
import org.coeval.parameter.Transform;
import org.coeval.photometry.Star;

/**
 * Catalogues' membership probabilities are seldom calibrated: a list cut at 0.5 is usually far
 * cleaner than they say. So they are raised to a fitted power, which keeps their order, 0 and 1.
 */
public final class MembershipCalibration implements Term {
  /** At 1 they stand as given, and near 0 every candidate is as good as any other. */
  public static final Parameter POWER =
      Parameter.named("membership-power", "")
          .domain(0.001, 100)
          .range(0.02, 4)
          .neutral(1)
          .transform(Transform.logarithmic(0.7))
          .prior(1, 1)
          .build();

  private final double from;

  /** The power acts from this probability up. A star near 0 stays there, unless this is 0. */
  public MembershipCalibration(double from) {
    this.from = from;
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(POWER);
  }

  @Override
  public Fractions mix(Parameters values, Fractions fractions) {
    return fractions.withMembershipPower(values.get(POWER), from);
  }

  @Override
  public void differentiate(Parameters values, Sensitivity sensitivity, Gradient gradient) {
    gradient.add(POWER, sensitivity.toFractions().toMembershipPower());
  }

  @Override
  public Optional<String> needless(Assumptions assumptions, List<Star> stars) {
    return stars.stream().anyMatch(star -> star.membership() > 0 && star.membership() < 1)
        ? Optional.empty()
        : Optional.of("the stars have no membership probabilities");
  }
}
