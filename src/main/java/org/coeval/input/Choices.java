package org.coeval.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Finds one of a fixed set of names, or says which are valid and which was probably meant. */
public final class Choices {
  private Choices() {}

  /** The choice whose {@code toString} is {@code name}; {@code what} says what is being chosen. */
  public static <T> T named(String what, String name, Collection<T> choices) {
    for (T choice : choices) {
      if (choice.toString().equalsIgnoreCase(name.strip())) {
        return choice;
      }
    }
    List<String> names = choices.stream().map(Object::toString).toList();
    throw new InputException(
        "there is no %s '%s'.%s Choose from %s.",
        what, name, suggestion(name, names), String.join(", ", names));
  }

  /** A question that offers the nearest name, with a leading space; empty when none is near. */
  public static String suggestion(String name, Collection<String> names) {
    return names.stream()
        .min(Comparator.comparingInt(candidate -> editDistance(name, candidate)))
        .filter(nearest -> 2 * editDistance(name, nearest) <= Math.max(4, name.length()))
        .map(nearest -> " Did you mean " + nearest + "?")
        .orElse("");
  }

  private static int editDistance(String from, String to) {
    int[] row = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 1; i <= from.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= to.length(); j++) {
        int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row[to.length()];
  }
}
