package org.coeval.output.survey;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.coeval.Clusters;
import org.coeval.output.MadeUpFit;
import org.coeval.output.draw.Xy;
import org.coeval.photometry.Star;
import org.junit.jupiter.api.Test;

class SketchTest {
  @Test
  void everyStarOfARichClusterLiesUnderADotOrIsKeptForTheEdge() {
    List<Star> stars = new ArrayList<>(Clusters.stars(Clusters.TYPICAL, 2000, 100, 1));
    stars.add(new Star("bright and blue", 15, -1.5, stars.get(0).errors(), 1));
    stars.add(new Star("far to the red", 24, 40, stars.get(0).errors(), 1));

    JsonNode sketch =
        Sketch.of(
            MadeUpFit.of(Clusters.RIGID, stars, Clusters.TYPICAL), MadeUpFit.allMembers(stars));

    List<Xy> dots = dots(sketch.get("members").asText());
    assertThat(sketch.at("/frame/0").asDouble()).isLessThan(-1.5);
    assertThat(dots).hasSizeLessThan(stars.size() / 4);
    assertThat(stars)
        .allMatch(
            star -> {
              double x = Math.min(1.5, share(sketch, 0, star.colour()));
              double y = share(sketch, 2, star.magnitude());
              return dots.stream()
                  .anyMatch(dot -> Math.abs(dot.x() - x) < 0.011 && Math.abs(dot.y() - y) < 0.011);
            });
  }

  private static double share(JsonNode sketch, int lowEnd, double value) {
    double low = sketch.get("frame").get(lowEnd).asDouble();
    return (value - low) / (sketch.get("frame").get(lowEnd + 1).asDouble() - low);
  }

  /** In fractions of the frame. */
  private static List<Xy> dots(String letters) {
    List<Xy> dots = new ArrayList<>();
    for (int at = 0; at < letters.length(); at += 4) {
      int bits =
          new BigInteger(1, Base64.getDecoder().decode(letters.substring(at, at + 4))).intValue();
      dots.add(new Xy((bits >> 12) / 2048.0 - 0.5, (bits & 4095) / 2048.0 - 0.5));
    }
    return dots;
  }
}
