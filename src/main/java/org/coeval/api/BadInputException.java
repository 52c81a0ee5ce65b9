package org.coeval.api;

import org.coeval.input.InputException;

/** A mistake in a file or an option. The message names the cause, and says what to do. */
public final class BadInputException extends IllegalArgumentException {
  /** Something that may find a mistake. */
  @FunctionalInterface
  interface Attempt<T, E extends Exception> {
    T make() throws E;
  }

  BadInputException(String message) {
    super(message);
  }

  static <T, E extends Exception> T from(Attempt<T, E> attempt) throws E {
    try {
      return attempt.make();
    } catch (InputException e) {
      BadInputException shown = new BadInputException(String.valueOf(e.getMessage()));
      shown.initCause(e);
      throw shown;
    }
  }
}
