package org.coeval.isochrone.bolometric;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.coeval.input.InputException;
import org.coeval.input.TextLines;
import org.coeval.photometry.Band;
import org.coeval.photometry.StellarExtinction;
import org.jspecify.annotations.Nullable;

/**
 * One file of MIST's corrections, which holds one [Fe/H]. The last comment line that has {@code
 * Teff} and {@code Rv} names the columns: {@code Teff logg [Fe/H] Av Rv}, and then the bands. A row
 * follows for every temperature, gravity and A_V, in any order. A correction includes its row's
 * extinction.
 *
 * @param temperatures in K, rising, as the {@code gravities} do
 * @param values by temperature, gravity and band: the correction without dust, and then k₁ and k₂
 *     of {@link StellarExtinction}
 */
@SuppressWarnings("ArrayRecordComponent") // tables are large and never compared
public record MistTable(
    String file,
    double feh,
    List<Band> bands,
    double[] temperatures,
    double[] gravities,
    float[] values) {
  /** How many values each band has at one temperature and gravity. */
  static final int PER_BAND = 3;

  private static final int LEADING_COLUMNS = 5;
  private static final int LONGEST_LINE = 1 << 14;

  /** Four times a published file. */
  private static final int MOST_ROWS = 100_000;

  private static final double STANDARD_RV = 3.1;
  private static final Pattern SPACE = Pattern.compile("\\s+");

  /** In a system's bands. A broken file is an input error that names it. */
  public static MistTable read(String file, InputStream bytes, List<MistSystem> systems)
      throws IOException {
    TextLines text = new TextLines(new BufferedInputStream(bytes), LONGEST_LINE);
    List<String> headings = List.of();
    Map<Band, Integer> columns = Map.of();
    List<double[]> rows = new ArrayList<>();
    long number = 0;
    for (String line = next(text, file); line != null; line = next(text, file)) {
      number++;
      List<String> fields = List.of(SPACE.split(line.strip(), -1));
      if (rows.isEmpty() && line.contains("Teff") && fields.contains("Rv")) {
        headings = fields.subList(fields.indexOf("Rv") + 1, fields.size());
        columns = columns(file, headings, systems);
      } else if (!line.isBlank() && !line.stripLeading().startsWith("#")) {
        if (columns.isEmpty()) {
          throw broken(file, "no line above line " + number + " names the columns");
        }
        if (fields.size() != LEADING_COLUMNS + headings.size()) {
          throw broken(file, "line " + number + " does not have a value for each column");
        }
        if (rows.size() == MOST_ROWS) {
          throw broken(file, "it has over " + MOST_ROWS + " rows");
        }
        rows.add(row(fields, columns.values(), file, number));
      }
    }
    rows.removeIf(row -> Math.abs(row[4] - STANDARD_RV) > 0.01 && row[3] != 0);
    return tabulated(file, List.copyOf(columns.keySet()), rows);
  }

  private static @Nullable String next(TextLines text, String file) throws IOException {
    try {
      return text.next();
    } catch (InputException e) {
      throw broken(file, "it is not a table of text").causedBy(e);
    }
  }

  private static Map<Band, Integer> columns(
      String file, List<String> headings, List<MistSystem> systems) {
    Map<Band, Integer> columns = new LinkedHashMap<>();
    for (MistSystem system : systems) {
      int before = columns.size();
      for (Band wanted : system.passbands().bands()) {
        IntStream.range(0, headings.size())
            .filter(index -> system.band(headings.get(index)).filter(wanted::equals).isPresent())
            .findFirst()
            .ifPresent(index -> columns.put(wanted, LEADING_COLUMNS + index));
      }
      if (columns.size() == before) {
        throw new InputException(
            "The bolometric corrections %s have no band of the system %s. They have %.300s.",
            file, system, String.join(", ", headings));
      }
    }
    return columns;
  }

  private static double[] row(
      List<String> fields, Collection<Integer> bands, String file, long number) {
    double[] row = new double[LEADING_COLUMNS + bands.size()];
    Iterator<Integer> columns = bands.iterator();
    for (int index = 0; index < row.length; index++) {
      try {
        // Adding zero turns -0.0, which would be a node of its own, into 0.0.
        row[index] =
            Double.parseDouble(fields.get(index < LEADING_COLUMNS ? index : columns.next())) + 0.0;
      } catch (NumberFormatException e) {
        throw broken(file, "a field of line " + number + " is not a number").causedBy(e);
      }
      if (index == 0 ? !(row[0] > 0 && row[0] < 1e8) : !(Math.abs(row[index]) < 1000)) {
        throw broken(file, "a value of line " + number + " is not a star's");
      }
    }
    return row;
  }

  private static MistTable tabulated(String file, List<Band> bands, List<double[]> rows) {
    double[] temperatures = nodes(rows, 0);
    double[] gravities = nodes(rows, 1);
    double[] fehs = nodes(rows, 2);
    double[] avs = nodes(rows, 3);
    if (fehs.length != 1 || avs.length < 2 || avs[0] != 0) {
      throw broken(file, "it must have one [Fe/H], and rows at A_V = 0 and above");
    }
    rows.sort(
        Comparator.<double[]>comparingDouble(row -> row[0])
            .thenComparingDouble(row -> row[1])
            .thenComparingDouble(row -> row[3]));
    boolean repeats =
        IntStream.range(1, rows.size())
            .anyMatch(index -> Arrays.equals(rows.get(index - 1), 0, 4, rows.get(index), 0, 4));
    if (repeats || rows.size() != (long) temperatures.length * gravities.length * avs.length) {
      throw broken(
          file,
          "it does not have one row for each of its temperatures, gravities and A_V, so it may be"
              + " cut short");
    }

    double[] dusty = Arrays.copyOfRange(avs, 1, avs.length);
    double[] extinctions = new double[dusty.length];
    float[] values = new float[temperatures.length * gravities.length * bands.size() * PER_BAND];
    int filled = 0;
    for (int clear = 0; clear < rows.size(); clear += avs.length) {
      for (int column = LEADING_COLUMNS; column < LEADING_COLUMNS + bands.size(); column++) {
        for (int step = 0; step < dusty.length; step++) {
          extinctions[step] = rows.get(clear)[column] - rows.get(clear + 1 + step)[column];
        }
        StellarExtinction.Coefficients coefficients =
            StellarExtinction.Coefficients.through(dusty, extinctions);
        values[filled++] = (float) rows.get(clear)[column];
        values[filled++] = (float) coefficients.linear();
        values[filled++] = (float) coefficients.curved();
      }
    }
    return new MistTable(file, fehs[0], bands, temperatures, gravities, values);
  }

  private static double[] nodes(List<double[]> rows, int column) {
    return rows.stream().mapToDouble(row -> row[column]).distinct().sorted().toArray();
  }

  static InputException broken(String file, String cause) {
    return new InputException(
        "The bolometric corrections %s are damaged: %s. Get another copy.", file, cause);
  }
}
