package org.coeval.catalogue.column;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coeval.catalogue.table.Cells;
import org.coeval.input.InputException;
import org.coeval.input.Warning;

/**
 * Finds the columns of proper motion and position. A fit can do without them, so a doubt about the
 * table is a warning and leaves them unused.
 */
final class AstrometryFinder {
  private static final String GAIA = ParallaxName.GAIA;

  /** Each key's names, the likeliest first. */
  private static final Map<String, List<String>> NAMES =
      Map.of(
          AstrometrySource.PMRA,
              List.of("pmra", "(?:pm|mu)(?:ra|alpha)(?:cos(?:dec?|delta)|star)?"),
          AstrometrySource.PMDEC, List.of("pmdec?", "(?:pm|mu)(?:dec?|delta)"),
          AstrometrySource.RA, List.of("ra", "raicrs", "ra(?:deg|j?20\\d\\d)"),
          AstrometrySource.DEC, List.of("dec?", "dec?icrs", "dec?(?:deg|j?20\\d\\d)"));

  /** The same along Galactic longitude and latitude, which serve where a table lacks those. */
  private static final Map<String, List<String>> GALACTIC_NAMES =
      Map.of(
          AstrometrySource.PMRA,
              List.of("(?:pm|mu)(?:l|glon)(?:cos(?:b|glat)|star)", "(?:pm|mu)(?:l|glon)"),
          AstrometrySource.PMDEC, List.of("(?:pm|mu)(?:b|glat)"),
          AstrometrySource.RA, List.of("glon(?:deg)?", "l(?:deg)?"),
          AstrometrySource.DEC, List.of("glat(?:deg)?", "b(?:deg)?"));

  /** Along axes that only the user knows. */
  private static final List<String> OTHER_MOTIONS =
      List.of(
          "(?:pm|mu)(?:x|e?lon(?:cose?lat)?|lambda|phi1(?:cosphi2)?|xi)",
          "(?:pm|mu)(?:y|e?lat|beta|phi2|eta)");

  /** For {@link AstrometrySource#CORRELATIONS}. */
  private static final List<String> CORRELATIONS =
      List.of("pmrapmdec?", "(?:parallax|plx)pmra", "(?:parallax|plx)pmdec?");

  /** What follows the x or the y of a position on the detector, the likeliest first. */
  private static final List<String> PIXEL_ENDINGS =
      List.of("", "pix(?:els?)?", "image", "(?:cent(?:er|re|roid)|fit|pos)");

  private static final Pattern UNIT_IN_NAME =
      Pattern.compile(
          "(.+?)\\s*(?:[(\\[](.*(?:as|sec|deg|rad).*|h(?:ours?)?|[hd]:?m:?s)[)\\]]|_(masyr|mas_yr))");

  private final Header header;
  private final Assignments assignments;
  private final List<Warning> warnings;
  private final Map<String, AstrometrySource.Scaled> found = new LinkedHashMap<>();
  private final Set<String> galactic = new HashSet<>();

  AstrometryFinder(Header header, Assignments assignments, List<Warning> warnings) {
    this.header = header;
    this.assignments = assignments;
    this.warnings = warnings;
  }

  /**
   * Empty if it finds neither.
   *
   * @param photometry the columns that give the diagram, such as a band y
   */
  Optional<AstrometrySource> find(
      boolean wantsMotions, Optional<ParallaxSource.Angle> bareParallax, List<Integer> photometry) {
    boolean moving = wantsMotions && addMotions();
    int before = warnings.size();
    Map<String, Integer> sky = pair(AstrometrySource.RA, AstrometrySource.DEC, photometry);
    boolean asked = isAssigned(AstrometrySource.RA) || isAssigned(AstrometrySource.DEC);
    if (asked
        && sky.size() == 1
        && warnings.size() == before
        && !assignments.isOff(AstrometrySource.RA)
        && !assignments.isOff(AstrometrySource.DEC)) {
      throw new InputException(
          "--column names one of ra and dec, and the other is not recognised. Name both.");
    }
    if (!addPair(sky, "deg", AstrometrySource.MAS_PER_DEGREE)
        || (!asked && sky.entrySet().stream().anyMatch(this::hasNoAngle))) {
      addPixels(photometry);
    }
    if (moving) {
      bareParallax.ifPresent(
          angle ->
              found.put(
                  AstrometrySource.PARALLAX,
                  new AstrometrySource.Scaled(angle.column(), angle.inMas())));
    } else if (!asked) {
      // Only the search for members uses positions, so a doubt about them is of no consequence.
      warnings.subList(before, warnings.size()).clear();
    }
    return found.isEmpty()
        ? Optional.empty()
        : Optional.of(new AstrometrySource(found, galactic, moving || asked));
  }

  private boolean isAssigned(String key) {
    return assignments.column(key).isPresent();
  }

