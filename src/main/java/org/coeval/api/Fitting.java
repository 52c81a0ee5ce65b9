package org.coeval.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import org.coeval.plan.Run;
import org.coeval.run.Runner;

/** A fit that is under way. It may be used from several threads. */
public final class Fitting {
  private final CompletableFuture<Fit> outcome = new CompletableFuture<>();
  private final Relay relay;

  Fitting(Consumer<Progress> listener) {
    relay = new Relay(listener);
  }

  /**
   * Waits for the result. What a listener threw is thrown from here.
   *
   * @return the finished fit
   * @throws java.util.concurrent.CancellationException if the fit was cancelled before its result
   *     was known
   * @throws IOException if the run folder could not be written
   * @throws InterruptedException if the calling thread is interrupted; the fit goes on
   * @throws BadInputException if the run folder is refused, as when it is in use or damaged
   */
  public Fit await() throws IOException, InterruptedException {
    try {
      return outcome.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException cause) {
        throw cause;
      }
      throw e.getCause() instanceof RuntimeException cause
          ? cause
          : new CompletionException(e.getCause());
    }
  }

  /** Asks the fit to stop, and returns at once. What it has finished can be resumed. */
  public void cancel() {
    relay.cancel();
  }

  /** {@return whether {@link #await} would return, or throw, at once} */
  public boolean isDone() {
    return outcome.isDone();
  }

  /** {@return the run folder; empty until the first {@link Progress}} */
  public Optional<Path> folder() {
    return relay.folder();
  }

  void carryOut(Runner.Work work) {
    try {
      Run run = BadInputException.from(() -> work.with(relay));
      relay.failure().ifPresent(outcome::completeExceptionally);
      outcome.complete(new Fit(run, relay.troubles()));
    } catch (IOException | RuntimeException | Error e) {
      outcome.completeExceptionally(relay.failure().orElse(e));
    }
  }
}
