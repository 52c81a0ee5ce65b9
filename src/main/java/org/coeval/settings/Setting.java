package org.coeval.settings;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueType;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.coeval.input.InputException;
import org.coeval.numeric.Interval;

/** One value, with where it was given, so that a mistake in it can be pointed out. */
public final class Setting {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  private final String key;
  private final ConfigValue value;

  Setting(String key, ConfigValue value) {
    this.key = key;
    this.value = value;
  }

  /** The value as text; a list is joined by commas, so that [V, V-I] is "V,V-I". */
  public String text() {
    if (value instanceof ConfigObject) {
      throw mistake("give one value here, not a block.");
    }
    return value instanceof ConfigList
        ? items().stream().map(Setting::text).collect(Collectors.joining(","))
        : String.valueOf(value.unwrapped()).strip();
  }

  /** The value as {@code parser} reads it; an input error from there gains the value's place. */
  public <T> T as(Function<String, T> parser) {
    String text = text();
    try {
      return parser.apply(text);
    } catch (InputException e) {
      throw mistake(String.valueOf(e.getMessage())).causedBy(e);
    }
  }

  public double number() {
    return as(Setting::parseNumber);
  }

  /** A number that must lie in {@code allowed}. */
  public double number(Interval allowed) {
    double number = number();
    if (!allowed.contains(number)) {
      throw mistake(
          text()
              + " is outside the possible values, "
              + plain(allowed.low())
              + " to "
              + plain(allowed.high())
              + ".");
    }
    return number;
  }

  /** A whole number from {@code least} to {@code most}. */
  public long whole(long least, long most) {
    String text = text();
    if (NUMBER.matcher(text).matches()
        && Math.abs(Double.parseDouble(text)) < 1e19
        && text.length() < 25) {
      BigDecimal number = Double.parseDouble(text) == 0 ? BigDecimal.ZERO : new BigDecimal(text);
      if (number.stripTrailingZeros().scale() <= 0
          && number.compareTo(BigDecimal.valueOf(least)) >= 0
          && number.compareTo(BigDecimal.valueOf(most)) <= 0) {
        return number.longValueExact();
      }
    }
    throw mistake("'" + text + "' is not a whole number from " + least + " to " + most + ".");
  }

  /** A count from {@code least} to {@code most}. */
  public int count(int least, int most) {
    return (int) whole(least, most);
  }

  /** True or false, in any of HOCON's spellings. */
  public boolean flag() {
    return switch (text()) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw mistake("'" + text() + "' is neither true nor false.");
    };
  }

  /** {@code A:B}, or a list of two numbers. An end that is left out is open. */
  public Interval interval() {
    return as(
        text -> {
          String[] ends = text.split(value instanceof ConfigList ? "," : ":", -1);
          if (ends.length != 2) {
            throw new InputException(
                "'%s' is not a range. Write it as LOW:HIGH, such as 13:20.", text);
          }
          return new Interval(
              ends[0].isBlank() ? Double.NEGATIVE_INFINITY : parseNumber(ends[0]),
              ends[1].isBlank() ? Double.POSITIVE_INFINITY : parseNumber(ends[1]));
        });
  }

  /** A path. One in a settings file is relative to that file. */
  public Path path() {
    try {
      return SettingsFile.of(value)
          .filter(file -> !text().equals("-"))
          .map(file -> file.resolveSibling(text()))
          .orElse(Path.of(text()));
    } catch (InvalidPathException e) {
      throw mistake("'" + text() + "' is not a path.").causedBy(e);
    }
  }

  /** The items of a list; a lone value is a list of one. */
  public List<Setting> items() {
    return value instanceof ConfigList list
        ? list.stream().map(item -> new Setting(key, item)).toList()
        : List.of(this);
  }

  /** The entries of a block, by name. */
  public SortedMap<String, Setting> entries() {
    SortedMap<String, Setting> entries = new TreeMap<>();
    block()
        .root()
        .forEach(
            (name, entry) -> {
              if (entry.valueType() != ConfigValueType.NULL) {
                entries.put(name, new Setting(key + " " + name, entry));
              }
            });
    return entries;
  }

  /** This value as a block of settings. */
  Config block() {
    if (!(value instanceof ConfigObject block)) {
      throw mistake("give a block here, such as { NAME = VALUE }.");
    }
    return block.toConfig();
  }

  /** An error that opens with the option, or the file and line, that gave this value. */
  public InputException mistake(String problem) {
    String place =
        SettingsFile.of(value)
            .map(file -> file + ", line " + value.origin().lineNumber() + ", " + key)
            .orElse("--" + key);
    return new InputException("%s: %s", place, problem);
  }

  static double parseNumber(String text) {
    String number = text.strip().replace('\u2212', '-');
    if (!NUMBER.matcher(number).matches() || !Double.isFinite(Double.parseDouble(number))) {
      throw new InputException("'%s' is not a number.", text);
    }
    return Double.parseDouble(number);
  }

  private static String plain(double number) {
    return Double.isFinite(number)
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : Double.toString(number);
  }
}
