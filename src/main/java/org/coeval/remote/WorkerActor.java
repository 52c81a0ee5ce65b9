package org.coeval.remote;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.DispatcherSelector;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import akka.actor.typed.receptionist.Receptionist;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.coeval.engine.ComputeNode;
import org.coeval.engine.Order;
import org.coeval.input.InputException;
import org.coeval.store.Key;
import org.coeval.store.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * A worker's side of one connection: finds the dispatcher, fetches the data, and does what it is
 * given.
 */
final class WorkerActor extends AbstractBehavior<WorkerActor.Command> {
  /** These, and the messages of {@link Wire}. */
  interface Command {}

  record Found(Receptionist.Listing listing) implements Command {}

  record Tick() implements Command {}

  record Prepared(Worker.NodeFactory factory) implements Command {}

  record Unprepared(Throwable cause) implements Command {}

  record Done(long ticket, Outcome outcome) implements Command {}

  /** A fit that has begun, with its outcome once it has one. */
  @SuppressWarnings("ArrayRecordComponent") // never compared or printed
  private record Held(Key key, byte @Nullable [] outcome) {}

  /** A fit that cannot begin until its case's own data has come. */
  private record Waiting(Order order, Transfer transfer) {}

  private final Worker worker;
  private final Worker.Session session;
  private final Map<Long, Held> held = new HashMap<>();
  private final Map<Long, Waiting> waiting = new HashMap<>();
  private @Nullable ActorRef<Dispatcher.Command> dispatcher;
  private @Nullable Fetcher fetcher;
  private @Nullable ComputeNode localNode;

  private WorkerActor(ActorContext<Command> context, Worker worker, Worker.Session session) {
    super(context);
    this.worker = worker;
    this.session = session;
    context
        .getSystem()
        .receptionist()
        .tell(
            Receptionist.subscribe(
                Wire.DISPATCHER, context.messageAdapter(Receptionist.Listing.class, Found::new)));
  }

  static Behavior<Command> create(Worker worker, Worker.Session session) {
    return Behaviors.withTimers(
        timers -> {
          timers.startTimerWithFixedDelay(new Tick(), Duration.ofSeconds(1));
          return Behaviors.setup(context -> new WorkerActor(context, worker, session));
        });
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onMessage(Found.class, this::onFound)
        .onMessage(Tick.class, tick -> onTick())
        .onMessage(Wire.Welcome.class, this::onWelcome)
        .onMessage(Wire.Chunk.class, this::onChunk)
        .onMessage(Prepared.class, this::onPrepared)
        .onMessage(Wire.Orders.class, this::onOrders)
        .onMessage(Done.class, this::onDone)
        .onMessage(Wire.RunEnded.class, ended -> onRunEnded())
        .onMessage(
            Wire.Refusal.class,
            refusal -> fail(new InputException("the coordinator refused: %s", refusal.reason())))
        .onMessage(Unprepared.class, failed -> fail(failed.cause))
        .build();
  }

  private Behavior<Command> onFound(Found found) {
    if (dispatcher == null) {
      dispatcher =
          found.listing.getServiceInstances(Wire.DISPATCHER).stream().findFirst().orElse(null);
      ask();
    }
    return this;
  }

  private Behavior<Command> onTick() {

    ask();
    waiting.values().forEach(this::askFor);
    held.forEach(this::deliver);
    return this;
  }

  /** Asks for whatever comes next. While the cases are being made, a hello keeps the line alive. */
  private void ask() {
    ActorRef<Command> self = getContext().getSelf();
    Optional<Transfer> wanted = fetcher == null ? Optional.empty() : fetcher.wanted();
    if (localNode != null) {
      long[] tickets = held.keySet().stream().mapToLong(Long::longValue).toArray();
      send(new Wire.Report(worker.slots(), tickets, self));
    } else if (wanted.isPresent()) {
      send(wanted.get().request(self));
    } else {
      send(new Wire.Hello(worker.version(), worker.name(), self));
    }
  }

