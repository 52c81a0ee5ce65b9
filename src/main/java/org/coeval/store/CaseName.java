package org.coeval.store;

/**
 * A case's name.
 *
 * @param group the name in the campaign file, which all the cases of one sweep share
 * @param full with the swept values added
 */
public record CaseName(String group, String full) {
  @Override
  public String toString() {
    return full;
  }
}
