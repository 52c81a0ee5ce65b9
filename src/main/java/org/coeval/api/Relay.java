package org.coeval.api;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.coeval.inference.BestSoFar;
import org.coeval.model.ClusterParameters;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Turns a run's events into calls of a program's listener. One that throws cancels the run. */
final class Relay implements org.coeval.plan.Progress {
  private final Consumer<Progress> listener;
  private final List<Warning> troubles = new CopyOnWriteArrayList<>();
  private volatile boolean cancelled;
  private volatile @Nullable Path folder;
  private volatile @Nullable Throwable failure;
  private Progress latest = new Progress(0, 0, Map.of());

  Relay(Consumer<Progress> listener) {
    this.listener = listener;
  }

  @Override
  public void note(String message) {
    LoggerFactory.getLogger(Coeval.class).debug("{}", message);
  }

  @Override
  public void warn(String message) {
    troubles.add(new Warning("report", message));
  }

  @Override
  public synchronized void began(Path made, long done, long total) {
    folder = made;
    tell(new Progress(done, total, Map.of()));
  }

  @Override
  public synchronized void advanced() {
    tell(new Progress(latest.done() + 1, latest.total(), latest.best()));
  }

  @Override
  public synchronized void saw(BestSoFar soFar) {
    Map<String, Double> best = new LinkedHashMap<>();
    ClusterParameters.MAIN.forEach(
        parameter -> best.put(parameter.toString(), soFar.best().get(parameter)));
    tell(new Progress(latest.done(), latest.total(), Collections.unmodifiableMap(best)));
  }

  @Override
  public boolean isCancelled() {
    return cancelled;
  }

  void cancel() {
    cancelled = true;
  }

  Optional<Path> folder() {
    return Optional.ofNullable(folder);
  }

  Optional<Throwable> failure() {
    return Optional.ofNullable(failure);
  }

  List<Warning> troubles() {
    return troubles;
  }

  private void tell(Progress progress) {
    latest = progress;
    try {
      if (failure == null) {
        listener.accept(progress);
      }
    } catch (RuntimeException | AssertionError e) {
      failure = e;
      cancel();
    }
  }
}
