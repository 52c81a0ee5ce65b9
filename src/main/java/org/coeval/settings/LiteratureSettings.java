package org.coeval.settings;

import static org.coeval.model.ClusterParameters.EXCESS;
import static org.coeval.model.ClusterParameters.FEH;
import static org.coeval.model.ClusterParameters.MODULUS;
import static org.coeval.model.ClusterParameters.OFFSET;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;
import org.coeval.input.InputException;
import org.coeval.model.ClusterParameters;
import org.coeval.model.Conversion;
import org.coeval.model.Population;
import org.coeval.parameter.Literature;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.ParameterRegistry;

/** Reads {@code literature}: published values to draw beside a fit. */
public final class LiteratureSettings {
  private static final String UNNAMED = "Literature";

  private final Population population;
  private final Map<Parameter, Setting> given;
  private final Map<Parameter, Literature.Value> values = new LinkedHashMap<>();

  private LiteratureSettings(Population population, ParameterRegistry parameters) {
    this.population = population;
    given = new TreeMap<>(Comparator.comparingInt(parameters.all()::indexOf));
  }

  /** Each source with its values on the four main parameters. A key is {@code [SOURCE:]P}. */
  public static List<Literature> read(Settings settings, Population population) {
    ParameterRegistry parameters = settings.editions().parameters();
    SortedMap<String, LiteratureSettings> sources = new TreeMap<>();
    settings
        .get("literature")
        .entries()
        .forEach(
            (key, setting) -> {
              int colon = key.lastIndexOf(':');
              String source = colon > 0 ? key.substring(0, colon).strip() : UNNAMED;
              sources
                  .computeIfAbsent(source, first -> new LiteratureSettings(population, parameters))
                  .given
                  .put(setting.as(unused -> parameters.named(key.substring(colon + 1))), setting);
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
    Optional<Conversion> conversion = population.conversionTo(parameter);
    Parameter base = conversion.map(Conversion::base).orElse(parameter);
    Literature.Value value =
        setting.as(
            text ->
                conversion.map(one -> converted(one, value(text))).orElseGet(() -> value(text)));
    if (base == MODULUS) {
      putOffset(value, setting);
    } else if (ClusterParameters.MAIN.contains(base)) {
      put(base, value, setting);
    } else {
      throw setting.mistake(
          "only age, feh, logz, offset, excess, ebv, modulus and distance are drawn, and logage and"
              + " av.");
    }
  }

  /** An error in log Z is one in [Fe/H], and may reach beyond the grid. */
  private static Literature.Value converted(Conversion conversion, Literature.Value value) {
    return conversion.base() == FEH
        ? new Literature.Value(conversion.toBase().applyAsDouble(value.mean()), value.sigma())
        : through(conversion.toBase(), value);
  }

  private void putOffset(Literature.Value modulus, Setting setting) {
    Literature.Value excess = values.get(EXCESS);
    if (excess == null) {
      throw setting.mistake(
          "the figures show distance with extinction, so give this source's ebv too, or its"
              + " offset.");
    }
    Literature.Value dimming = through(population.reddening()::dimming, excess);
    put(
        OFFSET,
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
