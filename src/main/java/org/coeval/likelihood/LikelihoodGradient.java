package org.coeval.likelihood;

import java.util.ArrayList;
import java.util.List;
import org.coeval.density.Evaluation;
import org.coeval.likelihood.kernel.StarBlocks;
import org.coeval.model.Cluster;
import org.coeval.model.Fractions;
import org.coeval.model.MixturePart;
import org.coeval.model.Model;
import org.coeval.model.Sensitivity;
import org.coeval.parameter.Gradient;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;
import org.coeval.parameter.Transform;

/**
 * The gradient of the weighted log-likelihood, by one pass back through the mixture, the kernel and
 * the tracks. The terms' own derivatives take it on to the parameters. Where none is written, the
 * cluster is built again a small step away, and its change is multiplied by the slopes of that
 * pass. That costs no likelihood.
 */
final class LikelihoodGradient {
  /**
   * Of a long step of a parameter. The cluster is built in double precision, so the slope is good
   * to about as much.
   */
  private static final double STEP = 1e-6;

  private final Posterior posterior;
  private final Model model;
  private final Parameters values;
  private final Sensitivity sensitivity;
  private final List<OutlineSlopes> offIsochrone = new ArrayList<>();

  LikelihoodGradient(Posterior posterior, Evaluation at, Cluster cluster, Mixture mixture) {
    this.posterior = posterior;
    model = posterior.model;
    values = at.parameters();
    Fractions fractions = model.fractions(values);
    StarBlocks stars = posterior.arrays.blocks;
    MixtureSlopes slopes = new MixtureSlopes(mixture, posterior.arrays, fractions, at);
    sensitivity =
        new Sensitivity(cluster, values, posterior.discretisation.thinning(), slopes.byFractions());
    for (Mixture.Scored scored : mixture.parts()) {
      MixturePart part = scored.part();
      if (part.fraction(fractions) > 0) {
        Tracks tracks = scored.tracks();
        if (!tracks.areHeld()) {
          tracks = posterior.tracks(cluster, part);
          tracks.lay(Tracks.ALL);
        }
        if (tracks.areOnIsochrone()) {
          TrackSlopes.add(
              tracks, stars, slopes.byDensity(part), slopes.byInWindow(part), sensitivity);
        } else {
          offIsochrone.add(
              new OutlineSlopes(tracks, stars, slopes.byDensity(part), slopes.byInWindow(part)));
        }
      }
    }
  }

  /** Along the free parameters, or along those that follow from them. */
  Gradient gradient() {
    Gradient written = model.differentiate(values, sensitivity);
    if (offIsochrone.isEmpty()
        && posterior.free().stream()
            .allMatch(one -> written.has(one) || one.is(Parameter.Role.PRIMARY))) {
      return written;
    }
    Gradient whole = new Gradient();
    for (Parameter parameter : posterior.free()) {
      // A term without a derivative may also read the cluster's own parameters.
      boolean isWritten = written.has(parameter) && !parameter.is(Parameter.Role.PRIMARY);
      whole.add(parameter, isWritten ? written.get(parameter) : 0);
      if (!isWritten || !offIsochrone.isEmpty()) {
        whole.add(parameter, byRebuilding(parameter, isWritten));
      }
    }
    return whole;
  }

  /** What is written leaves out only the parts that are off the isochrone. */
  private double byRebuilding(Parameter parameter, boolean isWritten) {
    Transform transform = parameter.transform();
    double value = values.get(parameter);
    double coordinate = transform.coordinate(value);
    double step =
        transform.value(coordinate + STEP) <= posterior.space().bounds(parameter).high()
            ? STEP
            : -STEP;
    Parameters moved =
        posterior.space().derive(values.with(parameter, transform.value(coordinate + step)));

    double change = isWritten ? 0 : sensitivity.toFractions().changeTo(model.fractions(moved));
    if (!posterior.isCheap(parameter)) {
      Cluster other = sensitivity.rebuilt(model, moved);
      change += isWritten ? 0 : sensitivity.changeTo(other);
      for (OutlineSlopes slopes : offIsochrone) {
        change += slopes.changeTo(posterior.tracks(other, slopes.part).outline());
      }
    }
    return change / (step * transform.stretch(value));
  }
}
