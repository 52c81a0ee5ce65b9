package org.coeval.likelihood;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.Point;
import org.coeval.photometry.Window;
import org.coeval.population.Companions;
import org.coeval.population.MassFunction;
import org.coeval.population.Parameters;
import org.coeval.population.Population;
import org.coeval.population.Sequence;

/** The segments along which one component of the cluster lies, for one set of parameters. */
final class Tracks {
  /** Keeps the summed covariance invertible when a star quotes no error at all. */
  private static final Covariance LEAST_ERROR = Covariance.independent(2e-4, 2e-4);

  /** Two-point Gauss rule: these shares of a cell's width give its mean and its variance. */
  private static final double GAUSS_LOW = 0.5 - 0.5 / Math.sqrt(3);

  private static final double GAUSS_HIGH = 1 - GAUSS_LOW;

  private final Problem problem;
  private final Population population;
  private final Window window;
  private final Parameters parameters;
  private final Sequence sequence;
  private final Component component;
  private final Covariance everywhere;
  private final int stride;
  private final List<Segment> segments = new ArrayList<>();
  private final List<Segment> massWeighted = new ArrayList<>();
  private final boolean withMasses;
  private double inWindow;

  /** A track's place at one point of the isochrone, and how far the stars it stands for spread. */
  private record Vertex(Point place, Covariance spread) {}

  Tracks(
      Problem problem,
      Parameters parameters,
      Sequence sequence,
      Component component,
      Detail detail) {
    this.problem = problem;
    this.parameters = parameters;
    this.sequence = sequence;
    this.component = component;
    population = problem.assumptions().population();
    window = problem.assumptions().window();
    stride = component.stride() * detail.stride();
    withMasses = detail.withMasses();
    double blur = detail.blur();
    everywhere =
        population
            .differentialReddening(parameters)
            .plus(Covariance.ofBands(population.diagram(), blur, blur, blur))
            .plus(LEAST_ERROR);
    double faint = window.faint();
    double limit = faint + WindowShare.REACH * blurred(faint, spread(faint)).magnitudeSigma();
    if (component.isBinary()) {
      List<Double> edges = component.ratioEdges();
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

  /** The same segments, each weight times the primary's mass; empty unless the detail asks. */
  List<Segment> massWeighted() {
    return massWeighted;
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
    Companions companions = population.companions();
    MassFunction masses = population.massFunction();
    IntFunction<Point> light = sequence.binaryTrack(low + GAUSS_LOW * (high - low));
    IntFunction<Point> heavy = sequence.binaryTrack(low + GAUSS_HIGH * (high - low));
    add(
        limit + Population.TWIN_BRIGHTENING * high * high,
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
    int last = sequence.size() - 1;
    // Whole strides, so that the vertices do not jump as the isochrone moves through the limit.
    int point = sequence.lastFainterThan(limit) / stride * stride;
    Vertex from = vertexAt.apply(point);
    while (point < last) {
      int next = Math.min(last, point + stride);
      Vertex to = vertexAt.apply(next);
      double magnitude = (from.place.magnitude() + to.place.magnitude()) / 2;
      double mass = sequence.mass((point + next) / 2.0);
      double weight =
          sequence.countBetween(point, next)
              * shareAtMass.applyAsDouble(mass)
              * population.shareFound(parameters, window, magnitude);
      Covariance spread = spread(magnitude).plus(from.spread.plus(to.spread).times(0.5));
      Segment segment = Segment.between(from.place, to.place, weight, spread);
      segments.add(segment);
      inWindow += weight * WindowShare.of(segment, blurred(magnitude, spread), window);
      if (withMasses) {
        massWeighted.add(Segment.between(from.place, to.place, weight * mass, spread));
      }
      from = to;
      point = next;
    }
  }

  /** All that scatters a star of this magnitude, other than its own quoted errors. */
  private Covariance spread(double magnitude) {
    Covariance photometric = population.unquotedErrors(parameters, window, magnitude);
    if (problem.assumptions().model() == Model.PAPER) {
      photometric = photometric.plus(problem.errors().typical(magnitude));
    }
    return photometric.times(component.varianceScale()).plus(everywhere);
  }

  private Covariance blurred(double magnitude, Covariance spread) {
    return problem.errors().typical(magnitude).times(component.varianceScale()).plus(spread);
  }
}
