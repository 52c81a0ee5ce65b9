package org.coeval.survey;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.coeval.engine.Case;
import org.coeval.input.InputException;
import org.coeval.input.Plural;
import org.coeval.input.Warning;
import org.coeval.numeric.Thinning;
import org.coeval.output.CaseResult;
import org.coeval.output.page.Subject;
import org.coeval.output.survey.ClusterResult;
import org.coeval.output.survey.ClustersCsv;
import org.coeval.output.survey.SurveyTables;
import org.coeval.photometry.Diagram;
import org.coeval.plan.Command;
import org.coeval.plan.Forecast;
import org.coeval.plan.Plan;
import org.coeval.plan.Progress;
import org.coeval.plan.ResultWriter;
import org.coeval.plan.Run;
import org.coeval.plan.RunSettings;
import org.coeval.problem.Problem;
import org.coeval.problem.Selection;
import org.coeval.remote.Bundle;
import org.coeval.settings.LiteratureSettings;
import org.coeval.settings.Settings;
import org.coeval.store.ClusterPack;
import org.coeval.store.InputStore;
import org.coeval.store.JournalIndex;
import org.coeval.store.Key;
import org.coeval.store.RunFolder;

/** The plan of a survey. It holds an index of the clusters, and opens each only to fit it. */
public final class SurveyPlan extends Plan {
  /** A dry run fits this many clusters. */
  private static final int TRIALS = 5;

  private final SurveyCases cases;
  private final ClusterPack pack;
  private final List<String> notes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /** Without a {@code stored} pack, it reads the tables that the settings name. */
  public SurveyPlan(Settings settings, InputStore store, Optional<ClusterPack> stored)
      throws IOException {
    super(Command.SURVEY, settings, store);
    cases = new SurveyCases(settings, store);
    if (stored.isPresent()) {
      pack = stored.get();
    } else {
      SurveyIntake intake = new SurveyIntake(settings, cases, store);
      pack = intake.pack();
      notes.addAll(intake.notes());
      warnings.addAll(intake.warnings());
      checkAnyCanBeFitted();
    }
    checkRealisations(fits() - pack.entries().size(), settings);
  }

  /** From clusters of all sizes. Each is fitted twice, the first time to warm the JVM. */
  @Override
  public List<Forecast> forecast() throws IOException {
    List<Problem> problems = new ArrayList<>();
    int least = leastStars();
    List<Integer> usable = richestFirst().stream().filter(index -> stars(index) >= least).toList();
    for (int index : Thinning.evenly(usable, TRIALS)) {
      try {
        problems.add(select(index).problem());
      } catch (InputException unfit) {
        // It would cost the survey no time either.
      }
    }
    Case work = work().get(0);
    problems.forEach(problem -> Forecast.trial(problem, work));
    double rate =
        problems.stream()
            .mapToDouble(one -> Forecast.trial(one, work) / Forecast.cost(one.stars().size()))
            .average()
            .orElse(0);
    String description =
        String.format(
            Locale.ROOT,
            "%s with %d stars, and %d with too few to fit",
            Plural.of(pack.entries().size(), "cluster"),
            pack.entries().stream().mapToLong(ClusterPack.Entry::stars).sum(),
            pack.entries().size() - usable.size());
    double cost = usable.stream().mapToDouble(index -> Forecast.cost(stars(index))).sum();
    return List.of(
        Forecast.of("The survey", description, fits(), rate * cost * work.size(), running));
  }

  @Override
  public List<Case> work() {
    return IntStream.range(0, pack.entries().size()).mapToObj(this::work).toList();
  }

  @Override
  public List<String> names() {
    return pack.entries().stream().map(ClusterPack.Entry::name).toList();
  }

  @Override
  public void announce(Progress progress) {
    cases.inputs().notes().forEach(progress::note);
    List<String> diagrams =
        pack.entries().stream()
            .map(ClusterPack.Entry::diagram)
            .filter(one -> !one.isEmpty())
            .distinct()
            .toList();
    if (settings().find("diagram").isEmpty()) {
      progress.note("Chose --diagram " + String.join(" or ", diagrams) + " from the columns.");
    }
    notes.forEach(progress::note);
    warnings.forEach(progress::warn);
    diagrams.stream()
        .flatMap(diagram -> cases.inputs().doubts(Diagram.parse(diagram)).stream())
        .map(Warning::message)
        .distinct()
        .forEach(progress::warn);
    if (!pack.unmatched().isEmpty()) {
      progress.warn(
          "Rows of --priors that match no cluster: " + SurveyIntake.listed(pack.unmatched()) + ".");
    }
  }

