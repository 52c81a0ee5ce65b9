package org.coeval.plan;

import java.util.List;
import java.util.Locale;
import org.coeval.input.Choices;
import org.coeval.store.Provenance;

/** The commands that make a run folder. Each has its own part of reference.conf. */
public enum Command {
  FIT,
  DEMO,
  CAMPAIGN,
  SURVEY;

  /** Whether its result is a list of cases, and not one fit. */
  public boolean hasCases() {
    return this == CAMPAIGN || this == SURVEY;
  }

  public static Command of(Provenance provenance) {
    return Choices.named("command in provenance.json", provenance.command(), List.of(values()));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
