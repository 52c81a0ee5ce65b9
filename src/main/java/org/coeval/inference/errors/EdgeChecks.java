package org.coeval.inference.errors;

import static org.coeval.model.ClusterParameters.AGE;
import static org.coeval.model.ClusterParameters.EXCESS;
import static org.coeval.model.ClusterParameters.FEH;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.coeval.input.Warning;
import org.coeval.isochrone.IsochroneSet;
import org.coeval.model.Conversion;
import org.coeval.model.term.FittedErrors;
import org.coeval.model.term.MassFunctionSlope;
import org.coeval.numeric.Interval;
import org.coeval.parameter.Parameter;
import org.coeval.problem.Problem;

/** Whether the grid or a range holds a parameter back. */
record EdgeChecks(Problem problem, Estimates estimates) {
  /** In sigmas. A posterior that piles up against a bound has its median about 1.1 from it. */
  private static final double PILED_UP = 2;

  /**
   * A slope with a larger error trades freely against completeness, and rests on a bound by chance.
   */
  private static final double UNMEASURED_SLOPE = 1;

  Stream<Optional<Warning>> all() {
    return problem.space().free().stream().map(this::edge);
  }

  private Optional<Warning> edge(Parameter parameter) {
    Interval bounds = problem.space().bounds(parameter);
    Estimate estimate = estimates.get(parameter);
    boolean upper = estimate.peak() - bounds.low() >= bounds.high() - estimate.peak();
    double edge = upper ? bounds.high() : bounds.low();
    if (Math.abs(estimate.peak() - edge) > estimate.sigma() / 2 || !matters(parameter, edge)) {
      return Optional.empty();
    }
    if (endsGrid(parameter, edge)) {
      return Optional.of(
          Warning.of(
              "at-grid-edge",
              "%s Use a wider grid, or give priors on the other parameters.",
              finding(parameter, "the isochrone grid", edge, upper)));
    }
    if (parameter == EXCESS && edge == 0) {
      return Optional.of(noDust());
    }
    Conversion scale = asBounded(parameter);
    DoubleUnaryOperator converted = scale.fromBase();
    return Optional.of(
        Warning.of(
            "at-range-edge",
            "%s Give a wider range than --range %s=%s:%s%s.",
            finding(scale.parameter(), "its range", converted.applyAsDouble(edge), upper),
            scale.parameter(),
            Quotation.digits(converted.applyAsDouble(bounds.low())),
            Quotation.digits(converted.applyAsDouble(bounds.high())),
            scale.parameter() == AGE ? ", which is in " + AGE.unit() : ""));
  }

  /** A nuisance at its natural end, such as no binaries, is an answer and not a fault. */
  private boolean matters(Parameter parameter, double edge) {
    if (parameter.is(Parameter.Role.PRIMARY)) {
      return true;
    }
    if (isEnd(parameter.domain(), edge)) {
      return false;
    }
    if (isBounded(parameter)) {
      return true;
    }
    Estimate estimate = estimates.get(parameter);
    if (parameter == MassFunctionSlope.SLOPE && estimate.sigma() > UNMEASURED_SLOPE) {
      return false;
    }
    return (Estimates.describesCluster(parameter) || parameter == FittedErrors.AT_LIMIT)
        && Math.abs(estimate.value() - edge) <= PILED_UP * estimate.sigma();
  }

  private boolean endsGrid(Parameter parameter, double edge) {
    IsochroneSet grid = problem.assumptions().population().isochrones();
    return (parameter == AGE && isEnd(grid.ages(), edge))
        || (parameter == FEH && isEnd(grid.metallicities(), edge));
  }

  /** The scale on which the user bounded it, as distance for the modulus; or else its own. */
  private Conversion asBounded(Parameter base) {
    return problem.assumptions().population().conversions().stream()
        .filter(one -> one.base() == base && isBounded(one.parameter()))
        .findFirst()
        .orElse(new Conversion(base, base, same -> same, same -> same));
  }

  private boolean isBounded(Parameter parameter) {
    return problem.assumptions().constraints().ranges().containsKey(parameter);
  }

  private String finding(Parameter parameter, String limits, double edge, boolean upper) {
    Quotation quoted = new Quotation(parameter, estimates.get(parameter));
    String place =
        (quoted.peak().equals(quoted.of(edge)) ? "at" : "within half a sigma of")
            + " the edge of "
            + limits
            + ", "
            + quoted.of(edge);
    String doubt = "may be too " + (upper ? "low" : "high") + ", and its error bar is too small.";
    return quoted.isMedian()
        ? "The posterior of %s peaks %s. The median that is quoted, %s, %s"
            .formatted(parameter, place, quoted.value(), doubt)
        : "The best fit, %s = %s, is %s. It %s".formatted(parameter, quoted.value(), place, doubt);
  }

  private Warning noDust() {
    Quotation quoted = new Quotation(EXCESS, estimates.get(EXCESS));
    return Warning.of(
            "at-range-edge",
            "The %s, and the %s is excess = %s. There is little dust, or the isochrones are too"
                + " red. To let it go below zero, give --range excess=-0.1:1.",
            quoted.isMedian()
                ? "posterior of the reddening peaks at its limit of zero"
                : "reddening is at its limit of zero",
            quoted.isMedian() ? "median that is quoted" : "best fit",
            quoted.value())
        .noteIf(quoted.isMedian());
  }

  private static boolean isEnd(Interval range, double value) {
    return value == range.low() || value == range.high();
  }
}
