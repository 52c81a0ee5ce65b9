package org.coeval.api;

import java.util.List;

/**
 * Something to know before trusting a result.
 *
 * @param code a name that does not change, such as {@code at-grid-edge}
 * @param message plain words, with a remedy
 */
public record Warning(String code, String message) {
  static List<Warning> all(List<org.coeval.input.Warning> warnings) {
    return warnings.stream()
        .map(warning -> new Warning(warning.code(), warning.message()))
        .toList();
  }
}
