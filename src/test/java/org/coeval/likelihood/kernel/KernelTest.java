package org.coeval.likelihood.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.Diagram;
import org.coeval.photometry.Point;
import org.coeval.photometry.Star;

class KernelTest {
  private static final double TOLERANCE = 1e-4;

  /** A random curve with stars about it. */
  private record Scene(List<Segment> segments, List<Star> stars, double scale) {}

  @Property(tries = 150, seed = "20080101")
  void everyKernelMatchesQuadratureInEachStarsLogLikelihood(@ForAll long seed) {
    Scene scene = scene(new Random(seed), 6, 40);
    StarBlocks blocks = new StarBlocks(scene.stars);
    float[] fast = Kernels.BEST.densities(new Segments().set(scene.segments, scene.scale), blocks);
    float[] scalar =
        new ScalarKernel().densities(new Segments().set(scene.segments, scene.scale), blocks);
    for (int i = 0; i < scene.stars.size(); i++) {
      Star star = scene.stars.get(i);
      // Any fit adds a field term. This one is a thousandth of the least density on the curve
      // itself.
      double floor =
          1e-3
              * scene.segments.stream()
                  .mapToDouble(segment -> quadrature(onMiddle(star, segment), scene))
                  .min()
                  .orElseThrow();
      double expected = Math.log(quadrature(star, scene) + floor);
      assertThat(Math.log(fast[blocks.slots[i]] + floor)).isCloseTo(expected, within(TOLERANCE));

      assertThat(Math.log(scalar[blocks.slots[i]] + floor)).isCloseTo(expected, within(TOLERANCE));
      assertThat(Math.log(ReferenceKernel.density(star, scene.segments, scene.scale) + floor))
          .isCloseTo(expected, within(TOLERANCE));
    }
  }

  @Property(tries = 10, seed = "3201")
  void pruningLosesNothingAmongManyStarsAndSegments(@ForAll long seed) {
    assertPruningLosesNothing(scene(new Random(seed), 40, 1500));
  }

  /** More segments than one row of rows holds, and more in reach of a star than one batch. */
  @Property(tries = 5, seed = "2516")
  void longTracksLoseNothingAndGiveTheSameBits(@ForAll long seed) {
    Scene scene = scene(new Random(seed), 700, 300);
    assertPruningLosesNothing(scene);
    assertSameBits(scene);
  }

  private static void assertPruningLosesNothing(Scene scene) {
    StarBlocks blocks = new StarBlocks(scene.stars);
    float[] pruned =
        Kernels.BEST.densities(new Segments().set(scene.segments, scene.scale), blocks);
    for (int i = 0; i < scene.stars.size(); i += 3) {
      double expected = ReferenceKernel.density(scene.stars.get(i), scene.segments, scene.scale);
      // A star at the reach, 7σ, of the sharpest segment would lose exp(-24.5) of its peak of 1e7.
      assertThat((double) pruned[blocks.slots[i]])
          .isCloseTo(expected, within(TOLERANCE * expected + 2e-4));
    }
  }

  @Property(tries = 200, seed = "6397")
  void vectorAndScalarKernelsGiveTheSameBits(@ForAll long seed) {
    assertSameBits(scene(new Random(seed), 30, 700));
  }

  @Property(tries = 60, seed = "2547")
  void vectorAndScalarReversePassesGiveTheSameBits(@ForAll long seed) {
    Random random = new Random(seed);
    Scene scene = scene(random, 80, 200);
    assertThat(slopes(scene, Kernels.REVERSE)).isEqualTo(slopes(scene, new ScalarReverseKernel()));
  }

  /**
   * Each against the reference kernel's own change, as a fraction of the density's in one standard
   * deviation.
   */
  @Property(tries = 100, seed = "188")
  void theReversePassGivesTheSlopesOfTheExactIntegral(@ForAll long seed) {
    Scene scene = scene(new Random(seed), 1, 1);
    Segment one = scene.segments.get(0);
    Star star = scene.stars.get(0);
    Covariance sum = star.errors().times(scene.scale).plus(one.spread());
    double across = Math.sqrt(sum.conditionalColourVariance());
    double down = sum.magnitudeSigma() * across / sum.colourSigma();
    double[] units = {1, down, across, down, across, down * down, across * across, down * across};
    double[] found = slopes(scene, Kernels.REVERSE)[0];
    double peak = ReferenceKernel.density(onMiddle(star, one), scene.segments, scene.scale);
    for (int kind = 1; kind < units.length; kind++) {
      double step = 1e-3 * units[kind];
      double change =
          ReferenceKernel.density(star, List.of(moved(one, kind, step)), scene.scale)
              - ReferenceKernel.density(star, List.of(moved(one, kind, -step)), scene.scale);
      assertThat(found[kind] * one.weight() * units[kind] / peak)
          .as("kind %d", kind)
          .isCloseTo(change / 2e-3 / peak, within(2e-3));
    }
  }

