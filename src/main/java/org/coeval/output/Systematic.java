package org.coeval.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;
import org.coeval.model.ClusterParameters;
import org.coeval.parameter.Parameter;

/**
 * How a real cluster's result changes over a sweep, such as one over isochrone families.
 *
 * @param parameters for each, the mean of the cases' values and their standard deviation
 */
public record Systematic(String name, List<String> cases, Map<Parameter, Spread> parameters) {
  /** Over the cases. All is NaN for a parameter that is not the same quantity in each. */
  public record Spread(double mean, double sigma, double least, double most) {
    private static final Spread NONE = new Spread(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
  }

  /** One for each swept real case that has two results or more. */
  public static List<Systematic> of(List<CaseResult> results) {
    Map<String, List<CaseResult.Single>> groups = new LinkedHashMap<>();
    for (CaseResult result : results) {
      if (result instanceof CaseResult.Single real) {
        groups.computeIfAbsent(real.name().group(), group -> new ArrayList<>()).add(real);
      }
    }
    return groups.values().stream()
        .filter(group -> group.size() > 1)
        .map(Systematic::over)
        .toList();
  }

  private static Systematic over(List<CaseResult.Single> group) {
    Map<Parameter, Spread> spreads = new LinkedHashMap<>();
    ComparedParameters compared = ComparedParameters.among(group);
    for (Parameter parameter : ClusterParameters.LEADING) {
      double[] values =
          group.stream().mapToDouble(real -> real.fit().fit().get(parameter)).toArray();
      spreads.put(
          parameter,
          compared.inPlaceOf(parameter) != parameter
              ? Spread.NONE
              : new Spread(
                  StatUtils.mean(values),
                  Math.sqrt(StatUtils.variance(values)),
                  StatUtils.min(values),
                  StatUtils.max(values)));
    }
    return new Systematic(
        group.get(0).name().group(),
        group.stream().map(real -> real.name().full()).toList(),
        spreads);
  }
}
