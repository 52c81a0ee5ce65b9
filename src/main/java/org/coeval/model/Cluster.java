package org.coeval.model;

import static org.coeval.model.ClusterParameters.AGE;
import static org.coeval.model.ClusterParameters.EXCESS;
import static org.coeval.model.ClusterParameters.FEH;
import static org.coeval.model.ClusterParameters.OFFSET;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.coeval.isochrone.IsochroneSet;
import org.coeval.numeric.Exponentials;
import org.coeval.numeric.Interval;
import org.coeval.parameter.Parameters;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.Point;
import org.coeval.photometry.Window;

/**
 * What a model's terms make of one set of parameters. The likelihood scores stars against it, and
 * the simulator draws them from it. Not to be shared between threads.
 *
 * @param values those that it was built from
 * @param scatter that all members have, and that is no error of measurement
 * @param dust how the members' colour excess is spread about the one that {@code sequence} has
 * @param shape what it was built from
 */
public record Cluster(
    Population population,
    Window window,
    Parameters values,
    Sequence sequence,
    Fractions fractions,
    MassRatios massRatios,
    Covariance scatter,
    List<DustLayer> dust,
    Observation observation,
    Builder shape) {

  /** The least and the most magnitudes that a layer of dust adds to the sequence's. */
  public Interval dimmingByDust() {
    double least = 0;
    double most = 0;
    for (DustLayer layer : dust) {
      least = Math.min(least, layer.shift());
      most = Math.max(most, layer.shift());
    }
    double slope = population.reddening().slope();
    return new Interval(slope * least, slope * most);
  }

  /** The scatter within the widest layer of dust. */
  public Covariance widestDust() {
    double variance = 0;
    for (DustLayer layer : dust) {
      variance = Math.max(variance, layer.variance());
    }
    return Covariance.along(population.reddening().slope(), 1).times(variance);
  }

  /** Gathers the terms' effects. Before any, all stars are found, single and on the isochrone. */
  public static final class Builder {
    private final Population population;
    private final Window window;
    private final List<Consumer<IsochronePoints>> corrections = new ArrayList<>();
    private final double ageFactor;
    private final double metallicityShift;
    private final Exponentials exponentials;
    private double dimming;
    private double massSlope;
    private MassRatios massRatios;
    private Covariance scatter = Covariance.ZERO;
    private List<DustLayer> dust = DustLayer.EVEN;
    private Observation observation;
    private boolean toTip = true;

    Builder(
        Population population,
        Window window,
        double ageFactor,
        double metallicityShift,
        Exponentials exponentials) {
      this.metallicityShift = metallicityShift;
      this.ageFactor = ageFactor;
      this.exponentials = exponentials;
      this.population = population;
      this.window = window;
      massSlope = population.massFunction().slope();
      massRatios = population.companions();
      observation = Observation.of(population);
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
      observation = observation.plusVariance(variance);
    }

    /** Adds a scatter that all members have. */
    public void addScatter(Covariance more) {
      scatter = scatter.plus(more);
    }

    /** Spreads the members along the reddening vector. The layers' shares sum to one. */
    public void useDust(List<DustLayer> layers) {
      dust = layers;
    }

    /** Adds a mean error of measurement, by true apparent magnitude. */
    public void addBias(DoubleFunction<Point> bias) {
      observation = observation.plusBias(bias);
    }

    /** In place of the law that the user has named. */
    public void useMassRatios(MassRatios law) {
      massRatios = law;
    }

    /** Keeps only a fraction of the stars, by true apparent magnitude. */
    public void thin(DoubleUnaryOperator fractionKept) {
      observation = observation.thinned(fractionKept);
    }

    /** See {@link Observation#smoothed}. */
    public void smoothByMeanErrors() {
      observation = observation.withSmoothing();
    }

    Cluster build(Parameters values, Fractions fractions, int stride) {
      return build(values, fractions, published(age(values), feh(values), stride));
    }

    /** It uses up {@code published}. */
    Cluster build(Parameters values, Fractions fractions, IsochronePoints published) {
      return new Cluster(
          population,
          window,
          values,
          observed(published, values),
          fractions,
          massRatios,
          scatter,
          dust,
          observation,
          this);
    }

    /** Of the isochrone, as far as the grid reaches. */
    double age(Parameters values) {
      return ageFactor == 1
          ? values.get(AGE)
          : population.isochrones().ages().clamp(values.get(AGE) * ageFactor);
    }

    /** The same for its [Fe/H]. */
    double feh(Parameters values) {
      return metallicityShift == 0
          ? values.get(FEH)
          : population.isochrones().metallicities().clamp(values.get(FEH) + metallicityShift);
    }

    boolean isBeyondMetallicities(Parameters values) {
      return feh(values) != values.get(FEH) + metallicityShift;
    }

    /** Whether the grid ends before its age, so that a small change of age changes nothing. */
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
    Sequence observed(IsochronePoints points, Parameters values) {
      corrections.forEach(correction -> correction.accept(points));
      points.observe(population.reddening(), values.get(OFFSET) + dimming, values.get(EXCESS));
      return new Sequence(
          points, population.massFunction().counts(points, massSlope, exponentials), exponentials);
    }
  }
}
