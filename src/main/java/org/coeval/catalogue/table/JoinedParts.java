package org.coeval.catalogue.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.coeval.input.InputException;
import org.jspecify.annotations.Nullable;

/** Hands on the parts of a table as one. Their columns are matched by name. */
final class JoinedParts {
  private final RowSink sink;
  private @Nullable Heading whole;
  private String firstName = "";
  private boolean isInSink;

  JoinedParts(RowSink sink) {
    this.sink = sink;
  }

  /** Whether a refusal was of the table's content, so that no one part is to blame. */
  boolean isSinkAtFault() {
    return isInSink;
  }

  /**
   * What takes the next part.
   *
   * @param constants further columns, with the value that all its rows have
   */
  RowSink next(String name, Map<String, String> constants) {
    return new RowSink() {
      private List<String> names = List.of();
      private int[] places = new int[0];
      private int stored;

      @Override
      public void start(Heading own) {
        Heading heading = with(own, constants);
        names = heading.names();
        stored = own.names().size();
        if (whole == null) {
          whole = heading;
          firstName = name;
          handOn(() -> sink.start(heading));
        }
        places = placesIn(heading, whole);
      }

      @Override
      public void accept(Row row) {
        Row joined =
            new Row() {
              @Override
              public String cell(int column) {
                int place = places[column];
                if (place >= stored) {
                  return constants.getOrDefault(names.get(place), "");
                }
                isInSink = false;
                String cell = row.cell(place);
                isInSink = true;
                return cell;
              }

              @Override
              public String place() {
                return row.place() + " of " + name;
              }
            };
        handOn(() -> sink.accept(joined));
      }
    };
  }

  private void handOn(Runnable step) {
    isInSink = true;
    step.run();
    isInSink = false;
  }

  /** Some writers keep a partition's column in its files too. */
  private static Heading with(Heading own, Map<String, String> constants) {
    List<String> names = new ArrayList<>(own.names());
    List<String> units = new ArrayList<>(own.units());
    List<String> ucds = new ArrayList<>(own.ucds());
    for (String key : constants.keySet()) {
      if (!names.contains(key)) {
        names.add(key);
        units.add("");
        ucds.add("");
      }
    }
    return new Heading(own.format(), names, units, ucds);
  }

  private int[] placesIn(Heading part, Heading first) {
    Optional<String> unshared =
        Stream.concat(first.names().stream(), part.names().stream())
            .filter(name -> !first.names().contains(name) || !part.names().contains(name))
            .findFirst();
    if (unshared.isPresent()) {
      throw new InputException(
          "only one of this part and %s has the column %s. Save the table again, with the same"
              + " columns in every part.",
          firstName, unshared.get());
    }
    boolean isInOrder = part.names().equals(first.names());
    int[] places = new int[first.names().size()];
    for (int column = 0; column < places.length; column++) {
      String name = first.names().get(column);
      places[column] = isInOrder ? column : part.names().indexOf(name);
      String unit = part.units().get(places[column]);
      if (!unit.equals(first.units().get(column))) {
        throw new InputException(
            "the unit of %s is '%s' here and '%s' in %s. Save the table again, in one unit.",
            name, unit, first.units().get(column), firstName);
      }
    }
    return places;
  }
}
