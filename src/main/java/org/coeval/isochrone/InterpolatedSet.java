package org.coeval.isochrone;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.util.FastMath;
import org.coeval.input.InputException;
import org.coeval.numeric.Interval;
import org.coeval.photometry.Band;

/** Interpolates point by point: in log age along each metallicity, then across metallicities. */
public final class InterpolatedSet implements IsochroneSet {
  private static final int BISECTIONS = 60;

  private final List<Band> bands;
  private final Landmarks landmarks;
  private final List<AgeSequence> sequences;
  private final Interval ages;
  private final Interval metallicities;
  private final Axis metallicityAxis;
  private final double[] logZs;
  private final Axis[] ageAxes;
  private final int points;
  private final Map<Integer, IsochroneSet> thinned = new ConcurrentHashMap<>();

  /** By metallicity, age, row and point. Rows are apart so that the JIT vectorises their sums. */
  private final double[][][][] nodes;

  /** The sequences share one [α/Fe], rise in [Fe/H] and have at least one age in common. */
  public InterpolatedSet(List<Band> bands, Landmarks landmarks, List<AgeSequence> sequences) {
    this.bands = List.copyOf(bands);
    this.landmarks = landmarks;
    this.sequences = List.copyOf(sequences);
    double[] fehs = sequences.stream().mapToDouble(s -> s.composition().feh()).toArray();
    metallicities = new Interval(fehs[0], fehs[fehs.length - 1]);
    metallicityAxis = new Axis(fehs);
    logZs = sequences.stream().mapToDouble(s -> s.composition().logZ()).toArray();
    ages =
        new Interval(
            sequences.stream().mapToDouble(s -> s.ages().low()).max().orElseThrow(),
            sequences.stream().mapToDouble(s -> s.ages().high()).min().orElseThrow());
    ageAxes = sequences.stream().map(InterpolatedSet::logAgeAxis).toArray(Axis[]::new);
    points = sequences.get(0).isochrones().get(0).values().length / (bands.size() + 1);
    nodes =
        sequences.stream()
            .map(
                s ->
                    s.isochrones().stream()
                        .map(node -> rows(node, points))
                        .toArray(double[][][]::new))
            .toArray(double[][][][]::new);
  }

  private static Axis logAgeAxis(AgeSequence sequence) {
    return new Axis(
        sequence.isochrones().stream().mapToDouble(node -> FastMath.log(node.age())).toArray());
  }

  private static double[][] rows(AlignedIsochrone node, int points) {
    float[] values = node.values();
    double[][] rows = new double[values.length / points][points];
    for (int i = 0; i < values.length; i++) {
      rows[i / points][i % points] = values[i];
    }
    return rows;
  }

  @Override
  public List<Band> bands() {
    return bands;
  }

  @Override
  public double alpha() {
    return sequences.get(0).composition().alpha();
  }

  @Override
  public Interval ages() {
    return ages;
  }

  @Override
  public Interval metallicities() {
    return metallicities;
  }

  @Override
  public Landmarks landmarks() {
    return landmarks;
  }

  @Override
  public double logZ(double feh) {
    requireWithin("[Fe/H]", feh, metallicities);
    return metallicityAxis.interpolate(logZs, feh);
  }

  @Override
  public double feh(double logZ) {
    Interval covered = new Interval(logZs[0], logZs[logZs.length - 1]);
    requireWithin("log Z", covered.snap(logZ, 1), covered);
    double low = metallicities.low();
    double high = metallicities.high();
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (low + high) / 2;
      if (logZ(middle) < logZ) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  @Override
  public Isochrone at(double age, double feh) {
    double[][] rows = rowsAt(age, feh);
    AlignedIsochrone.unpackMasses(rows[0]);
    return new Isochrone(rows[0], Arrays.copyOfRange(rows, 1, rows.length));
  }

  @Override
  public IsochroneSet every(int stride) {
    return stride == 1
        ? this
        : thinned.computeIfAbsent(
            stride,
            first ->
                new InterpolatedSet(
                    bands,
                    landmarks.every(stride),
                    sequences.stream()
                        .map(
                            one ->
                                new AgeSequence(
                                    one.composition(),
                                    one.isochrones().stream()
                                        .map(node -> node.every(stride, landmarks))
                                        .toList()))
                        .toList()));
  }

  List<AgeSequence> sequences() {
    return sequences;
  }

  /** The rows of an {@link AlignedIsochrone}. */
  double[][] rowsAt(double age, double feh) {
    requireWithin("Age (Gyr)", age, ages);
    requireWithin("[Fe/H]", feh, metallicities);
    double logAge = FastMath.log(age);
    double[] fehWeights = new double[Axis.SPAN];
    double[] ageWeights = new double[Axis.SPAN];
    double[][] rows = new double[bands.size() + 1][];
    Arrays.setAll(rows, row -> new double[points]);
    int firstFeh = metallicityAxis.weigh(feh, fehWeights);
    for (int i = 0; i < Axis.SPAN; i++) {
      if (fehWeights[i] == 0) {
        continue;
      }
      int firstAge = ageAxes[firstFeh + i].weigh(logAge, ageWeights);
      for (int j = 0; j < Axis.SPAN; j++) {
        if (ageWeights[j] != 0) {
          double[][] node = nodes[firstFeh + i][firstAge + j];
          for (int row = 0; row < rows.length; row++) {
            add(rows[row], fehWeights[i] * ageWeights[j], node[row]);
          }
        }
      }
    }
    return rows;
  }

  private static void add(double[] sum, double weight, double[] term) {
    for (int point = 0; point < sum.length; point++) {
      sum[point] += weight * term[point];
    }
  }

  private static void requireWithin(String quantity, double value, Interval range) {
    if (!range.contains(value)) {
      throw new InputException(
          "%s = %s is outside the grid, which covers %s to %s. Choose a value in that range, or"
              + " other --isochrones.",
          quantity, value, range.low(), range.high());
    }
  }
}
