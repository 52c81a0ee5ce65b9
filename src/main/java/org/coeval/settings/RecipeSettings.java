package org.coeval.settings;

import static org.coeval.model.ClusterParameters.OFFSET;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.coeval.input.Choices;
import org.coeval.input.InputException;
import org.coeval.isochrone.IsochroneSet;
import org.coeval.model.Population;
import org.coeval.model.term.Binaries;
import org.coeval.model.term.Completeness;
import org.coeval.model.term.DifferentialReddening;
import org.coeval.model.term.ErrorFloor;
import org.coeval.model.term.MassFunctionSlope;
import org.coeval.model.term.WideErrors;
import org.coeval.numeric.Interval;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.ErrorLaw;
import org.coeval.photometry.Star;
import org.coeval.photometry.Window;
import org.coeval.problem.Field;
import org.coeval.simulate.Recipe;
import org.coeval.simulate.SimulatedParallaxes;

/** Reads the settings that say how to simulate a catalogue. */
public final class RecipeSettings {
  /** The paper's faint limit, V = 25, and how far that lies below its offset of 18.8. */
  private static final double PAPER_LIMIT = 25;

  private static final double PAPER_DEPTH = 6.2;

  private static final List<Parameter> NUISANCES =
      List.of(
          Binaries.FRACTION,
          ErrorFloor.SIGMA,
          WideErrors.FRACTION,
          DifferentialReddening.SIGMA,
          MassFunctionSlope.SLOPE,
          Completeness.AT_LIMIT,
          Completeness.WIDTH);

  private RecipeSettings() {}

  /**
   * With the stars of a control field for the field stars to imitate, or none.
   *
   * @param heliumBurning whether to draw such stars, where the settings do not say
   */
  public static Recipe read(
      Settings settings, Population population, List<Star> controlField, boolean heliumBurning) {
    Parameters truth = truth(settings, population);
    Interval given =
        settings.find("magnitudes").map(PopulationSettings::extent).orElse(Interval.ALL);
    double faint =
        Double.isFinite(given.high())
            ? given.high()
            : Math.max(given.low() + 1, Math.rint(1e6 * (truth.get(OFFSET) + PAPER_DEPTH)) / 1e6);
    int members = settings.get("stars").count(1, 5_000_000);
    double ratio = settings.get("field").number(new Interval(0, 5e6 / members));
    boolean even =
        settings
            .get("field-magnitudes")
            .as(name -> Choices.named("choice", name, List.of("cluster", "even")))
            .equals("even");
    return new Recipe(
        settings
            .edition()
            .fullestModel()
            .withHeliumBurning(
                StageSettings.heliumBurning(settings, population).orElse(heliumBurning)),
        population,
        truth,
        new Window(new Interval(given.low(), faint), PopulationSettings.colours(settings)),
        settings.get("errors").as(RecipeSettings::errors),
        members,
        (int) Math.round(ratio * members),
        (box, cluster) -> {
          if (!controlField.isEmpty()) {
            return Field.learnt(box, cluster, controlField);
          }
          return even ? Field.uniform(box) : Field.flat(box, cluster);
        },
        settings.get("isochrone-error").flag(),
        settings.get("membership-separation").number(new Interval(0, 10)),
        Optional.of(settings.get("parallax-error").number(new Interval(0, 100)))
            .filter(error -> error > 0)
            .map(
                error ->
                    new SimulatedParallaxes(
                        error,
                        star ->
                            settings
                                .edition()
                                .parallaxes()
                                .usualZeroPoint(star, population.diagram()))));
  }

  private static Parameters truth(Settings settings, Population population) {
    IsochroneSet grid = population.isochrones();
    Optional<Setting> feh = settings.find("feh");
    if (feh.isPresent() && settings.find("logz").isPresent()) {
      throw feh.get().mistake("feh and logz are one quantity. Give only one of them.");
    }
    Parameters truth =
        population.plain(
            onGrid(settings.get("age"), grid.ages(), 0),
            feh.map(given -> onGrid(given, grid.metallicities(), 1))
                .orElseGet(
                    () -> settings.get("logz").as(text -> grid.feh(Setting.parseNumber(text)))),
            settings.get("offset").number(OFFSET.domain()),
            settings
                .get("excess")
                .number(new Interval(-0.5, Math.floor(population.reddening().maxExcess()))));
    for (Parameter parameter : NUISANCES) {
      Optional<Setting> given = settings.find(parameter.toString());
      if (given.isPresent()) {
        truth = truth.with(parameter, given.get().number(parameter.domain()));
      }
    }
    return truth;
  }

  private static double onGrid(Setting given, Interval covered, double least) {
    double value = covered.snap(given.number(), least);
    if (!covered.contains(value)) {
      throw given.mistake(
          String.format(
              Locale.ROOT,
              "%s is outside the isochrone grid, %.4g to %.4g.",
              given.text(),
              covered.low(),
              covered.high()));
    }
    return value;
  }

  private static ErrorLaw errors(String text) {
    if (text.equals("paper")) {
      return ErrorLaw.PAPER;
    }
    if (text.startsWith("paper@")) {
      double shift = PAPER_LIMIT - Setting.parseNumber(text.substring("paper@".length()));
      return magnitude -> ErrorLaw.PAPER.typical(magnitude + shift);
    }
    if (!text.matches("\\d*\\.?\\d+(,\\d*\\.\\d+|,0)?")) {
      throw new InputException(
          "'%s' is not an error law. Give paper, paper@MAGNITUDE, one sigma such as 0.01, or two"
              + " such as 0.01,0.02.",
          text);
    }
    String[] sigmas = text.split(",", -1);
    Covariance constant =
        Covariance.independent(
            Setting.parseNumber(sigmas[0]), Setting.parseNumber(sigmas[sigmas.length - 1]));
    return magnitude -> constant;
  }
}
