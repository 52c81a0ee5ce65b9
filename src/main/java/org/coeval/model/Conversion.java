package org.coeval.model;

import static org.coeval.model.ClusterParameters.AGE;
import static org.coeval.model.ClusterParameters.AV;
import static org.coeval.model.ClusterParameters.DISTANCE;
import static org.coeval.model.ClusterParameters.EBV;
import static org.coeval.model.ClusterParameters.EXCESS;
import static org.coeval.model.ClusterParameters.FEH;
import static org.coeval.model.ClusterParameters.LOGAGE;
import static org.coeval.model.ClusterParameters.LOGZ;
import static org.coeval.model.ClusterParameters.MODULUS;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;
import org.coeval.input.InputException;
import org.coeval.isochrone.IsochroneSet;
import org.coeval.parameter.Parameter;
import org.coeval.photometry.Reddening;

/**
 * A parameter that is another on a different scale, as log Z is [Fe/H]. Both conversions rise.
 *
 * @param fromBase for a value of {@code base} that a fit can reach
 * @param toBase an input error for a value that has no meaning
 */
public record Conversion(
    Parameter parameter, Parameter base, DoubleUnaryOperator fromBase, DoubleUnaryOperator toBase) {
  static List<Conversion> all(IsochroneSet isochrones, Reddening reddening) {
    return List.of(
        new Conversion(LOGZ, FEH, isochrones::logZ, isochrones::feh),
        new Conversion(
            LOGAGE, AGE, age -> FastMath.log10(age) + 9, log -> FastMath.pow(10, log - 9)),
        new Conversion(AV, EXCESS, reddening::av, reddening::excessOfAv),
        new Conversion(EBV, EXCESS, reddening::ebv, reddening::excess),
        new Conversion(
            DISTANCE,
            MODULUS,
            modulus -> FastMath.pow(10, modulus / 5 + 1),
            parsecs -> 5 * positiveLog(parsecs, "a distance") - 5));
  }

  private static double positiveLog(double value, String what) {
    if (!(value > 0)) {
      throw new InputException("%s must be above zero.", what);
    }
    return FastMath.log10(value);
  }
}
