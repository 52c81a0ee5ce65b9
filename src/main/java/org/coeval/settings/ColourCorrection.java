package org.coeval.settings;

import java.util.Optional;
import org.coeval.input.Warning;
import org.coeval.isochrone.IsochroneGrid;
import org.coeval.isochrone.sequence.CorrectedIsochrones;
import org.coeval.isochrone.sequence.DwarfLine;
import org.coeval.isochrone.sequence.ObservedSequence;
import org.coeval.model.Population;
import org.coeval.photometry.Diagram;

/**
 * Reads {@code colour-correction}.
 *
 * @param given the user's choice, if there is one
 * @param isUsual whether the edition and the model make one without that
 */
public record ColourCorrection(Optional<Setting> given, boolean isUsual) {
  public static final String KEY = "colour-correction";

  private static final String OBSERVED = "observed";
  private static final String NONE = "none";

  /**
   * For a fit. The built-in model is not corrected unasked, so that it gives back what it has
   * simulated.
   */
  public static ColourCorrection ofFit(Settings settings, IsochroneGrid grid) {
    return new ColourCorrection(
        settings.find(KEY),
        settings.edition().correctsColours(FitSettings.model(settings)) && !grid.isBuiltIn());
  }

  /** The setting, if it names a sequence of the user's own. */
  public static Optional<Setting> file(Settings settings) {
    return settings
        .find(KEY)
        .filter(one -> !one.text().equals(OBSERVED) && !one.text().equals(NONE));
  }

  /**
   * The population as it is to be used. What the user has asked for and cannot have is refused.
   *
   * @param own the sequence in the {@link #file}
   */
  public Population applied(Population published, Optional<ObservedSequence> own) {
    if (given.map(one -> one.text().equals(NONE)).orElse(!isUsual)) {
      return published;
    }
    Diagram diagram = published.diagram();
    Optional<DwarfLine> line = own.orElseGet(ObservedSequence.OBSERVED).in(diagram);
    if (line.isEmpty()) {
      return unless(published, "the sequence does not give " + diagram + ".");
    }
    if (own.isEmpty()
        && published
            .reddening()
            .law()
            .passbands()
            .against(ObservedSequence.PASSBANDS, diagram)
            .isPresent()) {
      return unless(
          published,
          "the isochrones are in " + published.passbands() + ", and the sequence is not.");
    }
    return published
        .onto(line.get())
        .orElseGet(
            () ->
                unless(
                    published,
                    "the grid needs an isochrone of 100 Myr or more near solar metallicity."));
  }

  /** Of a population that has been corrected. */
  public Optional<Warning> note(Population population) {
    boolean isOwn = given.filter(one -> !one.text().equals(OBSERVED)).isPresent();
    return population.isochrones() instanceof CorrectedIsochrones
        ? Optional.of(
            Warning.of(
                "colours-corrected",
                "The isochrones' dwarfs are moved onto %s in %s. That fades out from [Fe/H] = -0.5"
                    + " to -1. To fit the isochrones as published, give --colour-correction none.",
                isOwn ? "your main sequence" : "the observed main sequence",
                population.diagram().colour()))
        : Optional.empty();
  }

  private Population unless(Population published, String reason) {
    if (given.isPresent()) {
      throw given.get().mistake(reason + " Leave it out, or give none.");
    }
    return published;
  }
}
