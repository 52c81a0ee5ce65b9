package org.coeval.input;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A mistake in what the user gave. The message names the cause and says what to do next. */
public final class InputException extends RuntimeException {
  /** The message is {@code template} filled in as by {@link String#format}, in the root locale. */
  @SuppressWarnings("AnnotateFormatMethod") // the annotation is not on the class path
  public InputException(String template, @Nullable Object... arguments) {
    super(String.format(Locale.ROOT, template, arguments));
  }

  /** Keeps the underlying failure for {@code --debug}. */
  public InputException causedBy(Throwable cause) {
    initCause(cause);
    return this;
  }
}
