package org.coeval.isochrone.bolometric;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.coeval.input.InputException;
import org.coeval.isochrone.Composition;
import org.coeval.photometry.Band;
import org.coeval.photometry.PhotometricSystem;
import org.coeval.photometry.StellarExtinction;

/** MIST's corrections for one system or several, with the extinction of each star. */
public final class MistCorrections implements BolometricCorrections {
  /** The tables' own zero point: M = 4.74 − 2.5 log L − BC. */
  private static final double SOLAR_MBOL = 4.74;

  private static final double SOLAR_LOG_TEFF = FastMath.log10(5772);
  private static final double SOLAR_LOG_G = 4.438;

  /** In dex: a composition this near to the tables' end takes the values there. */
  private static final double MARGIN = 0.1;

  private final List<MistSystem> systems;
  private final List<MistArchive> archives;
  private final List<Band> bands;
  private final List<Band> columns;

  /** From the tables of each archive that the systems need, read in those systems. */
  public MistCorrections(List<MistSystem> systems, Collection<List<MistTable>> byArchive) {
    this.systems = systems;
    archives = byArchive.stream().map(MistArchive::new).toList();
    bands = archives.stream().flatMap(archive -> archive.bands.stream()).toList();
    columns =
        Stream.concat(
                bands.stream(),
                bands.stream().flatMap(band -> StellarExtinction.rowsOf(band).stream()))
            .toList();
  }

  /** Refuses systems that have a band of one name, which a diagram could not tell apart. */
  public static void checkApart(List<MistSystem> systems) {
    Map<Band, MistSystem> owners = new HashMap<>();
    for (MistSystem system : systems) {
      for (Band band : system.passbands().bands()) {
        MistSystem other = owners.put(band, system);
        // The tables have no Johnson J, H or K.
        if (other != null
            && !Set.of(other.name(), system.name()).equals(Set.of("ubvri", "2mass"))) {
          throw new InputException(
              "The systems %s and %s both have a band %s. Import a grid for each.",
              other, system, band);
        }
      }
    }
  }

  /**
   * The tables of HST and JWST are in Vega magnitudes. Beside an AB system that cannot be said,
   * since a grid has one word for all.
   */
  @Override
  public String system() {
    Set<PhotometricSystem.ZeroPoints> zeros =
        systems.stream().map(system -> system.passbands().zeroPoints()).collect(Collectors.toSet());
    return systems.stream().map(MistSystem::name).collect(Collectors.joining(" "))
        + (zeros.contains(PhotometricSystem.ZeroPoints.EITHER)
                && !zeros.contains(PhotometricSystem.ZeroPoints.AB)
            ? " Vega"
            : "");
  }

  @Override
  public List<Band> bands() {
    return bands;
  }

  @Override
  public List<Band> columns() {
    return columns;
  }

  @Override
  public StellarExtinction extinction() {
    double[] sun = values(0, SOLAR_LOG_TEFF, SOLAR_LOG_G, 0);
    Map<Band, StellarExtinction.Coefficients> byBand = new HashMap<>();
    for (int band = 0; band < bands.size(); band++) {
      byBand.put(
          bands.get(band),
          new StellarExtinction.Coefficients(
              sun[bands.size() + 2 * band], sun[bands.size() + 2 * band + 1]));
    }
    return new StellarExtinction(Map.copyOf(byBand));
  }

  @Override
  public List<String> papers() {
    return List.of("Choi et al. 2016, ApJ 823, 102");
  }

  /** The tables are scaled-solar, so a star is looked up at its total of metals. */
  @Override
  public Optional<Photometry> at(Composition composition) {
    double metals =
        composition.feh() + FastMath.log10(Composition.metalsFactor(composition.alpha()));
    if (archives.stream()
        .anyMatch(archive -> !(Math.abs(archive.metallicities.clamp(metals) - metals) <= MARGIN))) {
      return Optional.empty();
    }
    return Optional.of(
        (mass, logL, logTeff) -> {
          double logG = BolometricCorrections.logG(mass, logL, logTeff);
          double temperature = FastMath.pow(10, logTeff);
          for (MistArchive archive : archives) {
            if (!archive.temperatures.contains(temperature) || !archive.gravities.contains(logG)) {
              return Optional.empty();
            }
          }
          return Optional.of(values(metals, logTeff, logG, logL));
        });
  }

  @Override
  public String stars() {
    MistArchive first = archives.get(0);
    return String.format(
        Locale.ROOT,
        "%.0f to %.0f K and log g %s to %s",
        first.temperatures.low(),
        first.temperatures.high(),
        first.gravities.low(),
        first.gravities.high());
  }

  @Override
  public String compositions() {
    return String.format(
        Locale.ROOT,
        "[M/H] %s to %s",
        archives.get(0).metallicities.low(),
        archives.get(0).metallicities.high());
  }

  /** In the order of the columns. */
  private double[] values(double metals, double logTeff, double logG, double logL) {
    double[] row = new double[columns.size()];
    int band = 0;
    for (MistArchive archive : archives) {
      double[] own = archive.at(metals, logTeff, logG);
      for (int index = 0; index < own.length; index += MistTable.PER_BAND) {
        row[band] = SOLAR_MBOL - 2.5 * logL - own[index];
        row[bands.size() + 2 * band] = own[index + 1];
        row[bands.size() + 2 * band + 1] = own[index + 2];
        band++;
      }
    }
    return row;
  }
}
