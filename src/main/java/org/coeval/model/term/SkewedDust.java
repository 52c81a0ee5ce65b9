package org.coeval.model.term;

import static org.coeval.model.ClusterParameters.EXCESS;
import static org.coeval.model.term.DifferentialReddening.SIGMA;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.coeval.model.Cluster;
import org.coeval.model.DustLayer;
import org.coeval.model.DustSlopes;
import org.coeval.model.Model;
import org.coeval.model.Population;
import org.coeval.model.Sensitivity;
import org.coeval.model.Term;
import org.coeval.numeric.Interval;
import org.coeval.parameter.Gradient;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;
import org.coeval.parameter.Prior;
import org.coeval.photometry.Star;

/**
 * Uneven dust by a gamma law, which has a tail to the red and is never negative. The cluster's
 * excess is its mode: the commonest dust, which places the ridge of the sequence, and which a few
 * deeply buried stars hardly move. {@link DifferentialReddening#SIGMA} is its standard deviation.
 */
public final class SkewedDust implements Term {
  /** In mag of colour excess, which in Gaia's bands is about 3.5 mag of A_V. */
  private static final Interval RANGE = new Interval(0, 1.5);

  /**
   * In mag, of a weak prior. A pre-main sequence runs along the reddening vector, so without it a
   * few stars' spread in age would pass for any amount of dust.
   */
  private static final double USUAL_SIGMA = 0.1;

  /** Five Gaussians of z, with these means and shares and this width, sum to a standard normal. */
  private static final double[] NODES = {-1.8, -0.9, 0, 0.9, 1.8};

  private static final double[] SHARES = {0.05, 0.24, 0.42, 0.24, 0.05};
  private static final double WIDTH = 0.536;

  /**
   * In mag, of the law's mean less its mode. Below this range the skew is lost in the isochrones'
   * own error, and one Gaussian serves. Across it the layers draw apart.
   */
  private static final Interval LOPSIDED = new Interval(0.03, 0.07);

  /** In mag. The law begins this far below zero, so that it has a slope in σ² with no dust. */
  private static final double MARGIN = 0.01;

  /** The layers are differenced over this, in mag or mag². */
  private static final double STEP = 1e-8;

  /** Whether the model allows for embedded clusters, and so gets the warnings that go with them. */
  public static boolean isIn(Model model) {
    return model.terms().stream().anyMatch(SkewedDust.class::isInstance);
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(SIGMA);
  }

  @Override
  public Interval range(Parameter parameter) {
    return RANGE;
  }

  @Override
  public Map<Parameter, Prior> priors(Population population, List<Star> stars) {
    return Map.of(SIGMA, Prior.weak(0, USUAL_SIGMA));
  }

  @Override
  public void shape(Parameters values, Cluster.Builder cluster) {
    double sigma = values.get(SIGMA);
    cluster.useDust(layers(values.get(EXCESS), sigma * sigma));
  }

  @Override
  public void differentiate(Parameters values, Sensitivity sensitivity, Gradient gradient) {
    double excess = values.get(EXCESS);
    double variance = values.get(SIGMA) * values.get(SIGMA);
    DustSlopes slopes = sensitivity.toDust();
    gradient.add(SIGMA, slopes.changeTo(layers(excess, variance + STEP)) / STEP);
    gradient.add(EXCESS, slopes.changeTo(layers(excess + STEP, variance)) / STEP);
  }

  private static List<DustLayer> layers(double excess, double variance) {
    double mode = Math.max(0, excess) + MARGIN;
    // The scale θ solves σ² = θ (mode + θ), and the mean is mode + θ.
    double scale = 2 * variance / (mode + Math.sqrt(mode * mode + 4 * variance));
    if (scale <= LOPSIDED.low()) {
      return List.of(new DustLayer(1, scale, variance));
    }
    double across = Math.min(1, (scale - LOPSIDED.low()) / LOPSIDED.width());
    double apart = across * across * (3 - 2 * across);
    double mean = mode + scale;
    // The cube root of dust / mean is nearly a Gaussian, this wide (Wilson and Hilferty).
    double spread = Math.sqrt(scale / mean) / 3;
    List<DustLayer> layers = new ArrayList<>();
    for (int layer = 0; layer < NODES.length; layer++) {
      double root = 1 - spread * spread + NODES[layer] * spread;
      double rootWidth = WIDTH * spread;
      double middle = mean * root * (root * root + 3 * rootWidth * rootWidth);
      double width = 3 * mean * root * root * rootWidth;
      layers.add(
          new DustLayer(
              SHARES[layer],
              scale + apart * (middle - mean),
              variance + apart * apart * (width * width - variance)));
    }
    return layers;
  }
}
