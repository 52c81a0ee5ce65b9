package org.coeval.problem;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.coeval.model.Fractions;
import org.coeval.model.Model;
import org.coeval.model.term.Completeness;
import org.coeval.model.term.MembershipCalibration;
import org.coeval.numeric.Cumulative;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Prior;
import org.coeval.photometry.Star;
import org.coeval.photometry.Window;

/**
 * The members that are expected among those stars of a whole cone which are too unlikely to be
 * fitted.
 *
 * @param isCone false for a list, from which nothing was rejected
 * @param quoted the sum of those stars' probabilities
 * @param typical some of the probabilities, each standing for an equal part of that sum
 */
public record UnlikelyMembers(boolean isCone, double quoted, List<Double> typical) {
  static final UnlikelyMembers NONE = new UnlikelyMembers(false, 0, List.of());

  private static final int PARTS = 12;

  /**
   * A cone's probabilities are taken to be calibrated. Its field stars that pass for members lie at
   * the cluster's distance, and so on its main sequence, and the diagram would take them all in.
   */
  private static final Prior CALIBRATED = new Prior(1, 0.05);

  /** Nor has a choice of members thinned its faint end. The tails are heavy, for a crowded one. */
  private static final Prior COMPLETE = Prior.weak(1, 0.07);

  static UnlikelyMembers among(List<Star> rejected, Window window) {
    double[] rising =
        rejected.stream()
            .filter(window::contains)
            .mapToDouble(Star::membership)
            .filter(one -> one > 0)
            .sorted()
            .toArray();
    if (rising.length == 0) {
      return new UnlikelyMembers(!rejected.isEmpty(), 0, List.of());
    }
    Cumulative sums = new Cumulative(rising);
    double all = StatUtils.sum(rising);
    return new UnlikelyMembers(
        true,
        all,
        IntStream.range(0, PARTS)
            .mapToObj(
                part ->
                    rising[
                        Math.min(
                            rising.length - 1, (int) sums.position(all * (part + 0.5) / PARTS))])
            .toList());
  }

  /** What follows for a model that assumes weak priors. */
  Map<Parameter, Prior> priors(Model model) {
    return isCone && model.has(MembershipCalibration.POWER)
        ? Map.of(MembershipCalibration.POWER, CALIBRATED, Completeness.AT_LIMIT, COMPLETE)
        : Map.of();
  }

  /** Once the probabilities are calibrated, and the field has come off. */
  public double count(Fractions fractions) {
    double kept = 0;
    for (double membership : typical) {
      kept += fractions.membership(membership) / membership / typical.size();
    }
    return (1 - fractions.field()) * kept * quoted;
  }
}
