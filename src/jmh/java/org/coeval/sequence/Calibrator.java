package org.coeval.sequence;

import static org.coeval.model.ClusterParameters.AGE;
import static org.coeval.model.ClusterParameters.AV;
import static org.coeval.model.ClusterParameters.FEH;
import static org.coeval.model.ClusterParameters.MODULUS;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.coeval.Clusters;
import org.coeval.catalogue.Catalogue;
import org.coeval.density.Coordinates;
import org.coeval.density.Evaluation;
import org.coeval.density.Slope;
import org.coeval.inference.Climber;
import org.coeval.inference.Solution;
import org.coeval.isochrone.Landmarks;
import org.coeval.isochrone.sequence.DwarfLine;
import org.coeval.likelihood.Posterior;
import org.coeval.likelihood.Posteriors;
import org.coeval.model.Assumptions;
import org.coeval.model.Cluster;
import org.coeval.model.Population;
import org.coeval.model.Sequence;
import org.coeval.model.Term;
import org.coeval.model.term.ErrorFloor;
import org.coeval.model.term.ZeroPoint;
import org.coeval.numeric.Interval;
import org.coeval.numeric.Linear;
import org.coeval.numeric.Matrices;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;
import org.coeval.parameter.Prior;
import org.coeval.photometry.Diagram;
import org.coeval.problem.Problem;
import org.coeval.problem.Selector;
import org.coeval.settings.FitSettings;
import org.coeval.settings.Settings;

/** A cluster of known metallicity and parallax, and what its stars say of the main sequence. */
final class Calibrator {
  /** The absolute magnitudes in G at which the sequence is tabulated. */
  static final double[] KNOTS = DoubleStream.iterate(1, knot -> knot + 0.5).limit(25).toArray();

  /** A shift in colour at each, so wide that it does not hold the shift back. */
  private static final List<Parameter> SHIFTS =
      DoubleStream.of(KNOTS)
          .mapToObj(knot -> Parameter.named("shift-" + knot, "mag").domain(-1, 1).build())
          .toList();

  /** In dex, of the spectra. */
  private static final double FEH_ERROR = 0.04;

  final String name;
  final double feh;
  private final Prior av;
  private final Prior logAge;
  private final String zeroPoint;

  /** Its last fit in BP-RP. */
  private Optional<Parameters> fit = Optional.empty();

  /** The slope and the information of its log-posterior along the shifts, with all else free. */
  record Evidence(Calibrator cluster, RealVector gradient, RealMatrix information) {}

  /**
   * Shifts the dwarfs as a change of the sequence would. {@code colours} are those at the knots.
   */
  @SuppressWarnings("ArrayRecordComponent") // never compared or printed
  private record Shifts(double[] colours) implements Term {
    @Override
    public List<Parameter> parameters() {
      return SHIFTS;
    }

    @Override
    public void shape(Parameters values, Cluster.Builder cluster) {
      double[] shifts = SHIFTS.stream().mapToDouble(values::get).toArray();
      Interval range = new Interval(colours[0], colours[colours.length - 1]);
      cluster.correct(
          points -> {
            Landmarks marks = points.landmarks();
            for (int point = 0; point < points.masses().length; point++) {
              double kept =
                  Math.max(
                      0,
                      Math.min(
                          1,
                          (double) (marks.giantBase() - point)
                              / (marks.giantBase() - marks.turnOff())));
              points.magnitudes(Diagram.BLUE)[point] +=
                  (1 - kept) * shifts[0]
                      + kept
                          * Linear.at(
                              shifts,
                              Linear.positionIn(colours, range.clamp(points.colour(point))));
            }
          });
    }
  }

  /** {@code zeroPoint} is that of its parallaxes, as the option takes it. */
  Calibrator(String name, double feh, Prior av, Prior logAge, String zeroPoint) {
    this.zeroPoint = zeroPoint;
    this.name = name;
    this.feh = feh;
    this.av = av;
    this.logAge = logAge;
  }

  Optional<Parameters> fit() {
    return fit;
  }

