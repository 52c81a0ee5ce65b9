package org.coeval.remote;

import ch.qos.logback.classic.LoggerContext;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import org.coeval.Clusters;
import org.coeval.engine.Case;
import org.coeval.engine.ComputeNode;
import org.coeval.engine.Engine;
import org.coeval.engine.Network;
import org.coeval.engine.Recorder;
import org.coeval.engine.Schedule;
import org.coeval.engine.StandIn;
import org.coeval.engine.Watcher;
import org.coeval.inference.ErrorSettings;
import org.coeval.inference.Solution;
import org.coeval.inference.optimise.Peak;
import org.coeval.store.Journal;
import org.coeval.store.Outcome;
import org.coeval.store.RunFolder;
import org.slf4j.LoggerFactory;

/**
 * How many fits a second one coordinator can hand out and journal. Four workers of 50 slots each
 * join over loopback, and in place of a fit they only wait. They share the coordinator's JVM and
 * cores.
 *
 * <p>Argument: MILLISECONDS that each fit waits.
 */
public final class HandOutStudy {
  private static final int WORKERS = 4;
  private static final int SLOTS = 50;
  private static final int INVERSIONS = 40_000;

  private HandOutStudy() {}

  /** Prints the rate over the second half of the run. */
  public static void main(String[] arguments) throws IOException {
    RunFolder folder = RunFolder.create(Files.createTempDirectory("coeval-hand-out"));
    ((LoggerContext) LoggerFactory.getILoggerFactory()).reset();
    Endpoint address;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      address = Endpoint.of("127.0.0.1", free.getLocalPort());
    }
    Solution solution =
        new Solution(
            List.of(new Peak(Clusters.TYPICAL, -1, -1, 1)), 1, Clusters.TYPICAL.asMap(), List.of());
    Executor later =
        CompletableFuture.delayedExecutor(
            Long.parseLong(arguments[0]), TimeUnit.MILLISECONDS, Runnable::run);
    ComputeNode waiting =
        new StandIn(
            (order, done) ->
                later.execute(
                    () ->
                        done.accept(
                            new Outcome.Finished(
                                order.key(), Optional.of(Clusters.TYPICAL), solution))));
    for (int index = 0; index < WORKERS; index++) {
      Worker worker =
          new Worker(
              address,
              Optional.empty(),
              Optional.empty(),
              "",
              Clusters.PARAMETERS,
              "worker " + index,
              SLOTS,
              (description, pieces) -> parent -> waiting,
              note -> {});
      new Thread(() -> serve(worker)).start();
    }
    Case many =
        new Case(
            seed -> {
              throw new AssertionError("no catalogue is made");
            },
            INVERSIONS,
            0,
            Clusters.SEARCH,
            ErrorSettings.REALISATIONS,
            1);
    Network network =
        new Coordinator(
            address,
            Optional.empty(),
            "",
            Clusters.PARAMETERS,
            new Bundle(new byte[1], List.of(), Bundle.CaseInputs.NONE),
            System.err::println);
    new Engine(0, Duration.ofHours(1), Optional.of(network))
        .run(new Schedule(List.of(many)), new Timing(folder.journal()), new Watcher() {});
    Files.delete(folder.path().resolve("journal.jsonl"));
    Files.delete(folder.path());
  }

  private static void serve(Worker worker) {
    try {
      worker.serve(Duration.ofMinutes(1));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class Timing implements Recorder {
    private final Journal journal;
    private int count;
    private long halfWay;

    Timing(Journal journal) {
      this.journal = journal;
    }

    @Override
    public void record(Outcome outcome) throws IOException {
      journal.append(outcome);
      if (++count == INVERSIONS / 2) {
        halfWay = System.nanoTime();
      }
    }

    @Override
    public void finish() {
      System.out.printf(
          Locale.ROOT, "%.0f fits a second%n", 0.5e9 * INVERSIONS / (System.nanoTime() - halfWay));
    }
  }
}
