package org.coeval.api;

import java.nio.file.Path;
import java.util.List;
import org.coeval.result.CaseResult;

/**
 * A run that has ended.
 *
 * @param json the text of its {@code result.json}
 */
public record Run(Command command, Path folder, List<CaseResult> cases, String json) {
  /** Whether any realisation or case failed. */
  public boolean hasFailures() {
    return cases.stream().anyMatch(one -> one.failed() > 0);
  }
}
