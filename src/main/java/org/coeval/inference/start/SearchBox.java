package org.coeval.inference.start;

import static org.coeval.model.ClusterParameters.AGE;
import static org.coeval.model.ClusterParameters.EXCESS;
import static org.coeval.model.ClusterParameters.FEH;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.coeval.inference.genetic.Landscape;
import org.coeval.likelihood.Posteriors;
import org.coeval.numeric.Interval;
import org.coeval.parameter.Parameter;
import org.coeval.problem.SearchSpace;

/** Sets the genetic search over the paper's four parameters. */
public final class SearchBox {
  /**
   * The error added to each band in each stage, in mag. The true peak is far too narrow to be hit
   * by chance, so it is first widened to about the spacing of the first generation.
   */
  private static final List<Double> BLURS = List.of(0.2, 0.08, 0.03);

  private SearchBox() {}

  public static Landscape of(Posteriors posteriors) {
    SearchSpace space = posteriors.problem().space();
    return new Landscape(
        Stream.of(AGE, FEH, space.vertical(), EXCESS)
            .map(parameter -> gene(parameter, space.bounds(parameter)))
            .toList(),
        space.start(),
        BLURS.stream().map(blur -> new Landscape.Stage(blur, posteriors.blurred(blur))).toList());
  }

  /** Even in the cube root: linear steps would starve young ages, and logarithmic ones old. */
  static double age(Interval range, double place) {
    double root = new Interval(FastMath.cbrt(range.low()), FastMath.cbrt(range.high())).at(place);
    return root * root * root;
  }

  private static Landscape.Gene gene(Parameter parameter, Interval range) {
    return new Landscape.Gene(parameter, parameter == AGE ? place -> age(range, place) : range::at);
  }
}
