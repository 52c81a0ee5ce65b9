package org.coeval.catalogue.column;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coeval.catalogue.column.BandNames.Match;
import org.coeval.catalogue.column.ErrorSource.Kind;
import org.coeval.input.InputException;

/** Finds the column of one quantity, or of its error: the user's choice first, then by name. */
final class ColumnFinder {
  /** The columns whose names match a quantity best; more than one is a tie. */
  record Found(Quantity quantity, List<Integer> columns, Match match, boolean assigned) {}

  private static final Pattern AROUND_MAG = Pattern.compile("(?i)(.*)mag(.*)");
  private static final Pattern ZERO_POINTS = Pattern.compile("(?<=.{3})((?i:vega)|AB)$");

  private final Header header;
  private final Assignments assignments;
  private final BandNames bandNames;
  private final Doubts doubts;
  private final Map<Quantity, Optional<Found>> found = new HashMap<>();

  ColumnFinder(Header header, Assignments assignments) {
    this.header = header;
    this.assignments = assignments;
    this.bandNames = new BandNames(header);
    doubts = new Doubts(header);
  }

  Optional<Found> value(Quantity quantity) {
    return found.computeIfAbsent(quantity, this::search);
  }

  /** The one column of a match; a tie is for the user to settle. */
  int columnOf(Found value) {
    return only(value.columns(), value.quantity().toString()).orElseThrow();
  }

  Optional<ErrorSource> error(Quantity quantity) {
    String key = Assignments.errorKey(quantity);
    if (assignments.covers(key)) {
      return assignments.column(key).map(ColumnFinder::inMagnitudes);
    }
    Optional<Integer> value = value(quantity).map(this::columnOf);
    Optional<ErrorSource> ownFlux = value.flatMap(this::fromOwnFlux);
    boolean isSynthetic =
        value.filter(column -> BandNames.isSynthetic(header.names().get(column))).isPresent();
    return value
        .flatMap(column -> only(namedAfter(column), key).or(() -> header.bareErrorAfter(column)))
        .map(ColumnFinder::inMagnitudes)
        .or(() -> ownFlux.filter(any -> isSynthetic))
        .or(() -> only(namedAfter(quantity, value), key).map(ColumnFinder::inMagnitudes))
        .or(() -> fromGaiaFlux(quantity))
        .or(() -> ownFlux);
  }

  /** The column, if there is just one, that a user could also assign under {@code key}. */
  Optional<Integer> only(List<Integer> columns, String key) {
    if (columns.size() > 1) {
      throw new InputException(
          "%s could be %s. Choose one, as with --column %s=%d.",
          key, header.labels(columns), key, columns.get(0) + 1);
    }
    return columns.stream().findFirst();
  }

  private Optional<Found> search(Quantity quantity) {
    if (assignments.covers(quantity.toString())) {
      return assignments
          .column(quantity.toString())
          .map(column -> new Found(quantity, List.of(column), Match.MARKED, true));
    }
    BandNames.Judge judge = bandNames.new Judge(quantity);
    SortedMap<Match, List<Integer>> matches = new TreeMap<>();
    for (int column : header.where(any -> true)) {
      judge
          .match(header.names().get(column))
          .filter(
              match ->
                  !assignments.uses(column)
                      && doubts.asMagnitude(column, match.saysMag()).isEmpty())
          .ifPresent(
              match -> matches.computeIfAbsent(match, first -> new ArrayList<>()).add(column));
    }
    if (matches.isEmpty()) {
      return Optional.empty();
    }
    List<Integer> best = matches.getOrDefault(matches.firstKey(), List.of());
    Stream<Integer> rivals =
        matches.getOrDefault(Match.BARE, List.of()).stream()
            .filter(other -> mayBeAbsolute(best.get(0), other));
    return Optional.of(
        new Found(
            quantity, Stream.concat(best.stream(), rivals).toList(), matches.firstKey(), false));
  }

