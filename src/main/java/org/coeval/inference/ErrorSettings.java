package org.coeval.inference;

/**
 * How a catalogue's errors are to be found.
 *
 * @param samples how many draws of a posterior to keep
 */
public record ErrorSettings(ErrorBars errorBars, int samples) {
  /** The paper's. */
  public static final ErrorSettings REALISATIONS = new ErrorSettings(ErrorBars.REALISATIONS, 0);
}
