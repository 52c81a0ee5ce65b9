package org.coeval.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import akka.actor.testkit.typed.javadsl.ActorTestKit;
import akka.actor.testkit.typed.javadsl.TestProbe;
import akka.actor.typed.ActorRef;
import akka.actor.typed.DispatcherSelector;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.coeval.Clusters;
import org.coeval.inference.AlternativeModels;
import org.coeval.inference.ErrorBars;
import org.coeval.inference.ErrorSettings;
import org.coeval.inference.SearchSettings;
import org.coeval.inference.Solution;
import org.coeval.inference.genetic.Genome;
import org.coeval.inference.genetic.Landscape;
import org.coeval.inference.optimise.Peak;
import org.coeval.inference.start.SearchBox;
import org.coeval.likelihood.Posteriors;
import org.coeval.problem.Problem;
import org.coeval.problem.Selection;
import org.coeval.store.Key;
import org.coeval.store.Outcome;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

class ActorsTest {
  private static final ActorTestKit KIT =
      ActorTestKit.create(
          ConfigFactory.parseString(
                  "akka.actor.testkit.typed.single-expect-default = 60s, akka.loglevel = OFF")
              .withFallback(Engine.config()));
  private static final Duration PATIENT = Duration.ofHours(1);
  private static final Duration A_WHILE = Duration.ofMillis(200);
  private static final Problem PROBLEM =
      Clusters.problem(Clusters.PAPER, Clusters.stars(Clusters.TYPICAL, 150, 0, 1));
  private static final Selection SELECTION =
      new Selection(PROBLEM, List.of(), new TreeMap<>(), List.of(), Optional.empty());
  private static final SearchSettings SMALL = Clusters.search(12, 6);
  private static final Solution SOLUTION =
      new Solution(List.of(new Peak(Clusters.TYPICAL, 0, 0, 1)), 1, Map.of(), List.of());

  @AfterAll
  static void shutDown() {
    KIT.shutdownTestKit();
  }

  @Test
  void anEvaluatorThatThrowsReportsItAndGoesOnWorking() {
    ActorRef<EvaluatorPool.Command> pool = KIT.spawn(EvaluatorPool.create(1, PATIENT));
    TestProbe<String> caller = KIT.createTestProbe();
    Supplier<String> broken =
        () -> {
          throw new IllegalStateException("broken");
        };
    pool.tell(
        new EvaluatorPool.Submit(new Task<>(broken, Throwable::getMessage, caller.ref(), true)));
    pool.tell(
        new EvaluatorPool.Submit(
            new Task<>(
                () -> Thread.currentThread().getName(),
                Throwable::getMessage,
                caller.ref(),
                true)));
    caller.expectMessage("broken");
    assertThat(caller.receiveMessage()).contains("evaluator-dispatcher");
  }

  @Test
  void briefTasksDoNotWaitBehindALongOneWhileAnEvaluatorIsIdle() {
    ActorRef<EvaluatorPool.Command> pool = KIT.spawn(EvaluatorPool.create(2, PATIENT));
    TestProbe<Integer> caller = KIT.createTestProbe();
    CompletableFuture<Integer> gate = new CompletableFuture<>();
    pool.tell(new EvaluatorPool.Submit(new Task<>(gate::join, failure -> -1, caller.ref(), false)));
    IntStream.range(0, 9)
        .forEach(
            i ->
                pool.tell(
                    new EvaluatorPool.Submit(
                        new Task<>(() -> i, failure -> -1, caller.ref(), true))));
    assertThat(caller.receiveSeveralMessages(9)).containsExactly(0, 1, 2, 3, 4, 5, 6, 7, 8);
    gate.complete(99);
    caller.expectMessage(99);
  }

