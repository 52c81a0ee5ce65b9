package org.coeval.catalogue;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coeval.catalogue.column.ColumnPlan;
import org.coeval.catalogue.column.Header;
import org.coeval.catalogue.column.PassedOver;
import org.coeval.catalogue.table.Cells;
import org.coeval.catalogue.table.Row;
import org.coeval.input.InputException;
import org.coeval.input.Warning;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.ParallaxOrigin;
import org.coeval.photometry.Position;
import org.coeval.photometry.Star;

/** Turns rows into stars, and counts those that give none. */
final class StarCollector {
  private static final String INCOMPLETE = "too few fields";
  private static final String UNREADABLE = "not a number";
  private static final String MISSING_VALUE = "missing value";
  private static final String MISSING_ERROR = "missing error";
  private static final String MISSING_MEMBERSHIP = "missing membership";
  private static final String CUT = "cut by --where";

  /**
   * A star that waits for the end of the table, which settles what its zeros and its membership
   * mean.
   *
   * @param zeros a bit for each value column that holds exactly 0
   */
  private record Pending(Star star, int zeros, double membership, long row) {}

  private final ReadingPlan reading;
  private final Header header;
  private final ColumnPlan plan;
  private final List<Cut> cuts;

  private final List<ValueColumn> values;
  private final List<ErrorColumn> errors;
  private final Optional<MembershipColumn> membership;
  private final Optional<ParallaxColumn> parallax;
  private final Optional<ZeroPointColumns> zeroPoints;
  private final Optional<AstrometryColumns> astrometry;
  private final TwinCheck twins;
  private final List<Pending> pending = new ArrayList<>();
  private final SortedMap<String, Long> dropped = new TreeMap<>();
  private final SortedMap<String, String> firstDropped = new TreeMap<>();
  private int rows;

  StarCollector(ReadingPlan reading) {
    this.reading = reading;
    header = reading.header();
    plan = reading.columns();
    cuts = Cut.parse(reading.where(), header);
    values = plan.values().stream().map(term -> new ValueColumn(header, term)).toList();
    errors = plan.errors().stream().map(term -> new ErrorColumn(header, term)).toList();
    membership = plan.membership().map(column -> new MembershipColumn(header, column));
    parallax = plan.parallax().map(source -> new ParallaxColumn(header, source));
    zeroPoints =
        plan.zeroPoint()
            .map(
                source ->
                    new ZeroPointColumns(
                        header, source, plan.parallax().orElseThrow().value().inMas()));
    astrometry = plan.astrometry().map(source -> new AstrometryColumns(header, source));
    twins = new TwinCheck(reading.twins());
  }

  /** {@code number} is the row's place in its table, from 1. */
  void accept(Row row, long number) {
    rows++;
    if (!row.isComplete()) {
      drop(INCOMPLETE, row.place());
      return;
    }
    twins.look(row);
    double magnitude = 0;
    double colour = 0;
    int zeros = 0;
    for (int i = 0; i < values.size(); i++) {
      ValueColumn column = values.get(i);
      double value = column.read(row);
      magnitude += column.term.inMagnitude() * value;
      colour += column.term.inColour() * value;
      zeros |= value == 0 ? 1 << i : 0;
    }
    Covariance covariance = Covariance.ZERO;
    for (ErrorColumn column : errors) {
      covariance = covariance.plus(column.read(row));
    }
    double member = membership.isPresent() ? membership.get().read(row) : 1;
    if (Double.isNaN(magnitude)) {
      dropForLack(row, values.stream().map(column -> column.numbers), MISSING_VALUE);
    } else if (Double.isNaN(covariance.colourVariance())) {
      dropForLack(
          row,
          errors.stream().flatMap(column -> column.numbers.stream()),
          zeros == 0 ? MISSING_ERROR : MISSING_VALUE);
    } else if (!cuts.stream().allMatch(cut -> cut.keeps(row))) {
      drop(CUT, row.place());
    } else {
      Optional<Position> position = astrometry.flatMap(columns -> columns.position(row));
      Star star =
          new Star(
              id(row, number),
              tidy(magnitude),
              tidy(colour),
              covariance,
              1,
              parallax
                  .flatMap(column -> column.read(row))
                  .map(own -> own.withZeroPoint(zeroPoints.orElseThrow().read(row, own, position))),
              astrometry.flatMap(columns -> columns.motion(row, position)),
              position);
      pending.add(new Pending(star, zeros, member, number));
    }
  }

