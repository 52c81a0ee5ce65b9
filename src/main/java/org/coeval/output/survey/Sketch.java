package org.coeval.output.survey;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.coeval.likelihood.StarProbabilities;
import org.coeval.model.Sequence;
import org.coeval.numeric.Interval;
import org.coeval.numeric.Thinning;
import org.coeval.output.FitResult;
import org.coeval.output.draw.Scale;
import org.coeval.photometry.Point;
import org.coeval.photometry.Star;
import org.coeval.problem.Problem;
import org.coeval.store.Json;

/**
 * A cluster's diagram in about a kilobyte, for the survey's page to draw. A point is four letters
 * of Base64: 12 bits across and 12 down, of which the frame takes the middle half.
 */
final class Sketch {
  /** Beyond this many, the brightest are all kept and the rest are thinned. */
  private static final int MOST_STARS = 250;

  private static final int BRIGHTEST = 100;
  private static final int LEVELS = 1 << 12;

  /** The curve leaves out a point that is nearer to the last than this fraction of the frame. */
  private static final double FINEST_STEP = 0.012;

  private final Interval colours;
  private final Interval magnitudes;

  private Sketch(List<Star> stars) {
    double[] across = stars.stream().mapToDouble(Star::colour).toArray();
    colours =
        Scale.around(
            DoubleStream.of(0.5, 99.5).map(percentile -> StatUtils.percentile(across, percentile)));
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
    StringBuilder members = new StringBuilder();
    StringBuilder field = new StringBuilder();
    for (int index : shown(stars)) {
      Star star = stars.get(index);
      (probabilities.get(index).membership() >= 0.5 ? members : field)
          .append(sketch.letters(new Point(star.magnitude(), star.colour())));
    }
    return node.put("members", members.toString())
        .put("field", field.toString())
        .put("curve", sketch.curve(problem.assumptions().sequence(result.fit())));
  }

  private static List<Integer> shown(List<Star> stars) {
    List<Integer> order =
        IntStream.range(0, stars.size())
            .boxed()
            .sorted(Comparator.comparingDouble(star -> stars.get(star).magnitude()))
            .toList();
    int bright = Math.min(BRIGHTEST, order.size());
    return Stream.concat(
            order.subList(0, bright).stream(),
            Thinning.evenly(order.subList(bright, order.size()), MOST_STARS - BRIGHTEST).stream())
        .toList();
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
    if (Math.min(across, down) < 0 || Math.max(across, down) >= LEVELS) {
      return "";
    }
    long bits = across * LEVELS + down;
    return Base64.getEncoder()
        .encodeToString(new byte[] {(byte) (bits >> 16), (byte) (bits >> 8), (byte) bits});
  }

  private static long level(Interval range, double value) {
    return Math.round(LEVELS * (0.25 + 0.5 * (value - range.low()) / range.width()));
  }
}