  private static Segment moved(Segment one, int kind, double step) {
    IntToDoubleFunction by = which -> which == kind ? step : 0;
    return new Segment(
        one.magnitude() + by.applyAsDouble(1),
        one.colour() + by.applyAsDouble(2),
        one.down() + by.applyAsDouble(3),
        one.across() + by.applyAsDouble(4),
        one.weight(),
        one.spread()
            .plus(new Covariance(by.applyAsDouble(5), by.applyAsDouble(6), by.applyAsDouble(7))));
  }

  /** Of the plain sum of the stars' densities. */
  private static double[][] slopes(Scene scene, ReverseKernel kernel) {
    StarBlocks blocks = new StarBlocks(scene.stars);
    float[] weights = new float[blocks.slotCount()];
    Arrays.stream(blocks.slots).forEach(slot -> weights[slot] = 1);
    SegmentSlopes slopes = new SegmentSlopes();
    slopes.find(
        Kernels.BEST, kernel, new Segments().set(scene.segments, scene.scale), blocks, weights);
    double[][] found = new double[scene.segments.size()][SegmentSlopes.KINDS];
    IntStream.range(0, found.length).forEach(segment -> slopes.read(segment, found[segment]));
    return found;
  }

  private static void assertSameBits(Scene scene) {
    StarBlocks blocks = new StarBlocks(scene.stars);
    assertThat(Kernels.vectorised()).isTrue();
    assertThat(Kernels.BEST.densities(new Segments().set(scene.segments, scene.scale), blocks))
        .isEqualTo(
            new ScalarKernel().densities(new Segments().set(scene.segments, scene.scale), blocks));
  }

  /**
   * Errors run from 0.0005 to 3 mag, with correlations up to 0.9999; a fifth of segments are
   * points.
   */
  private static Scene scene(Random random, int segmentCount, int starCount) {
    Covariance spread =
        random.nextBoolean()
            ? Covariance.independent(2e-4, 2e-4)
            : errors(random).times(0.1).plus(Covariance.independent(2e-4, 2e-4));
    List<Segment> segments = new ArrayList<>();
    Point from = new Point(10 + 20 * random.nextDouble(), 2 * random.nextDouble());
    for (int i = 0; i < segmentCount; i++) {
      double length = random.nextInt(5) == 0 ? 0 : logUniform(random, 1e-5, 0.15);
      double angle = 2 * random.nextGaussian();
      Point to =
          new Point(
              from.magnitude() - length * Math.cos(angle),
              from.colour() + length * Math.sin(angle));
      segments.add(TestSegments.between(from, to, logUniform(random, 0.1, 1), spread));
      from = to;
    }
    double scale = random.nextBoolean() ? 1 : 9;
    List<Star> stars = new ArrayList<>();
    for (int i = 0; i < starCount; i++) {
      Segment home = segments.get(random.nextInt(segmentCount));
      Covariance errors = errors(random);
      Covariance sum = errors.times(scale).plus(spread);
      double along = random.nextDouble() - 0.5;
      double down = 2 * sum.magnitudeSigma() * random.nextGaussian();
      double across =
          sum.slope() * down
              + 2 * Math.sqrt(sum.conditionalColourVariance()) * random.nextGaussian();
      stars.add(
          new Star(
              "s",
              home.magnitude() + along * home.down() + down,
              home.colour() + along * home.across() + across,
              errors,
              1));
    }
    return new Scene(segments, stars, scale);
  }

  private static Covariance errors(Random random) {
    double first = logUniform(random, 5e-4, 3);
    double second = first * logUniform(random, 0.014, 3);
    return switch (random.nextInt(3)) {
      case 0 -> Covariance.independent(first, Math.max(5e-4, second));
      case 1 -> Covariance.ofBands(Diagram.parse("V,V-I"), first, first, second);
      default -> Covariance.ofBands(Diagram.parse("V,B-V"), first, second, first);
    };
  }

  private static Star onMiddle(Star star, Segment segment) {
    return new Star("s", segment.magnitude(), segment.colour(), star.errors(), 1);
  }

  /** Simpson's rule, in steps of a fortieth of a standard deviation. */
  private static double quadrature(Star star, Scene scene) {
    double total = 0;
    for (Segment segment : scene.segments) {
      Covariance sum = star.errors().times(scene.scale).plus(segment.spread());
      double determinant =
          sum.magnitudeVariance() * sum.colourVariance() - sum.cross() * sum.cross();
      double[] u = {segment.down(), segment.across()};
      int steps = 2 * (2 + (int) (20 * Math.sqrt(ReferenceKernel.form(sum, u, u) / determinant)));
      for (int step = 0; step <= steps; step++) {
        double along = (double) step / steps - 0.5;
        double[] d = {
          star.magnitude() - segment.magnitude() - along * u[0],
          star.colour() - segment.colour() - along * u[1]
        };
        double simpson = step == 0 || step == steps ? 1 : 2 + 2 * (step % 2);
        total +=
            segment.weight()
                * simpson
                / (3 * steps)
                * Math.exp(-ReferenceKernel.form(sum, d, d) / determinant / 2)
                / (2 * Math.PI * Math.sqrt(determinant));
      }
    }
    return total;
  }

  private static double logUniform(Random random, double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }
}
