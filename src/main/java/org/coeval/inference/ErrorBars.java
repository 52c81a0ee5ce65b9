package org.coeval.inference;

import java.util.List;
import java.util.Locale;
import org.coeval.input.Choices;

/** Where values and their errors come from. */
public enum ErrorBars {
  /** Medians and percentiles of its samples. */
  POSTERIOR,
  /** The peak, with the scatter of the fits of catalogues that are simulated from it. */
  REALISATIONS,
  /** The peak, with the curvature there. */
  CURVATURE;

  /** A scatter of fewer realisations than this says too little. */
  public static final int LEAST_REALISATIONS = 3;

  public static ErrorBars named(String name) {
    return Choices.named("kind of error bars", name, List.of(values()));
  }

  /** What stands in for these, with this many realisations. */
  public ErrorBars given(int realisations) {
    return this == REALISATIONS && realisations < LEAST_REALISATIONS ? CURVATURE : this;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
