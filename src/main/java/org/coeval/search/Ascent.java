package org.coeval.search;

import java.util.ArrayDeque;
import java.util.Deque;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.coeval.likelihood.Evaluation;
import org.coeval.population.Parameters;

/**
 * Climbs to the nearest peak by Fisher scoring inside the bounds. The information is corrected by
 * the last few changes of slope (BFGS), since it is only the true curvature where the model is
 * true.
 */
final class Ascent {
  private static final int REMEMBERED_STEPS = 4;
  private static final int MOST_STEPS = 80;

  /** Keeps steps finite along directions that the stars say nothing about. */
  private static final double DAMPING = 0.3;

  private final Chart chart;
  private final Deque<Secant> secants = new ArrayDeque<>();
  private Evaluation here;

  /** A step, and by how much the slope fell along it. */
  private record Secant(RealVector step, RealVector fall) {}

  private Ascent(Chart chart, Evaluation start) {
    this.chart = chart;
    here = start;
  }

  /** Stops when less than {@code tolerance} is left to gain in the log-posterior. */
  static Evaluation climb(Chart chart, Parameters start, double tolerance) {
    Ascent ascent = new Ascent(chart, chart.at(start));
    if (chart.size() > 0) {
      ascent.run(tolerance);
    }
    return ascent.here;
  }

  private void run(double tolerance) {
    LocalShape shape = LocalShape.blind(chart, here);
    int setbacks = 0;
    for (int count = 0; count < MOST_STEPS && setbacks < 3; count++) {
      double[] place = chart.coordinates(here.parameters());
      RealMatrix curvature = corrected(shape.information());
      RealVector step = bestStep(place, shape.gradient(), curvature);
      double slope = shape.gradient().dotProduct(step);
      double promised = slope - step.dotProduct(curvature.operate(step)) / 2;
      // The first shape is too crude to stop on, and old secants may overstate the curvature.
      if (promised < tolerance && count > 0) {
        RealVector plain =
            bestStep(place, shape.gradient(), Matrices.damped(shape.information(), DAMPING));
        if (shape.gradient().dotProduct(plain) < 4 * tolerance) {
          return;
        }
      }
      double before = here.logPosterior();
      searchAlong(step, slope);
      LocalShape next = LocalShape.at(chart, here, shape.information());
      if (here.logPosterior() - before < tolerance / 2) {
        setbacks++;
        secants.clear();
      } else {
        setbacks = 0;
        RealVector taken = new ArrayRealVector(chart.coordinates(here.parameters()));
        remember(
            taken.subtract(new ArrayRealVector(place)), shape.gradient().subtract(next.gradient()));
      }
      shape = next;
    }
  }

  /** At most one long step along any axis. */
  private RealVector bestStep(double[] place, RealVector gradient, RealMatrix curvature) {
    double[] low = new double[place.length];
    double[] high = new double[place.length];
    for (int i = 0; i < place.length; i++) {
      low[i] = Math.max(-1, Math.min(0, chart.low(i) - place[i]));
      high[i] = Math.min(1, Math.max(0, chart.high(i) - place[i]));
    }
    return Matrices.bestStep(gradient, curvature, low, high);
  }

  /** Moves to the best point found on the line, guided by the parabola through each trial. */
  private void searchAlong(RealVector step, double slope) {
    Evaluation start = here;
    double length = 1;
    for (int trial = 0; trial < 6; trial++) {
      Evaluation tried = chart.after(start, step.mapMultiply(length).toArray());
      double gain = tried.logPosterior() - start.logPosterior();
      boolean better = tried.logPosterior() > here.logPosterior();
      if (better) {
        here = tried;
      } else if (here.logPosterior() > start.logPosterior()) {
        return;
      }
      double shortfall = slope * length - gain;
      double factor = shortfall > 0 ? slope * length / (2 * shortfall) : Double.POSITIVE_INFINITY;
      if (better && factor > 0.7 && factor < 1.5) {
        return;
      }
      length *= Math.max(0.15, Math.min(3, factor));
    }
  }

  private void remember(RealVector step, RealVector fall) {
    secants.addLast(new Secant(step, fall));
    if (secants.size() > REMEMBERED_STEPS) {
      secants.removeFirst();
    }
  }

  /** BFGS updates, each softened as by Powell so that the result stays positive definite. */
  private RealMatrix corrected(RealMatrix information) {
    RealMatrix curvature = Matrices.damped(information, DAMPING);
    for (Secant secant : secants) {
      RealVector predicted = curvature.operate(secant.step);
      double expected = predicted.dotProduct(secant.step);
      double seen = secant.fall.dotProduct(secant.step);
      double trust = seen >= 0.2 * expected ? 1 : 0.8 * expected / (expected - seen);
      RealVector fall = secant.fall.combine(trust, 1 - trust, predicted);
      curvature =
          curvature
              .add(fall.outerProduct(fall).scalarMultiply(1 / fall.dotProduct(secant.step)))
              .subtract(predicted.outerProduct(predicted).scalarMultiply(1 / expected));
    }
    return curvature;
  }
}
