package org.coeval.output;

import static org.coeval.model.ClusterParameters.AGE;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.math3.linear.MatrixUtils;
import org.coeval.Clusters;
import org.coeval.inference.ErrorBars;
import org.coeval.inference.Solution;
import org.coeval.inference.errors.Estimate;
import org.coeval.inference.errors.Estimates;
import org.coeval.inference.errors.Goodness;
import org.coeval.inference.optimise.Peak;
import org.coeval.likelihood.StarProbabilities;
import org.coeval.model.Model;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;
import org.coeval.photometry.Star;
import org.coeval.problem.Selection;

/** A result that is stated and not fitted, for tests of what is drawn from it. */
public final class MadeUpFit {
  private MadeUpFit() {}

  /** Probabilities that make each star a certain member. */
  public static List<StarProbabilities> allMembers(List<Star> stars) {
    return stars.stream()
        .map(star -> new StarProbabilities(1, List.of(), new double[0], 1, 0, 0))
        .toList();
  }

  /** Its age is 10.9 ± 0.5 Gyr, with a correlation of −0.8 with an [Fe/H] that is good to 0.1. */
  public static FitResult of(Model model, List<Star> stars, Parameters fit) {
    Selection selection =
        new Selection(
            Clusters.problem(model, stars),
            List.of(),
            new TreeMap<>(),
            List.of(),
            Optional.empty());
    Solution solution = new Solution(List.of(new Peak(fit, 0, 0, 1)), 1, Map.of(), List.of());
    double[][] covariance = {
      {0.25, -0.04, 0, 0}, {-0.04, 0.01, 0, 0}, {0, 0, 0.01, 0}, {0, 0, 0, 1e-4}
    };
    Map<Parameter, Estimate> age =
        Map.of(AGE, new Estimate(10.9, 0.5, 0.5, 0.5, Optional.empty(), 10.9, 0, false));
    Estimates estimates =
        new Estimates(age, MatrixUtils.createRealMatrix(covariance), ErrorBars.CURVATURE);
    return new FitResult(
        selection,
        solution,
        List.of(),
        0,
        estimates,
        new Goodness(0, 0, 0, 0),
        List.of(),
        List::of);
  }
}