  @Test
  void anAgentAsksThePoolAndTellsTheBreederItsFitnessOrItsFailure() {
    TestProbe<EvaluatorPool.Command> pool = KIT.createTestProbe();
    TestProbe<Breeder.Command> breeder = KIT.createTestProbe();
    Landscape landscape = SearchBox.of(new Posteriors(PROBLEM));
    ActorRef<Agent.Command> agent =
        KIT.spawn(Agent.create(7, landscape, pool.ref(), breeder.ref()));
    agent.tell(new Agent.Become(new Genome(123_456_789), 1));
    pool.expectMessageClass(EvaluatorPool.Submit.class).task().run().run();
    breeder.expectMessage(new Breeder.Fitness(7, landscape.fitness(new Genome(123_456_789), 1)));
    agent.tell(new Agent.Become(new Genome(1), 99));
    pool.expectMessageClass(EvaluatorPool.Submit.class).task().run().run();
    assertThat(breeder.expectMessageClass(Breeder.AgentFailed.class).cause())
        .isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void aBreederIsIndifferentToTheOrderOfReplies() {
    SearchSettings once = Clusters.search(12, 1);
    TestProbe<EvaluatorPool.Command> pool = KIT.createTestProbe();
    TestProbe<Realisation.Command> realisation = KIT.createTestProbe();
    KIT.spawn(
        Breeder.create(
            once.begin(SearchBox.of(new Posteriors(PROBLEM)), 5),
            pool.ref(),
            realisation.ref(),
            best -> {}));
    List<EvaluatorPool.Command> requests = new ArrayList<>(pool.receiveSeveralMessages(12));
    Collections.reverse(requests);
    requests.forEach(request -> ((EvaluatorPool.Submit) request).task().run().run());
    assertThat(realisation.expectMessageClass(Realisation.Searched.class).trace())
        .isEqualTo(Solution.find(PROBLEM, once, 5).trace());
  }

  @Test
  void aRealisationGivesTheSameBitsAsAPlainLoop() {
    TestProbe<LocalNode.Command> localNode = KIT.createTestProbe();
    Job job =
        new Job(
            new Key(0, 0, 0),
            new Case(seed -> SELECTION, 1, 0, SMALL, new ErrorSettings(ErrorBars.POSTERIOR, 50), 3),
            Optional.empty(),
            latest -> {});
    Posteriors posteriors = new Posteriors(PROBLEM);
    Solution plain = Solution.find(PROBLEM, SMALL, job.owner().seed(job.key(), 1));
    ActorRef<Realisation.Command> realisation =
        KIT.spawn(
            Realisation.create(job, KIT.spawn(EvaluatorPool.create(2, PATIENT)), localNode.ref()));
    assertThat(
            ((Outcome.Finished) localNode.expectMessageClass(LocalNode.Ended.class).outcome())
                .solution())
        .isEqualTo(
            plain
                .with(AlternativeModels.of(posteriors, plain.best().parameters()))
                .sampled(posteriors, 50, job.owner().seed(job.key(), 2)));
    localNode.expectTerminated(realisation);
  }

  @Test
  void aFailingRealisationIsRetriedThenRecordedWhileTheRestGoOn() {
    Map<Integer, Integer> attempts = new ConcurrentHashMap<>();
    List<Outcome> recorded = new CopyOnWriteArrayList<>();
    CompletableFuture<Boolean> ended =
        supervise(
            4,
            PATIENT,
            recorded::add,
            (order, done) -> {
              int index = order.key().realisation();
              int attempt = attempts.merge(index, 1, Integer::sum);
              boolean fails = index == 2 || (index == 3 && attempt == 1);
              done.accept(fails ? new Outcome.Failed(order.key(), "broken") : finished(order));
            });
    assertThat(ended).succeedsWithin(Duration.ofMinutes(1));
    assertThat(attempts).isEqualTo(Map.of(0, 1, 1, 1, 2, Supervisor.ATTEMPTS, 3, 2, 4, 1));
    assertThat(recorded)
        .hasSize(5)
        .filteredOn(Outcome.Failed.class::isInstance)
        .containsExactly(new Outcome.Failed(new Key(0, 0, 2), "broken"));
  }

  @Test
  void aStuckRealisationIsTriedAgainAndItsLateAnswerIgnored() {
    AtomicInteger attempts = new AtomicInteger();
    List<Outcome> recorded = new CopyOnWriteArrayList<>();
    List<Runnable> late = new CopyOnWriteArrayList<>();
    BiConsumer<Order, Consumer<Outcome>> stuckOnce =
        (order, done) -> {
          attempts.incrementAndGet();
          late.add(() -> done.accept(finished(order)));
          if (late.size() == 2) {
            late.forEach(Runnable::run);
          }
        };
    assertThat(supervise(0, A_WHILE, recorded::add, stuckOnce))
        .succeedsWithin(Duration.ofMinutes(1));
    assertThat(attempts).hasValue(2);
    assertThat(recorded).singleElement().isInstanceOf(Outcome.Finished.class);
  }

  @Test
  void aStuckEvaluatorHasItsTaskFailedAndIsReplaced() {
    ActorRef<EvaluatorPool.Command> pool = KIT.spawn(EvaluatorPool.create(1, A_WHILE));
    TestProbe<String> caller = KIT.createTestProbe();
    CompletableFuture<String> deafToInterrupts = new CompletableFuture<>();
    pool.tell(
        new EvaluatorPool.Submit(
            new Task<>(deafToInterrupts::join, Throwable::getMessage, caller.ref(), false)));
    pool.tell(
        new EvaluatorPool.Submit(
            new Task<>(() -> "next", Throwable::getMessage, caller.ref(), false)));
    assertThat(caller.receiveMessage()).contains("stuck");
    caller.expectMessage("next");
    deafToInterrupts.complete("late");
  }

  @Test
  void aSlowCollectorHoldsBackNewRealisations() {
    TestProbe<Key> started = KIT.createTestProbe();
    CompletableFuture<Boolean> gate = new CompletableFuture<>();
    AtomicInteger starts = new AtomicInteger();
    CompletableFuture<Boolean> ended =
        supervise(
            100,
            PATIENT,
            outcome -> gate.join(),
            (order, done) -> {
              if (starts.incrementAndGet() > 10) {
                started.ref().tell(order.key());
              }
              done.accept(finished(order));
            });
    started.expectNoMessage(A_WHILE.multipliedBy(5));
    gate.complete(true);
    assertThat(ended).succeedsWithin(Duration.ofMinutes(1));
    assertThat(starts).hasValue(101);
  }

  @Test
  void aRecorderThatCannotWriteStopsTheRunWithItsReason() {
    Recorder full =
        new Recorder() {
          @Override
          public void record(Outcome outcome) throws IOException {
            throw new IOException("No space left on device");
          }

          @Override
          public void finish() {
            throw new AssertionError("the run must not finish");
          }
        };
    assertThatThrownBy(
            () ->
                new Engine(1, PATIENT, Optional.empty())
                    .run(
                        new Schedule(
                            List.of(
                                new Case(
                                    seed -> SELECTION,
                                    1,
                                    50,
                                    SMALL,
                                    ErrorSettings.REALISATIONS,
                                    1))),
                        full,
                        new Watcher() {}))
        .isInstanceOf(IOException.class)
        .hasMessage("No space left on device");
  }

  private static Outcome finished(Order order) {
    return new Outcome.Finished(order.key(), Optional.empty(), SOLUTION);
  }

  private static CompletableFuture<Boolean> supervise(
      int realisations,
      Duration timeout,
      Consumer<Outcome> keep,
      BiConsumer<Order, Consumer<Outcome>> work) {
    Recorder recorder =
        new Recorder() {
          @Override
          public void record(Outcome outcome) {
            keep.accept(outcome);
          }

          @Override
          public void finish() {}
        };
    CompletableFuture<Boolean> ended = new CompletableFuture<>();
    Schedule schedule =
        new Schedule(
            List.of(
                new Case(
                    seed -> SELECTION, 1, realisations, SMALL, ErrorSettings.REALISATIONS, 1)));
    ActorRef<Collector.Command> collector =
        KIT.spawn(Collector.create(recorder, ended), DispatcherSelector.blocking());
    Supervisor.registry(KIT.spawn(Supervisor.create(schedule, timeout, new Roster(), collector)))
        .open(new StandIn(work), 2);
    return ended;
  }
}
