package org.coeval.catalogue.column;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.coeval.catalogue.table.Cells;
import org.coeval.input.Warning;
import org.coeval.photometry.Band;
import org.coeval.photometry.Diagram;
import org.coeval.photometry.Passbands;
import org.coeval.photometry.PhotometricSystem;
import org.coeval.photometry.PhotometricSystems;

/** Finds what a table says of its parallaxes' zero point. */
record ZeroPointFinder(
    Header header, Assignments assignments, Recipes recipes, List<Warning> warnings) {
  private static final Diagram GAIA = Diagram.parse("G,BP-RP");

  /** In mas. No release's zero point is as large. */
  private static final double LARGEST = 0.2;

  /** {@code system} is the one that the user has named, if any. */
  ZeroPointSource find(ParallaxSource parallax, Optional<Passbands> system) {
    int column = parallax.value().column();
    List<PhotometricSystem> shown =
        Stream.concat(
                system.stream()
                    .flatMap(given -> given.systems().stream())
                    .filter(one -> one.has(Band.BP)),
                CataloguePassbands.withItsColumns(header, PhotometricSystems.having(Band.BP))
                    .stream())
            .limit(1)
            .toList();
    return new ZeroPointSource(
        GaiaReleases.ofParallaxes(header, column, shown),
        corrected(parallax.value()),
        signs(recipes.magnitude(GAIA.magnitude(), GAIA)),
        signs(recipes.colour(GAIA)),
        named("nueff(usedinastrometry)?"),
        named("pseudocolou?r|pscol"),
        named("astrometricparamssolved|solved"),
        named("ecllat|elat"));
  }

  /** Where the user has named the parallax, no other column stands in for it. */
  private Optional<Integer> corrected(ParallaxSource.Angle value) {
    List<Integer> all = header.where(name -> ParallaxName.of(name).isCorrected());
    if (all.contains(value.column()) || assignments.covers(Assignments.PARALLAX)) {
      return Optional.of(value.column()).filter(all::contains);
    }
    List<Integer> likely = all.stream().filter(column -> follows(column, value)).toList();
    if (!all.isEmpty() && likely.size() != 1) {
      warnings.add(
          Warning.of(
              "ambiguous-parallaxes",
              "%s is used as a parallax that is not corrected, although %s may be a corrected one."
                  + " To use that, give --column parallax=%d.",
              header.label(value.column()),
              header.labels(all),
              all.get(0) + 1));
    }
    return likely.stream().filter(any -> likely.size() == 1).findFirst();
  }

  /** Whether it is the parallax with a small shift, and not that shift itself. */
  private boolean follows(int column, ParallaxSource.Angle value) {
    SummaryStatistics shifts = new SummaryStatistics();
    SummaryStatistics own = new SummaryStatistics();
    for (List<String> row : header.sample()) {
      double corrected = Cells.number(row.get(column)) * value.inMas();
      double shift = Cells.number(row.get(value.column())) * value.inMas() - corrected;
      if (Math.abs(shift) < LARGEST) {
        shifts.addValue(shift);
        own.addValue(corrected);
      }
    }
    return 2 * shifts.getN() > header.numbers(column).length
        && shifts.getVariance() <= own.getVariance();
  }

  /** Nothing where a name is doubtful, as SDSS's g would be. */
  private static Map<Integer, Integer> signs(Optional<List<Recipes.Step>> steps) {
    return steps
        .filter(
            all ->
                all.stream().allMatch(step -> step.found().columns().size() == 1)
                    && Recipes.isCertain(all))
        .orElse(List.of())
        .stream()
        .collect(
            Collectors.toMap(
                step -> step.found().columns().get(0),
                Recipes.Step::sign,
                Integer::sum,
                TreeMap::new));
  }

  private Optional<Integer> named(String pattern) {
    return header
        .where(
            name ->
                AstrometryFinder.plain(name)
                    .matches(ParallaxName.GAIA + "(?:" + pattern + ")" + ParallaxName.GAIA))
        .stream()
        .findFirst();
  }
}
