package org.coeval.remote;

import akka.actor.typed.ActorSystem;
import akka.actor.typed.javadsl.ActorContext;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.coeval.engine.Case;
import org.coeval.engine.ComputeNode;
import org.coeval.engine.Engine;
import org.coeval.engine.LocalNode;
import org.coeval.engine.Order;
import org.coeval.parameter.ParameterRegistry;

/**
 * Lends this machine to a coordinator. A node that has left a cluster cannot come back, so after
 * any loss the worker starts a new actor system, and keeps only its cache.
 *
 * @param own the address at which the other nodes reach this one, unless the route is to tell
 * @param name for people
 * @param slots how many fits it takes at once
 * @param planner makes a run's work from its description and the pieces of data by hash
 */
public record Worker(
    Endpoint coordinator,
    Optional<Endpoint> own,
    Optional<ClusterKey> key,
    String version,
    ParameterRegistry parameters,
    String name,
    int slots,
    BiFunction<byte[], Map<String, byte[]>, NodeFactory> planner,
    Consumer<String> notes) {

  /**
   * Seconds of silence after which the coordinator counts as gone, and the worker starts afresh.
   */
  private static final int LONGEST_SILENCE = 20;

  /** What a worker does for one run. */
  @FunctionalInterface
  public interface NodeFactory {
    /** Starts the place where the fits are done, under {@code parent}. */
    ComputeNode open(ActorContext<?> parent);

    /** Fits of these cases, on this many threads. */
    static NodeFactory of(Function<Order, Case> cases, int threads, Duration timeout) {
      return parent -> LocalNode.spawn(parent, cases, threads, timeout, latest -> {});
    }
  }

  /**
   * One connection.
   *
   * @param met completes when the coordinator has answered
   * @param over completes when there is no use in another connection
   * @param silence in seconds, since the coordinator was last heard
   */
  record Session(
      Map<String, byte[]> cache,
      CompletableFuture<Boolean> met,
      CompletableFuture<Boolean> over,
      AtomicInteger silence) {
    Session(Map<String, byte[]> cache) {
      this(cache, new CompletableFuture<>(), new CompletableFuture<>(), new AtomicInteger());
    }
  }

  /**
   * Works until the run ends.
   *
   * @param patience how long to go on looking for a coordinator, at the start and after losing it
   */
  public void serve(Duration patience) throws IOException {
    coordinator.checkSafe(key);
    Endpoint address = own.isPresent() ? own.get() : coordinator.localSide();
    address.checkSafe(key);
    address.checkFree();
    Map<String, byte[]> cache = new ConcurrentHashMap<>();
    long lastMet = System.nanoTime();
    notes.accept("Looking for the coordinator at " + coordinator + ".");
    for (boolean hinted = false; ; ) {
      Session session = new Session(cache);
      ActorSystem<WorkerActor.Command> system =
          ActorSystem.create(
              WorkerActor.create(this, session),
              Engine.SYSTEM,
              NodeSetup.of(Engine.config(), "worker", address, coordinator, key));
      awaitEnd(session, system, lastMet + patience.toNanos());
      if (session.met.isDone()) {
        lastMet = System.nanoTime();
      }
      Engine.stop(system);
      if (isOver(session)) {
        notes.accept("The run has ended.");
        return;
      }
      String hint =
          "Check that it runs with --listen "
              + coordinator
              + ", and that both sides have the same version, and the same --key or none.";
      if (session.met.isDone()) {
        notes.accept("Lost the coordinator. Looking for it again.");
      } else if (System.nanoTime() - lastMet >= patience.toNanos()) {
        throw new IOException("no coordinator answered in " + patience.toSeconds() + " s. " + hint);
      } else if (!hinted) {
        hinted = true;
        notes.accept("No answer yet. " + hint);
      }
    }
  }

  /**
   * The silence is counted here and not by an actor, since a system that has been put out of its
   * cluster does not always finish stopping.
   *
   * @param deadline by {@link System#nanoTime}, for a first answer
   */
  private static void awaitEnd(Session session, ActorSystem<?> system, long deadline) {
    CompletableFuture<Object> ended =
        CompletableFuture.anyOf(
            session.over.exceptionally(failure -> true),
            system.getWhenTerminated().toCompletableFuture());
    while (!ended.isDone()
        && session.silence.getAndIncrement() < LONGEST_SILENCE
        && (session.met.isDone() || System.nanoTime() - deadline < 0)) {
      ended.copy().completeOnTimeout(false, 1, TimeUnit.SECONDS).join();
    }
  }

  private static boolean isOver(Session session) {
    try {
      return session.over.getNow(false);
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
