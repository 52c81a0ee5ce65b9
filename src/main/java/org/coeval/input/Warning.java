package org.coeval.input;

import java.util.Locale;

/**
 * Something the user should know before trusting a result.
 *
 * @param code a stable name for scripts, such as {@code at-grid-edge}
 * @param message plain words with a remedy; holds no path, since it goes into {@code result.json}
 */
public record Warning(String code, String message) {
  /** A warning whose message is filled in as by {@link String#format}, in the root locale. */
  @SuppressWarnings("AnnotateFormatMethod") // the annotation is not on the class path
  public static Warning of(String code, String template, Object... arguments) {
    return new Warning(code, String.format(Locale.ROOT, template, arguments));
  }
}
