package org.coeval.settings;

import java.util.Optional;
import java.util.OptionalDouble;
import org.coeval.inference.ErrorBars;
import org.coeval.inference.ErrorSettings;
import org.coeval.inference.SearchSettings;
import org.coeval.model.Model;
import org.coeval.model.Population;
import org.coeval.numeric.Interval;
import org.coeval.parameter.Constraints;

/**
 * The settings that say how stars are fitted, whatever they come from.
 *
 * @param magnitudes the window's, unless they are to be chosen from the data
 * @param parallaxZeroPoint in mas, if the user has given one
 */
public record FitSettings(
    Edition edition,
    Model model,
    Optional<Interval> magnitudes,
    Interval colours,
    Constraints constraints,
    OptionalDouble parallaxZeroPoint,
    SearchSettings search,
    ErrorSettings errors,
    int leastStars,
    MemberSettings members) {

  /** They go into one line of the journal. */
  private static final int MOST_SAMPLES = 100_000;

  /** With this window in magnitude, unless the user gave one. */
  public FitSettings orIn(Interval window) {
    return new FitSettings(
        edition,
        model,
        magnitudes.or(() -> Optional.of(window)),
        colours,
        constraints,
        parallaxZeroPoint,
        search,
        errors,
        leastStars,
        members);
  }

  /** Checks and reads them, for a fit of this population. */
  public static FitSettings read(Settings settings, Population population) {
    Edition edition = Edition.read(settings);
    Model model = settings.get("model").as(edition::model);
    return new FitSettings(
        edition,
        StageSettings.heliumBurning(settings, population)
            .map(model::withHeliumBurning)
            .orElse(model),
        settings.find("magnitudes").map(PopulationSettings::extent),
        PopulationSettings.colours(settings),
        ConstraintSettings.read(settings),
        PopulationSettings.optionalNumber(settings, "parallax-zero-point", new Interval(-1, 1)),
        search(settings),
        errors(settings),
        settings.get("limits.least-stars").count(3, Integer.MAX_VALUE),
        MemberSettings.read(settings));
  }

  /** This and {@link #errors} need no population. */
  public static SearchSettings search(Settings settings) {
    return new SearchSettings(
        settings.get("agents").count(4, 10_000),
        settings.find("generations").map(given -> given.count(1, 100_000)).orElse(0),
        Edition.read(settings) != Edition.FIRST);
  }

  public static ErrorSettings errors(Settings settings) {
    Edition edition = Edition.read(settings);
    boolean sampled =
        edition != Edition.FIRST && settings.get("model").as(edition::model).correctsIsochrones();
    return new ErrorSettings(
        settings
            .find("error-bars")
            .map(given -> given.as(ErrorBars::named))
            .orElse(sampled ? ErrorBars.POSTERIOR : ErrorBars.REALISATIONS),
        settings.get("samples").count(0, MOST_SAMPLES));
  }
}
