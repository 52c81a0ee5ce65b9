package org.coeval.problem;

import static org.coeval.model.ClusterParameters.AGE;
import static org.coeval.model.ClusterParameters.CLUSTER_MASS;
import static org.coeval.model.ClusterParameters.EXCESS;
import static org.coeval.model.ClusterParameters.FEH;
import static org.coeval.model.ClusterParameters.MODULUS;
import static org.coeval.model.ClusterParameters.OFFSET;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coeval.model.Conversion;
import org.coeval.model.Model;
import org.coeval.model.Population;
import org.coeval.model.Sensitivity;
import org.coeval.numeric.Interval;
import org.coeval.parameter.Gradient;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.ParameterSpace;
import org.coeval.parameter.Parameters;

/**
 * The parameters that a fit adjusts, and their bounds. It holds either the offset or, where the
 * user has bounded the true distance, the modulus; the other follows.
 */
public final class SearchSpace implements ParameterSpace {
  /** Over which a conversion is as good as straight. */
  private static final double STEP = 1e-7;

  private final Population population;
  private final Map<Parameter, Interval> bounds = new LinkedHashMap<>();
  private final List<Parameter> reported;

  SearchSpace(Population population, Model model, Map<Parameter, Interval> given) {
    this.population = population;
    reported =
        model.parameters().stream()
            .filter(p -> p.is(Parameter.Role.PRIMARY) || given.containsKey(p))
            .toList();
    for (Parameter parameter : reported) {
      Optional.ofNullable(given.get(parameter)).ifPresent(range -> bounds.put(parameter, range));
    }
  }

  @Override
  public Map<Parameter, Interval> bounds() {
    return Collections.unmodifiableMap(bounds);
  }

  @Override
  public Parameters derive(Parameters parameters) {
    return population.derive(parameters, vertical());
  }

  /**
   * Adds to the slope along each of the paper's four what it gives through those that follow from
   * it.
   */
  public void differentiateDerived(Parameters values, Gradient gradient) {
    List<Parameter> following =
        reported.stream().filter(one -> !bounds.containsKey(one) && gradient.has(one)).toList();
    for (Parameter base : List.of(AGE, FEH, vertical(), EXCESS)) {
      double step =
          Sensitivity.inward(
              values.get(base), base == AGE ? STEP * values.get(AGE) : STEP, bounds(base));
      Parameters moved = derive(values.with(base, values.get(base) + step));
      for (Parameter derived : step == 0 ? List.<Parameter>of() : following) {
        gradient.add(
            base, gradient.get(derived) * (moved.get(derived) - values.get(derived)) / step);
      }
    }
  }

  /** Which of the offset and the modulus is adjusted. */
  public Parameter vertical() {
    return bounds.containsKey(MODULUS) ? MODULUS : OFFSET;
  }

  /** Whether a fit can change this parameter, directly or through those it derives from. */
  public boolean varies(Parameter parameter) {
    if (parameter == CLUSTER_MASS) {
      return true;
    }
    Parameter base = population.conversionTo(parameter).map(Conversion::base).orElse(parameter);
    if (bounds.containsKey(base)) {
      return bounds(base).width() > 0;
    }
    return (base == OFFSET || base == MODULUS) && (varies(vertical()) || varies(EXCESS));
  }

  /** The parameters that belong in a result, in order. */
  public List<Parameter> reported() {
    return reported;
  }

  /** Where the nuisance parameters start: guesses for no cluster in particular. */
  public Parameters start() {
    Parameters start = population.plain(bounds(AGE).low(), bounds(FEH).low(), 0, 0);
    for (Parameter parameter : bounds.keySet()) {
      start = start.with(parameter, parameter.start().orElse(start.get(parameter)));
    }
    return settle(start);
  }
}
