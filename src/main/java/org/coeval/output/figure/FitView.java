package org.coeval.output.figure;

import static org.coeval.model.ClusterParameters.AGE;
import static org.coeval.model.ClusterParameters.FEH;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.coeval.input.Plural;
import org.coeval.isochrone.IsochroneSet;
import org.coeval.model.ClusterParameters;
import org.coeval.model.Population;
import org.coeval.model.Sequence;
import org.coeval.model.term.HeliumBurning;
import org.coeval.numeric.Interval;
import org.coeval.output.FitResult;
import org.coeval.output.draw.Cloud;
import org.coeval.output.draw.Drawing;
import org.coeval.output.draw.Palette;
import org.coeval.output.draw.Panel;
import org.coeval.output.draw.Pen;
import org.coeval.output.draw.Scale;
import org.coeval.output.draw.Typeface;
import org.coeval.output.draw.Xy;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;
import org.coeval.photometry.Diagram;
import org.coeval.photometry.Star;
import org.coeval.problem.Problem;

/** What the figures of one fit share: its curves and the ranges of its diagram. */
final class FitView {
  static final Pen BEST = Pen.solid(Palette.VERMILION, 0.9);

  /** Broad and pale, to lie under a fit that matches it. */
  static final Pen INPUT = Pen.solid(0xf0e442, 2.4);

  /** The diagram reaches this far past the fitted stars, to show those left out; in mag. */
  private static final double BEYOND = 1.5;

  /** Stars further than this from the isochrone's colours do not widen the diagram; in mag. */
  private static final double WILD = 0.8;

  /** So many of the brightest fitted stars do, up to this far: they may refute the fit. */
  private static final int BRIGHTEST = 10;

  private static final double BRIGHT_WILD = 3;

  final FitResult result;
  final Problem problem;
  final Population population;
  final Diagram diagram;
  final Typeface typeface;

  FitView(FitResult result, Typeface typeface) {
    this.result = result;
    this.typeface = typeface;
    problem = result.selection().problem();
    population = problem.assumptions().population();
    diagram = population.diagram();
  }

  static List<Xy> places(List<Star> stars) {
    return stars.stream().map(star -> new Xy(star.colour(), star.magnitude())).toList();
  }

  /** The isochrone of single stars, from the lowest mass up. */
  List<Xy> curve(Parameters parameters) {
    Sequence sequence = problem.assumptions().sequence(parameters);
    return IntStream.range(0, sequence.size())
        .mapToObj(sequence::single)
        .map(place -> new Xy(place.colour(), place.magnitude()))
        .toList();
  }

  /** With a gap where helium ignites. */
  void draw(Panel panel, Parameters parameters, Pen pen) {
    List<Xy> curve = curve(parameters);
    int afterTip = population.isochrones().landmarks().tip() + 1;
    panel.curve(curve.subList(0, afterTip), pen);
    if (curve.size() > afterTip) {
      panel.curve(curve.subList(afterTip, curve.size()), pen);
    }
  }

  /** The same as {@link #curve}, as far as the tip of the giant branch. */
  List<Xy> curveToTip(Parameters parameters) {
    return curve(parameters).subList(0, population.isochrones().landmarks().tip() + 1);
  }

  /** Says that a part of the diagram is left to the field, unless the model has those stars. */
  String unlessHeliumBurning(String remark) {
    return problem.space().bounds().containsKey(HeliumBurning.WEIGHT) ? "" : remark;
  }

  /** The point of the error ellipsoid that is this many standard deviations older. */
  Parameters older(double sigmas) {
    RealMatrix covariance = result.estimates().covariance();
    double ageSigma = Math.sqrt(covariance.getEntry(0, 0));
    Parameters moved = result.fit();
    for (int i = 0; ageSigma > 0 && i < ClusterParameters.MAIN.size(); i++) {
      Parameter parameter = ClusterParameters.MAIN.get(i);
      moved =
          moved.with(
              parameter, moved.get(parameter) + sigmas * covariance.getEntry(0, i) / ageSigma);
    }
    IsochroneSet grid = population.isochrones();
    return moved
        .with(AGE, grid.ages().clamp(moved.get(AGE)))
        .with(FEH, grid.metallicities().clamp(moved.get(FEH)));
  }

  /** From the brightest fitted star to the faintest. */
  Interval fittedMagnitudes() {
    return span(problem.stars().stream().mapToDouble(Star::magnitude));
  }

  /** Those of the fitted stars, and of the stars left out near them. */
  Interval magnitudes() {
    Interval near = widened(fittedMagnitudes(), BEYOND);
    return widened(span(allStars().mapToDouble(Star::magnitude).filter(near::contains)), 0.25);
  }

  /** Those of the stars at these magnitudes, but for the most stray of the fainter ones. */
  Interval colours(Interval magnitudes) {
    double[] stars =
        allStars()
            .filter(star -> magnitudes.contains(star.magnitude()))
            .mapToDouble(Star::colour)
            .toArray();
    DoubleStream model =
        curve(result.fit()).stream()
            .filter(place -> magnitudes.contains(place.y()))
            .mapToDouble(Xy::x);
    Interval fitted =
        span(DoubleStream.concat(DoubleStream.of(StatUtils.percentile(stars, 50)), model));
    DoubleStream most =
        DoubleStream.of(0.1, 99.9)
            .map(percentile -> StatUtils.percentile(stars, percentile))
            .map(widened(fitted, WILD)::clamp);
    DoubleStream brightest =
        problem.stars().stream()
            .sorted(Comparator.comparingDouble(Star::magnitude))
            .limit(BRIGHTEST)
            .mapToDouble(Star::colour)
            .filter(widened(fitted, BRIGHT_WILD)::contains);
    return Scale.around(DoubleStream.concat(most, brightest));
  }

  /** What a caption adds about a cloud whose edges are marked. */
  static String edgeRemark(Cloud stars) {
    return stars.beyond() == 0
        ? ""
        : " Triangles at the edge point to "
            + Plural.of(stars.beyond(), "star")
            + " beyond the axes.";
  }

  private Stream<Star> allStars() {
    return Stream.concat(problem.stars().stream(), result.selection().outside().stream());
  }

  /** Colour against magnitude, bright at the top. */
  Panel diagramPanel(
      Drawing drawing, double top, double height, Interval colours, Interval magnitudes) {
    return Panel.wider(
        drawing,
        top,
        height,
        Scale.rising(Titles.colourAxis(diagram), colours),
        Scale.falling(Titles.magnitudeAxis(diagram), magnitudes));
  }

  static Interval widened(Interval range, double margin) {
    return new Interval(range.low() - margin, range.high() + margin);
  }

  static Interval span(DoubleStream values) {
    DoubleSummaryStatistics all = values.summaryStatistics();
    return new Interval(all.getMin(), all.getMax());
  }
}
