package org.coeval.isochrone.bolometric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.coeval.input.InputException;

/**
 * Reads Casagrande and VandenBerg's files. {@code header.data} opens with {@code N Teffs N log gs N
 * [Fe/H]s}, and lists the temperatures, the gravities, and how many temperatures each gravity has.
 * A band's file has a title {@code [Fe/H] = X} for each metallicity, and then its values in fields
 * of eight characters, which can touch.
 */
final class CorrectionReader {
  private static final Pattern COUNTS =
      Pattern.compile("(\\d{1,3}) Teffs\\s+(\\d{1,3}) log gs\\s+(\\d{1,3}) \\[Fe/H].*");
  private static final Pattern TITLE = Pattern.compile("\\[Fe/H] =\\s*(\\S+)");
  private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d{1,9}\\.?\\d*|\\.\\d+)");
  private static final int FIELD_WIDTH = 8;

  private CorrectionReader() {}

  static CorrectionTable read(TableText header, TableText band) {
    Matcher counts = COUNTS.matcher(header.text());
    if (!counts.find()) {
      throw broken(header, "it does not count its temperatures, gravities and metallicities");
    }
    Atmospheres atmospheres = atmospheres(header, counts);
    List<Double> fehs = new ArrayList<>();
    List<Double> values = new ArrayList<>();
    int size = atmospheres.size();
    int lineNumber = 0;
    for (String line : band.text().lines().map(String::stripTrailing).toList()) {
      String place = "line " + ++lineNumber;
      Matcher title = TITLE.matcher(line);
      if (!title.find()) {
        for (int at = 0; at < line.length(); at += FIELD_WIDTH) {
          values.add(
              number(band, place, line.substring(at, Math.min(line.length(), at + FIELD_WIDTH))));
        }
      } else if (values.size() == fehs.size() * size) {
        fehs.add(number(band, place, title.group(1)));
      } else {
        throw broken(band, "the table above " + place + " does not have " + size + " values");
      }
    }
    double[] nodes = fehs.stream().mapToDouble(Double::doubleValue).toArray();
    if (nodes.length != Integer.parseInt(counts.group(3))
        || values.size() != nodes.length * size
        || !rises(nodes)) {
      throw broken(
          band,
          "it does not have " + size + " values at each of " + counts.group(3) + " rising [Fe/H]");
    }
    double[][] byAtmosphere = new double[size][nodes.length];
    for (int i = 0; i < values.size(); i++) {
      byAtmosphere[i % size][i / size] = values.get(i);
    }
    return new CorrectionTable(atmospheres, nodes, byAtmosphere);
  }

  private static Atmospheres atmospheres(TableText header, Matcher announced) {
    int temperatureCount = Integer.parseInt(announced.group(1));
    int gravitiesEnd = temperatureCount + Integer.parseInt(announced.group(2));
    double[] numbers =
        Arrays.stream(header.text().substring(announced.end()).strip().split("\\s+"))
            .mapToDouble(field -> number(header, "its lists", field))
            .toArray();
    if (numbers.length != 2 * gravitiesEnd - temperatureCount) {
      throw broken(header, "its lists are not as long as its first line says");
    }
    double[] temperatures = Arrays.copyOf(numbers, temperatureCount);
    double[] gravities = Arrays.copyOfRange(numbers, temperatureCount, gravitiesEnd);
    int[] counts =
        Arrays.stream(numbers, gravitiesEnd, numbers.length).mapToInt(n -> (int) n).toArray();
    if (!rises(temperatures)
        || !rises(gravities)
        || Arrays.stream(counts).anyMatch(count -> count < 1 || count > temperatureCount)) {
      throw broken(header, "its temperatures and gravities do not make a rising grid");
    }
    return new Atmospheres(temperatures, gravities, counts);
  }

  private static boolean rises(double[] values) {
    return values.length > 0
        && IntStream.range(1, values.length).allMatch(i -> values[i] > values[i - 1]);
  }

  private static double number(TableText file, String place, String field) {
    if (!NUMBER.matcher(field.strip()).matches()) {
      throw broken(file, "a field of " + place + " is not a number");
    }
    return Double.parseDouble(field);
  }

  private static InputException broken(TableText file, String cause) {
    return MistTable.broken(file.name(), cause);
  }
}
