package org.coeval.likelihood;

import static org.coeval.model.ClusterParameters.EXCESS;
import static org.coeval.model.ClusterParameters.FEH;
import static org.coeval.model.ClusterParameters.OFFSET;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coeval.Bench;
import org.coeval.Clusters;
import org.coeval.catalogue.CatalogueOptions;
import org.coeval.catalogue.CatalogueReader;
import org.coeval.isochrone.IsochroneGrid;
import org.coeval.model.Assumptions;
import org.coeval.model.ClusterParameters;
import org.coeval.model.Population;
import org.coeval.model.term.Binaries;
import org.coeval.model.term.WideErrors;
import org.coeval.numeric.Interval;
import org.coeval.parameter.Constraints;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;
import org.coeval.photometry.Diagram;
import org.coeval.photometry.Star;
import org.coeval.photometry.Window;
import org.coeval.problem.Problem;
import org.coeval.settings.CatalogueSettings;
import org.coeval.settings.Settings;
import org.coeval.store.Json;

/**
 * Coeval beside ASteCA, on the same stars and the same PARSEC files, each held to one core. The
 * cluster has 2,000 stars in Gaia's bands, 30% of them binaries. Each program draws half of the
 * catalogues, so that neither is judged only on its own model.
 *
 * <p>Arguments: ASTECA_COPY PARSEC_FOLDER [CATALOGUES [PYTHON]].
 */
public final class PeerStudy {
  private static final double AGE = 4;
  private static final double LOG_Z = -1.9788;
  private static final double MODULUS = 11;
  private static final double EBV = 0.1;
  private static final String SHARED =
      "--isochrones parsec.grid --diagram G,BP-RP --imf kroupa-2001 --magnitudes 5:18";

  /** Coeval's campaign fits each catalogue this often, with other seeds, to last about as long. */
  private static final int REPEATS = 15;

  private final Bench bench;
  private final List<String> peer;
  private final List<String> catalogues;
  private final IsochroneGrid grid;
  private final Population population;
  private final Parameters truth;

  private PeerStudy(String[] arguments) throws IOException {
    bench = Bench.create();
    Peer asteca =
        Peer.prepare(
            bench, arguments[0], arguments[1], arguments.length > 3 ? arguments[3] : "python3");
    grid = asteca.grid();
    population = Clusters.population(grid, Diagram.parse("G,BP-RP"), OptionalDouble.empty());
    double excess = population.reddening().excess(EBV);
    truth =
        population.plain(
            AGE,
            population.isochrones().feh(LOG_Z),
            MODULUS + population.reddening().dimming(excess),
            excess);
    peer = asteca.command();
    catalogues =
        IntStream.range(0, arguments.length > 2 ? Integer.parseInt(arguments[2]) : 8)
            .mapToObj(index -> index + ".csv")
            .toList();
  }

  /** Prints each measure for both, and their ratio. */
  public static void main(String[] arguments) throws IOException {
    PeerStudy study = new PeerStudy(arguments);
    study.simulate();
    study.likelihoods();
    study.processes();
    study.campaigns();
    Bench.print("The files are in %s.", study.bench.folder());
  }

  private void simulate() throws IOException {
    for (String name : catalogues) {
      String cluster =
          String.format(
              Locale.ROOT,
              " --age %s --logz %s --offset %s --excess %s --binaries 0.3 --errors paper@18 --seed"
                  + " %d --out %s",
              AGE,
              LOG_Z,
              truth.get(OFFSET),
              truth.get(EXCESS),
              catalogues.indexOf(name),
              name);
      bench.time(Bench.coeval("simulate " + SHARED + cluster));
    }
    peer("simulate", catalogues.subList(catalogues.size() / 2, catalogues.size()));
  }

  /** In turns, three times each. The fastest thousand count, as the ones least disturbed. */
  private void likelihoods() throws IOException {
    double[] best = new double[6];
    Arrays.fill(best, Double.POSITIVE_INFINITY);
    for (int round = 0; round < 3; round++) {
      double[] seconds =
          DoubleStream.concat(
                  peer("likelihood", catalogues.subList(0, 1))
                      .out()
                      .lines()
                      .mapToDouble(Double::parseDouble),
                  DoubleStream.of(
                      likelihood(Posterior::of, Binaries.FRACTION, WideErrors.FRACTION),
                      likelihood(Posterior::of, WideErrors.FRACTION),
                      likelihood(Posterior::of),
                      likelihood(PeerStudy::withAllTracks)))
              .toArray();
      Arrays.setAll(best, measure -> Math.min(best[measure], 1e6 * seconds[measure]));
    }
    compare("One likelihood, no binaries (us)", best[0], best[2]);
    compare("One likelihood, binaries (us)", best[1], best[3]);
    compare("  with Coeval's wide errors too (us)", best[1], best[4]);
    compare("  and with all its tracks (us)", best[1], best[5]);
  }

  /** As for stars that are more, or better measured, than these. */
  private static Posterior withAllTracks(Problem problem) {
    return new Posterior(
        problem,
        new StarArrays(problem, problem.stars()),
        new Discretisation(0, false, Clusters.RIGID.resolution(), Spacing.CLOSE));
  }

