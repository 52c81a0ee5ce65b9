package org.coeval.api;

import com.typesafe.config.ConfigUtil;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.coeval.settings.Settings;

/**
 * Settings, under the names of the command's options. Immutable: each method returns a new set.
 *
 * <p>A parameter is named as in the manual: {@code age} in Gyr; {@code feh} and {@code logz} in
 * dex; {@code offset}, {@code excess}, {@code ebv} and {@code modulus} in mag; {@code distance} in
 * pc.
 */
public final class Options {
  static final Set<String> READING = Set.of("diagram", "column", "where", "encoding", "system");

  private final Map<String, Object> values;

  private Options(Map<String, Object> values) {
    this.values = values;
  }

  /** {@return options that leave everything as the command has it by default} */
  public static Options defaults() {
    return new Options(Map.of());
  }

  /**
   * Sets any option, as {@code --set KEY=VALUE} does: {@code set("model", "rigid")}, {@code
   * set("magnitudes", "13:20")}, {@code set("no-report", true)}.
   *
   * @param key the name of the option, without its leading dashes
   * @param value text, a number, a truth value or a path; for {@code where}, also a list of texts
   * @return these options with that value in place of any earlier one
   */
  public Options set(String key, Object value) {
    Object plain =
        value instanceof Collection<?> many
            ? many.stream().map(Object::toString).toList()
            : value.toString();
    return and(new Options(Map.of(key, plain)));
  }

  /**
   * Gives a parameter a Gaussian prior.
   *
   * @param parameter its name
   * @param mean in the parameter's unit
   * @param sigma one standard deviation, in the same unit
   * @return these options with the prior
   */
  public Options prior(String parameter, double mean, double sigma) {
    return set(ConfigUtil.joinPath("prior", parameter), mean + "+-" + sigma);
  }

  /**
   * Holds a parameter at a value.
   *
   * @param parameter its name
   * @param value in the parameter's unit
   * @return these options with the parameter fixed
   */
  public Options fix(String parameter, double value) {
    return set(ConfigUtil.joinPath("fix", parameter), value);
  }

  /**
   * Bounds a parameter.
   *
   * @param parameter its name
   * @param low the least value, in the parameter's unit
   * @param high the greatest
   * @return these options with the bounds
   */
  public Options range(String parameter, double low, double high) {
    return set(ConfigUtil.joinPath("range", parameter), low + ":" + high);
  }

  /**
   * Says which column of a table holds a quantity.
   *
   * @param key a band, a colour, {@code parallax}, {@code e_} before any of those, {@code id} or
   *     {@code membership}
   * @param column its name, its position from 1, or {@code none}
   * @return these options with the column
   */
  public Options column(String key, String column) {
    return set(ConfigUtil.joinPath("column", key), column);
  }

  @Override
  public String toString() {
    return values.toString();
  }

  Options and(Options later) {
    Map<String, Object> both = new TreeMap<>(values);
    both.putAll(later.values);
    return new Options(both);
  }

  Settings over(String command) {
    return Settings.defaults(command).with(values);
  }

  /** An option that would do nothing in a method is a mistake. */
  void refuse(String method, Predicate<String> isUseless) {
    for (String key : values.keySet()) {
      if (isUseless.test(key.split("\\.", 2)[0])) {
        throw new BadInputException(
            method + " does not take the option " + key + ". Leave it out here.");
      }
    }
  }
}