  @Override
  public Settings resolved() {
    return settings().with(cases.inputs().absolutePaths("")).without(RunSettings.LOCAL);
  }

  @Override
  public SortedMap<String, String> changed() {
    SortedMap<String, String> changed = resolved().changedFrom(usualSettings());
    int files = settings().get("catalogue").items().size();
    if (files > 1) {
      changed.put("catalogue", files + " files");
    }
    return changed;
  }

  @Override
  public boolean isSingle(int index) {
    return true;
  }

  @Override
  public Subject subject(int index, JournalIndex journal) throws IOException {
    ClusterResult cluster = results(journal).result(index);
    if (!cluster.reason().isEmpty()) {
      throw new InputException(
          "%s could not be fitted: %s", cluster.entry().name(), cluster.reason());
    }
    CaseResult result = results(journal).whole(index);
    return new Subject(
        cluster.entry().name(),
        result,
        family(),
        result instanceof CaseResult.Single real
            ? LiteratureSettings.read(
                settings(), real.fit().selection().problem().assumptions().population())
            : List.of());
  }

  /** A cluster joins {@code clusters.csv} when its last fit ends. */
  @Override
  public ResultWriter writer(RunFolder folder, JournalIndex journal) throws IOException {
    SurveyJournal results = results(journal);
    ClustersCsv.begin(folder, results, results::hasEnded);
    return new ResultWriter() {
      @Override
      public void ended(Key key) throws IOException {
        if (results.hasEndedWith(key)) {
          ClustersCsv.append(folder, results.result(key.caseIndex()));
        }
      }

      @Override
      public Run finish() throws IOException {
        return new Run(
            command,
            folder.path(),
            List.of(),
            Optional.of(SurveyTables.write(results, settings().edition(), folder)),
            Optional.empty());
      }
    };
  }

  @Override
  public int mostStars() {
    return pack.entries().stream().mapToInt(ClusterPack.Entry::stars).max().orElseThrow();
  }

  @Override
  public void save(RunFolder folder) throws IOException {
    super.save(folder);
    pack.save(folder);
  }

  @Override
  public Bundle.CaseInputs caseInputs() {
    return index ->
        Optional.of(new Bundle.Input(pack.entries().get(index).hash(), () -> pack.bytes(index)));
  }

  public SurveyJournal results(JournalIndex journal) {
    return new SurveyJournal(pack, this::work, journal);
  }

  public String family() {
    return cases.inputs().grid().family();
  }

  private Case work(int index) {
    return cases.of(() -> pack.bytes(index));
  }

  private Selection select(int index) throws IOException {
    return cases.select(pack.bytes(index));
  }

  private int leastStars() {
    return settings().get("limits.least-stars").count(3, Integer.MAX_VALUE);
  }

  private int stars(int index) {
    return pack.entries().get(index).stars();
  }

  private List<Integer> richestFirst() {
    return IntStream.range(0, pack.entries().size())
        .boxed()
        .sorted(Comparator.comparingInt(this::stars).reversed())
        .toList();
  }

  /** What fails every cluster is a fault of the settings or of the whole table. */
  private void checkAnyCanBeFitted() throws IOException {
    if (settings().find("by").isPresent()
        && pack.entries().size() > 1
        && pack.entries().stream().allMatch(one -> one.rows() < leastStars())) {
      throw new InputException(
          "no cluster can be fitted. --by %s gives %,d clusters, none with %d rows. Does that"
              + " column hold the clusters' names, and not the stars'? Give --by the one that"
              + " does.",
          settings().get("by").text(), pack.entries().size(), leastStars());
    }
    InputException first = null;
    for (int index : richestFirst()) {
      try {
        LiteratureSettings.read(settings(), select(index).problem().assumptions().population());
        return;
      } catch (InputException e) {
        first =
            first != null
                ? first
                : new InputException(
                        "no cluster can be fitted. %s: %s",
                        pack.entries().get(index).name(), e.getMessage())
                    .causedBy(e);
      }
    }
    throw Objects.requireNonNull(first);
  }
}
