package org.coeval.model;

import static org.coeval.model.ClusterParameters.AGE;
import static org.coeval.model.ClusterParameters.EXCESS;
import static org.coeval.model.ClusterParameters.FEH;
import static org.coeval.model.ClusterParameters.OFFSET;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.coeval.isochrone.IsochroneSet;
import org.coeval.numeric.Exponentials;
import org.coeval.parameter.Parameters;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.Window;

/**
 * What a model's terms make of one set of parameters. The likelihood scores stars against it, and
 * the simulator draws them from it. Not to be shared between threads.
 *
 * @param completeness the fraction of stars that are found, by true apparent magnitude
 * @param smoothed whether the likelihood widens the isochrone by the catalogue's mean errors
 * @param shape what it was built from
 */
public record Cluster(
    Population population,
    Window window,
    Sequence sequence,
    Fractions fractions,
    Noise noise,
    DoubleUnaryOperator completeness,
    boolean smoothed,
    Builder shape) {

  /** Gathers the terms' effects. Before any, all stars are found, single and on the isochrone. */
  public static final class Builder {
    private final Population population;
    private final Window window;
    private final List<Consumer<IsochronePoints>> corrections = new ArrayList<>();
    private final double ageFactor;
    private final Exponentials exponentials;
    private double dimming;
    private double massSlope;
    private Noise noise;
    private DoubleUnaryOperator completeness;
    private boolean smoothed;
    private boolean toTip = true;

    Builder(Population population, Window window, double ageFactor, Exponentials exponentials) {
      this.ageFactor = ageFactor;
      this.exponentials = exponentials;
      this.population = population;
      this.window = window;
      massSlope = population.massFunction().slope();
      noise =
          new Noise(
              Covariance.ofBands(population.diagram(), 1, 1, 1), magnitude -> 0, Covariance.ZERO);
      completeness =
          population
              .completeness()
              .<DoubleUnaryOperator>map(table -> table::at)
              .orElse(magnitude -> 1);
    }

    public Population population() {
      return population;
    }

    public Window window() {
      return window;
    }

    /** For a term's own exponentials, where it works out many. */
    public Exponentials exponentials() {
      return exponentials;
    }

    /** Goes on past the tip of the giant branch, where the grid does. */
    public void keepHeliumBurning() {
      toTip = false;
    }

    /** Changes the isochrone's absolute magnitudes, in place. */
    public void correct(Consumer<IsochronePoints> correction) {
      corrections.add(correction);
    }

    /** Makes every star fainter, in mag. */
    public void dim(double magnitudes) {
      dimming += magnitudes;
    }

    /** See {@link MassFunction#density}. */
    public void tiltMassFunction(double slope) {
      massSlope = slope;
    }

    /** Adds an error of measurement to each band: its variance, by apparent magnitude. */
    public void addUnquotedVariance(DoubleUnaryOperator variance) {
      DoubleUnaryOperator before = noise.unquoted();
      noise =
          new Noise(
              noise.perBand(),
              magnitude -> before.applyAsDouble(magnitude) + variance.applyAsDouble(magnitude),
              noise.intrinsic());
    }

    /** Adds a scatter that all members have. */
    public void addScatter(Covariance scatter) {
      noise = noise.plus(scatter);
    }

    /** Keeps only a fraction of the stars, by true apparent magnitude. */
    public void thin(DoubleUnaryOperator fractionKept) {
      DoubleUnaryOperator before = completeness;
      completeness =
          magnitude -> before.applyAsDouble(magnitude) * fractionKept.applyAsDouble(magnitude);
    }

    /** See {@link Cluster#smoothed}. */
    public void smoothByMeanErrors() {
      smoothed = true;
    }

    Cluster build(Parameters values, Fractions fractions, int stride) {
      IsochronePoints published = published(age(values), values.get(FEH), stride);
      return new Cluster(
          population,
          window,
          observed(published, values),
          fractions,
          noise,
          completeness,
          smoothed,
          this);
    }

    /** Of the isochrone, as far as the grid reaches. */
    double age(Parameters values) {
      return ageFactor == 1
          ? values.get(AGE)
          : population.isochrones().ages().clamp(values.get(AGE) * ageFactor);
    }

    /** Whether the grid ends before that, so that a small change of age changes nothing. */
    boolean isBeyondGrid(Parameters values) {
      return age(values) != values.get(AGE) * ageFactor;
    }

    /** Before any term has changed it. */
    IsochronePoints published(double age, double feh, int stride) {
      IsochroneSet grid = population.isochrones().every(stride);
      return IsochronePoints.of(
          population, age, grid.at(age, feh), toTip ? grid.landmarks().toTip() : grid.landmarks());
    }

    /** Corrects, moves and reddens an isochrone in place, and fills it with stars. */
    Sequence observed(IsochronePoints photometry, Parameters values) {
      corrections.forEach(correction -> correction.accept(photometry));
      photometry.observe(population.reddening(), values.get(OFFSET) + dimming, values.get(EXCESS));
      return new Sequence(
          photometry,
          population.massFunction().counts(photometry, massSlope, exponentials),
          exponentials);
    }
  }
}