  private boolean hasNoAngle(Map.Entry<String, Integer> column) {
    return header.sample().stream()
        .map(row -> row.get(column.getValue()))
        .allMatch(
            cell ->
                Double.isNaN(Cells.number(cell))
                    && Double.isNaN(AstrometrySource.withItsUnit(cell, column.getKey())));
  }

  private void addPixels(List<Integer> photometry) {
    for (String ending : PIXEL_ENDINGS) {
      List<Integer> across = header.where(name -> plain(name).matches(AstrometrySource.X + ending));
      List<Integer> up = header.where(name -> plain(name).matches(AstrometrySource.Y + ending));
      if (across.size() == 1
          && up.size() == 1
          && Stream.of(across.get(0), up.get(0))
              .noneMatch(column -> photometry.contains(column) || assignments.uses(column))) {
        found.put(AstrometrySource.X, new AstrometrySource.Scaled(across.get(0), 1));
        found.put(AstrometrySource.Y, new AstrometrySource.Scaled(up.get(0), 1));
        return;
      }
    }
  }

  /** Both, with their errors, or neither. */
  private boolean addMotions() {
    if (Stream.of(AstrometrySource.PMRA, AstrometrySource.PMDEC).anyMatch(assignments::isOff)) {
      return false;
    }
    int before = warnings.size();
    Map<String, Integer> motions = pair(AstrometrySource.PMRA, AstrometrySource.PMDEC, List.of());
    if (motions.isEmpty()
        && warnings.size() == before
        && AstrometrySource.MOTION_KEYS.stream().anyMatch(this::isAssigned)) {
      throw new InputException(
          "--column names the error of a proper motion, but no proper motion is recognised. Name"
              + " them with --column pmra=NAME --column pmdec=NAME.");
    }
    if (motions.size() == 1 && warnings.size() == before) {
      warnings.add(
          Warning.of(
              "unreadable-astrometry",
              "%s is not used, since the other proper motion was not found. Name both, with"
                  + " --column pmra=NAME --column pmdec=NAME.",
              header.label(motions.values().iterator().next())));
    }
    if (motions.isEmpty() && warnings.size() == before) {
      nameOtherMotions();
    }
    if (!addPair(motions, "mas", 1)) {
      return false;
    }
    if (!galactic.contains(AstrometrySource.PMRA)) {
      addCorrelations();
    }
    addError(AstrometrySource.PMRA, AstrometrySource.PMRA_ERROR);
    addError(AstrometrySource.PMDEC, AstrometrySource.PMDEC_ERROR);
    List<String> lacking =
        AstrometrySource.MOTION_KEYS.stream().filter(key -> !found.containsKey(key)).toList();
    if (lacking.size() == 1 && warnings.size() == before && !assignments.covers(lacking.get(0))) {
      warnings.add(
          Warning.of(
              "unreadable-astrometry",
              "Only one proper motion has a column of errors that is recognised. Name the other"
                  + " with --column %s=NAME.",
              lacking.get(0)));
    }
    return true;
  }

  private void nameOtherMotions() {
    List<Integer> other =
        OTHER_MOTIONS.stream().flatMap(pattern -> matching(pattern).stream().limit(1)).toList();
    if (other.size() == 2) {
      warnings.add(
          Warning.of(
              "unreadable-astrometry",
              "%s and %s may be proper motions, and are not used. If they are in mas/yr, find the"
                  + " members with --column pmra=%d --column pmdec=%d.",
              header.label(other.get(0)),
              header.label(other.get(1)),
              other.get(0) + 1,
              other.get(1) + 1));
    }
  }

  private void addCorrelations() {
    for (int index = 0; index < CORRELATIONS.size(); index++) {
      List<Integer> columns = matching(CORRELATIONS.get(index) + "corr?");
      if (columns.size() == 1) {
        found.put(
            AstrometrySource.CORRELATIONS.get(index),
            new AstrometrySource.Scaled(columns.get(0), 1));
      }
    }
  }

  /**
   * Both or neither. Their unit is {@code usual} unless they declare one, and they are kept in one
   * of {@code mas}.
   */
  private boolean addPair(Map<String, Integer> columns, String usual, double mas) {
    Map<String, AstrometrySource.Scaled> both = new LinkedHashMap<>();
    columns.forEach(
        (key, column) ->
            inMas(column, unit(column).orElse(usual))
                .ifPresent(
                    factor -> both.put(key, new AstrometrySource.Scaled(column, factor / mas))));
    if (both.size() == 2) {
      found.putAll(both);
    }
    return both.size() == 2;
  }

