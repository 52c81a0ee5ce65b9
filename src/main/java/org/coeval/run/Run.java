package org.coeval.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.coeval.output.CaseResult;

/**
 * A run that has ended.
 *
 * @param json the text of its {@code result.json}
 * @param report its page, if that was drawn
 */
public record Run(
    Command command, Path folder, List<CaseResult> cases, String json, Optional<Path> report) {
  /** Whether any realisation or case failed. */
  public boolean hasFailures() {
    return cases.stream().anyMatch(one -> one.failed() > 0);
  }

  Run withReport(Optional<Path> page) {
    return new Run(command, folder, cases, json, page);
  }
}
