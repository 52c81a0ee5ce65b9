package org.coeval.catalogue.column;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.coeval.input.Warning;
import org.coeval.photometry.Band;
import org.coeval.photometry.Passbands;
import org.coeval.photometry.PhotometricSystem;
import org.coeval.photometry.PhotometricSystem.ZeroPoints;
import org.coeval.photometry.PhotometricSystems;

/**
 * Tells a catalogue's photometric system from the names of its bands, and from its other columns.
 */
public final class CataloguePassbands {
  private CataloguePassbands() {}

  /** Gaia's bands are those of DR3 unless the table shows otherwise. No other system is assumed. */
  public static Passbands of(Header header, ColumnPlan plan) {
    List<String> used =
        plan.values().stream().map(term -> header.names().get(term.source())).toList();
    Band band = plan.diagram().magnitude();
    List<PhotometricSystem> possible = PhotometricSystems.having(band);
    List<PhotometricSystem> marked =
        possible.stream()
            .filter(system -> used.stream().anyMatch(name -> isMarked(name, system)))
            .toList();
    Optional<PhotometricSystem> system =
        GaiaReleases.of(header, plan.values().get(0).source()).stream()
            .mapToObj(GaiaReleases::system)
            .filter(possible::contains)
            .findFirst()
            .or(() -> marked.stream().filter(any -> marked.size() == 1).findFirst())
            .or(() -> withItsColumns(header, possible))
            .or(() -> possible.stream().filter(one -> one.has(Band.BP)).findFirst());
    String units =
        plan.values().stream()
            .map(term -> header.units().get(term.source()))
            .collect(Collectors.joining(" "));
    // As in GaiaXPy's GaiaDr3Ab_mag_G.
    String first = used.get(0).replaceFirst("(?i)(?<=dr3)ab_", " AB ");
    return new Passbands(system.stream().toList(), ZeroPoints.in(first).or(ZeroPoints.in(units)));
  }

  /** A warning where the magnitudes are of a release whose passbands are not known. */
  public static Optional<Warning> doubt(Passbands passbands) {
    return passbands.systems().stream()
        .filter(GaiaReleases.system(4)::equals)
        .findFirst()
        .map(
            system ->
                Warning.of(
                    "unknown-release",
                    "The magnitudes are of Gaia DR4 or later, whose passbands Coeval does not know."
                        + " It uses the extinction of DR3's, and needs isochrones in the new ones."
                        + " If the table is of DR3, give --system gaia-dr3."));
  }

  /** The first of these that has a column which only its catalogues have. */
  static Optional<PhotometricSystem> withItsColumns(
      Header header, List<PhotometricSystem> systems) {
    return systems.stream().filter(one -> hasItsColumns(header, one)).findFirst();
  }

  private static boolean isMarked(String name, PhotometricSystem system) {
    String mark = system.mark().pattern();
    return Spelling.stem(name).matches("(?i)(" + mark + ")\\D.*|.+(" + mark + ")");
  }

  private static boolean hasItsColumns(Header header, PhotometricSystem system) {
    Predicate<String> isItsOwn = system.columns().asMatchPredicate();
    return header.where(any -> true).stream()
        .anyMatch(
            column -> {
              String name = header.names().get(column);
              return isItsOwn.test(name)
                  || header.sample().stream()
                      .limit(1)
                      .anyMatch(row -> isItsOwn.test(name + "=" + row.get(column)));
            });
  }
}
