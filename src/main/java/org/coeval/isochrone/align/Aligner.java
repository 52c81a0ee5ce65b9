package org.coeval.isochrone.align;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coeval.isochrone.AlignedIsochrone;
import org.coeval.isochrone.Axis;
import org.coeval.isochrone.Isochrone;
import org.coeval.isochrone.Landmarks;
import org.coeval.isochrone.format.PublishedIsochrone;
import org.coeval.isochrone.format.Row;
import org.coeval.photometry.Band;

/** Resamples any family's isochrone to the same points, set between its {@link Stages}. */
public final class Aligner {
  // Multiples of 4, so that every 2nd or 4th point still includes the stages.
  private static final int MAIN_SEQUENCE_STEPS = 104;
  private static final int HOOK_STEPS = 20;
  private static final int SUBGIANT_STEPS = 52;
  private static final int GIANT_STEPS = 84;

  public static final Landmarks LANDMARKS =
      new Landmarks(MAIN_SEQUENCE_STEPS, MAIN_SEQUENCE_STEPS + HOOK_STEPS + SUBGIANT_STEPS);

  /** In Gyr. Younger isochrones are mostly pre-main sequence, with no stable later stages. */
  private static final double YOUNGEST = 0.02;

  private static final int FEWEST_ROWS = 40;
  private static final double LONGEST_CURVE = 100;

  /** From this age in Gyr every giant branch ends in a helium flash, brighter than this log L. */
  private static final double FLASH_AGE = 4;

  private static final double FLASH_LOG_L = 2.8;

  private Aligner() {}

  /**
   * The aligned isochrone, or nothing if it is too young, coarse or short to show its stages. Rows
   * that are corrupt are an input error that names {@code file}; a spike in a single band goes to
   * {@code doubts}, with its line.
   */
  public static Optional<AlignedIsochrone> align(
      String file, PublishedIsochrone published, BiConsumer<Band, Long> doubts) {
    List<Row> rows = GiantTip.cut(published.rows());
    if (published.age() < YOUNGEST || rows.size() < FEWEST_ROWS) {
      return Optional.empty();
    }
    RowCheck.check(file, published.bands(), rows, doubts);
    Curve curve = new Curve(rows);
    boolean cutShort =
        published.age() >= FLASH_AGE && rows.get(rows.size() - 1).logL() < FLASH_LOG_L;
    if (cutShort || curve.rowCount() < Axis.SPAN || curve.length() > LONGEST_CURVE) {
      return Optional.empty();
    }
    return Stages.of(curve)
        .map(stages -> resample(published, curve, positions(stages, curve.length())));
  }

  private static AlignedIsochrone resample(
      PublishedIsochrone published, Curve curve, double[] positions) {
    double[][] magnitudes = new double[published.bands().size()][];
    Arrays.setAll(magnitudes, band -> curve.sample(row -> row.magnitudes()[band], positions));
    return AlignedIsochrone.of(
        published.age(), new Isochrone(curve.masses(positions), magnitudes), magnitudes.length);
  }

  private static double[] positions(Stages stages, double length) {
    return Stream.of(
            DoubleStream.of(0),
            steps(0, stages.turnOff(), MAIN_SEQUENCE_STEPS, share -> 1 - widening(1 - share)),
            steps(stages.turnOff(), stages.subgiant(), HOOK_STEPS, share -> share),
            steps(stages.subgiant(), stages.giantBase(), SUBGIANT_STEPS, share -> share),
            steps(stages.giantBase(), length, GIANT_STEPS, Aligner::widening))
        .flatMapToDouble(part -> part)
        .toArray();
  }

  private static DoubleStream steps(
      double from, double to, int count, DoubleUnaryOperator spacing) {
    return IntStream.rangeClosed(1, count)
        .mapToDouble(step -> from + (to - from) * spacing.applyAsDouble((double) step / count));
  }

  /** Steps that start short, where the curve bends, and end about six times as long. */
  private static double widening(double share) {
    return share * (0.3 + 0.7 * share);
  }
}
