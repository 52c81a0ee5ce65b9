package org.coeval.settings;

import java.util.Optional;
import org.coeval.inference.genetic.SearchSettings;
import org.coeval.model.Model;
import org.coeval.numeric.Interval;
import org.coeval.parameter.Constraints;

/**
 * The settings that say how stars are fitted, whatever they come from.
 *
 * @param magnitudes the window's, unless they are to be chosen from the data
 */
public record FitSettings(
    Model model,
    Optional<Interval> magnitudes,
    Interval colours,
    Constraints constraints,
    SearchSettings search,
    int leastStars) {

  /** With this window in magnitude, unless the user gave one. */
  public FitSettings orIn(Interval window) {
    return new FitSettings(
        model, magnitudes.or(() -> Optional.of(window)), colours, constraints, search, leastStars);
  }

  /** Checks and reads them. */
  public static FitSettings read(Settings settings) {
    return new FitSettings(
        settings.get("model").as(Model::named),
        settings.find("magnitudes").map(PopulationSettings::extent),
        PopulationSettings.colours(settings),
        ConstraintSettings.read(settings),
        new SearchSettings(
            settings.get("agents").count(4, 10_000),
            settings.find("generations").map(given -> given.count(1, 100_000)).orElse(0)),
        settings.get("limits.least-stars").count(3, Integer.MAX_VALUE));
  }
}
