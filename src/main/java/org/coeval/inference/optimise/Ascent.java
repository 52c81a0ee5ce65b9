package org.coeval.inference.optimise;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Predicate;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.coeval.density.Coordinates;
import org.coeval.density.Evaluation;
import org.coeval.density.LogDensity;
import org.coeval.density.Slope;
import org.coeval.numeric.Matrices;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;

/**
 * Climbs to the nearest peak by Fisher scoring inside the bounds. The information is corrected by
 * the last few changes of slope (BFGS), since it is only the true curvature where the model is
 * true.
 */
public final class Ascent {
  /** Those from before the information was last measured: few, since old secants only mislead. */
  private static final int REMEMBERED_STEPS = 4;

  /** With exact gradients the information is measured only this seldom, and after a setback. */
  private static final int RENEWAL_STEPS = 8;

  /** Limits on the work: several times what a climb and a line search usually take. */
  private static final int MOST_STEPS = 80;

  private static final int MOST_TRIALS = 6;

  /** The climb ends after this many steps in a row that gain nothing, as on a kink. */
  private static final int MOST_SETBACKS = 3;

  /** Powell 1978: a secant must show at least this much of the curvature that was expected. */
  private static final double LEAST_CURVATURE = 0.2;

  /** Keeps steps finite along directions that the stars say nothing about. */
  private static final double DAMPING = 0.3;

  private final Coordinates coordinates;
  private final Deque<Secant> secants = new ArrayDeque<>();
  private Evaluation here;

  /** A step, and by how much the slope fell along it. */
  private record Secant(RealVector step, RealVector fall) {}

  private Ascent(Coordinates coordinates, Evaluation start) {
    this.coordinates = coordinates;
    here = start;
  }

  /** Moves the chosen parameters until less than {@code tolerance} is left to gain. */
  public static Peak climb(
      LogDensity density, Predicate<Parameter> moves, Parameters start, double tolerance) {
    return climb(density, moves, start, tolerance, MOST_STEPS);
  }

  /** The same, but it stops after this many steps wherever it is. */
  public static Peak climb(
      LogDensity density,
      Predicate<Parameter> moves,
      Parameters start,
      double tolerance,
      int steps) {
    Coordinates coordinates = new Coordinates(density, moves);
    Ascent ascent = new Ascent(coordinates, coordinates.at(start));
    if (coordinates.size() > 0) {
      ascent.run(tolerance, steps);
    }
    Evaluation top = ascent.here;
    return new Peak(
        top.parameters(), top.logLikelihood(), top.logPosterior(), coordinates.evaluations());
  }

  private void run(double tolerance, int steps) {
    Slope shape = measured(coordinates.slope(here));
    int setbacks = 0;
    for (int count = 0; setbacks < MOST_SETBACKS; count++) {
      double[] place = coordinates.of(here.parameters());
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
      if (count + 1 == steps) {
        return;
      }
      boolean setback = here.logPosterior() - before < tolerance / 2;
      boolean renewing =
          !coordinates.gainsByGradient(here)
              || count % RENEWAL_STEPS == 1
              || (setback && setbacks == 0 && promised > 4 * tolerance);
      Slope next =
          renewing
              ? measured(coordinates.slope(here, shape.information()))
              : new Slope(coordinates.gradient(here), shape.information());
      if (setback) {
        setbacks++;
        secants.clear();
      } else {
        setbacks = 0;
        RealVector taken = new ArrayRealVector(coordinates.of(here.parameters()));
        secants.addLast(
            new Secant(
                taken.subtract(new ArrayRealVector(place)),
                shape.gradient().subtract(next.gradient())));
      }
      while (renewing && secants.size() > REMEMBERED_STEPS) {
        secants.removeFirst();
      }
      shape = next;
    }
  }

  /** At most one long step along any axis. */
  private RealVector bestStep(double[] place, RealVector gradient, RealMatrix curvature) {
    double[] low = new double[place.length];
    double[] high = new double[place.length];
    for (int i = 0; i < place.length; i++) {
      low[i] = Math.max(-1, Math.min(0, coordinates.low(i) - place[i]));
      high[i] = Math.min(1, Math.max(0, coordinates.high(i) - place[i]));
    }
    try {
      return Matrices.bestStep(gradient, curvature, low, high);
    } catch (SingularMatrixException lost) {
      // Rounding can cancel a direction in the updates, where one star's score dwarfs the rest.
      return Matrices.bestStep(
          gradient, Matrices.damped(curvature, DAMPING + 1e-8 * curvature.getNorm()), low, high);
    }
  }

  /** Moves to the best point found on the line, guided by the parabola through each trial. */
  private void searchAlong(RealVector step, double slope) {
    Evaluation start = here;
    double length = 1;
    for (int trial = 0; trial < MOST_TRIALS; trial++) {
      Evaluation tried = coordinates.after(start, step.mapMultiply(length).toArray());
      double gain = tried.logPosterior() - start.logPosterior();
      boolean better = tried.logPosterior() > here.logPosterior();
      if (better) {
        here = tried;
      } else if (here.logPosterior() > start.logPosterior()) {
        return;
      }
      double shortfall = slope * length - gain;
      double factor = shortfall > 0 ? slope * length / (2 * shortfall) : Double.POSITIVE_INFINITY;
      // Near enough to the top of the parabola; otherwise go there, but not by a wild factor.
      if (better && factor > 0.7 && factor < 1.5) {
        return;
      }
      length *= Math.max(0.15, Math.min(3, factor));
    }
  }

  /** With the exact gradient in place of the differences', where later steps will use it. */
  private Slope measured(Slope differenced) {
    return coordinates.gainsByGradient(here)
        ? new Slope(coordinates.gradient(here), differenced.information())
        : differenced;
  }

  /** BFGS updates, each softened as by Powell so that the result stays positive definite. */
  private RealMatrix corrected(RealMatrix information) {
    RealMatrix curvature = Matrices.damped(information, DAMPING);
    for (Secant secant : secants) {
      RealVector predicted = curvature.operate(secant.step);
      double expected = predicted.dotProduct(secant.step);
      double seen = secant.fall.dotProduct(secant.step);
      double trust =
          seen >= LEAST_CURVATURE * expected
              ? 1
              : (1 - LEAST_CURVATURE) * expected / (expected - seen);
      RealVector fall = secant.fall.combine(trust, 1 - trust, predicted);
      curvature =
          curvature
              .add(fall.outerProduct(fall).scalarMultiply(1 / fall.dotProduct(secant.step)))
              .subtract(predicted.outerProduct(predicted).scalarMultiply(1 / expected));
    }
    return curvature;
  }
}
