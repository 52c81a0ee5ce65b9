package org.coeval.catalogue.column;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.math3.util.FastMath;
import org.coeval.catalogue.table.Cells;

/**
 * The columns that a join has doubled, such as {@code pmra_x} and {@code pmra_y}. Where they agree,
 * one goes by the plain name. Where they do not, all do, so that the user is asked.
 *
 * @param header with the names that are to be recognised
 * @param pairs those that agree in the first rows
 * @param followed those of a table from which the user has named another column
 */
public record Twins(Header header, List<Pair> pairs, List<Integer> followed) {
  /** As pandas, TOPCAT, astropy, R and SQL mark them. */
  private static final Pattern MARKED =
      Pattern.compile("(?i)(.{3,}?|ra|de|id)[_. ](x|y|[12]|left|right|a|b)");

  /** Those that a mark may also give another meaning, as in {@code mag_1} for a frame. */
  private static final Pattern NO_TWIN =
      Pattern.compile("(?i)(mag|m)?_?(err(or)?|sig(ma)?|unc|rms)?|e_mag");

  /** These are taken even where the other twin has been deleted. */
  private static final Pattern ASTROMETRIC =
      Pattern.compile("(?i)(e_)?(parallax|plx|pm_?ra|pm_?dec?|ra|dec?)(_error|_icrs)?");

  private static final Pattern POSITION = Pattern.compile("(?i)(ra|dec?)(_?icrs|_?j2000)?");

  /** In degrees: two catalogues' places for one star differ by less. */
  private static final double SAME_PLACE = 1e-3;

  /** A column that is taken, and its twin that is not. */
  public record Pair(int taken, int other, boolean isPosition) {
    /** Whether the twin adds nothing: it is empty, or the same but for rounding. */
    public boolean agree(String own, String twin) {
      double first = Cells.number(own);
      double second = Cells.number(twin);
      double allowed =
          Math.max(
              isPosition ? SAME_PLACE : 1e-6 * Math.abs(first),
              Math.max(rounding(own), rounding(twin)));
      return own.equals(twin) || Cells.isMissing(twin) || Math.abs(first - second) <= allowed;
    }

    /** Half of the last decimal. A whole number, or one with an exponent, is taken as exact. */
    private static double rounding(String number) {
      int decimals = number.length() - 1 - Math.max(number.indexOf('.'), number.indexOf(','));
      return decimals < 2
              || decimals == number.length()
              || number.contains("e")
              || number.contains("E")
          ? 0
          : 0.51 * FastMath.pow(10, -decimals);
    }
  }

  /** {@code options} are the user's {@code --column}. */
  public static Twins of(Header header, Map<String, String> options) {
    Assignments assignments = new Assignments(options, header);
    Map<String, List<Integer>> groups = groups(header);
    Set<String> named =
        groups.values().stream()
            .flatMap(List::stream)
            .filter(assignments::uses)
            .map(column -> part(header, column, 2))
            .collect(Collectors.toSet());
    List<String> names = new ArrayList<>(header.names());
    List<Pair> pairs = new ArrayList<>();
    List<Integer> followed = new ArrayList<>();
    groups.forEach(
        (plain, group) -> {
          List<Integer> plainly = group.stream().filter(assignments::uses).toList();
          List<Pair> alike = pairs(header, plain, group);
          if (plainly.isEmpty() && alike.stream().allMatch(pair -> agreeInSample(header, pair))) {
            pairs.addAll(alike);
            plainly = List.of(fullest(header, group));
          } else if (plainly.isEmpty() && named.size() == 1) {
            plainly =
                group.stream().filter(column -> named.contains(part(header, column, 2))).toList();
            followed.addAll(plainly);
          } else if (plainly.isEmpty() && named.isEmpty()) {
            plainly = group;
          }
          // Where the user mixes the tables, each error is found by its column's whole name.
          if (named.size() < 2 || ASTROMETRIC.matcher(plain).matches()) {
            (plainly.isEmpty() ? group : plainly).forEach(column -> names.set(column, plain));
          }
        });
    return new Twins(header.recognising(names), pairs, followed);
  }

  /** Only those that a plan reads. */
  public Twins usedBy(ColumnPlan plan) {
    Set<Integer> used = plan.used().boxed().collect(Collectors.toSet());
    return new Twins(
        header,
        pairs.stream().filter(pair -> used.contains(pair.taken)).toList(),
        followed.stream().filter(used::contains).toList());
  }

  /** By the plain name, where no column has that already. */
  private static Map<String, List<Integer>> groups(Header header) {
    Map<String, List<Integer>> groups =
        header.where(MARKED.asMatchPredicate()).stream()
            .collect(
                Collectors.groupingBy(
                    column -> part(header, column, 1), LinkedHashMap::new, Collectors.toList()));
    groups.keySet().removeAll(Set.copyOf(header.names()));
    groups
        .entrySet()
        .removeIf(
            group ->
                NO_TWIN.matcher(group.getKey()).matches()
                    || (group.getValue().size() < 2
                        && !ASTROMETRIC.matcher(group.getKey()).matches()));
    return groups;
  }

  private static String part(Header header, int column, int group) {
    return MARKED.matcher(header.names().get(column)).replaceFirst("$" + group);
  }

  private static List<Pair> pairs(Header header, String plain, List<Integer> group) {
    int taken = fullest(header, group);
    return group.stream()
        .filter(other -> other != taken)
        .map(other -> new Pair(taken, other, POSITION.matcher(plain).matches()))
        .toList();
  }

  private static int fullest(Header header, List<Integer> group) {
    return Collections.min(
        group,
        Comparator.comparingLong(
            column ->
                header.sample().stream().filter(row -> Cells.isMissing(row.get(column))).count()));
  }

  private static boolean agreeInSample(Header header, Pair pair) {
    return header.sample().stream()
        .allMatch(
            row ->
                Cells.isMissing(row.get(pair.taken))
                    || pair.agree(row.get(pair.taken), row.get(pair.other)));
  }
}
