package org.coeval.catalogue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.coeval.catalogue.column.Header;
import org.coeval.catalogue.column.ParallaxSource;
import org.coeval.catalogue.table.Cells;
import org.coeval.catalogue.table.Row;
import org.coeval.input.InputException;
import org.coeval.input.Warning;
import org.coeval.photometry.Parallax;
import org.coeval.photometry.Star;
import org.jspecify.annotations.Nullable;

/** Reads parallaxes and their errors, in mas. Nothing that is wrong with them costs a star. */
final class ParallaxColumn {
  private static final Pattern NINES = Pattern.compile("9+\\.(0|9+)");

  private final ParallaxSource source;
  private final NumberColumn values;
  private final NumberColumn errors;
  private long unusable;
  private @Nullable String mixedMarks;

  ParallaxColumn(Header header, ParallaxSource source) {
    this.source = source;
    this.values = new NumberColumn(header, source.value().column());
    this.errors = new NumberColumn(header, source.error().column());
  }

  Optional<Parallax> read(Row row) {
    double written;
    double error;
    try {
      written = values.read(row);
      error = errors.read(row);
    } catch (InputException e) {
      mixedMarks = mixedMarks == null ? e.getMessage() : mixedMarks;
      return Optional.empty();
    }
    if (Cells.isMissing(values.text(row)) || isPlaceholder(written, error)) {
      return Optional.empty();
    }
    double value = written * source.value().inMas();
    double sigma = source.overError() ? value / error : error * source.error().inMas();
    if (!Parallax.isMeasurement(value, sigma) || (!source.overError() && isNines(error))) {
      unusable++;
      return Optional.empty();
    }
    return Optional.of(new Parallax(value, sigma));
  }

  /** Once every row is read: the same stars, without the parallaxes that cannot be believed. */
  List<Star> settle(List<Star> stars, List<Warning> warnings) {
    List<Parallax> all = stars.stream().flatMap(star -> star.parallax().stream()).toList();
    Optional<Warning> refusal = refusal(all);
    if (refusal.isPresent()) {
      warnings.add(refusal.get());
      return stars.stream().map(star -> star.withParallax(Optional.empty())).toList();
    }
    long lost = unusable + all.stream().filter(one -> !ParallaxChecks.isPossible(one)).count();
    if (lost > 0) {
      warnings.add(
          Warning.of(
              "unreadable-parallaxes",
              "Stars kept without their parallax, which is text, is impossibly large or has no"
                  + " error above 0: %d. %s",
              lost,
              values
                  .unreadable
                  .fault()
                  .or(errors.unreadable::faultOrEmptiness)
                  .map(fault -> fault + ".")
                  .orElse("Check " + values.label() + " and " + errors.label() + ".")));
    } else {
      values
          .unreadable
          .faultOrEmptiness()
          .map(fault -> Warning.of("unreadable-parallaxes", "%s.", fault).noteIf(true))
          .ifPresent(warnings::add);
    }
    return stars.stream()
        .map(star -> star.withParallax(star.parallax().filter(ParallaxChecks::isPossible)))
        .toList();
  }

  /** Adds its columns, by their {@code --column} keys. */
  void describe(Map<String, String> columns) {
    columns.put("parallax", values.label() + conversion(source.value()));
    columns.put(
        "e_parallax",
        source.overError()
            ? values.label() + " and " + errors.label()
            : errors.label() + conversion(source.error()));
  }

  private static String conversion(ParallaxSource.Angle angle) {
    return angle.inMas() == 1 ? "" : ", converted to mas";
  }

  private Optional<Warning> refusal(List<Parallax> all) {
    if (mixedMarks != null) {
      return Optional.of(
          Warning.of("unreadable-parallaxes", "The parallaxes are not used. At %s", mixedMarks));
    }
    return ParallaxChecks.fault(all)
        .map(
            fault ->
                Warning.of(
                    "implausible-parallaxes",
                    "The parallaxes are not used: %s. Check the columns with coeval inspect."
                        + " Another unit can be given in the column's name, as in"
                        + " 'parallax[arcsec]'.",
                    fault));
  }

  /** 9.99 mas is a cluster at 100 pc, so of the positive values only those from 99 up count. */
  private static boolean isPlaceholder(double value, double error) {
    return (isNines(Math.abs(value)) && (value < 0 || value >= 99)) || (value == 0 && error == 0);
  }

  private static boolean isNines(double value) {
    return value >= 9 && NINES.matcher(Double.toString(value)).matches();
  }
}
