package org.coeval.isochrone;

import java.util.List;

/** A family of stellar models, and the papers that its authors ask to be cited. */
public record Family(String name, List<String> citations) {
  public static Family of(String name, String... citations) {
    return new Family(name, List.of(citations));
  }
}
