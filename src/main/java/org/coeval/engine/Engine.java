package org.coeval.engine;

import akka.actor.BootstrapSetup;
import akka.actor.setup.ActorSystemSetup;
import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.Behavior;
import akka.actor.typed.DispatcherSelector;
import akka.actor.typed.javadsl.Behaviors;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigValueFactory;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import scala.concurrent.Await;
import scala.concurrent.duration.FiniteDuration;

/**
 * Runs a schedule on an actor system that lives for the one call.
 *
 * @param threads on this machine; 0 leaves all to the network
 * @param timeout how long one fit may take before it counts as stuck
 */
public record Engine(int threads, Duration timeout, Optional<Network> network) {
  /** The name of every actor system, which the nodes of a cluster must share. */
  public static final String SYSTEM = "coeval";

  /** A stuck evaluator never stops, so the wait for the actors has an end. */
  private static final int SHUTDOWN_SECONDS = 5;

  private static final int LOOK_MILLISECONDS = 100;
  private static final int LOOKS_PER_ROSTER = 20;

  /**
   * Does all that the schedule has left, and returns when the recorder has finished.
   *
   * @throws IOException as the recorder threw it
   * @throws CancellationException if the watcher says so, or the thread is interrupted
   */
  public void run(Schedule schedule, Recorder recorder, Watcher watcher) throws IOException {
    CompletableFuture<Boolean> ended = new CompletableFuture<>();
    Roster roster = new Roster();
    ActorSystemSetup setup = network.map(net -> net.setup(config())).orElseGet(Engine::localSetup);
    ActorSystem<Void> system =
        ActorSystem.create(guardian(schedule, recorder, watcher, roster, ended), SYSTEM, setup);
    try {
      for (long looks = 1; !hasEnded(ended); looks++) {
        if (watcher.isCancelled()) {
          throw new CancellationException("the run was cancelled");
        }
        if (system.whenTerminated().isCompleted()) {
          throw new IllegalStateException(
              "the computation died, for lack of memory or because its cluster broke up; see"
                  + " run.log, and resume");
        }
        if (network.isPresent() && looks % LOOKS_PER_ROSTER == 0) {
          watcher.atWork(roster.nodes());
        }
      }
      network.ifPresent(Network::dismiss);
    } finally {
      stop(system);
    }
  }

  /** Akka's settings, from the {@code coeval.engine} part of reference.conf. */
  public static Config config() {
    Config own = ConfigFactory.parseResources(Engine.class, "/org/coeval/reference.conf").resolve();
    return own.getConfig("coeval.engine")
        .withFallback(own)
        .withFallback(ConfigFactory.defaultReference(Engine.class.getClassLoader()));
  }

  /**
   * With nothing to send anywhere, Akka need not load the hundreds of classes of its serialisers.
   */
  private static ActorSystemSetup localSetup() {
    Config config = config();
    String key = "akka.library-extensions";
    List<String> needed =
        config.getStringList(key).stream().filter(name -> !name.contains("Serialization")).toList();
    return ActorSystemSetup.create(
        BootstrapSetup.create(config.withValue(key, ConfigValueFactory.fromIterable(needed))));
  }

  /** Ends an actor system, and waits a little for that. */
  public static void stop(ActorSystem<?> system) {
    system.terminate();
    try {
      Await.ready(
          system.whenTerminated(), FiniteDuration.create(SHUTDOWN_SECONDS, TimeUnit.SECONDS));
    } catch (TimeoutException stuck) {
      // Its threads are daemons, and do not keep the JVM alive.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static boolean hasEnded(CompletableFuture<Boolean> ended) throws IOException {
    try {
      return ended.get(LOOK_MILLISECONDS, TimeUnit.MILLISECONDS);
    } catch (TimeoutException notYet) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the run was interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException cause) {
        throw cause;
      }
      throw e.getCause() instanceof RuntimeException cause
          ? cause
          : new CompletionException(e.getCause());
    }
  }

  /** It watches its children, so the system ends if one of them dies. */
  private Behavior<Void> guardian(
      Schedule schedule,
      Recorder recorder,
      Watcher watcher,
      Roster roster,
      CompletableFuture<Boolean> ended) {
    return Behaviors.setup(
        context -> {
          ActorRef<Collector.Command> collector =
              context.spawn(
                  Collector.create(recorder, ended), "collector", DispatcherSelector.blocking());
          ActorRef<Supervisor.Command> supervisor =
              context.spawn(Supervisor.create(schedule, timeout, roster, collector), "supervisor");
          context.watch(supervisor);
          NodeRegistry registry = Supervisor.registry(supervisor);
          if (threads > 0) {
            registry.open(
                LocalNode.spawn(context, schedule::caseOf, threads, timeout, watcher::saw),
                LocalNode.slots(threads));
          }
          network.ifPresent(net -> net.start(context, registry));
          return Behaviors.empty();
        });
  }
}