  /** {@code ofTable} are the warnings of the table as a whole. */
  Inspection finish(List<Warning> ofTable) {
    List<Star> stars = settle();
    if (stars.isEmpty()) {
      throw noStars();
    }
    List<Warning> warnings = new ArrayList<>(ofTable);
    reading.ambiguity().ifPresent(warnings::add);
    warnings.addAll(reading.warnings());
    warnings.addAll(twins.warnings());
    if (dropped.containsKey(INCOMPLETE)) {
      warnings.add(
          Warning.of(
              "unreadable-rows",
              "Rows left out as '%s': %d. coeval inspect shows where the first is.",
              INCOMPLETE,
              dropped.get(INCOMPLETE)));
    }
    if (!faults().isEmpty()) {
      warnings.add(
          Warning.of(
              "unreadable-rows",
              "%sThose rows are left out. Write numbers there, or leave the cells empty.",
              faults()));
    }
    astrometry.ifPresent(columns -> warnings.addAll(columns.warnings()));
    warnings.addAll(StarChecks.warnings(stars, plan.diagram()));
    List<Star> settled = parallax.map(column -> column.settle(stars, warnings)).orElse(stars);
    Catalogue catalogue =
        new Catalogue(
            plan.diagram(),
            Collections.unmodifiableList(settled),
            !errors.isEmpty(),
            Collections.unmodifiableSortedMap(dropped),
            List.copyOf(warnings),
            reading.passbands(),
            zeroPoints.map(ZeroPointColumns::origin).orElse(ParallaxOrigin.UNKNOWN));
    return new Inspection(
        reading.format(),
        header.written(),
        columns(),
        () -> PassedOver.of(header, plan),
        firstDropped,
        catalogue);
  }

  /** A sentence for each column whose text has cost a star. */
  private String faults() {
    return Stream.of(
            values.stream().map(column -> column.numbers.unreadable),
            errors.stream().flatMap(column -> column.numbers.stream()).map(one -> one.unreadable),
            membership.stream().map(one -> one.column.unreadable),
            cuts.stream().flatMap(cut -> cut.unreadable().stream()))
        .flatMap(columns -> columns)
        .flatMap(cells -> cells.fault().stream())
        .distinct()
        .map(fault -> fault + ". ")
        .collect(joining());
  }

  private List<Star> settle() {
    int missingZeros =
        IntStream.range(0, values.size())
            .filter(i -> values.get(i).zeroIsMissing())
            .map(i -> 1 << i)
            .sum();
    List<Star> stars = new ArrayList<>(pending.size());
    for (Pending one : pending) {
      double probability = membership.map(column -> column.probability(one.membership)).orElse(1.0);
      Star star = one.star;
      if ((one.zeros & missingZeros) != 0) {
        drop(MISSING_VALUE, "row " + one.row);
      } else if (Double.isNaN(probability)) {
        drop(MISSING_MEMBERSHIP, "row " + one.row);
      } else if (probability == 1) {
        stars.add(star);
      } else {
        stars.add(star.withMembership(tidy(probability)));
      }
    }
    return stars;
  }

  /** Rounds off the noise of a sum, so that V less I is the very number written as V-I. */
  private static double tidy(double value) {
    return Math.rint(value * 1e12) / 1e12 + 0.0;
  }

  private String id(Row row, long number) {
    return plan.id()
        .map(row::cell)
        .filter(cell -> !cell.isEmpty())
        .orElseGet(() -> Long.toString(number));
  }

  private void dropForLack(Row row, Stream<NumberColumn> columns, String reason) {
    columns
        .filter(column -> Cells.isText(column.text(row)))
        .findFirst()
        .ifPresentOrElse(
            column ->
                drop(UNREADABLE, row.place() + ", '" + column.text(row) + "' in " + column.label()),
            () -> drop(reason, row.place()));
  }

  private void drop(String reason, String place) {
    dropped.merge(reason, 1L, Long::sum);
    firstDropped.putIfAbsent(reason, place);
  }

  private Map<String, String> columns() {
    Map<String, String> columns = new LinkedHashMap<>();
    plan.id().ifPresent(column -> columns.put("id", header.label(column)));
    values.forEach(
        column -> columns.put(column.term.quantity().toString(), column.numbers.label()));
    errors.forEach(
        column ->
            columns.put(
                "e_" + column.term.quantity(),
                column.numbers.stream().map(NumberColumn::label).collect(joining(" and "))));
    plan.membership().ifPresent(column -> columns.put("membership", header.label(column)));
    parallax.ifPresent(column -> column.describe(columns));
    zeroPoints.ifPresent(own -> own.describe(columns));
    astrometry.ifPresent(own -> own.describe(columns));
    return columns;
  }

  private InputException noStars() {
    if (rows == 0) {
      return new InputException("the table has no rows.");
    }
    return new InputException(
        "none of its %d rows gives a star: %s.\n%sThe columns read are %s. Choose others with"
            + " --column KEY=COLUMN, or switch one off with --column KEY=none.",
        rows,
        dropped.entrySet().stream()
            .map(e -> e.getKey() + " in " + e.getValue() + ", from " + firstDropped.get(e.getKey()))
            .collect(joining("; ")),
        faults(),
        columns().entrySet().stream()
            .map(entry -> entry.getKey() + " = " + entry.getValue())
            .collect(joining(", ")));
  }
}
