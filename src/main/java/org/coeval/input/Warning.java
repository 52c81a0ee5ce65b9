package org.coeval.input;

import java.util.Locale;
import java.util.Set;

/**
 * Something the user should know before trusting a result.
 *
 * @param code a stable name for scripts, such as {@code at-grid-edge}
 * @param message plain words with a remedy; holds no path, since it goes into {@code result.json}
 * @param isNote whether it only says what was assumed, and is no reason to doubt the answer
 */
public record Warning(String code, String message, boolean isNote) {
  /** The codes that are always notes. Stored grids keep only a code and a message. */
  private static final Set<String> NOTES =
      Set.of(
          "membership-used",
          "parallaxes-used",
          "feh-prior",
          "colours-corrected",
          "members-found",
          "errors-estimated",
          "band-assumed",
          "column-unused",
          "ambiguous-bands",
          "errors-on-one-axis",
          "isochrone-ages-left-out",
          "isochrone-stars-left-out",
          "isochrone-format-old");

  public Warning(String code, String message) {
    this(code, message, NOTES.contains(code));
  }

  /** The same, as a note if {@code harmless}. */
  public Warning noteIf(boolean harmless) {
    return new Warning(code, message, isNote || harmless);
  }

  /** A warning whose message is filled in as by {@link String#format}, in the root locale. */
  @SuppressWarnings("AnnotateFormatMethod") // the annotation is not on the class path
  public static Warning of(String code, String template, Object... arguments) {
    return new Warning(code, String.format(Locale.ROOT, template, arguments));
  }
}
