package org.coeval.problem;

import java.util.Optional;
import java.util.OptionalDouble;
import org.coeval.model.Model;
import org.coeval.numeric.Interval;
import org.coeval.parameter.Constraints;

/**
 * What the user and the edition say of how a table is to be fitted.
 *
 * @param magnitudes the window's, unless {@code window} is to choose them
 * @param parallaxZeroPoint in mas, if the user has given one
 */
public record ProblemOptions(
    Model model,
    Constraints constraints,
    Optional<Interval> magnitudes,
    Interval colours,
    WindowRule window,
    MemberOptions members,
    MemberFinder memberFinder,
    OptionalDouble parallaxZeroPoint,
    ParallaxRule parallaxes,
    MetallicityPrior metallicityPrior,
    int leastStars) {
  /** With this window in magnitude, unless the user gave one. */
  public ProblemOptions orIn(Interval other) {
    return new ProblemOptions(
        model,
        constraints,
        magnitudes.or(() -> Optional.of(other)),
        colours,
        window,
        members,
        memberFinder,
        parallaxZeroPoint,
        parallaxes,
        metallicityPrior,
        leastStars);
  }
}