  private void addError(String valueKey, String key) {
    AstrometrySource.Scaled value = Objects.requireNonNull(found.get(valueKey));
    Optional<Integer> error =
        assignments.covers(key)
            ? assignments.column(key)
            : only(errorsOf(valueKey, value.column()), key);
    error.ifPresent(
        column ->
            unit(column)
                .map(own -> inMas(column, own))
                .orElse(Optional.of(value.factor()))
                .ifPresent(factor -> found.put(key, new AstrometrySource.Scaled(column, factor))));
  }

  /** Those that bear the column's name, or else another spelling that is no column's name. */
  private List<Integer> errorsOf(String key, int column) {
    String name = plain(header.names().get(column));
    Predicate<String> isSpelling =
        subject ->
            (galactic.contains(key) ? GALACTIC_NAMES : NAMES)
                    .getOrDefault(key, List.of()).stream()
                        .anyMatch(pattern -> subject.matches(GAIA + pattern + GAIA))
                && header.where(other -> plain(other).equals(subject)).isEmpty();
    return Stream.of(
            header.where(other -> subjects(other).anyMatch(name::equals)),
            header.where(other -> subjects(other).anyMatch(isSpelling)),
            header.bareErrorAfter(column).stream().toList())
        .filter(columns -> !columns.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** The plain names of what a column may be the error of. */
  private static Stream<String> subjects(String error) {
    String name = plain(error);
    return Stream.concat(
        Stream.of(name.replaceFirst("^e", ""), name.replaceFirst("e$", ""))
            .filter(shorter -> !shorter.equals(name)),
        Spelling.subjectsOfError(withoutUnit(error)).stream().map(AstrometryFinder::plain));
  }

  /** Equatorial, or else Galactic if both are found and neither is {@code taken}. */
  private Map<String, Integer> pair(String first, String second, List<Integer> taken) {
    int before = warnings.size();
    Map<String, Integer> equatorial = named(NAMES, first, second);
    if (!equatorial.isEmpty()
        || warnings.size() > before
        || assignments.covers(first)
        || assignments.covers(second)) {
      return equatorial;
    }
    Map<String, Integer> other = named(GALACTIC_NAMES, first, second);
    if (other.size() < 2
        || other.values().stream()
            .anyMatch(column -> taken.contains(column) || header.names().get(column).equals("B"))) {
      return Map.of();
    }
    galactic.addAll(other.keySet());
    return other;
  }

  private Map<String, Integer> named(Map<String, List<String>> names, String first, String second) {
    Map<String, Integer> columns = new LinkedHashMap<>();
    Stream.of(first, second)
        .forEach(key -> named(names, key).ifPresent(column -> columns.put(key, column)));
    return columns;
  }

  private List<Integer> matching(String pattern) {
    Predicate<String> matches = Pattern.compile(GAIA + pattern + GAIA).asMatchPredicate();
    return header.where(name -> matches.test(plain(name))).stream()
        .filter(column -> !assignments.uses(column))
        .toList();
  }

  private Optional<Integer> named(Map<String, List<String>> names, String key) {
    if (assignments.covers(key)) {
      return assignments.column(key);
    }
    return names.getOrDefault(key, List.of()).stream()
        .map(this::matching)
        .filter(columns -> !columns.isEmpty())
        .findFirst()
        .flatMap(columns -> only(columns, key));
  }

  private Optional<Integer> only(List<Integer> columns, String key) {
    if (columns.size() > 1) {
      warnings.add(
          Warning.of(
              "unreadable-astrometry",
              "No %s is used, since it could be %s. Choose one, as with --column %s=%d.",
              key,
              header.labels(columns),
              key,
              columns.get(0) + 1));
      return Optional.empty();
    }
    return columns.stream().findFirst();
  }

  private Optional<String> unit(int column) {
    Matcher inName = UNIT_IN_NAME.matcher(header.names().get(column));
    return Stream.of(
            header.units().get(column),
            inName.matches() ? Objects.requireNonNullElse(inName.group(2), "mas") : "")
        .filter(Units::isGiven)
        .findFirst();
  }

  /** Positions in hours or in sixtieths are common, and are passed over unless asked for. */
  private Optional<Double> inMas(int column, String unit) {
    OptionalDouble factor = Units.inMasPerYear(unit);
    if (factor.isEmpty()
        && (assignments.uses(column) || !unit.matches("(?i)\\W*[hd](:?m:?s|our.*)?\\W*"))) {
      warnings.add(
          Warning.of(
              "unreadable-astrometry",
              "%s is not used, since Coeval does not know its unit, '%s'. Give proper motions in"
                  + " mas/yr and positions in degrees.",
              header.label(column),
              unit));
    }
    return factor.stream().boxed().findFirst();
  }

  static String plain(String name) {
    return Spelling.letters(ParallaxName.of(withoutUnit(name)).name()).toLowerCase(Locale.ROOT);
  }

  private static String withoutUnit(String name) {
    Matcher parts = UNIT_IN_NAME.matcher(name);
    return parts.matches() ? parts.group(1) : name;
  }
}
