package org.coeval.settings;

import java.util.function.BiConsumer;
import org.coeval.input.InputException;
import org.coeval.numeric.Interval;
import org.coeval.parameter.Constraints;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Prior;

/** Reads {@code prior}, {@code fix} and {@code range}. */
final class ConstraintSettings {
  static final String PLUS_OR_MINUS = "\\+/?-|\u00b1";

  private ConstraintSettings() {}

  static Constraints read(Settings settings) {
    Constraints constraints = Constraints.none();
    each(
        settings,
        "range",
        (parameter, given) -> constraints.ranges().put(parameter, given.interval()));
    each(
        settings,
        "prior",
        (parameter, given) ->
            constraints.priors().put(parameter, given.as(ConstraintSettings::prior)));
    each(
        settings,
        "fix",
        (parameter, given) -> {
          if (constraints.touch(parameter)) {
            throw given.mistake("a fixed parameter cannot also have a prior or a range.");
          }
          constraints.ranges().put(parameter, new Interval(given.number(), given.number()));
        });
    return constraints;
  }

  private static void each(Settings settings, String key, BiConsumer<Parameter, Setting> reader) {
    settings
        .get(key)
        .entries()
        .forEach(
            (name, given) ->
                reader.accept(
                    given.as(unused -> settings.editions().parameters().named(name)), given));
  }

  private static Prior prior(String text) {
    String[] parts = text.split(PLUS_OR_MINUS, -1);
    if (parts.length != 2) {
      throw new InputException("'%s' is not a prior. Write MEAN+-SIGMA, such as -1.37+-0.1.", text);
    }
    return new Prior(Setting.parseNumber(parts[0]), Setting.parseNumber(parts[1]));
  }
}
