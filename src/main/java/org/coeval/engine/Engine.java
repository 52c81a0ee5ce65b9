package org.coeval.engine;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.Behavior;
import akka.actor.typed.DispatcherSelector;
import akka.actor.typed.javadsl.Behaviors;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;

/** Runs cases on an actor system that lives for the one call. */
public final class Engine {
  /** A stuck evaluator never stops, so the wait for the actors has an end. */
  private static final int SHUTDOWN_SECONDS = 5;

  private Engine() {}

  /**
   * Does all that the schedule has left, and returns when the recorder has finished.
   *
   * @param timeout how long one inversion may take before it counts as stuck
   * @throws IOException as the recorder threw it
   */
  public static void run(Schedule schedule, int threads, Duration timeout, Recorder recorder)
      throws IOException {
    CompletableFuture<Boolean> ended = new CompletableFuture<>();
    ActorSystem<Void> system =
        ActorSystem.create(
            guardian(schedule, threads, timeout, recorder, ended), "coeval", config());
    CompletableFuture<?> terminated =
        system
            .getWhenTerminated()
            .toCompletableFuture()
            .whenComplete(
                (done, failure) ->
                    ended.completeExceptionally(
                        new IllegalStateException(
                            "the computation died, most likely for lack of memory; see run.log")));
    try {
      ended.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof IOException cause) {
        throw cause;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      system.terminate();
      terminated
          .thenApply(done -> true)
          .completeOnTimeout(false, SHUTDOWN_SECONDS, TimeUnit.SECONDS)
          .join();
    }
  }

  /** Akka's settings, from the {@code coeval.engine} part of reference.conf. */
  static Config config() {
    Config reference = ConfigFactory.defaultReference(Engine.class.getClassLoader());
    return reference.getConfig("coeval.engine").withFallback(reference);
  }

  /** It watches its children, so the system ends if the pool or the supervisor dies. */
  private static Behavior<Void> guardian(
      Schedule schedule,
      int threads,
      Duration timeout,
      Recorder recorder,
      CompletableFuture<Boolean> ended) {
    return Behaviors.setup(
        context -> {
          ActorRef<EvaluatorPool.Command> pool =
              context.spawn(EvaluatorPool.create(threads, timeout), "pool");
          ActorRef<Collector.Command> collector =
              context.spawn(
                  Collector.create(recorder, ended), "collector", DispatcherSelector.blocking());
          Supervisor.Starter starter =
              (job, supervisor) -> Realisation.create(job, pool, supervisor);
          // One realisation more than threads keeps the pool fed while a breeder waits.
          context.watch(
              context.spawn(
                  Supervisor.create(schedule, threads + 1, timeout, starter, collector),
                  "supervisor"));
          context.watch(pool);
          return Behaviors.empty();
        });
  }
}
