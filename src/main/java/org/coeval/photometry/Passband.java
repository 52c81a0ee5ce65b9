package org.coeval.photometry;

import java.util.List;
import java.util.OptionalDouble;

/**
 * A band as one system has it.
 *
 * @param wavelength its pivot, in nm
 * @param extinction A / A_V at R_V = 3.1, where that is tabulated
 * @param spellings its own name, and then what else tables call it
 */
public record Passband(
    Band band, double wavelength, OptionalDouble extinction, List<String> spellings) {
  /** Whether its name holds a number, as a space telescope's filters do. */
  public boolean isNumbered() {
    return band.name().chars().anyMatch(Character::isDigit);
  }
}
