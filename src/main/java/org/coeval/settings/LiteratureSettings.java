package org.coeval.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;
import org.coeval.input.InputException;
import org.coeval.population.Parameter;
import org.coeval.population.Population;
import org.coeval.report.figure.Literature;

/** Reads {@code literature}: published values to draw beside a fit. */
public final class LiteratureSettings {
  private static final String UNNAMED = "Literature";

  private final Population population;
  private final Map<Parameter, Setting> given = new TreeMap<>();
  private final SortedMap<Parameter, Literature.Value> values = new TreeMap<>();

  private LiteratureSettings(Population population) {
    this.population = population;
  }

  /** Each source with its values on the four main parameters. A key is {@code [SOURCE:]P}. */
  public static List<Literature> read(Settings settings, Population population) {
    SortedMap<String, LiteratureSettings> sources = new TreeMap<>();
    settings
        .get("literature")
        .entries()
        .forEach(
            (key, setting) -> {
              int colon = key.lastIndexOf(':');
              String source = colon > 0 ? key.substring(0, colon).strip() : UNNAMED;
              sources
                  .computeIfAbsent(source, first -> new LiteratureSettings(population))
                  .given
                  .put(setting.as(unused -> Parameter.named(key.substring(colon + 1))), setting);
            });
    List<Literature> all = new ArrayList<>();
    sources.forEach(
        (name, source) -> {
          // In the order of the parameters, which puts the reddening before the distance.
          source.given.forEach(source::convert);
          all.add(new Literature(name, source.values));
        });
    return all;
  }

  private void convert(Parameter parameter, Setting setting) {
    Literature.Value value = setting.as(LiteratureSettings::value);
    switch (parameter) {
      case AGE, FEH, OFFSET, EXCESS -> put(parameter, value, setting);
      case LOGZ -> {
        double feh = setting.as(unused -> population.isochrones().feh(value.mean()));
        put(Parameter.FEH, new Literature.Value(feh, value.sigma()), setting);
      }
      case EBV -> put(Parameter.EXCESS, through(population.reddening()::excess, value), setting);
      case MODULUS -> putOffset(value, setting);
      case DISTANCE -> {
        if (!(value.mean() > 0)) {
          throw setting.mistake("a distance must be above zero.");
        }
        putOffset(through(parsecs -> 5 * FastMath.log10(parsecs) - 5, value), setting);
      }
      default ->
          throw setting.mistake(
              "only age, feh, logz, offset, excess, ebv, modulus and distance are drawn.");
    }
  }

  private void putOffset(Literature.Value modulus, Setting setting) {
    Literature.Value excess = values.get(Parameter.EXCESS);
    if (excess == null) {
      throw setting.mistake(
          "the figures show distance with extinction, so give this source's ebv too, or its"
              + " offset.");
    }
    Literature.Value dimming = through(population.reddening()::dimming, excess);
    put(
        Parameter.OFFSET,
        new Literature.Value(
            modulus.mean() + dimming.mean(), FastMath.hypot(modulus.sigma(), dimming.sigma())),
        setting);
  }

  private void put(Parameter parameter, Literature.Value value, Setting setting) {
    if (values.put(parameter, value) != null) {
      throw setting.mistake("this source gives " + parameter + " twice, on two scales. Keep one.");
    }
  }

  private static Literature.Value through(DoubleUnaryOperator function, Literature.Value value) {
    double mean = function.applyAsDouble(value.mean());
    return new Literature.Value(mean, function.applyAsDouble(value.mean() + value.sigma()) - mean);
  }

  private static Literature.Value value(String text) {
    String[] parts = text.split(ConstraintSettings.PLUS_OR_MINUS, 2);
    Literature.Value value =
        new Literature.Value(
            Setting.parseNumber(parts[0]), parts.length > 1 ? Setting.parseNumber(parts[1]) : 0);
    if (value.sigma() < 0 || Math.abs(value.mean()) + value.sigma() > 1e9) {
      throw new InputException("'%s' is no measurement. Write VALUE or VALUE+-SIGMA.", text);
    }
    return value;
  }
}
