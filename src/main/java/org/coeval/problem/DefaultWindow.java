package org.coeval.problem;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.coeval.numeric.Interval;
import org.coeval.photometry.Point;
import org.coeval.photometry.Ridge;
import org.coeval.photometry.Star;

/** Chooses the magnitudes to fit when the user names none. */
public final class DefaultWindow {
  /** Lower dwarfs add little to an age, and isochrones are poorest there. In mag. */
  private static final double BELOW_TURN_OFF = 2.5;

  /** A sparse cluster is followed further down, to this many stars or {@link #DEEPEST} mag. */
  private static final int ENOUGH_STARS = 500;

  /** Deeper than this below a young turn-off lie cool dwarfs, whose colours bias the distance. */
  private static final double DEEPEST = 5;

  /** The absence of brighter stars bounds a young cluster's age, so the window holds that gap. */
  private static final double ABOVE_BRIGHTEST = 2;

  /** Up to this many likely members are all fitted, since each still adds something. */
  private static final int SPARSE_STARS = 1000;

  /**
   * Where errors in colour grow past this many mag, and past a multiple of the bright stars', their
   * systematic part has too: Gaia's BP does so near G = 18. Chosen on the open clusters of
   * docs/accuracy.md.
   */
  private static final double GOOD_ERROR = 0.025;

  private static final double ERROR_GROWTH = 2;

  /** Enough stars for a median that one bad star does not move. */
  private static final int RUN = 9;

  /** Errors of up to this part of a sequence's own width add little to it. */
  private static final double SMALL_BESIDE_WIDTH = 0.5;

  /** In mag of colour. Binaries and cool dwarfs seldom make a main sequence wider than this. */
  private static final double WIDE = 0.17;

  /** The width is measured on this many of the faintest well-measured stars. */
  private static final int WIDTH_RUN = 40;

  /** The median difference of two draws from a Gaussian, in its standard deviations. */
  private static final double MEDIAN_DIFFERENCE = 0.954;

  /**
   * A wide sequence is followed down to this share of the stars. The rest are near the catalogue's
   * limit, where a red star's blue flux is overestimated.
   */
  private static final double MOST_OF_WIDE = 0.8;

  private final List<Star> stars;

  private final Ridge ridge;
  private final Function<Ridge, Point> turnOffOf;

  private DefaultWindow(List<Star> all, Function<Ridge, Point> turnOffOf) {
    this.turnOffOf = turnOffOf;
    ridge = new Ridge(all);
    stars = ridge.stars;
  }

  /** All the well-measured stars of a sparse cluster, and the upper sequence of a rich one. */
  public static Interval magnitudes(List<Star> stars) {
    DefaultWindow window = new DefaultWindow(stars, Ridge::turnOff);
    return window.downTo(window.deep(window.wellMeasured()));
  }

  /**
   * The same, where blue stragglers are not taken for a rich cluster's turn-off, and a wide
   * sequence, such as a pre-main sequence, is followed further down.
   */
  public static Interval belowStragglers(List<Star> stars) {
    DefaultWindow window = new DefaultWindow(stars, Ridge::turnOffBelowStragglers);
    return window.downTo(window.deep(window.measuredBesideWidth()));
  }

  /** The upper sequence, however sparse the cluster is. */
  public static Interval aboutTurnOff(List<Star> stars) {
    DefaultWindow window = new DefaultWindow(stars, Ridge::turnOff);
    return window.downTo(window.faint());
  }

  /** The ends are rounded outwards to 0.01 mag. */
  private Interval downTo(double faint) {
    return new Interval(Math.floor(100 * bright()) / 100, Math.ceil(100 * faint) / 100);
  }

  /** Only a rich cluster's turn-off can be found, and only it has stars to spare. */
  private double deep(int measured) {
    double sparse = rank(measured);
    return stars.size() > SPARSE_STARS ? Math.max(sparse, faint()) : sparse;
  }

  /** How many of a sparse cluster's stars have good errors in colour; half are always kept. */
  private int wellMeasured() {
    double good = Math.max(GOOD_ERROR, ERROR_GROWTH * medianError(0, stars.size() / 2 + 1));
    return countWithin(good, stars.size() / 2, stars.size());
  }

  /** The same, or more where their errors are small beside the sequence's own width. */
  private int measuredBesideWidth() {
    int good = wellMeasured();
    int most = (int) (MOST_OF_WIDE * stars.size());
    double width = widthAbove(good);
    return good < most && width > WIDE ? countWithin(SMALL_BESIDE_WIDTH * width, good, most) : good;
  }

  /** The rank, between these two, of the faintest run whose median error is within the limit. */
  private int countWithin(double limit, int fewest, int most) {
    int run = Math.min(RUN, stars.size());
    int last = Math.min(most, SPARSE_STARS);
    while (last > Math.max(fewest, run) && medianError(last - run, last) > limit) {
      last--;
    }
    return last;
  }

  /** In colour, from neighbours in magnitude, so that the sequence's slope does not count. */
  private double widthAbove(int rank) {
    double[] steps =
        IntStream.range(Math.max(1, rank - WIDTH_RUN), rank)
            .mapToDouble(star -> Math.abs(stars.get(star).colour() - stars.get(star - 1).colour()))
            .toArray();
    return StatUtils.percentile(steps, 50) / MEDIAN_DIFFERENCE;
  }

  private double medianError(int from, int to) {
    return StatUtils.percentile(
        stars.subList(from, to).stream().mapToDouble(star -> star.errors().colourSigma()).toArray(),
        50);
  }

  /** The magnitude of the star of this rank from 1, or of the last. */
  private double rank(int count) {
    return stars.get(Math.min(stars.size(), count) - 1).magnitude();
  }

  /** Many stars at the very top mean that the catalogue was cut there. */
  private double bright() {
    double brightest = stars.get(0).magnitude();
    return stars.get(Math.min(9, stars.size() - 1)).magnitude() - brightest < 0.15
        ? brightest
        : brightest - ABOVE_BRIGHTEST;
  }

  private double faint() {
    double peak = ridge.peakOfCounts();
    double turnOff = turnOffOf.apply(ridge).magnitude();
    double enough = rank(ENOUGH_STARS);
    double wanted = Math.max(turnOff + BELOW_TURN_OFF, Math.min(enough, turnOff + DEEPEST));
    // Not far past the peak of the counts, where the catalogue becomes incomplete.
    double complete = Math.max(peak + 0.75, enough);
    double last = stars.get(stars.size() - 1).magnitude();
    return Math.min(Math.min(wanted, complete), last);
  }
}
