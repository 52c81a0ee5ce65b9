package org.coeval.settings;

import java.util.List;
import java.util.OptionalDouble;
import org.coeval.catalogue.table.Cells;
import org.coeval.edition.Edition;
import org.coeval.inference.ErrorBars;
import org.coeval.inference.ErrorSettings;
import org.coeval.inference.SearchSettings;
import org.coeval.input.Choices;
import org.coeval.model.Model;
import org.coeval.model.Population;
import org.coeval.numeric.Interval;
import org.coeval.parameter.Constraints;
import org.coeval.problem.MetallicityPrior;
import org.coeval.problem.ProblemOptions;

/** Reads the settings that say how stars are fitted, whatever they come from. */
public final class FitSettings {
  /** They go into one line of the journal. */
  private static final int MOST_SAMPLES = 100_000;

  private FitSettings() {}

  /** For a fit of this population. */
  public static ProblemOptions problem(Settings settings, Population population) {
    Edition edition = settings.edition();
    Model whole = model(settings);
    Model model =
        StageSettings.heliumBurning(settings, population)
            .map(whole::withHeliumBurning)
            .orElse(whole);
    Constraints constraints = ConstraintSettings.read(settings);
    settings.editions().checkConstraints(constraints, model);
    return new ProblemOptions(
        model,
        constraints,
        settings.find("magnitudes").map(PopulationSettings::extent),
        PopulationSettings.colours(settings),
        edition.window(),
        MemberSettings.read(settings),
        edition.members(),
        zeroPoint(settings),
        edition.parallaxes(),
        settings
            .find("feh-prior")
            .map(
                given ->
                    given.as(
                        text ->
                            Choices.named(
                                "prior on the metallicity",
                                text,
                                List.of(MetallicityPrior.values()))))
            .orElse(edition.metallicityPrior(model)),
        settings.get("limits.least-stars").count(3, Integer.MAX_VALUE));
  }

  public static SearchSettings search(Settings settings) {
    return new SearchSettings(
        settings.get("agents").count(4, 10_000),
        settings.find("generations").map(given -> given.count(1, 100_000)).orElse(0),
        settings.edition().refinement());
  }

  public static ErrorSettings errors(Settings settings) {
    ErrorBars usual = settings.edition().errorBars(model(settings));
    return new ErrorSettings(
        settings.find("error-bars").map(given -> given.as(ErrorBars::named)).orElse(usual),
        settings.get("samples").count(0, MOST_SAMPLES));
  }

  /** Empty for {@code auto}. */
  private static OptionalDouble zeroPoint(Settings settings) {
    return settings
        .find("parallax-zero-point")
        .filter(given -> !given.text().equalsIgnoreCase("auto"))
        .stream()
        .mapToDouble(
            given -> {
              if (Double.isNaN(Cells.number(given.text()))) {
                throw given.mistake("write auto, or a number in mas.");
              }
              return given.number(new Interval(-1, 1));
            })
        .findFirst();
  }

  static Model model(Settings settings) {
    return settings.get("model").as(settings.edition()::model);
  }
}