  /** The seconds of the rigid model's likelihood without these shares, at a new age each time. */
  private double likelihood(Function<Problem, Posterior> posteriorOf, Parameter... absent) {
    Constraints constraints = Constraints.none();
    Stream.of(absent).forEach(share -> constraints.ranges().put(share, new Interval(0, 0)));
    CatalogueOptions options = CatalogueSettings.read(Settings.defaults("fit"), grid.bands());
    List<Star> stars =
        CatalogueReader.read(bench.folder().resolve(catalogues.get(0)), options).stars();
    Window window = new Window(new Interval(5, 18), Interval.ALL);
    Problem problem =
        Problem.of(
            new Assumptions(population, Clusters.RIGID, window, constraints, List.of(), true),
            stars);
    Posterior posterior = posteriorOf.apply(problem);
    Parameters near =
        truth
            .with(Binaries.FRACTION, 0.3)
            .with(WideErrors.FRACTION, 0.05)
            .with(FEH, truth.get(FEH) + 0.02);
    DoubleSummaryStatistics kept = new DoubleSummaryStatistics();
    Runnable thousand =
        () -> {
          for (int step = 0; step < 1000; step++) {
            kept.accept(
                posterior
                    .evaluate(
                        problem.space().settle(near.with(ClusterParameters.AGE, AGE + 1e-4 * step)))
                    .logPosterior());
          }
        };
    return DoubleStream.generate(() -> Bench.seconds(thousand)).limit(10).min().orElseThrow()
        / 1000;
  }

  /** In turns, three times each. */
  private void processes() throws IOException {
    double[][] seconds = new double[2][3];
    for (int round = 0; round < 3; round++) {
      String name = catalogues.get(round % catalogues.size());
      seconds[0][round] = peer("fit", List.of(name)).seconds();
      seconds[1][round] =
          coeval("fit " + name + " " + SHARED + " --model rigid --out fit-" + round).seconds();
    }
    compare("One fit as a whole process (s)", Bench.median(seconds[0]), Bench.median(seconds[1]));
  }

  /** ASteCA's time leaves its start-up out; Coeval's includes it. */
  private void campaigns() throws IOException {
    List<double[]> theirs =
        peer("fit", catalogues)
            .out()
            .lines()
            .map(line -> Stream.of(line.split(" ")).mapToDouble(Double::parseDouble).toArray())
            .toList();
    Files.writeString(
        bench.folder().resolve("campaign.conf"),
        "model = rigid, isochrones = ./parsec.grid, imf = kroupa-2001, magnitudes = \"5:18\"\n"
            + "sweep.seed = "
            + IntStream.range(0, REPEATS).boxed().toList()
            + catalogues.stream()
                .map(name -> "{ catalogue = " + name + " }")
                .collect(Collectors.joining(", ", "\ncases = [", "]")));
    Bench.Timed campaign = coeval("campaign campaign.conf --out campaign");
    List<double[]> ours = new ArrayList<>();
    for (JsonNode one : Json.parse(campaign.out()).get("cases")) {
      ours.add(
          DoubleStream.concat(
                  DoubleStream.of(campaign.seconds() / REPEATS / catalogues.size()),
                  Stream.of("age", "logz", "modulus")
                      .mapToDouble(name -> one.at("/parameters/" + name + "/value").asDouble()))
              .toArray());
    }
    compare(
        "One fit in a campaign (s)",
        theirs.stream().mapToDouble(fit -> fit[0]).average().orElseThrow(),
        ours.get(0)[0]);
    errors("ASteCA", theirs);
    errors("Coeval", ours);
  }

  /** Each fit is its seconds, age, log Z and modulus; Coeval's catalogues come first. */
  private static void errors(String program, List<double[]> fits) {
    for (int half = 0; half < 2; half++) {
      List<double[]> some = fits.subList(half * fits.size() / 2, (half + 1) * fits.size() / 2);
      Bench.print(
          "rms error of %s on %s stars: age %.3f Gyr, log Z %.3f, modulus %.3f",
          program,
          half == 0 ? "Coeval's" : "ASteCA's",
          rms(some, 1, AGE),
          rms(some, 2, LOG_Z),
          rms(some, 3, MODULUS));
    }
  }

  private static double rms(List<double[]> fits, int column, double input) {
    return Math.sqrt(
        fits.stream().mapToDouble(fit -> Math.pow(fit[column] - input, 2)).average().orElseThrow());
  }

  private Bench.Timed peer(String task, List<String> names) throws IOException {
    return bench.time(Bench.joined(peer, Bench.joined(List.of(task), names)));
  }

  private Bench.Timed coeval(String words) throws IOException {
    return bench.time(
        Bench.joined(Bench.ONE_CORE, Bench.coeval(words + " --realisations 0 --no-report --json")));
  }

  private static void compare(String measure, double theirs, double ours) {
    Bench.print("%-38s ASteCA %8.3f  Coeval %8.3f  %5.1f x", measure, theirs, ours, theirs / ours);
  }
}
