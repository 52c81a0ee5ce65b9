package org.coeval.plan;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.coeval.output.CaseResult;
import org.coeval.output.ResultJson;
import org.coeval.output.survey.SurveyTally;

/**
 * A run that has ended.
 *
 * @param cases none for a survey, whose clusters stay on the disk
 * @param survey how its clusters came out
 * @param report its page, if that was drawn
 */
public record Run(
    Command command,
    Path folder,
    List<CaseResult> cases,
    Optional<SurveyTally> survey,
    Optional<Path> report) {
  /** Whether any realisation or case failed. */
  public boolean hasFailures() {
    return cases.stream().anyMatch(one -> one.failed() > 0)
        || survey.filter(SurveyTally::hasFailures).isPresent();
  }

  /** The path of its {@code result.json}. */
  public Path json() {
    return folder.resolve(ResultJson.FILE);
  }

  public Run withReport(Optional<Path> page) {
    return new Run(command, folder, cases, survey, page);
  }
}
