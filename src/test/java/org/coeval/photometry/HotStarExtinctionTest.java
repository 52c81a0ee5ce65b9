package org.coeval.photometry;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.coeval.Clusters;
import org.coeval.ReadsPublishedData;
import org.coeval.ReferenceData;
import org.junit.jupiter.api.Test;

class HotStarExtinctionTest {
  /** The columns of MIST's table; those of G, BP and RP follow each other. */
  private static final int TEFF = 0;

  private static final int GRAVITY = 1;
  private static final int AV = 3;
  private static final int G = 13;

  /** In G, BP or RP, for a star of this BP-RP. */
  private static double extinction(ExtinctionRule rule, int band, double colour, double av) {
    double[] magnitude = {0};
    new Reddening(Diagram.parse("G,BP-RP"), Clusters.DUST.with(rule))
        .dim(band, magnitude, new double[][] {{colour}, {0}}, av, 0);
    return magnitude[0];
  }

  private static double excess(ExtinctionRule rule, double colour, double av) {
    return extinction(rule, Diagram.BLUE, colour, av) - extinction(rule, Diagram.RED, colour, av);
  }

  @Test
  void theSameDustReddensAHotterStarMoreButNotUnderTheOlderRule() {
    double ofA0 = excess(ExtinctionRule.BY_PASSBAND, -0.06, 3);

    assertThat(excess(ExtinctionRule.BY_STAR, -0.06, 3)).isEqualTo(ofA0);
    assertThat(excess(ExtinctionRule.BY_STAR, -0.4, 3)).isGreaterThan(1.04 * ofA0);
    assertThat(excess(ExtinctionRule.BY_PASSBAND, -0.4, 3)).isEqualTo(ofA0);
  }

  /** Held at its value for 10,000 K, the law is up to 9% short. */
  @Test
  @ReadsPublishedData
  void hotStarsAreReddenedAsModelAtmospheresAre() throws IOException {
    Path table = ReferenceData.path("isochrones/bolometric/mist-v1/fehp000.UBVRIplus.gz");
    List<double[]> dwarfs;
    try (InputStream in = new GZIPInputStream(Files.newInputStream(table))) {
      dwarfs =
          new String(in.readAllBytes(), US_ASCII)
              .lines()
              .filter(line -> !line.startsWith("#"))
              .map(
                  line ->
                      Stream.of(line.strip().split(" +"))
                          .mapToDouble(Double::parseDouble)
                          .toArray())
              .filter(row -> row[GRAVITY] == 4 && row[TEFF] >= 10_000 && row[TEFF] <= 35_000)
              .toList();
    }
    assertThat(dwarfs).hasSizeGreaterThan(50);
    for (double[] row : dwarfs) {
      double[] clear =
          dwarfs.stream()
              .filter(one -> one[TEFF] == row[TEFF] && one[AV] == 0)
              .findFirst()
              .orElseThrow();
      double colour = clear[G + 2] - clear[G + 1];
      double expected = row[G + 2] - row[G + 1] - colour;
      assertThat(excess(ExtinctionRule.BY_STAR, colour, row[AV]))
          .isCloseTo(expected, within(0.02 * expected + 1e-3));
      assertThat(extinction(ExtinctionRule.BY_STAR, Diagram.VERTICAL, colour, row[AV]))
          .isCloseTo(clear[G] - row[G], within(0.02 * row[AV] + 1e-3));
    }
  }
}
