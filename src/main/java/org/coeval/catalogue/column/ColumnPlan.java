package org.coeval.catalogue.column;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coeval.input.Warning;
import org.coeval.photometry.Diagram;

/**
 * How to make a star from a row. Each axis is a sum of columns, and each error is independent of
 * the others, so one that enters both axes correlates them.
 *
 * @param rival another diagram that the same columns could mean, when the user has named none
 */
public record ColumnPlan(
    Diagram diagram,
    Optional<Diagram> rival,
    List<Term<Integer>> values,
    List<Term<ErrorSource>> errors,
    Optional<Integer> id,
    Optional<Integer> membership,
    Optional<ParallaxSource> parallax,
    Optional<ZeroPointSource> zeroPoint,
    Optional<AstrometrySource> astrometry,
    List<Warning> warnings) {

  /** A quantity, where it is read, and its factor in each axis. */
  public record Term<S>(Quantity quantity, S source, int inMagnitude, int inColour) {}

  /** The columns that are read, with repeats. */
  public IntStream used() {
    return Stream.of(
            values.stream().map(Term::source),
            errors.stream().flatMap(term -> term.source().columns().stream()),
            id.stream(),
            membership.stream(),
            parallax.stream().flatMap(one -> Stream.of(one.value().column(), one.error().column())),
            zeroPoint.stream().flatMap(ZeroPointSource::columns),
            astrometry.stream()
                .flatMap(
                    one -> one.columns().values().stream().map(AstrometrySource.Scaled::column)))
        .flatMap(columns -> columns)
        .mapToInt(column -> column);
  }
}
