package org.coeval.catalogue.column;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.coeval.input.InputException;

/** The user's {@code --column KEY=COLUMN} options, each resolved to a column or to none. */
public final class Assignments {
  static final String ID = "id";
  static final String MEMBERSHIP = "membership";
  static final String PARALLAX = "parallax";
  static final String PARALLAX_ERROR = "e_parallax";
  static final String KEYS_IN_WORDS =
      "Before = comes a band, a colour, parallax, pmra, pmdec, e_ and any of those, ra, dec, id or"
          + " membership.";

  private final Map<String, Optional<Integer>> columns = new HashMap<>();
  private final List<Quantity> quantities = new ArrayList<>();

  Assignments(Map<String, String> options, Header header) {
    new TreeMap<>(options)
        .forEach(
            (key, column) -> {
              String option = "--column " + key + "=" + column;
              Optional<Integer> chosen =
                  column.equalsIgnoreCase("none")
                      ? Optional.empty()
                      : Optional.of(header.find(column, option));
              String canonical = canonical(key.strip(), option);
              Optional<Integer> earlier = column(canonical);
              columns.put(canonical, chosen);
              // A key that is switched off may be the settings' own, beside the user's spelling.
              if (earlier.isPresent() && chosen.isPresent() && !earlier.equals(chosen)) {
                throw new InputException(
                    "%s: another --column also names %s. Keep one.", option, canonical);
              }
            });
  }

  /** Whether a key names something other than a band, a colour or the error of either. */
  public static boolean isBesidePhotometry(String key) {
    return Stream.concat(
            Stream.of(ID, MEMBERSHIP, PARALLAX, PARALLAX_ERROR), AstrometrySource.KEYS.stream())
        .anyMatch(key.strip()::equalsIgnoreCase);
  }

  static String errorKey(Quantity quantity) {
    return "e_" + quantity;
  }

  /** Whether the user has spoken for a key, if only to switch it off. */
  boolean covers(String key) {
    return columns.containsKey(key);
  }

  boolean isOff(String key) {
    return covers(key) && column(key).isEmpty();
  }

  Optional<Integer> column(String key) {
    return columns.getOrDefault(key, Optional.empty());
  }

  boolean uses(int column) {
    return columns.containsValue(Optional.of(column));
  }

  /** The bands and colours that the keys mention. */
  List<Quantity> quantities() {
    return quantities;
  }

  private String canonical(String key, String option) {
    if (isBesidePhotometry(key)) {
      return key.toLowerCase(Locale.ROOT);
    }
    boolean isError = key.startsWith("e_");
    try {
      Quantity quantity = Quantity.parse(isError ? key.substring(2) : key);
      quantities.add(quantity);
      return isError ? errorKey(quantity) : quantity.toString();
    } catch (InputException notPhotometry) {
      throw new InputException("%s: there is no such key. %s", option, KEYS_IN_WORDS)
          .causedBy(notPhotometry);
    }
  }
}
