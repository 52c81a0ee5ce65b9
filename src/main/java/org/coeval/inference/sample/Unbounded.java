package org.coeval.inference.sample;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.coeval.density.Coordinates;
import org.coeval.density.Evaluation;
import org.coeval.density.LogDensity;
import org.coeval.density.Slope;
import org.coeval.numeric.Interval;
import org.coeval.numeric.Normal;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.ParameterSpace;
import org.coeval.parameter.Parameters;
import org.coeval.parameter.Transform;

/**
 * A density in coordinates without bounds. Each free parameter lies the fraction Φ(u) of the way
 * between its own, so a flat prior becomes a standard normal one on u, and that is the Jacobian.
 * The prior is flat in the value, or in its logarithm for the parameter of the ridge.
 */
final class Unbounded implements LogDensity {
  /** Beyond this a value cannot be told from its bound. */
  private static final Interval REACH = new Interval(-7, 7);

  /** A start on a bound is moved this fraction of the range inside, where there is a slope. */
  private static final Interval INSIDE = new Interval(1e-3, 1 - 1e-3);

  private final LogDensity inner;
  private final Parameters fixed;
  private final Parameter ridge;
  private final List<Parameter> own;
  private final List<Parameter> axes;
  private final Map<Parameter, Interval> bounds = new LinkedHashMap<>();

  /** The cheap parameters come first, as in {@link Coordinates}, and that of the ridge last. */
  Unbounded(LogDensity inner, Parameters fixed, Parameter ridge) {
    this.inner = inner;
    this.fixed = fixed;
    this.ridge = ridge;
    own =
        inner.free().stream()
            .sorted(Comparator.comparingInt(p -> p == ridge ? 2 : inner.isCheap(p) ? 0 : 1))
            .toList();
    axes =
        own.stream()
            .map(p -> Parameter.named(p.toString(), "").transform(Transform.linear(1)).build())
            .toList();
    axes.forEach(axis -> bounds.put(axis, REACH));
  }

  int size() {
    return axes.size();
  }

  /** Whether the last axis is the ridge's; it is not where that parameter is fixed. */
  boolean hasRidge() {
    return own.contains(ridge);
  }

  boolean isPrimary(int axis) {
    return own.get(axis).is(Parameter.Role.PRIMARY);
  }

  double[] place(Parameters values) {
    double[] place = new double[size()];
    for (int axis = 0; axis < place.length; axis++) {
      Parameter parameter = own.get(axis);
      Interval range = inner.space().bounds(parameter);
      double value = range.clamp(values.get(parameter));
      double fraction =
          parameter == ridge
              ? FastMath.log(range.high() / range.low(), value / range.low())
              : (value - range.low()) / range.width();
      place[axis] = Normal.quantile(INSIDE.clamp(fraction));
    }
    return place;
  }

  /** A place as this density's own parameters. */
  Parameters at(double[] place) {
    Parameters values = Parameters.NEUTRAL;
    for (int axis = 0; axis < place.length; axis++) {
      values = values.with(axes.get(axis), REACH.clamp(place[axis]));
    }
    return values;
  }

  /** The inverse of {@link #at}. */
  double[] placeOf(Parameters unbounded) {
    return axes.stream().mapToDouble(unbounded::get).toArray();
  }

  /** The density that this one stands for, without the Jacobian. */
  Evaluation original(double[] place) {
    return inner.evaluate(values(place));
  }

  @Override
  public ParameterSpace space() {
    return () -> bounds;
  }

  @Override
  public Evaluation evaluate(Parameters unbounded) {
    return withJacobian(unbounded, original(placeOf(unbounded)));
  }

  @Override
  public double[] pulls(Parameters unbounded) {
    double[] place = placeOf(unbounded);
    return MathArrays.concatenate(inner.pulls(values(place)), place);
  }

  @Override
  public boolean isCheap(Parameter axis) {
    Parameter parameter = own.get(axes.indexOf(axis));
    return parameter != ridge && inner.isCheap(parameter);
  }

  /**
   * Adds the curvature that the change of coordinates gives a slope. Fisher's information lacks it,
   * and it is all that there is where a parameter presses against its bound.
   */
  @Override
  public Slope slope(Coordinates coordinates, Evaluation centre, RealMatrix expected) {
    Slope slope = LogDensity.super.slope(coordinates, centre, expected);
    double[] place = placeOf(centre.parameters());
    for (int axis = 0; axis < place.length; axis++) {
      double bend = place[axis];
      if (own.get(axis).transform().isRoot()) {
        Interval range = inner.space().bounds(own.get(axis));
        bend -= range.width() * Normal.density(place[axis]) / range.at(Normal.below(place[axis]));
      }
      // The slope at the peak, which the Jacobian's balances; that here may be far steeper.
      double balanced =
          new Interval(-Math.abs(place[axis]), Math.abs(place[axis]))
              .clamp(slope.gradient().getEntry(axis) + place[axis]);
      slope.information().addToEntry(axis, axis, Math.max(0, balanced * bend));
    }
    return slope;
  }

  private Evaluation withJacobian(Parameters unbounded, Evaluation original) {
    return original.as(
        unbounded,
        MathArrays.concatenate(original.pulls(), placeOf(unbounded)),
        changed -> withJacobian(changed, original.update(values(placeOf(changed)))));
  }

  private Parameters values(double[] place) {
    double[] values = new double[place.length];
    for (int axis = 0; axis < place.length; axis++) {
      Parameter parameter = own.get(axis);
      Interval range = inner.space().bounds(parameter);
      double fraction = Normal.quickBelow(REACH.clamp(place[axis]));
      values[axis] =
          parameter == ridge
              ? range.low() * FastMath.pow(range.high() / range.low(), fraction)
              : range.at(fraction);
    }
    return inner.space().settle(fixed.with(own, values));
  }
}
