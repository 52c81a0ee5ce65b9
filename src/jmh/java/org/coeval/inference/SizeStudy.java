package org.coeval.inference;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import org.coeval.Bench;
import org.coeval.Clusters;
import org.coeval.model.term.Binaries;
import org.coeval.photometry.Star;
import org.coeval.store.Json;

/**
 * How a rigid fit's time grows with the stars: in a warm JVM on one thread, as the median of three
 * catalogues. Then a million stars, as a whole command with its report, in a heap of 2 GB.
 */
public final class SizeStudy {
  private SizeStudy() {}

  /** Prints each time, and its ratio to the one before. */
  public static void main(String[] arguments) throws IOException {
    LongStream.range(0, 15).forEach(seed -> seconds(2000, seed));
    double before = 0;
    for (int stars : List.of(2000, 20_000, 200_000)) {
      double seconds =
          Bench.median(LongStream.range(0, 3).mapToDouble(seed -> seconds(stars, seed)).toArray());
      String ratio = before > 0 ? String.format(Locale.ROOT, " %5.1f x", seconds / before) : "";
      Bench.print("%,9d stars %7.2f s%s", stars, seconds, ratio);
      before = seconds;
    }
    Bench bench = Bench.create();
    bench.time(Bench.coeval("simulate --stars 1000000 --binaries 0.2 --out million.csv"));
    Bench.Timed fit =
        bench.time(
            Bench.joined(
                List.of("env", "COEVAL_JAVA_OPTS=-Xmx2g"),
                Bench.coeval(
                    "fit million.csv --model rigid --magnitudes 15:25 --realisations 3 --json --out"
                        + " run")));
    Bench.print(
        "A million stars and 3 realisations in 2 GB: %.0f s, %s Gyr for an input of 10.9. The"
            + " report is there: %s.",
        fit.seconds(),
        Json.parse(fit.out()).at("/parameters/age/value"),
        Files.exists(bench.folder().resolve("run/report.html")));
  }

  private static double seconds(int count, long seed) {
    List<Star> stars =
        Clusters.stars(Clusters.TYPICAL.with(Binaries.FRACTION, 0.2), count, 0, seed);
    return Bench.seconds(
        () -> Solution.find(Clusters.problem(Clusters.RIGID, stars), Clusters.SEARCH, seed));
  }
}
