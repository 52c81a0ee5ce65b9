package org.coeval.catalogue.column;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coeval.catalogue.column.ParallaxSource.Angle;
import org.coeval.input.InputException;
import org.coeval.input.Warning;

/**
 * Finds the columns of the parallax and its error. A fit can do without them, so a doubt about the
 * table is a warning and leaves them unused; only a wrong option is refused.
 */
final class ParallaxFinder {
  private static final String VALUE = Assignments.PARALLAX;
  private static final String ERROR = Assignments.PARALLAX_ERROR;

  private final Header header;
  private final Assignments assignments;
  private final List<Warning> warnings;
  private final List<ParallaxName> names;
  private Optional<Integer> withoutErrors = Optional.empty();

  ParallaxFinder(Header header, Assignments assignments, List<Warning> warnings) {
    this.header = header;
    this.assignments = assignments;
    this.warnings = warnings;
    this.names = header.names().stream().map(ParallaxName::of).toList();
  }

  Optional<ParallaxSource> find() {
    if (assignments.isOff(VALUE) || assignments.isOff(ERROR)) {
      return Optional.empty();
    }
    return value().flatMap(value -> error(value).flatMap(error -> inUnits(value, error)));
  }

  /** Once {@link #find} has run: the parallaxes, if all that they lack is a column of errors. */
  Optional<Angle> bare() {
    return withoutErrors.flatMap(
        value ->
            Units.inMas(unit(value).orElse("mas")).stream()
                .mapToObj(inMas -> new Angle(value, inMas))
                .findFirst());
  }

  private Optional<Integer> value() {
    List<Integer> columns = assignments.column(VALUE).map(List::of).orElseGet(this::recognised);
    if (columns.isEmpty() && assignments.covers(ERROR)) {
      throw new InputException(
          "--column e_parallax is given, but no parallax is recognised. Name it with --column"
              + " parallax=NAME.");
    }
    Optional<Integer> value = only(columns, VALUE);
    if (value.isPresent()
        && (names.get(value.get()).isOverError() || value.equals(assignments.column(ERROR)))) {
      throw new InputException(
          "--column parallax: %s gives the error of the parallax. Name the parallax itself.",
          header.label(value.get()));
    }
    return value;
  }

  /** Of several, those with an error of their own name; then the Gaia archive's, which are raw. */
  private List<Integer> recognised() {
    List<Integer> raw = free(ParallaxName::isValue);
    List<Integer> all = raw.isEmpty() ? free(ParallaxName::isCorrected) : raw;
    List<Integer> paired =
        all.stream()
            .filter(value -> names.stream().anyMatch(name -> name.isErrorOf(names.get(value))))
            .toList();
    List<Integer> archive =
        paired.stream().filter(value -> names.get(value).name().equals("parallax")).toList();
    return Stream.of(archive, paired).filter(found -> !found.isEmpty()).findFirst().orElse(all);
  }

  private Optional<Integer> error(int value) {
    List<Integer> columns =
        Stream.of(
                assignments.column(ERROR).stream().toList(),
                free(name -> name.isErrorOf(names.get(value))),
                free(ParallaxName::isError),
                free(ParallaxName::isOverError),
                header.bareErrorAfter(value).filter(next -> !assignments.uses(next)).stream()
                    .toList())
            .filter(found -> !found.isEmpty())
            .findFirst()
            .orElse(List.of());
    if (columns.isEmpty()) {
      withoutErrors = Optional.of(value);
      warnings.add(
          Warning.of(
              "parallaxes-without-errors",
              "The parallaxes are not used, since no column of their errors is recognised. Name it"
                  + " with --column e_parallax=NAME, or leave them out with --column"
                  + " parallax=none."));
    }
    return only(columns, ERROR);
  }

  /** Of the columns that the user has not given to anything. */
  private List<Integer> free(Predicate<ParallaxName> test) {
    return IntStream.range(0, names.size())
        .filter(column -> !assignments.uses(column) && test.test(names.get(column)))
        .boxed()
        .toList();
  }

  private Optional<Integer> only(List<Integer> columns, String key) {
    if (columns.size() > 1) {
      warnings.add(
          Warning.of(
              "ambiguous-parallaxes",
              "The parallaxes are not used, since %s could be %s. Choose one, as with --column"
                  + " %s=%d.",
              key,
              header.labels(columns),
              key,
              columns.get(0) + 1));
      return Optional.empty();
    }
    return columns.stream().findFirst();
  }

  /** A column without a unit has that of the other, and mas if neither has one. */
  private Optional<ParallaxSource> inUnits(int value, int error) {
    boolean overError = names.get(error).isOverError();
    Optional<String> ofValue = unit(value);
    Optional<String> ofError = overError ? Optional.empty() : unit(error);
    return angle(value, ofValue.or(() -> ofError).orElse("mas"))
        .flatMap(
            first ->
                angle(error, ofError.or(() -> ofValue).orElse("mas"))
                    .map(second -> new ParallaxSource(first, second, overError)));
  }

  private Optional<String> unit(int column) {
    return Stream.of(header.units().get(column), names.get(column).unit())
        .filter(Units::isGiven)
        .findFirst();
  }

  private Optional<Angle> angle(int column, String unit) {
    OptionalDouble inMas = Units.inMas(unit);
    if (inMas.isEmpty()) {
      warnings.add(
          Warning.of(
              "implausible-parallaxes",
              "The parallaxes are not used, since their unit, '%s', is no angle that Coeval knows."
                  + " Give them in mas, or leave them out with --column parallax=none.",
              unit));
      return Optional.empty();
    }
    return Optional.of(new Angle(column, inMas.getAsDouble()));
  }
}
