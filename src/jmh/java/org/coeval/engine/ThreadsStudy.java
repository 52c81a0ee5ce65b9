package org.coeval.engine;

import ch.qos.logback.classic.LoggerContext;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coeval.Bench;
import org.coeval.Clusters;
import org.coeval.inference.ErrorSettings;
import org.coeval.inference.Solution;
import org.coeval.problem.Problem;
import org.coeval.problem.Selection;
import org.coeval.store.Key;
import org.coeval.store.Outcome;
import org.slf4j.LoggerFactory;

/**
 * What the actors cost, and what a second thread gains. The same rigid fits of the paper's typical
 * cluster are done in a plain loop, on one thread and on two, in turns and in one warm JVM.
 *
 * <p>Argument: CATALOGUES in each turn.
 */
public final class ThreadsStudy implements Recorder {
  private static final int ROUNDS = 3;

  private ThreadsStudy() {}

  /** Prints the median time of each way, and the ratios. */
  public static void main(String[] arguments) {
    ((LoggerContext) LoggerFactory.getILoggerFactory()).reset();
    Case work =
        new Case(
            ThreadsStudy::catalogue,
            Integer.parseInt(arguments[0]),
            0,
            Clusters.SEARCH,
            ErrorSettings.REALISATIONS,
            1);
    actors(work, 2);
    double[][] seconds = new double[4][ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      seconds[0][round] = Bench.seconds(() -> loop(work, IntStream.range(0, work.catalogues())));
      seconds[1][round] = Bench.seconds(() -> actors(work, 1));
      seconds[2][round] = Bench.seconds(() -> actors(work, 2));
      seconds[3][round] = Bench.seconds(() -> twoLoops(work));
    }
    double[] medians = Stream.of(seconds).mapToDouble(Bench::median).toArray();
    Bench.print(
        "Plain loop %.1f s, one thread %.1f s, two threads %.1f s.",
        medians[0], medians[1], medians[2]);
    Bench.print(
        "The actors take %+.0f%%, and two threads are %.2f times as fast as one.",
        100 * (medians[1] / medians[0] - 1), medians[1] / medians[2]);
    Bench.print(
        "Two plain loops side by side are %.2f times as fast as one.", medians[0] / medians[3]);
  }

  @Override
  public void record(Outcome outcome) throws IOException {
    if (outcome instanceof Outcome.Failed failed) {
      throw new IOException(failed.reason());
    }
  }

  @Override
  public void finish() {}

  private static Selection catalogue(long seed) {
    Problem problem =
        Clusters.problem(Clusters.RIGID, Clusters.stars(Clusters.TYPICAL, 2000, 0, seed));
    return new Selection(problem, List.of(), new TreeMap<>(), List.of(), Optional.empty());
  }

  private static void loop(Case work, IntStream catalogues) {
    catalogues.forEach(
        index -> {
          Job job = new Job(new Key(0, index, 0), work, Optional.empty(), latest -> {});
          Solution.find(
              job.prepare().posteriors().problem(), work.search(), job.owner().seed(job.key(), 1));
        });
  }

  /** What the machine itself gains from its second core. */
  private static void twoLoops(Case work) {
    AtomicInteger next = new AtomicInteger();
    Runnable share =
        () ->
            loop(
                work,
                IntStream.generate(next::getAndIncrement)
                    .takeWhile(index -> index < work.catalogues()));
    CompletableFuture<Void> other =
        CompletableFuture.runAsync(share, task -> new Thread(task).start());
    share.run();
    other.join();
  }

  private static void actors(Case work, int threads) {
    try {
      new Engine(threads, Duration.ofHours(1), Optional.empty())
          .run(new Schedule(List.of(work)), new ThreadsStudy(), new Watcher() {});
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
