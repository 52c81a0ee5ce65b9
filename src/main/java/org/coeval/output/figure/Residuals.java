package org.coeval.output.figure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coeval.model.term.IsochroneCorrection;
import org.coeval.output.draw.Xy;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;
import org.coeval.parameter.Prior;
import org.coeval.photometry.Star;

/** Colours measured from the fitted isochrone as it would be without its correction in colour. */
final class Residuals {
  private final FitView view;
  private final Parameters uncorrected;
  private final List<Xy> base;
  private final List<Xy> fitted;

  Residuals(FitView view) {
    this.view = view;
    uncorrected = view.result.fit().without(IsochroneCorrection.COLOURS::contains);
    base = view.curveToTip(uncorrected);
    fitted = view.curveToTip(view.result.fit());
  }

  /**
   * At the star's magnitude. Where the isochrone passes that more than once, the nearest counts.
   */
  Optional<Xy> of(Star star) {
    double least = Double.POSITIVE_INFINITY;
    for (int point = 1; point < base.size(); point++) {
      Xy from = base.get(point - 1);
      Xy to = base.get(point);
      if ((star.magnitude() < from.y()) != (star.magnitude() < to.y())) {
        double share = (star.magnitude() - from.y()) / (to.y() - from.y());
        double residual = star.colour() - from.x() - share * (to.x() - from.x());
        least = Math.abs(residual) < Math.abs(least) ? residual : least;
      }
    }
    return Double.isFinite(least) ? Optional.of(new Xy(least, star.magnitude())) : Optional.empty();
  }

  /** The fitted correction along the isochrone. */
  List<Xy> correction() {
    return IntStream.range(0, base.size())
        .mapToObj(point -> new Xy(fitted.get(point).x() - base.get(point).x(), base.get(point).y()))
        .toList();
  }

  /**
   * The priors' ±1σ on the correction: an outline for each stretch in which the isochrone keeps
   * rising or falling. Empty where no knot has a prior.
   */
  List<List<Xy>> priorBand() {
    Parameters centre = view.result.fit();
    Map<Parameter, Prior> knots = new LinkedHashMap<>(view.problem.priors());
    knots.keySet().retainAll(IsochroneCorrection.COLOURS);
    for (Map.Entry<Parameter, Prior> knot : knots.entrySet()) {
      centre = centre.with(knot.getKey(), knot.getValue().mean());
    }
    List<Xy> middle = view.curveToTip(centre);
    double[] variances = new double[base.size()];
    for (Map.Entry<Parameter, Prior> knot : knots.entrySet()) {
      Prior prior = knot.getValue();
      List<Xy> pulled = view.curveToTip(centre.with(knot.getKey(), prior.mean() + prior.sigma()));
      for (int point = 0; point < variances.length; point++) {
        double shift = pulled.get(point).x() - middle.get(point).x();
        variances[point] += shift * shift;
      }
    }
    List<List<Xy>> stretches = new ArrayList<>();
    int first = 0;
    for (int point = 1; point < base.size() && !knots.isEmpty(); point++) {
      if (point == base.size() - 1 || rises(point) != rises(point + 1)) {
        Deque<Xy> outline = new ArrayDeque<>();
        for (int on = first; on <= point; on++) {
          double mean = middle.get(on).x() - base.get(on).x();
          outline.addFirst(new Xy(mean - Math.sqrt(variances[on]), base.get(on).y()));
          outline.addLast(new Xy(mean + Math.sqrt(variances[on]), base.get(on).y()));
        }
        stretches.add(List.copyOf(outline));
        first = point;
      }
    }
    return stretches;
  }

  private boolean rises(int toPoint) {
    return base.get(toPoint).y() < base.get(toPoint - 1).y();
  }
}
