package org.coeval.run;

import java.util.Locale;

/** The commands that make a run folder. Each has its own part of reference.conf. */
public enum Command {
  FIT,
  DEMO,
  CAMPAIGN;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
