package org.coeval.sequence;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;
import org.coeval.Bench;
import org.coeval.catalogue.Catalogue;
import org.coeval.isochrone.sequence.DwarfLine;
import org.coeval.model.Population;
import org.coeval.numeric.Matrices;

/**
 * One colour of the sequence, fitted to all the calibrators at once by Gauss and Newton. The
 * unknowns are its offsets from a grid's own at each knot, and those of its change with
 * metallicity.
 */
final class ColourFit {
  private static final int KNOTS = Calibrator.KNOTS.length;

  /** The priors on the offsets in mag, and in mag/dex: their size, and their second differences. */
  private static final double SIZE = 0.15;

  private static final double BEND = 0.012;
  private static final double SLOPE_SIZE = 0.04;
  private static final double SLOPE_BEND = 0.01;

  /** In dex: the grid's change with metallicity is taken this far to each side of the Sun's. */
  private static final double REACH = 0.2;

  /** A knot is measured if the stars alone would give it to this many mag. */
  private static final double MEASURED = 0.04;

  private static final int ROUNDS = 6;

  /** With fewer clusters than this, only this part of each step is taken. */
  private static final int MANY = 10;

  private static final double DAMPING = 0.25;

  private final Population published;
  private final boolean hasSlopes;
  private final double[] colours;
  private final double[] slopes;
  private final RealMatrix prior = MatrixUtils.createRealMatrix(2 * KNOTS, 2 * KNOTS);
  private RealVector offsets = new ArrayRealVector(2 * KNOTS);

  /** The last round's, and the offsets at which they were taken. */
  private List<Calibrator.Evidence> evidence = List.of();

  private RealVector last = offsets;

  /** Without {@code hasSlopes}, the change with metallicity is left to each grid. */
  ColourFit(Population published, boolean hasSlopes) {
    this.published = published;
    this.hasSlopes = hasSlopes;
    colours = Calibrator.colours(published, 0);
    slopes =
        MathArrays.scale(
            0.5 / REACH,
            MathArrays.ebeSubtract(
                Calibrator.colours(published, REACH), Calibrator.colours(published, -REACH)));
    for (int knot = 0; knot < KNOTS; knot++) {
      addPrior(SIZE, knot, 1);
      addPrior(SLOPE_SIZE + slopes[knot] * slopes[knot] / 4, KNOTS + knot, 1);
      if (knot + 2 < KNOTS) {
        addPrior(BEND, knot, 1, -2, 1);
        addPrior(SLOPE_BEND, KNOTS + knot, 1, -2, 1);
      }
    }
  }

  void fit(Map<Calibrator, Catalogue> tables, boolean isChief) {
    // Where a few clusters fit badly their scatter widens, and their information is then too small.
    double damping = tables.size() < MANY ? DAMPING : 1;
    for (int round = 0; round < ROUNDS / damping; round++) {
      Population population = corrected();
      last = offsets;
      evidence =
          tables.entrySet().parallelStream()
              .map(table -> table.getKey().evidence(table.getValue(), population, isChief))
              .toList();
      offsets = last.combine(1 - damping, damping, solved(any -> true));
    }
    Bench.print(
        "%s on %d clusters: the last step was at most %.4f mag",
        published.diagram().colour(),
        tables.size(),
        offsets.subtract(last).getSubVector(0, KNOTS).getLInfNorm());
  }

  Population corrected() {
    return published.onto(line(offsets)).orElseThrow();
  }

  /**
   * Its columns by name, as some of the clusters give them; NaN beyond the knots that they measure.
   */
  Map<String, double[]> columns(Predicate<Calibrator> used) {
    DwarfLine line = line(offsets.add(solved(used)).subtract(solved(any -> true)));
    int[] measured =
        IntStream.range(0, KNOTS)
            .filter(
                knot ->
                    evidence.stream()
                            .filter(one -> used.test(one.cluster()))
                            .mapToDouble(one -> one.information().getEntry(knot, knot))
                            .sum()
                        > 1 / (MEASURED * MEASURED))
            .toArray();
    UnaryOperator<double[]> kept =
        values ->
            IntStream.range(0, KNOTS)
                .mapToDouble(
                    knot ->
                        measured.length > 0
                                && knot >= measured[0]
                                && knot <= measured[measured.length - 1]
                            ? values[knot]
                            : Double.NaN)
                .toArray();
    Map<String, double[]> columns = new LinkedHashMap<>();
    columns.put(published.diagram().colour().toString(), kept.apply(line.colours()));
    line.perDex()
        .ifPresent(values -> columns.put("d_" + published.diagram().colour(), kept.apply(values)));
    return columns;
  }

  private DwarfLine line(RealVector at) {
    return new DwarfLine(
        published.diagram(),
        Calibrator.KNOTS,
        MathArrays.ebeAdd(colours, at.getSubVector(0, KNOTS).toArray()),
        Optional.of(MathArrays.ebeAdd(slopes, at.getSubVector(KNOTS, KNOTS).toArray()))
            .filter(any -> hasSlopes));
  }

  /** One step from the last round's offsets, on the evidence of these clusters alone. */
  private RealVector solved(Predicate<Calibrator> used) {
    RealMatrix information = prior;
    RealVector gradient = prior.operate(last).mapMultiply(-1);
    for (Calibrator.Evidence one : evidence) {
      if (used.test(one.cluster())) {
        RealMatrix shifts = MatrixUtils.createRealMatrix(2 * KNOTS, KNOTS);
        for (int knot = 0; knot < KNOTS; knot++) {
          shifts.setEntry(knot, knot, 1);
          shifts.setEntry(KNOTS + knot, knot, hasSlopes ? one.cluster().feh : 0);
        }
        information =
            information.add(shifts.multiply(one.information()).multiply(shifts.transpose()));
        gradient = gradient.add(shifts.operate(one.gradient()));
      }
    }
    return last.add(Matrices.inverse(information).operate(gradient));
  }

  private void addPrior(double sigma, int first, double... weights) {
    for (int row = 0; row < weights.length; row++) {
      for (int column = 0; column < weights.length; column++) {
        prior.addToEntry(
            first + row, first + column, weights[row] * weights[column] / (sigma * sigma));
      }
    }
  }
}
