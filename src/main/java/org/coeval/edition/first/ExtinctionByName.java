package org.coeval.edition.first;

import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coeval.input.Warning;
import org.coeval.photometry.Band;
import org.coeval.photometry.Diagram;
import org.coeval.photometry.ExtinctionLaw;
import org.coeval.photometry.ExtinctionRule;
import org.coeval.photometry.PhotometricSystems;

/**
 * Release 1.0.0's extinction. A band is that of the first system that has its name, and a filter's
 * number is taken for its wavelength in nm.
 */
final class ExtinctionByName implements ExtinctionRule {
  private static final Pattern NAMED_IN_NM = Pattern.compile("F(3[3-9]\\d|[4-9]\\d\\d)[A-Z]+");

  /** In A / A_V: a smaller mistake is not worth a warning. */
  private static final double LEAST_MISTAKE = 0.125;

  @Override
  public double standard(ExtinctionLaw law, Band band, Diagram diagram) {
    OptionalDouble usual =
        PhotometricSystems.having(band).stream()
            .limit(1)
            .flatMapToDouble(system -> system.passband(band).orElseThrow().extinction().stream())
            .findFirst();
    Matcher filter = NAMED_IN_NM.matcher(band.name());
    return usual.orElseGet(
        () ->
            filter.matches()
                ? ExtinctionLaw.atWavelength(Integer.parseInt(filter.group(1)))
                : law.ofPassband(band, diagram));
  }

  @Override
  public List<Warning> warnings(ExtinctionLaw law, Diagram diagram) {
    ExtinctionLaw right = law.with(BY_PASSBAND);
    return diagram.bands().stream()
        .filter(
            band ->
                PhotometricSystems.candidates(band, diagram, law.passbands().systems()).size() == 1)
        .filter(
            band ->
                Math.abs(law.coefficient(band, diagram) - right.coefficient(band, diagram))
                    > LEAST_MISTAKE)
        .map(
            band ->
                Warning.of(
                    "extinction-outdated",
                    "Edition 1 takes A/A_V in %s as %.2f, and it is %.2f. Fit again without"
                        + " --edition 1.",
                    band,
                    law.coefficient(band, diagram),
                    right.coefficient(band, diagram)))
        .toList();
  }
}
