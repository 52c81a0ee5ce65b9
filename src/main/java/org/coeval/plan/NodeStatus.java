package org.coeval.plan;

import java.util.Locale;

/** One machine of a run that is under way, with what it has done since it joined. */
public record NodeStatus(String name, long finished, double perMinute) {
  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%s %.1f/min", name, perMinute);
  }
}