  /** VizieR writes an absolute magnitude as VMAG, and others write an apparent one so. */
  private boolean mayBeAbsolute(int column, int fainter) {
    return header.names().get(column).contains("MAG")
        && header.median(column) < header.median(fainter) - 1;
  }

  /** The errors that bear a column's name: whole before abridged, the same case before another. */
  private List<Integer> namedAfter(int column) {
    String name = header.names().get(column);
    String stem = Spelling.stem(name);
    String filter = ZERO_POINTS.matcher(stem).replaceFirst("");
    boolean hasTwin = header.where(other -> Spelling.stem(other).equalsIgnoreCase(stem)).size() > 1;
    List<Predicate<String>> tests =
        List.of(
            subject -> Spelling.letters(subject).equals(Spelling.letters(name)),
            subject -> !stem.isEmpty() && Spelling.stem(subject).equals(stem),
            subject -> !stem.isEmpty() && !hasTwin && Spelling.stem(subject).equalsIgnoreCase(stem),
            subject -> !filter.isEmpty() && Spelling.stem(subject).equals(filter));
    List<Integer> errors =
        tests.stream()
            .map(this::errorsOf)
            .filter(list -> !list.isEmpty())
            .findFirst()
            .orElse(List.of());
    return errors.contains(column + 1) ? List.of(column + 1) : errors;
  }

  /** The errors that bear a quantity's name, unless that is the name of another column. */
  private List<Integer> namedAfter(Quantity quantity, Optional<Integer> value) {
    BandNames.Judge judge = bandNames.new Judge(quantity);
    Predicate<String> means =
        name ->
            judge.match(name).filter(Match::isCertain).isPresent() && !BandNames.isSynthetic(name);
    boolean hasRival =
        header.where(means).stream()
            .anyMatch(i -> !value.equals(Optional.of(i)) && doubts.asMagnitude(i, false).isEmpty());
    return hasRival ? List.of() : errorsOf(means);
  }

  private List<Integer> errorsOf(Predicate<String> subject) {
    return header.where(name -> Spelling.subjectsOfError(name).stream().anyMatch(subject)).stream()
        .filter(column -> doubts.asError(column).isEmpty())
        .toList();
  }

  /** Gaia's archive gives errors only for fluxes; VizieR calls those FG, e_FG and RFG. */
  private Optional<ErrorSource> fromGaiaFlux(Quantity quantity) {
    String band = quantity.toString();
    if (!List.of("G", "BP", "RP").contains(band)) {
      return Optional.empty();
    }
    String flux = "phot" + band + "meanflux";
    Optional<Integer> ratio = named(flux + "overerror|RF" + band);
    Optional<Integer> error = named(flux + "error|eF" + band);
    return ratio
        .map(column -> new ErrorSource(Kind.FLUX_OVER_ERROR, List.of(column)))
        .or(() -> fluxAndError(named(flux + "|F" + band), error));
  }

  /** From columns that have flux where this one has mag, as GaiaXPy's do. */
  private Optional<ErrorSource> fromOwnFlux(int column) {
    Matcher parts = AROUND_MAG.matcher(Spelling.letters(header.names().get(column)));
    if (!parts.matches()) {
      return Optional.empty();
    }
    String before = "(?-i:" + Pattern.quote(parts.group(1)) + ")flux";
    String after = "(?-i:" + Pattern.quote(parts.group(2)) + ")";
    return fluxAndError(
        named(before + after), named(before + "(err(or)?" + after + "|" + after + "err(or)?)"));
  }

  private static Optional<ErrorSource> fluxAndError(
      Optional<Integer> flux, Optional<Integer> error) {
    return flux.flatMap(
        mean -> error.map(sigma -> new ErrorSource(Kind.FLUX_AND_ERROR, List.of(mean, sigma))));
  }

  private Optional<Integer> named(String regex) {
    Pattern pattern = Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
    return header.where(name -> pattern.matcher(Spelling.letters(name)).matches()).stream()
        .findFirst();
  }

  private static ErrorSource inMagnitudes(int column) {
    return new ErrorSource(Kind.MAGNITUDES, List.of(column));
  }
}
