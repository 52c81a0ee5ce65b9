package org.coeval.isochrone.bolometric;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.util.FastMath;
import org.coeval.isochrone.Composition;
import org.coeval.photometry.Band;

/**
 * Casagrande and VandenBerg's corrections for one system, at E(B−V) = 0: cubic in temperature, log
 * g and [Fe/H], and linear between [α/Fe] = 0 and 0.4.
 */
public final class MarcsCorrections implements BolometricCorrections {
  /** The tables' own zero point: M = 4.75 − 2.5 log L − BC. */
  private static final double SOLAR_MBOL = 4.75;

  private static final double ENHANCED_ALPHA = 0.4;

  private final TabulatedSystem system;
  private final List<CorrectionTable> solar;
  private final List<CorrectionTable> enhanced;

  /** Finds the tables of one mixture, {@code p00} or {@code p04}. */
  public interface Source {
    /** The table at this path within the mixture's folder for E(B−V) = 0. */
    TableText table(String mixture, String file);

    /** The header that describes that table. */
    TableText header(String mixture, String file);
  }

  /** Reads the system's tables. A broken one is an input error that names it. */
  public MarcsCorrections(TabulatedSystem system, Source source) {
    this.system = system;
    Function<String, List<CorrectionTable>> tables =
        mixture ->
            system.bands().stream()
                .map(system::file)
                .map(
                    file ->
                        CorrectionReader.read(
                            source.header(mixture, file), source.table(mixture, file)))
                .toList();
    solar = tables.apply("p00");
    enhanced = tables.apply("p04");
  }

  @Override
  public String system() {
    return system.name();
  }

  @Override
  public List<Band> bands() {
    return system.bands();
  }

  @Override
  public List<String> papers() {
    return List.of(TabulatedSystem.METHOD, system.paper());
  }

  @Override
  public Optional<Photometry> at(Composition composition) {
    double share = composition.alpha() / ENHANCED_ALPHA;
    if (share < 0 || share > 1) {
      return Optional.empty();
    }
    // A mixture with no share need not reach this [Fe/H].
    List<CorrectionTable.Slice> low = slices(share == 1 ? enhanced : solar, composition.feh());
    List<CorrectionTable.Slice> high = slices(share == 0 ? solar : enhanced, composition.feh());
    int bands = system.bands().size();
    if (low.size() < bands || high.size() < bands) {
      return Optional.empty();
    }
    return Optional.of(
        (mass, logL, logTeff) -> {
          double temperature = FastMath.pow(10, logTeff);
          double logG = BolometricCorrections.logG(mass, logL, logTeff);
          double[] magnitudes = new double[bands];
          for (int band = 0; band < bands; band++) {
            double correction =
                (1 - share) * low.get(band).at(temperature, logG)
                    + share * high.get(band).at(temperature, logG);
            if (Double.isNaN(correction)) {
              return Optional.empty();
            }
            magnitudes[band] = SOLAR_MBOL - 2.5 * logL - correction;
          }
          return Optional.of(magnitudes);
        });
  }

  private static List<CorrectionTable.Slice> slices(List<CorrectionTable> tables, double feh) {
    return tables.stream().flatMap(table -> table.at(feh).stream()).toList();
  }

  @Override
  public String stars() {
    return solar.get(0).atmospheres().toString();
  }

  @Override
  public String compositions() {
    return String.format(
        Locale.ROOT,
        "[Fe/H] %s to %s at [alpha/Fe] = 0, and %s to %s up to [alpha/Fe] = %s",
        solar.get(0).metallicities().low(),
        solar.get(0).metallicities().high(),
        enhanced.get(0).metallicities().low(),
        enhanced.get(0).metallicities().high(),
        ENHANCED_ALPHA);
  }
}
