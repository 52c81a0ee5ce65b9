package org.coeval.engine;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.Behavior;
import akka.actor.typed.DispatcherSelector;
import akka.actor.typed.javadsl.Behaviors;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigValueFactory;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** Runs cases on an actor system that lives for the one call. */
public final class Engine {
  private Engine() {}

  /**
   * Inverts every catalogue and realisation of the cases, and returns when the recorder has
   * finished.
   *
   * @throws IOException as the recorder threw it
   */
  public static void run(List<Case> cases, int threads, Recorder recorder) throws IOException {
    CompletableFuture<Boolean> ended = new CompletableFuture<>();
    ActorSystem<Void> system =
        ActorSystem.create(guardian(cases, threads, recorder, ended), "coeval", config(threads));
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
      terminated.join();
    }
  }

  /** Akka's settings, from the {@code coeval.engine} part of reference.conf. */
  static Config config(int threads) {
    Config reference = ConfigFactory.defaultReference(Engine.class.getClassLoader());
    return reference
        .getConfig("coeval.engine")
        .withFallback(reference)
        .withValue(
            "coeval.evaluator-dispatcher.thread-pool-executor.fixed-pool-size",
            ConfigValueFactory.fromAnyRef(threads));
  }

  /** It watches its children, so the system ends if the pool or the supervisor dies. */
  private static Behavior<Void> guardian(
      List<Case> cases, int threads, Recorder recorder, CompletableFuture<Boolean> ended) {
    return Behaviors.setup(
        context -> {
          ActorRef<EvaluatorPool.Command> pool =
              context.spawn(EvaluatorPool.create(threads), "pool");
          ActorRef<Collector.Command> collector =
              context.spawn(
                  Collector.create(recorder, ended), "collector", DispatcherSelector.blocking());
          Supervisor.Starter starter =
              (job, supervisor) -> Realisation.create(job, pool, supervisor);
          // One realisation more than threads keeps the pool fed while a breeder waits.
          context.watch(
              context.spawn(
                  Supervisor.create(new Schedule(cases), threads + 1, starter, collector),
                  "supervisor"));
          context.watch(pool);
          return Behaviors.empty();
        });
  }
}
