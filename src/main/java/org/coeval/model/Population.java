package org.coeval.model;

import static org.coeval.model.ClusterParameters.AGE;
import static org.coeval.model.ClusterParameters.EXCESS;
import static org.coeval.model.ClusterParameters.FEH;
import static org.coeval.model.ClusterParameters.MODULUS;
import static org.coeval.model.ClusterParameters.OFFSET;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coeval.isochrone.IsochroneSet;
import org.coeval.isochrone.sequence.ColourShifts;
import org.coeval.isochrone.sequence.CorrectedIsochrones;
import org.coeval.isochrone.sequence.DwarfLine;
import org.coeval.model.term.MassFunctionSlope;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;
import org.coeval.photometry.Band;
import org.coeval.photometry.CompletenessTable;
import org.coeval.photometry.Diagram;
import org.coeval.photometry.Reddening;

/**
 * All that is assumed about a cluster's stars beyond its {@link Parameters}.
 *
 * @param isochrones in the bands that {@link #bandsFor} gives
 * @param completeness the user's table, if there is one
 */
public record Population(
    IsochroneSet isochrones,
    Diagram diagram,
    Reddening reddening,
    MassFunction massFunction,
    Companions companions,
    Optional<CompletenessTable> completeness) {

  /** The bands that the isochrones must have. */
  public static List<Band> bandsFor(Diagram diagram, Reddening reddening) {
    Stream<Band> forDust =
        IntStream.range(0, diagram.axisBands().size())
            .boxed()
            .flatMap(band -> reddening.rows(band).stream());
    return Stream.concat(diagram.bands().stream(), forDust).distinct().toList();
  }

  /** The same with its dwarfs moved onto a line of its diagram; empty if its grid cannot be. */
  public Optional<Population> onto(DwarfLine line) {
    return ColourShifts.of(isochrones, line)
        .map(shifts -> on(new CorrectedIsochrones(isochrones, shifts)));
  }

  /** The same on other isochrones, in the same bands. */
  public Population on(IsochroneSet others) {
    return new Population(others, diagram, reddening, massFunction, companions, completeness);
  }

  /** The photometric system of the isochrones, in words; empty if their tables do not say. */
  public String passbands() {
    return reddening.law().passbands().title(diagram);
  }

  /** A cluster of single stars, all found, on an exact isochrone and with only quoted errors. */
  public Parameters plain(double age, double feh, double offset, double excess) {
    return derive(
            Parameters.NEUTRAL
                .with(AGE, age)
                .with(FEH, feh)
                .with(OFFSET, offset)
                .with(EXCESS, excess),
            OFFSET)
        .with(MassFunctionSlope.SLOPE, massFunction.slope());
  }

  /** Each of the cluster's parameters that is another on a different scale. */
  public List<Conversion> conversions() {
    return Conversion.all(isochrones, reddening);
  }

  /** The one that gives this parameter, if it has a base. */
  public Optional<Conversion> conversionTo(Parameter parameter) {
    return conversions().stream().filter(one -> one.parameter() == parameter).findFirst();
  }

  /**
   * Fills in the other scales from age, [Fe/H], excess and {@code vertical}, which is the offset or
   * the modulus.
   */
  public Parameters derive(Parameters parameters, Parameter vertical) {
    double dimming = reddening.dimming(parameters.get(EXCESS));
    Parameters all =
        vertical == OFFSET
            ? parameters.with(MODULUS, parameters.get(OFFSET) - dimming)
            : parameters.with(OFFSET, parameters.get(MODULUS) + dimming);
    for (Conversion conversion : conversions()) {
      all =
          all.with(
              conversion.parameter(),
              conversion.fromBase().applyAsDouble(all.get(conversion.base())));
    }
    return all;
  }
}
