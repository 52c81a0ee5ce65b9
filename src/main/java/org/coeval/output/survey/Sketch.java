package org.coeval.output.survey;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Base64;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.coeval.likelihood.StarProbabilities;
import org.coeval.model.Sequence;
import org.coeval.numeric.Interval;
import org.coeval.output.FitResult;
import org.coeval.output.draw.Scale;
import org.coeval.photometry.Point;
import org.coeval.photometry.Star;
import org.coeval.problem.Problem;
import org.coeval.store.Json;

/**
 * A cluster's diagram in a kilobyte or a few, for the survey's page to draw. A point is four
 * letters of Base64: 12 bits across and 12 down, of which the frame takes the middle half.
 */
final class Sketch {
  /** The frame holds the colours of so many of the brightest stars, which may refute the fit. */
  private static final int BRIGHTEST = 10;

  /** Stars in one cell of this many levels square share a dot, which is larger than the cell. */
  private static final int CELL = 20;

  private static final int LEVELS = 1 << 12;

  /** The curve leaves out a point that is nearer to the last than this fraction of the frame. */
  private static final double FINEST_STEP = 0.012;

  private final Interval colours;
  private final Interval magnitudes;

  private Sketch(List<Star> stars) {
    double[] across = stars.stream().mapToDouble(Star::colour).toArray();
    DoubleStream most =
        DoubleStream.of(0.5, 99.5).map(percentile -> StatUtils.percentile(across, percentile));
    DoubleStream brightest =
        stars.stream()
            .sorted(Comparator.comparingDouble(Star::magnitude))
            .limit(BRIGHTEST)
            .mapToDouble(Star::colour);
    colours = Scale.around(DoubleStream.concat(most, brightest));
    magnitudes = Scale.around(stars.stream().mapToDouble(Star::magnitude));
  }

  static ObjectNode of(FitResult result, List<StarProbabilities> probabilities) {
    Problem problem = result.selection().problem();
    List<Star> stars = problem.stars();
    Sketch sketch = new Sketch(stars);
    ObjectNode node = Json.object();
    ArrayNode frame = node.putArray("frame");
    Stream.of(sketch.colours, sketch.magnitudes)
        .forEach(range -> frame.add(Json.rounded(range.low())).add(Json.rounded(range.high())));
    IntPredicate isMember = star -> probabilities.get(star).membership() >= 0.5;
    return node.put("members", sketch.dots(stars, isMember))
        .put("field", sketch.dots(stars, isMember.negate()))
        .put("curve", sketch.curve(problem.assumptions().sequence(result.fit())));
  }

  /** A star that is far outside the frame is brought nearer, and the page marks it at the edge. */
  private String dots(List<Star> stars, IntPredicate chosen) {
    StringBuilder text = new StringBuilder();
    Set<Long> taken = new HashSet<>();
    for (int index : IntStream.range(0, stars.size()).filter(chosen).toArray()) {
      long across = Math.max(0, Math.min(LEVELS - 1, level(colours, stars.get(index).colour())));
      long down = level(magnitudes, stars.get(index).magnitude());
      if (taken.add(across / CELL * LEVELS + down / CELL)) {
        text.append(letters(across, down));
      }
    }
    return text.toString();
  }

  /** Its stretches, parted by spaces where it leaves the frame and where helium ignites. */
  private String curve(Sequence sequence) {
    StringBuilder text = new StringBuilder();
    Point last = sequence.at(0);
    for (int point = 0; point < sequence.size(); point++) {
      Point place = sequence.at(point);
      String letters = letters(place);
      if (letters.isEmpty() || point == sequence.landmarks().tip() + 1) {
        text.append(' ');
      }
      if (Math.abs(place.colour() - last.colour()) > FINEST_STEP * colours.width()
          || Math.abs(place.magnitude() - last.magnitude())
              > 2 * FINEST_STEP * magnitudes.width()) {
        text.append(letters);
        last = place;
      }
    }
    return text.toString().strip().replaceAll(" +", " ");
  }

  /** Empty for a point far outside the frame. */
  private String letters(Point place) {
    long across = level(colours, place.colour());
    long down = level(magnitudes, place.magnitude());
    return Math.min(across, down) < 0 || Math.max(across, down) >= LEVELS
        ? ""
        : letters(across, down);
  }

  private static String letters(long across, long down) {
    long bits = across * LEVELS + down;
    return Base64.getEncoder()
        .encodeToString(new byte[] {(byte) (bits >> 16), (byte) (bits >> 8), (byte) bits});
  }

  private static long level(Interval range, double value) {
    return Math.round(LEVELS * (0.25 + 0.5 * (value - range.low()) / range.width()));
  }
}