  /**
   * In BP-RP the whole cluster is fitted. In another colour it keeps that fit's age, distance and
   * dust.
   */
  Evidence evidence(Catalogue stars, Population population, boolean isChief) {
    Map<String, Object> known =
        new HashMap<>(
            Map.of("parallax-zero-point", zeroPoint, "fix.feh-scale", 0, "fix.age-scale", 0));
    double own = population.isochrones().metallicities().clamp(feh);
    if (isChief) {
      known.put("prior.feh", own + "+-" + FEH_ERROR);
      known.put("prior.av", av.mean() + "+-" + av.sigma());
      known.put("prior.logage", logAge.mean() + "+-" + logAge.sigma());
      known.put("range.logage", logAge.mean() - 0.4 + ":" + (logAge.mean() + 0.4));
    } else {
      Stream.of(AGE, FEH, AV, MODULUS, ZeroPoint.ERROR)
          .forEach(one -> known.put("fix." + one, fit.orElseThrow().get(one)));
    }
    Problem problem =
        new Selector(
                population,
                FitSettings.problem(Settings.defaults("fit").with(known), population),
                List.of())
            .select(stars, List.of(), Optional.empty())
            .problem();
    Parameters peak =
        isChief && fit.isEmpty()
            ? Solution.find(problem, Clusters.search(12, 0), 1).best().parameters()
            : new Climber(new Posteriors(problem))
                .climb(
                    isChief
                        ? fit.orElseThrow()
                        : problem.space().start().with(ErrorFloor.SIGMA, 0.02))
                .parameters();
    fit = isChief ? Optional.of(peak) : fit;
    return evidence(withShifts(problem, own), peak);
  }

  private static Problem withShifts(Problem problem, double feh) {
    Assumptions plain = problem.assumptions();
    double[] rising = colours(plain.population(), feh);
    Problem shifted =
        Problem.of(
            new Assumptions(
                plain.population(),
                plain.model().with(new Shifts(rising)),
                plain.window(),
                plain.constraints(),
                plain.controlField(),
                plain.hasErrors()),
            problem.stars(),
            problem.parallax());
    return shifted.with(problem.stars(), problem.priors(), problem.parallax());
  }

  /** Of a population's own dwarfs at the knots. */
  static double[] colours(Population population, double feh) {
    Sequence sequence =
        Clusters.RIGID
            .cluster(population, Clusters.WINDOW, population.plain(DwarfLine.AGE, feh, 0, 0))
            .sequence();
    double[] rising =
        IntStream.range(0, sequence.landmarks().turnOff())
            .mapToDouble(point -> -sequence.at(point).magnitude())
            .toArray();
    return DoubleStream.of(KNOTS)
        .map(knot -> sequence.single(Math.max(0, Linear.positionIn(rising, -knot))).colour())
        .toArray();
  }

  /** Parameters that rest on a bound stay there, and the others are integrated out. */
  private Evidence evidence(Problem problem, Parameters peak) {
    Posterior posterior = Posterior.of(problem);
    Coordinates coordinates =
        new Coordinates(
            posterior,
            one ->
                peak.get(one) > problem.space().bounds(one).low()
                    && peak.get(one) < problem.space().bounds(one).high());
    Evaluation top = coordinates.at(peak);
    Slope slope = coordinates.slope(top);
    List<Parameter> axes =
        IntStream.range(0, coordinates.size()).mapToObj(coordinates::parameter).toList();
    int[] shifts = SHIFTS.stream().mapToInt(axes::indexOf).toArray();
    int[] rest =
        IntStream.range(0, axes.size()).filter(axis -> !SHIFTS.contains(axes.get(axis))).toArray();
    RealMatrix gradient = MatrixUtils.createColumnRealMatrix(coordinates.gradient(top).toArray());
    RealMatrix information = slope.information();
    RealMatrix following =
        information
            .getSubMatrix(shifts, rest)
            .multiply(Matrices.inverse(Matrices.damped(information.getSubMatrix(rest, rest), 0.3)));
    double unit = SHIFTS.get(0).transform().step();
    return new Evidence(
        this,
        gradient
            .getSubMatrix(shifts, new int[1])
            .subtract(following.multiply(gradient.getSubMatrix(rest, new int[1])))
            .getColumnVector(0)
            .mapDivide(unit),
        information
            .getSubMatrix(shifts, shifts)
            .subtract(following.multiply(information.getSubMatrix(rest, shifts)))
            .scalarMultiply(1 / (unit * unit)));
  }
}
