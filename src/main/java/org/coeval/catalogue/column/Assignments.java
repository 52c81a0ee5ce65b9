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

  private final Map<String, Optional<Integer>> columns = new HashMap<>();
  private final List<Quantity> quantities = new ArrayList<>();

  Assignments(Map<String, String> options, Header header) {
    new TreeMap<>(options)
        .forEach(
            (key, column) -> {
              String option = "--column " + key + "=" + column;
              columns.put(
                  canonical(key.strip(), option),
                  column.equalsIgnoreCase("none")
                      ? Optional.empty()
                      : Optional.of(header.find(column, option)));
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
      throw new InputException(
              "%s: before = comes a band, a colour, parallax, pmra, pmdec, e_ and any of those, ra,"
                  + " dec, id or membership.",
              option)
          .causedBy(notPhotometry);
    }
  }
}
