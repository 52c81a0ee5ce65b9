package org.coeval.output;

import static org.coeval.model.ClusterParameters.EBV;
import static org.coeval.model.ClusterParameters.EXCESS;
import static org.coeval.model.ClusterParameters.MODULUS;
import static org.coeval.model.ClusterParameters.OFFSET;

import java.util.List;
import java.util.function.Function;
import org.coeval.parameter.Parameter;
import org.coeval.photometry.Diagram;

/**
 * The distance and the reddening in which some cases can be compared. The offset holds the
 * extinction in a diagram's vertical band, and the excess is in its colour, so each is one quantity
 * only among cases that share that axis.
 *
 * @param distance the offset, or else the modulus
 * @param reddening the excess, or else E(B−V)
 */
public record ComparedParameters(Parameter distance, Parameter reddening) {
  public static ComparedParameters among(List<? extends CaseResult> cases) {
    return new ComparedParameters(
        differ(cases, Diagram::magnitude) ? MODULUS : OFFSET,
        differ(cases, Diagram::colour) ? EBV : EXCESS);
  }

  /** The parameter itself if it means the same in all the cases, or else one that does. */
  public Parameter inPlaceOf(Parameter parameter) {
    if (parameter == OFFSET) {
      return distance;
    }
    return parameter == EXCESS ? reddening : parameter;
  }

  public List<Parameter> inPlaceOf(List<Parameter> parameters) {
    return parameters.stream().map(this::inPlaceOf).toList();
  }

  private static boolean differ(List<? extends CaseResult> cases, Function<Diagram, ?> axis) {
    return cases.stream().flatMap(one -> one.diagram().stream()).map(axis).distinct().count() > 1;
  }
}
