package org.coeval.inference;

import static org.coeval.model.ClusterParameters.AGE;
import static org.coeval.model.ClusterParameters.AV;
import static org.coeval.model.ClusterParameters.FEH;
import static org.coeval.model.ClusterParameters.LOGAGE;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.coeval.Bench;
import org.coeval.density.Evaluation;
import org.coeval.engine.Case;
import org.coeval.inference.optimise.Peak;
import org.coeval.input.InputException;
import org.coeval.likelihood.Posterior;
import org.coeval.numeric.Interval;
import org.coeval.parameter.Parameters;
import org.coeval.plan.Command;
import org.coeval.plan.Home;
import org.coeval.plan.Plan;
import org.coeval.problem.Problem;
import org.coeval.run.Plans;
import org.coeval.settings.Settings;
import org.coeval.store.Key;

/**
 * How often the search misses a higher peak of a real open cluster. Each cluster is fitted with no
 * hint, and again in each of a few ranges of age, with other seeds. No posterior is sampled.
 *
 * <p>Arguments: DATA_FOLDER GRID [STEP [FIRST [SETTING=VALUE...]]]. The folder is that of
 * COEVAL_REFERENCE_DATA. One cluster in STEP of its open-survey is fitted, from number FIRST on,
 * which counts from 0.
 */
public final class MissedPeakStudy {
  /** In dex, at most. Contracting stars and the main sequence that they mimic lie further apart. */
  private static final double RANGE = 0.85;

  /** In dex: peaks nearer than this are at one age. */
  private static final double SAME_AGE = 0.1;

  /** The peak found with no hint, and those of the refits, all scored as the first is. */
  private record Comparison(String name, Evaluation found, List<Evaluation> refits) {
    /** The highest that is at least this many dex away, and higher by more than the margin. */
    Optional<Evaluation> missed(double dex, double margin) {
      double age = found.parameters().get(LOGAGE);
      return refits.stream()
          .filter(refit -> Math.abs(refit.parameters().get(LOGAGE) - age) >= dex)
          .filter(refit -> refit.logPosterior() > found.logPosterior() + margin)
          .max(Comparator.comparingDouble(Evaluation::logPosterior));
    }
  }

  private final List<String> names;
  private final List<Case> unhinted;
  private final List<List<Case>> ranges = new ArrayList<>();

  private MissedPeakStudy(Map<String, Object> settings, List<Plan> opened) throws IOException {
    Plan plan = plan(settings, opened);
    names = plan.names();
    unhinted = plan.work();
    Interval ages =
        unhinted.stream()
            .flatMap(one -> problem(one).stream())
            .findFirst()
            .orElseThrow()
            .space()
            .bounds(AGE)
            .map(gyr -> FastMath.log10(gyr) + 9);
    int count = (int) Math.ceil(ages.width() / RANGE);
    for (int range = 0; range < count; range++) {
      Map<String, Object> bounded = new HashMap<>(settings);
      bounded.put(
          "range.logage", ages.at((double) range / count) + ":" + ages.at((range + 1.0) / count));
      ranges.add(plan(bounded, opened).work());
    }
  }

  /** Prints each cluster that has a peak more than 3 higher, and the tally. */
  public static void main(String[] arguments) throws IOException {
    Map<String, Object> settings = new HashMap<>();
    settings.put(
        "catalogue",
        List.of(Path.of(arguments[0], "clusters/open-survey/members.csv.gz").toString()));
    settings.put("by", "Cluster");
    settings.put("isochrones", arguments[1]);
    settings.put("parallax-zero-point", 0);
    for (int index = 4; index < arguments.length; index++) {
      String[] pair = arguments[index].split("=", 2);
      settings.put(pair[0], pair[1]);
    }
    int step = arguments.length > 2 ? Integer.parseInt(arguments[2]) : 1;
    int first = arguments.length > 3 ? Integer.parseInt(arguments[3]) : 0;
    List<Plan> opened = new ArrayList<>();
    try {
      new MissedPeakStudy(settings, opened).report(first, step);
    } finally {
      for (Plan plan : opened) {
        plan.store.discard();
      }
    }
  }

  private static Plan plan(Map<String, Object> settings, List<Plan> opened) throws IOException {
    Plan plan = Plans.of(Home.locate(), Command.SURVEY, Settings.defaults("survey"), settings);
    opened.add(plan);
    return plan;
  }

  private void report(int first, int step) {
    List<Comparison> all =
        IntStream.range(first, names.size())
            .filter(index -> (index - first) % step == 0)
            .boxed()
            .toList()
            .parallelStream()
            .map(index -> problem(unhinted.get(index)).map(problem -> compare(index, problem)))
            .flatMap(Optional::stream)
            .toList();
    Bench.print("%d clusters, each refitted in %d ranges of age.", all.size(), ranges.size());
    for (double margin : List.of(Peak.NEARLY_TIED, 1.0)) {
      Bench.print(
          "A peak more than %.0f higher: %d at another age, %d at any.",
          margin,
          all.stream().filter(one -> one.missed(SAME_AGE, margin).isPresent()).count(),
          all.stream().filter(one -> one.missed(0, margin).isPresent()).count());
    }
  }

  private Comparison compare(int index, Problem problem) {
    SearchSettings search = unhinted.get(index).search();
    Posterior posterior = Posterior.of(problem);
    List<Evaluation> refits = new ArrayList<>();
    for (List<Case> range : ranges) {
      Problem bounded = problem(range.get(index)).orElseThrow();
      refits.add(posterior.evaluate(peak(bounded, search, 2 + refits.size())));
    }
    Comparison one =
        new Comparison(names.get(index), posterior.evaluate(peak(problem, search, 1)), refits);
    one.missed(SAME_AGE, Peak.NEARLY_TIED)
        .or(() -> one.missed(0, Peak.NEARLY_TIED))
        .ifPresent(
            higher ->
                Bench.print(
                    "%-16s found %s; %.1f higher at %s",
                    one.name,
                    place(one.found.parameters()),
                    higher.logPosterior() - one.found.logPosterior(),
                    place(higher.parameters())));
    return one;
  }

  private static Parameters peak(Problem problem, SearchSettings search, long seed) {
    return Solution.find(problem, search, seed).best().parameters();
  }

  /** Empty for a cluster that a survey would not fit either. */
  private static Optional<Problem> problem(Case cluster) {
    try {
      return Optional.of(cluster.catalogue(new Key(0, 0, 0)).problem());
    } catch (InputException unfit) {
      return Optional.empty();
    }
  }

  private static String place(Parameters peak) {
    return String.format(
        Locale.ROOT,
        "log age %.2f, [Fe/H] %+.2f, A_V %.2f",
        peak.get(LOGAGE),
        peak.get(FEH),
        peak.get(AV));
  }
}
