package org.coeval.isochrone.analytic;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.coeval.files.Sha256;
import org.coeval.input.Warning;
import org.coeval.isochrone.AgeSequence;
import org.coeval.isochrone.AlignedIsochrone;
import org.coeval.isochrone.Composition;
import org.coeval.isochrone.InterpolatedSet;
import org.coeval.isochrone.Isochrone;
import org.coeval.isochrone.IsochroneGrid;
import org.coeval.isochrone.IsochroneSet;
import org.coeval.numeric.Interval;
import org.coeval.photometry.Band;

/** The built-in model. It is tabulated when selected, and then interpolated like any other grid. */
public final class AnalyticGrid implements IsochroneGrid {
  /** Raise this with any change to the formulae, so that the checksum changes. */
  private static final String REVISION = "1";

  /** The formulae were fitted at these Z, and swing wildly between them. */
  private static final double[] METALS = {0.0001, 0.0003, 0.001, 0.004, 0.01, 0.02, 0.03};

  private static final Interval AGES = new Interval(0.1, 20);
  private static final int AGE_STEPS = 46;
  private static final double SOLAR_MBOL = 4.74;

  /**
   * By Z, and then by age. They take nearly all the time of a selection, and serve every choice of
   * bands and [α/Fe].
   */
  private static final Map<Double, List<List<ModelStar>>> STARS = new ConcurrentHashMap<>();

  @Override
  public String family() {
    return "built-in";
  }

  @Override
  public int format() {
    return 1;
  }

  @Override
  public Optional<String> system() {
    return Optional.empty();
  }

  @Override
  public List<Band> bands() {
    return Arrays.stream(ModelBand.values()).map(band -> new Band(band.name())).toList();
  }

  @Override
  public List<String> citations() {
    return List.of(
        "Hurley, Pols & Tout 2000, MNRAS 315, 543",
        "Tout et al. 1996, MNRAS 281, 257",
        "Alonso et al. 1999, A&AS 140, 261",
        "Casagrande et al. 2010, A&A 512, A54",
        "Casagrande et al. 2021, MNRAS 507, 2684",
        "González Hernández & Bonifacio 2009, A&A 497, 497",
        "Pecaut & Mamajek 2013, ApJS 208, 9",
        "Riello et al. 2021, A&A 649, A3",
        "Sirianni et al. 2005, PASP 117, 1049");
  }

  @Override
  public String checksum() {
    return Sha256.of((REVISION + Coefficients.TABLE).getBytes(StandardCharsets.UTF_8));
  }

  @Override
  public boolean isBuiltIn() {
    return true;
  }

  @Override
  public List<Warning> warnings() {
    return List.of();
  }

  @Override
  public Interval alphas() {
    return new Interval(-0.2, 0.6);
  }

  @Override
  public IsochroneSet select(OptionalDouble alpha, List<Band> bands) {
    double chosen = checkSelection(alpha, bands);
    List<ModelBand> own = bands.stream().map(band -> ModelBand.valueOf(band.name())).toList();
    return new InterpolatedSet(
        bands,
        StageRows.LANDMARKS,
        Arrays.stream(METALS).mapToObj(metals -> sequence(metals, chosen, own)).toList());
  }

  private static AgeSequence sequence(double metals, double alpha, List<ModelBand> bands) {

    double feh = FastMath.log10(metals / Coefficients.SOLAR_Z / Composition.metalsFactor(alpha));
    List<List<ModelStar>> stars = STARS.computeIfAbsent(metals, AnalyticGrid::starsByAge);
    List<AlignedIsochrone> isochrones = new ArrayList<>();
    for (int step = 0; step <= AGE_STEPS; step++) {

      isochrones.add(
          AlignedIsochrone.of(age(step), observe(stars.get(step), feh, bands), bands.size()));
    }
    return new AgeSequence(new Composition(alpha, feh, FastMath.log10(metals)), isochrones);
  }

  private static List<List<ModelStar>> starsByAge(double metals) {
    StageRows rows = new StageRows(metals);
    return IntStream.rangeClosed(0, AGE_STEPS).mapToObj(step -> rows.at(1000 * age(step))).toList();
  }

  /** In Gyr. */
  private static double age(int step) {
    return AGES.low() * FastMath.pow(AGES.high() / AGES.low(), (double) step / AGE_STEPS);
  }

  private static Isochrone observe(List<ModelStar> stars, double feh, List<ModelBand> bands) {
    double[][] magnitudes = new double[bands.size()][stars.size()];
    for (int row = 0; row < stars.size(); row++) {
      ModelStar star = stars.get(row);
      Atmosphere atmosphere =
          new Atmosphere(FastMath.exp(Formulae.LN_10 * star.logTeff()), star.logG(), feh);
      double v = SOLAR_MBOL - 2.5 * star.logL() - atmosphere.bolometricCorrection();
      double vMinusI = atmosphere.vMinusI();
      for (int band = 0; band < bands.size(); band++) {
        magnitudes[band][row] = v + bands.get(band).minusV(atmosphere, vMinusI);
      }
    }
    return new Isochrone(stars.stream().mapToDouble(ModelStar::mass).toArray(), magnitudes);
  }
}
