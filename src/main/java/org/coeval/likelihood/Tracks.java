package org.coeval.likelihood;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.coeval.isochrone.Landmarks;
import org.coeval.likelihood.kernel.Segment;
import org.coeval.model.Cluster;
import org.coeval.model.Companions;
import org.coeval.model.MassFunction;
import org.coeval.model.Noise;
import org.coeval.model.Sequence;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.ErrorLaw;
import org.coeval.photometry.Point;
import org.coeval.photometry.Window;

/** The segments along which one component of the cluster lies, for one set of parameters. */
final class Tracks {
  /** Keeps the summed covariance invertible when a star quotes no error at all. */
  private static final Covariance LEAST_ERROR = Covariance.independent(2e-4, 2e-4);

  /** Two-point Gauss rule: these shares of a cell's width give its mean and its variance. */
  private static final double GAUSS_LOW = 0.5 - 0.5 / Math.sqrt(3);

  private static final double GAUSS_HIGH = 1 - GAUSS_LOW;

  private final Cluster cluster;
  private final ErrorLaw errors;
  private final Window window;
  private final Sequence sequence;
  private final Component component;
  private final Noise noise;
  private final int stride;
  private final boolean coarse;

  /** No star that is brighter than this scatters into the window, nor does its binary. */
  private final double tooBright;

  private final List<Segment> segments = new ArrayList<>();
  private final List<Double> places = new ArrayList<>();
  private final boolean mark;
  private double inWindow;

  /** A track's place at one point of the isochrone, and how far the stars it stands for spread. */
  private record Vertex(Point place, Covariance spread) {}

  /** {@code errors} are those that the stars quote. */
  Tracks(Cluster cluster, ErrorLaw errors, Component component, Detail detail) {
    this.cluster = cluster;
    this.errors = errors;
    this.component = component;
    sequence = cluster.sequence();
    window = cluster.window();
    stride = component.stride() * detail.stride() / detail.thinning();
    mark = detail.marks();
    double blur = detail.blur();
    noise =
        cluster
            .noise()
            .plus(Covariance.ofBands(cluster.population().diagram(), blur, blur, blur))
            .plus(LEAST_ERROR);
    coarse = detail.coarse();
    double bright = window.magnitudes().low();
    tooBright =
        coarse
            ? bright
                - Noise.REACH
                    * blurred(bright, spread(bright).plus(sequence.scatter(sequence.size() - 1)))
                        .magnitudeSigma()
            : Double.NEGATIVE_INFINITY;
    double faint = window.faint();
    double limit =
        faint
            + Noise.REACH
                * blurred(
                        faint,
                        spread(faint).plus(sequence.scatter(sequence.lastFainterThan(faint))))
                    .magnitudeSigma();
    if (component.isBinary()) {
      List<Double> edges = component.ratioEdges(detail.coarse());
      for (int cell = 1; cell < edges.size(); cell++) {
        addBinaries(limit, edges.get(cell - 1), edges.get(cell));
      }
    } else {
      add(limit, point -> new Vertex(sequence.at(point), Covariance.ZERO), mass -> 1);
    }
  }

  List<Segment> segments() {
    return segments;
  }

  /** The same segments, each weight times a function of position. The detail must have marks. */
  List<Segment> weighted(ToDoubleBiFunction<Sequence, Double> factor) {
    return IntStream.range(0, segments.size())
        .mapToObj(i -> segments.get(i).times(factor.applyAsDouble(sequence, places.get(i))))
        .toList();
  }

  /** Those of them past the tip of the giant branch. The detail must have marks. */
  List<Segment> heliumBurning() {
    return IntStream.range(0, segments.size())
        .filter(i -> places.get(i) > sequence.landmarks().tip())
        .mapToObj(segments::get)
        .toList();
  }

  /** The weight that lands inside the window. */
  double inWindow() {
    return inWindow;
  }

  /**
   * One track stands for a range of mass ratios. It is widened by their spread, or binaries with
   * small errors would fall between the tracks.
   */
  private void addBinaries(double limit, double low, double high) {
    Companions companions = cluster.population().companions();
    MassFunction masses = cluster.population().massFunction();
    IntFunction<Point> light = sequence.binaryTrack(low + GAUSS_LOW * (high - low));
    IntFunction<Point> heavy = sequence.binaryTrack(low + GAUSS_HIGH * (high - low));
    add(
        limit + Sequence.TWIN_BRIGHTENING * high * high,
        point -> {
          Point lighter = light.apply(point);
          Point heavier = heavy.apply(point);
          double down = (heavier.magnitude() - lighter.magnitude()) / 2;
          double across = (heavier.colour() - lighter.colour()) / 2;
          return new Vertex(
              new Point(lighter.magnitude() + down, lighter.colour() + across),
              Covariance.along(down, across));
        },
        mass ->
            companions.shareBelow(high, mass, masses) - companions.shareBelow(low, mass, masses));
  }

  private void add(double limit, IntFunction<Vertex> vertexAt, DoubleUnaryOperator shareAtMass) {
    Landmarks marks = sequence.landmarks();
    // Whole strides, so that the vertices do not jump as the isochrone moves through the limit.
    int first = sequence.lastFainterThan(limit) / stride * stride;
    // A giant's companion and its errors change slowly along a smooth branch.
    int evolved = coarse && component != Component.SINGLE ? 2 * stride : stride;
    int base = evolved == stride ? first : Math.max(first, marks.giantBase());
    addBranch(first, base, stride, vertexAt, shareAtMass);
    addBranch(base, marks.tip(), evolved, vertexAt, shareAtMass);
    addBranch(marks.tip() + 1, marks.last(), evolved, vertexAt, shareAtMass);
  }

  private void addBranch(
      int first,
      int last,
      int step,
      IntFunction<Vertex> vertexAt,
      DoubleUnaryOperator shareAtMass) {
    Vertex from = null;
    for (int point = first; point < last; point += step) {
      int next = Math.min(last, point + step);
      if (sequence.at(point).magnitude() < tooBright && sequence.at(next).magnitude() < tooBright) {
        from = null;
        continue;
      }
      from = from == null ? vertexAt.apply(point) : from;
      Vertex to = vertexAt.apply(next);
      double magnitude = (from.place.magnitude() + to.place.magnitude()) / 2;
      double mass = sequence.mass((point + next) / 2.0);
      double weight =
          sequence.countBetween(point, next)
              * shareAtMass.applyAsDouble(mass)
              * cluster.completeness().applyAsDouble(magnitude);
      Covariance spread =
          spread(magnitude)
              .plus(from.spread.plus(to.spread).times(0.5))
              .plus(sequence.scatter((point + next) / 2.0));
      Segment segment = Segment.between(from.place, to.place, weight, spread);
      segments.add(segment);
      double widest =
          errors.largestVariance() * component.varianceScale() + spread.magnitudeVariance();
      inWindow +=
          WindowShare.isWellInside(segment, widest, window)
              ? weight
              : weight * WindowShare.of(segment, blurred(magnitude, spread), window);
      if (mark) {
        places.add((point + next) / 2.0);
      }
      from = to;
    }
  }

  /** All that scatters a star of this magnitude, other than its own quoted errors. */
  private Covariance spread(double magnitude) {
    Covariance smoothing = cluster.smoothed() ? errors.typical(magnitude) : Covariance.ZERO;
    return noise.of(smoothing, magnitude, component.isWide());
  }

  private Covariance blurred(double magnitude, Covariance spread) {
    return errors.typical(magnitude).times(component.varianceScale()).plus(spread);
  }
}
