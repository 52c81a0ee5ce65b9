package org.coeval.catalogue.column;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.coeval.input.Warning;

/** Finds the column of membership, and those that may be one. */
public final class MembershipFinder {
  private static final Pattern SUGGESTIVE =
      Pattern.compile("(?i).*(prob|memb|prior|weight|score|likel).*|p\\d?|pr|mp|p_.*");

  /** Quantities that also run from 0 to 1. */
  private static final Pattern SOMETHING_ELSE =
      Pattern.compile(
          "(?i).*(corr?$|classprob|dsc|espels|ipd_|frac|bin|mass|ratio|complete|ecc|sharp|qf|qual|round|crowd|star|qso|gal|fidelity|ruwe|flux|mag|err|sig|rand).*|e_.*|q|x|y|pss");

  /**
   * Without a name to go by, a column needs a share of its values this near to 1, a spread, and
   * enough rows.
   */
  private static final double NEAR_ONE = 0.9;

  private static final double LEAST_SPREAD = 0.2;

  private static final double LEAST_SHARE = 0.05;
  private static final int LEAST_ROWS = 30;

  private MembershipFinder() {}

  static Optional<Integer> find(
      Header header, Assignments assignments, ColumnFinder finder, List<Warning> warnings) {
    if (assignments.covers(Assignments.MEMBERSHIP)) {
      return assignments.column(Assignments.MEMBERSHIP);
    }
    Optional<Integer> column =
        finder.only(
            header.where(Spelling::isMembership).stream()
                .filter(one -> new Doubts(header).asMembership(one).isEmpty())
                .toList(),
            Assignments.MEMBERSHIP);
    column.ifPresent(
        found ->
            warnings.add(
                Warning.of(
                    "membership-used",
                    "The column %s is used as each star's probability of membership. Leave it out"
                        + " with --column membership=none.",
                    header.written().get(found))));
    return column;
  }

  /**
   * Names the columns that may be the membership of a table that seems to have none. That is only a
   * note where proper motions can find the members.
   *
   * @param read the columns that serve something else
   */
  public static Optional<Warning> passedOver(
      Header header, Map<String, String> options, ColumnPlan plan, Set<Integer> read) {
    Assignments assignments = new Assignments(options, header);
    if (plan.membership().isPresent() || assignments.covers(Assignments.MEMBERSHIP)) {
      return Optional.empty();
    }
    List<Integer> possible =
        header.where(any -> true).stream()
            .filter(
                column ->
                    !read.contains(column)
                        && !assignments.uses(column)
                        && mayBeMembership(header, column))
            .toList();
    return possible.stream()
        .findFirst()
        .map(
            first ->
                Warning.of(
                        "membership-unused",
                        "%s may be a probability of membership, and is not used. If it is one, give"
                            + " --column membership=%d; if not, --column membership=none.",
                        header.labels(possible),
                        first + 1)
                    .noteIf(
                        plan.astrometry()
                            .filter(source -> source.columns().containsKey(AstrometrySource.PMRA))
                            .isPresent()));
  }

  /** By its name and its range, or by values that run from 0 to 1 and gather near 1. */
  static boolean mayBeMembership(Header header, int column) {
    String name = header.names().get(column);
    double[] values = header.numbers(column);
    DoubleSummaryStatistics range = DoubleStream.of(values).summaryStatistics();
    boolean saysMember = name.matches("(?i).*memb.*");
    if (values.length == 0
        || range.getMin() < 0
        || new Doubts(header).asMembership(column).isPresent()
        || (!saysMember && SOMETHING_ELSE.matcher(name).matches())) {
      return false;
    }
    if (SUGGESTIVE.matcher(name).matches()) {
      return range.getMax() <= 1
          || (range.getMax() <= 100 && (saysMember || name.matches("(?i).*prob.*")));
    }
    return values.length >= LEAST_ROWS
        && range.getMax() <= 1
        && range.getMax() - range.getMin() > LEAST_SPREAD
        && DoubleStream.of(values).anyMatch(value -> value > 0 && value < 1)
        && DoubleStream.of(values).filter(value -> value >= NEAR_ONE).count()
            >= LEAST_SHARE * values.length
        && Spelling.subjectsOfError(name).isEmpty()
        && !Spelling.isKnown(name);
  }
}
