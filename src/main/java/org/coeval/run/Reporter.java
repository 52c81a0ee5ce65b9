package org.coeval.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coeval.catalogue.ClusterNames;
import org.coeval.input.Choices;
import org.coeval.input.InputException;
import org.coeval.logging.RunLog;
import org.coeval.output.CaseResult;
import org.coeval.output.FitTables;
import org.coeval.output.ResultJson;
import org.coeval.output.page.Report;
import org.coeval.output.page.RunFacts;
import org.coeval.output.page.Subject;
import org.coeval.output.survey.SurveyTables;
import org.coeval.plan.CasePlan;
import org.coeval.plan.Command;
import org.coeval.plan.Home;
import org.coeval.plan.Plan;
import org.coeval.plan.Progress;
import org.coeval.plan.Run;
import org.coeval.store.JournalIndex;
import org.coeval.store.Provenance;
import org.coeval.store.RunFolder;
import org.coeval.survey.SurveyPlan;
import org.slf4j.LoggerFactory;

/** Draws a run's report, at its end or from its folder. */
public final class Reporter {
  private final Plan plan;
  private final RunFacts facts;

  private Reporter(Plan plan, long ended) {
    this.plan = plan;
    facts =
        new RunFacts(
            Provenance.version(),
            "coeval "
                + plan.command
                + (plan.command == Command.CAMPAIGN ? " " : " --config ")
                + Plan.FILE,
            plan.choices(),
            plan.store.grids().stream()
                .flatMap(grid -> grid.citations().stream())
                .distinct()
                .toList(),
            ended,
            plan.fits());
  }

  /**
   * Draws what the journal holds so far, and changes nothing else. The run may be under way.
   *
   * @param commandLine may give {@code literature}
   * @param only one case, by name or number from 1, for a page and tables of its own
   * @return the page's path
   */
  @SuppressWarnings("try") // the log is only held open
  public static Path redraw(Home home, Path path, Map<String, ?> commandLine, Optional<String> only)
      throws IOException {
    RunFolder folder = RunFolder.open(path);
    Plan plan = Plans.stored(home, folder, Provenance.read(folder), commandLine);
    JournalIndex journal = folder.journal().index(plan.parameters());
    Reporter reporter =
        new Reporter(plan, (long) journal.finished().size() + journal.failed().size());
    try (RunLog log = new RunLog(Optional.empty())) {
      if (only.isEmpty()) {
        return reporter.draw(
            path, journal, plan instanceof CasePlan cases ? cases.results(journal) : List.of());
      }
      return reporter.drawCase(folder, journal, reporter.realCase(only.get()));
    } catch (LinkageError e) {
      throw new IOException(remedy(e), e);
    }
  }

  /** Writes the draws of all a survey's clusters as one table, and returns its path. */
  public static Path writeSamples(Home home, Path path) throws IOException {
    RunFolder folder = RunFolder.open(path);
    if (!(Plans.stored(home, folder, Provenance.read(folder), Map.of())
        instanceof SurveyPlan survey)) {
      throw new InputException(
          "--all-samples is for a survey. A fit writes samples.csv itself, and --case writes a"
              + " case's.");
    }
    SurveyTables.writeSamples(
        survey.results(folder.journal().index(survey.parameters())), survey.parameters(), folder);
    return path.resolve(SurveyTables.SAMPLES);
  }

  /** The numbers are safe by now, so a failure to draw them is only a warning. */
  static Optional<Path> afterRun(Plan plan, Run run, JournalIndex journal, Progress progress) {
    if (!plan.running.draws()) {
      if (Files.exists(run.folder().resolve(Report.PAGE))) {
        progress.warn(Report.PAGE + " is from before. Redraw it with coeval report.");
      }
      return Optional.empty();
    }
    progress.drawing();
    try {
      return Optional.of(new Reporter(plan, plan.fits()).draw(run.folder(), journal, run.cases()));
    } catch (LinkageError e) {
      progress.warn("The results are saved, but " + remedy(e));
    } catch (IOException | RuntimeException e) {
      LoggerFactory.getLogger(Reporter.class).error("Cannot draw the report", e);
      progress.warn(
          "The results are saved, but the report could not be drawn ("
              + e
              + "). Try coeval report.");
    }
    return Optional.empty();
  }

  private static String remedy(LinkageError cause) {
    return "this Java cannot draw ("
        + cause
        + "). Install a JDK with the java.desktop module, such as Debian's default-jdk-headless,"
        + " and run coeval report.";
  }

  /** A survey's clusters come from the journal, and any other run's cases are {@code results}. */
  private Path draw(Path folder, JournalIndex journal, List<CaseResult> results)
      throws IOException {
    if (plan instanceof SurveyPlan survey) {
      return Report.ofSurvey(folder, survey.results(journal), survey.family(), facts);
    }
    List<Subject> subjects =
        IntStream.range(0, results.size())
            .mapToObj(index -> ((CasePlan) plan).subject(index, results.get(index)))
            .toList();
    return plan.command == Command.CAMPAIGN
        ? Report.ofCampaign(folder, subjects, facts)
        : Report.ofFit(folder, subjects.get(0), facts);
  }

  /** The folder is named by the case's number, since its name may be any text. */
  private Path drawCase(RunFolder folder, JournalIndex journal, int index) throws IOException {
    Subject subject = plan.subject(index, journal);
    String own = "case-" + (index + 1) + "/";
    if (subject.result() instanceof CaseResult.Single real) {
      FitTables.write(real.fit(), folder, own);
      folder.write(
          own + ResultJson.FILE,
          out -> out.write(ResultJson.of(real.fit(), plan.settings().edition())));
    }
    return Report.ofFit(folder.path().resolve(own), subject, facts);
  }

  /** By its name, its number, or else another spelling of its name. */
  private int realCase(String nameOrNumber) {
    List<String> names = plan.names();
    int index = names.indexOf(nameOrNumber);
    if (index < 0 && nameOrNumber.matches("\\d{1,6}")) {
      index = Integer.parseInt(nameOrNumber) - 1;
    }
    List<String> keys = names.stream().map(ClusterNames::key).toList();
    String key = ClusterNames.key(nameOrNumber);
    if (index < 0 && keys.indexOf(key) == keys.lastIndexOf(key)) {
      index = keys.indexOf(key);
    }
    if (index < 0 || index >= names.size()) {
      throw new InputException(
          "--case %s: there is no such case.%s Give a name, or a number from 1 to %d.",
          nameOrNumber, Choices.suggestion(nameOrNumber, names), names.size());
    }
    if (!plan.isSingle(index)) {
      throw new InputException(
          "--case %s is simulated, and has many catalogues. Only a real case has a page of its"
              + " own.",
          nameOrNumber);
    }
    return index;
  }
}
