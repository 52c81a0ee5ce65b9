package org.coeval.plan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.coeval.engine.Case;
import org.coeval.input.InputException;
import org.coeval.model.Model;
import org.coeval.output.CampaignTables;
import org.coeval.output.CaseResult;
import org.coeval.output.FitTables;
import org.coeval.output.ResultJson;
import org.coeval.output.page.Subject;
import org.coeval.problem.Problem;
import org.coeval.settings.CampaignFile;
import org.coeval.settings.Settings;
import org.coeval.store.CaseName;
import org.coeval.store.InputStore;
import org.coeval.store.JournalIndex;
import org.coeval.store.RunFolder;

/** The plan of a fit, a demo or a campaign, whose cases are all open from the start. */
public final class CasePlan extends Plan {
  private final List<PlannedCase> cases = new ArrayList<>();
  private final Settings given;
  private final Map<String, ?> commandLine;

  public CasePlan(Command command, Settings settings, Map<String, ?> commandLine, InputStore store)
      throws IOException {
    super(command, settings.with(commandLine), store);
    given = settings;
    this.commandLine = commandLine;
    List<CampaignFile.Entry> entries =
        command == Command.CAMPAIGN
            ? CampaignFile.expand(settings, commandLine)
            : List.of(
                new CampaignFile.Entry(
                    new CaseName(command.toString(), command.toString()), settings()));
    long realisations = 0;
    for (CampaignFile.Entry entry : entries) {
      PlannedCase planned = read(entry);
      cases.add(planned);
      realisations += planned.work().size() - (planned.single() ? 1 : 0);
      checkRealisations(realisations, entry.settings());
    }
  }

  /** The same plan, on other copies of its inputs. */
  public CasePlan on(InputStore other) throws IOException {
    return new CasePlan(command, given, commandLine, other);
  }

  /** One trial for each model, scaled by the stars. The first only warms the JVM. */
  @Override
  public List<Forecast> forecast() {
    Map<String, Double> secondsPerCost = new HashMap<>();
    Forecast.trial(cases.get(0).selection().problem(), cases.get(0).work());
    List<Forecast> lines = new ArrayList<>();
    for (PlannedCase planned : cases) {
      Problem problem = planned.selection().problem();
      Model model = problem.assumptions().model();
      int stars = problem.stars().size();
      double rate =
          secondsPerCost.computeIfAbsent(
              model.name(),
              first -> Forecast.trial(problem, planned.work()) / Forecast.cost(stars));
      long fits = planned.work().size();
      lines.add(
          Forecast.of(
              planned.name().full(),
              stars + (planned.single() ? " real" : " simulated") + " stars, " + model,
              fits,
              rate * Forecast.cost(stars) * fits,
              running));
    }
    return lines;
  }

  @Override
  public List<Case> work() {
    return cases.stream().map(PlannedCase::work).toList();
  }

  @Override
  public List<String> names() {
    return cases.stream().map(one -> one.name().full()).toList();
  }

  @Override
  public void announce(Progress progress) {
    cases.stream().flatMap(one -> one.choices().stream()).distinct().forEach(progress::note);
  }

  @Override
  public Settings resolved() {
    Settings settings =
        command == Command.CAMPAIGN
            ? CampaignFile.flatten(
                settings(),
                cases.stream()
                    .map(one -> new CampaignFile.Entry(one.name(), one.resolved()))
                    .toList())
            : cases.get(0).resolved();
    return settings.without(RunSettings.LOCAL);
  }

  @Override
  public SortedMap<String, String> changed() {
    Settings usual = usualSettings();
    List<SortedMap<String, String>> each = cases.stream().map(one -> changed(one, usual)).toList();
    SortedMap<String, String> shared = new TreeMap<>(each.get(0));
    each.forEach(own -> shared.entrySet().retainAll(own.entrySet()));
    return shared;
  }

  /** Without what {@code run.conf} fills in or leaves out, so that a resumed run says the same. */
  private SortedMap<String, String> changed(PlannedCase planned, Settings usual) {
    SortedMap<String, String> changed =
        planned.resolved().without(RunSettings.LOCAL).changedFrom(usual);
    boolean real = command == Command.CAMPAIGN && planned.single();
    changed
        .keySet()
        .removeIf(key -> key.matches("name|group") || (real && key.startsWith("simulate.")));
    return changed;
  }

  @Override
  public boolean isSingle(int index) {
    return cases.get(index).single();
  }

  @Override
  public Subject subject(int index, JournalIndex journal) throws IOException {
    return subject(index, cases.get(index).result(index, journal));
  }

  public Subject subject(int index, CaseResult result) {
    PlannedCase planned = cases.get(index);
    String title =
        switch (command) {
          case FIT -> catalogueName();
          case DEMO -> "A simulated cluster";
          case CAMPAIGN, SURVEY -> planned.name().full();
        };
    return new Subject(title, result, planned.family(), planned.literature());
  }

  /**
   * What each case has found so far, summed in the order of the keys so that resuming changes no
   * bit.
   */
  public List<CaseResult> results(JournalIndex journal) throws IOException {
    List<CaseResult> results = new ArrayList<>();
    for (PlannedCase planned : cases) {
      results.add(planned.result(results.size(), journal));
    }
    return List.copyOf(results);
  }

  @Override
  public ResultWriter writer(RunFolder folder, JournalIndex journal) {
    return () -> write(folder, journal);
  }

  @Override
  public int mostStars() {
    return cases.stream()
        .mapToInt(one -> one.selection().problem().stars().size())
        .max()
        .orElseThrow();
  }

  @Override
  public String label() {
    return command == Command.FIT ? catalogueName().replaceFirst("\\..*", "") : super.label();
  }

  private Run write(RunFolder folder, JournalIndex journal) throws IOException {
    List<CaseResult> results = results(journal);
    String json;
    if (command == Command.CAMPAIGN) {
      CampaignTables.write(results, parameters(), journal, folder);
      json = ResultJson.of(results, settings().edition());
    } else if (results.get(0) instanceof CaseResult.Single real) {
      FitTables.write(real.fit(), folder, "");
      json = ResultJson.of(real.fit(), settings().edition());
    } else {
      throw new IllegalStateException("the fit failed; see " + folder.path().resolve("run.log"));
    }
    folder.write(ResultJson.FILE, out -> out.write(json));
    return new Run(command, folder.path(), results, Optional.empty(), Optional.empty());
  }

  /** A fit's catalogue, without its folder. */
  private String catalogueName() {
    String name = String.valueOf(settings().get("catalogue").path().getFileName());
    return name.equals("-") ? "stars" : name;
  }

  private PlannedCase read(CampaignFile.Entry entry) throws IOException {
    try {
      return PlannedCase.read(command, cases.size(), entry, store);
    } catch (InputException e) {
      throw command == Command.CAMPAIGN
          ? new InputException("case '%s': %s", entry.name(), e.getMessage()).causedBy(e)
          : e;
    }
  }
}
