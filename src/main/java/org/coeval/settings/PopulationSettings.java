package org.coeval.settings;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.coeval.isochrone.IsochroneGrid;
import org.coeval.isochrone.IsochroneSet;
import org.coeval.model.Companions;
import org.coeval.model.MassFunction;
import org.coeval.model.Population;
import org.coeval.numeric.Interval;
import org.coeval.photometry.Band;
import org.coeval.photometry.CompletenessTable;
import org.coeval.photometry.Diagram;
import org.coeval.photometry.ExtinctionLaw;
import org.coeval.photometry.Passbands;
import org.coeval.photometry.Reddening;

/** Reads the settings that say what a cluster is made of, which fits and simulations share. */
public final class PopulationSettings {
  private PopulationSettings() {}

  /**
   * The population on {@code grid}, seen in {@code diagram}. {@code selection} selects from that
   * grid.
   */
  public static Population read(
      Settings settings,
      IsochroneGrid grid,
      BiFunction<OptionalDouble, List<Band>, IsochroneSet> selection,
      Diagram diagram,
      Optional<CompletenessTable> completeness) {
    OptionalDouble alpha = optionalNumber(settings, "alpha", Interval.ALL);

    Reddening reddening =
        new Reddening(diagram, law(settings, grid.passbands()), grid.extinction());
    return new Population(
        selection.apply(alpha, Population.bandsFor(diagram, reddening)),
        diagram,
        reddening,
        settings.get("imf").as(MassFunction::named),
        settings.get("companions").as(Companions::named),
        completeness);
  }

  /** The colour window, which is open unless the user closes it. */
  public static Interval colours(Settings settings) {
    return settings.find("colours").map(PopulationSettings::extent).orElse(Interval.ALL);
  }

  /** A range that is more than a point. */
  public static Interval extent(Setting setting) {
    Interval range = setting.interval();
    if (range.width() == 0) {
      throw setting.mistake("the window is empty, since its two ends are the same.");
    }
    return range;
  }

  private static ExtinctionLaw law(Settings settings, Passbands passbands) {
    Map<Band, Double> coefficients = new HashMap<>();
    settings
        .get("extinction")
        .entries()
        .forEach(
            (band, given) ->
                coefficients.put(
                    given.as(unused -> Band.parse(band)), given.number(new Interval(0, 10))));
    return new ExtinctionLaw(
        settings.get("r-v").number(new Interval(1.5, 7)),
        coefficients,
        optionalNumber(settings, "extinction-ratio", new Interval(0, 100)),
        passbands,
        settings.edition().extinction());
  }

  static OptionalDouble optionalNumber(Settings settings, String key, Interval allowed) {
    return settings.find(key).stream().mapToDouble(given -> given.number(allowed)).findFirst();
  }
}
