package org.coeval.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coeval.input.Choices;
import org.coeval.input.InputException;
import org.coeval.output.CaseResult;
import org.coeval.output.page.Report;
import org.coeval.output.page.RunFacts;
import org.coeval.output.page.Subject;
import org.coeval.store.JournalIndex;
import org.coeval.store.Provenance;
import org.coeval.store.RunFolder;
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
   * @param only one case of a campaign, by name or number from 1, for a page of its own
   * @return the page's path
   */
  @SuppressWarnings("try") // the log is only held open
  public static Path redraw(Home home, Path path, Map<String, ?> commandLine, Optional<String> only)
      throws IOException {
    RunFolder folder = RunFolder.open(path);
    Plan plan = Plan.stored(home, folder, Provenance.read(folder), commandLine);
    JournalIndex journal = folder.journal().index();
    Reporter reporter =
        new Reporter(plan, (long) journal.finished().size() + journal.failed().size());
    try (RunLog log = new RunLog(Optional.empty())) {
      if (only.isEmpty()) {
        return reporter.draw(path, plan.results(journal));
      }
      int index = reporter.realCase(only.get());
      Subject subject = reporter.subject(index, plan.cases.get(index).result(index, journal));
      return Report.ofFit(path.resolve("case-" + (index + 1)), subject, reporter.facts);
    } catch (LinkageError e) {
      throw new IOException(remedy(e), e);
    }
  }

  /** The numbers are safe by now, so a failure to draw them is only a warning. */
  static Optional<Path> afterRun(Plan plan, Run run, Progress progress) {
    if (!plan.running.draws()) {
      if (Files.exists(run.folder().resolve(Report.PAGE))) {
        progress.warn(Report.PAGE + " is from before. Redraw it with coeval report.");
      }
      return Optional.empty();
    }
    progress.drawing();
    try {
      return Optional.of(new Reporter(plan, plan.fits()).draw(run.folder(), run.cases()));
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

  private Path draw(Path folder, List<CaseResult> results) throws IOException {
    List<Subject> subjects =
        IntStream.range(0, results.size())
            .mapToObj(index -> subject(index, results.get(index)))
            .toList();
    return plan.command == Command.CAMPAIGN
        ? Report.ofCampaign(folder, subjects, facts)
        : Report.ofFit(folder, subjects.get(0), facts);
  }

  private Subject subject(int index, CaseResult result) {
    PlannedCase planned = plan.cases.get(index);
    String title =
        switch (plan.command) {
          case FIT -> plan.catalogueName();
          case DEMO -> "A simulated cluster";
          case CAMPAIGN -> planned.name().full();
        };
    return new Subject(title, result, planned.family(), planned.literature());
  }

  private int realCase(String nameOrNumber) {
    List<String> names = plan.cases.stream().map(one -> one.name().full()).toList();
    int index = names.indexOf(nameOrNumber);
    if (index < 0 && nameOrNumber.matches("\\d{1,6}")) {
      index = Integer.parseInt(nameOrNumber) - 1;
    }
    if (index < 0 || index >= names.size()) {
      throw new InputException(
          "--case %s: there is no such case.%s Give a name, or a number from 1 to %d.",
          nameOrNumber, Choices.suggestion(nameOrNumber, names), names.size());
    }
    if (!plan.cases.get(index).single()) {
      throw new InputException(
          "--case %s is simulated, and has many catalogues. Only a real case has a page of its"
              + " own.",
          nameOrNumber);
    }
    return index;
  }
}