  private Behavior<Command> onWelcome(Wire.Welcome welcome) {
    session.silence().set(0);
    if (fetcher == null) {
      session.met().complete(true);
      fetcher = new Fetcher(session.cache(), welcome.index());
      fetchOn(fetcher);
    }
    return this;
  }

  private Behavior<Command> onChunk(Wire.Chunk chunk) {
    session.silence().set(0);
    if (fetcher != null && fetcher.offer(chunk)) {
      fetchOn(fetcher);
    }
    Map.copyOf(waiting)
        .forEach(
            (ticket, fit) -> {
              if (fit.transfer.awaits(chunk)) {
                fit.transfer
                    .take(chunk)
                    .ifPresentOrElse(
                        input -> begin(ticket, fit.order.with(input)), () -> askFor(fit));
              }
            });
    return this;
  }

  private void askFor(Waiting fit) {
    send(fit.transfer.request(getContext().getSelf()));
  }

  private void begin(long ticket, Order order) {
    waiting.remove(ticket);
    ActorRef<Command> self = getContext().getSelf();
    Objects.requireNonNull(localNode).start(order, outcome -> self.tell(new Done(ticket, outcome)));
  }

  private void fetchOn(Fetcher data) {
    if (data.wanted().isPresent()) {
      ask();
      return;
    }
    byte[] description = data.description();
    getContext()
        .pipeToSelf(
            CompletableFuture.supplyAsync(
                () -> worker.planner().apply(description, session.cache()),
                getContext().getSystem().dispatchers().lookup(DispatcherSelector.blocking())),
            (factory, failure) ->
                failure == null ? new Prepared(factory) : new Unprepared(failure));
  }

  private Behavior<Command> onPrepared(Prepared prepared) {
    localNode = prepared.factory.open(getContext());
    worker.notes().accept("Joined " + worker.coordinator() + ".");
    ask();
    return this;
  }

  private Behavior<Command> onOrders(Wire.Orders orders) {
    session.silence().set(0);
    ComputeNode node = Objects.requireNonNull(localNode);
    for (long ticket : orders.forget()) {
      waiting.remove(ticket);
      Held forgotten = held.remove(ticket);
      if (forgotten != null && forgotten.outcome == null) {
        node.cancel(forgotten.key);
      }
    }
    for (Wire.Assignment assignment : orders.begin()) {
      Order order = OrderCodec.readOrder(assignment.order(), worker.parameters());
      if (held.putIfAbsent(assignment.ticket(), new Held(order.key(), null)) != null) {
        continue;
      }
      if (assignment.input().isEmpty()) {
        begin(assignment.ticket(), order);
      } else {
        Waiting fit = new Waiting(order, new Transfer(assignment.input()));
        waiting.put(assignment.ticket(), fit);
        askFor(fit);
      }
    }
    return this;
  }

  private Behavior<Command> onDone(Done done) {
    Held finished = new Held(done.outcome.key(), OrderCodec.write(done.outcome));
    if (held.replace(done.ticket, finished) != null) {
      deliver(done.ticket, finished);
    }
    return this;
  }

  private void deliver(long ticket, Held fit) {
    byte[] outcome = fit.outcome;
    for (int offset = 0; outcome != null && offset < outcome.length; offset += Wire.PART_BYTES) {
      send(
          new Wire.Part(
              ticket, offset, outcome.length, Wire.part(outcome, offset), getContext().getSelf()));
    }
  }

  private Behavior<Command> onRunEnded() {
    session.over().complete(true);
    return Behaviors.stopped();
  }

  private Behavior<Command> fail(Throwable cause) {
    session.over().completeExceptionally(cause);
    return Behaviors.stopped();
  }

  private void send(Dispatcher.Command message) {
    if (dispatcher != null) {
      dispatcher.tell(message);
    }
  }
}
