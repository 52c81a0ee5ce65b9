package org.coeval.remote;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import akka.actor.typed.receptionist.Receptionist;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.coeval.engine.ComputeNode;
import org.coeval.engine.NodeRegistry;
import org.coeval.engine.Order;
import org.coeval.input.InputException;
import org.coeval.parameter.ParameterRegistry;
import org.coeval.store.Key;
import org.coeval.store.Outcome;
import org.jspecify.annotations.Nullable;

/** The coordinator's side: admits workers, serves them data, and makes each a node of the run. */
final class Dispatcher extends AbstractBehavior<Dispatcher.Command> {
  /** These, and the messages of {@link Wire}. */
  interface Command {}

  record Assign(ActorRef<WorkerActor.Command> worker, Order order, Consumer<Outcome> done)
      implements Command {}

  record Cancel(ActorRef<WorkerActor.Command> worker, Key key) implements Command {}

  record Lost(ActorRef<WorkerActor.Command> worker) implements Command {}

  /** Sends the workers away, and completes {@code gone} when they have left. */
  record Dismiss(CompletableFuture<Boolean> gone) implements Command {}

  /** So that a message of orders stays small. */
  private static final int MOST_ORDERS = 64;

  private record Ticket(Assign assign, Assembly outcome) {}

  /** A worker that has been welcomed. It is a node once it has reported. */
  private final class Member implements ComputeNode {
    final ActorRef<WorkerActor.Command> worker;
    final ActorRef<Command> dispatcher = getContext().getSelf();
    final String name;
    final Map<Long, Ticket> tickets = new LinkedHashMap<>();
    boolean open;

    Member(ActorRef<WorkerActor.Command> worker, String name) {
      this.worker = worker;
      this.name = name;
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public void start(Order order, Consumer<Outcome> done) {
      dispatcher.tell(new Assign(worker, order, done));
    }

    @Override
    public void cancel(Key key) {
      dispatcher.tell(new Cancel(worker, key));
    }
  }

  private final String version;
  private final ParameterRegistry parameters;
  private final Bundle bundle;
  private final NodeRegistry registry;
  private final Consumer<String> notes;
  private final Map<ActorRef<WorkerActor.Command>, Member> members = new HashMap<>();
  private @Nullable CompletableFuture<Boolean> gone;
  private long issued;

  private Dispatcher(
      ActorContext<Command> context,
      String version,
      ParameterRegistry parameters,
      Bundle bundle,
      NodeRegistry registry,
      Consumer<String> notes) {
    super(context);
    this.version = version;
    this.parameters = parameters;
    this.bundle = bundle;
    this.registry = registry;
    this.notes = notes;
    context
        .getSystem()
        .receptionist()
        .tell(Receptionist.register(Wire.DISPATCHER, context.getSelf()));
  }

  static Behavior<Command> create(
      String version,
      ParameterRegistry parameters,
      Bundle bundle,
      NodeRegistry registry,
      Consumer<String> notes) {
    return Behaviors.setup(
        context -> new Dispatcher(context, version, parameters, bundle, registry, notes));
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onMessage(Wire.Hello.class, this::onHello)
        .onMessage(Wire.Fetch.class, fetch -> with(fetch.from(), member -> onFetch(member, fetch)))
        .onMessage(
            Wire.Report.class, report -> with(report.from(), member -> onReport(member, report)))
        .onMessage(Wire.Part.class, part -> with(part.from(), member -> onPart(member, part)))
        .onMessage(Assign.class, assign -> with(assign.worker, member -> onAssign(member, assign)))
        .onMessage(
            Cancel.class, cancel -> with(cancel.worker, member -> onCancel(member, cancel.key)))
        .onMessage(Lost.class, lost -> with(lost.worker, this::onLost))
        .onMessage(Dismiss.class, this::onDismiss)
        .build();
  }

  /** Messages from or about a worker that is no member, or no longer one, are ignored. */
  private Behavior<Command> with(ActorRef<WorkerActor.Command> worker, Consumer<Member> action) {
    Optional.ofNullable(members.get(worker)).ifPresent(action);
    return this;
  }

  private Behavior<Command> onHello(Wire.Hello hello) {
    String name = hello.name().replaceAll("\\p{Cntrl}", "?");
    if (gone != null) {
      hello.from().tell(new Wire.RunEnded());
    } else if (!hello.version().equals(version)) {
      String reason =
          "the worker has version "
              + hello.version()
              + " and the coordinator "
              + version
              + ". Install the same version on both.";
      tell("Refused " + name + ": " + reason);
      hello.from().tell(new Wire.Refusal(reason));
    } else {
      if (members.putIfAbsent(hello.from(), new Member(hello.from(), name)) == null) {
        getContext().watchWith(hello.from(), new Lost(hello.from()));
      }
      hello.from().tell(new Wire.Welcome(bundle.index()));
    }
    return this;
  }

  /** A case's own data goes only to a worker that holds a ticket for it. */
  private void onFetch(Member member, Wire.Fetch fetch) {
    bundle
        .piece(fetch.hash())
        .or(
            () ->
                member.tickets.values().stream()
                    .filter(
                        ticket ->
                            bundle
                                .inputOf(ticket.assign.order)
                                .filter(input -> input.hash().equals(fetch.hash()))
                                .isPresent())
                    .findFirst()
                    .flatMap(ticket -> inputOf(member, ticket.assign)))
        .ifPresent(
            piece ->
                member.worker.tell(
                    new Wire.Chunk(
                        fetch.hash(),
                        fetch.offset(),
                        piece.length,
                        Wire.part(piece, fetch.offset()))));
  }

  /** Data that cannot be read fails its fit, as it would on this machine. */
  private Optional<byte[]> inputOf(Member member, Assign assign) {
    try {
      return Optional.of(bundle.inputOf(assign.order).orElseThrow().bytes().call());
    } catch (Exception e) {
      onCancel(member, assign.order.key());
      assign.done.accept(
          new Outcome.Failed(
              assign.order.key(), String.valueOf(e.getMessage()), e instanceof InputException));
      return Optional.empty();
    }
  }

  private Wire.Assignment assignment(long ticket, Order order) {
    return new Wire.Assignment(
        ticket, OrderCodec.write(order), bundle.inputOf(order).map(Bundle.Input::hash).orElse(""));
  }

  /** Makes good whatever was lost: sends what the worker lacks, and names what it need not keep. */
  private void onReport(Member member, Wire.Report report) {
    if (gone != null) {
      member.worker.tell(new Wire.RunEnded());
      return;
    }
    if (!member.open) {
      member.open = true;
      registry.open(member, report.slots());
      tell(member.name + " joined.");
    }
    Set<Long> held = Arrays.stream(report.held()).boxed().collect(Collectors.toSet());
    member.worker.tell(
        new Wire.Orders(
            member.tickets.entrySet().stream()
                .filter(ticket -> !held.contains(ticket.getKey()))
                .limit(MOST_ORDERS)
                .map(ticket -> assignment(ticket.getKey(), ticket.getValue().assign.order))
                .toList(),
            Arrays.stream(report.held())
                .filter(ticket -> !member.tickets.containsKey(ticket))
                .toArray()));
  }

  private void onAssign(Member member, Assign assign) {
    member.tickets.put(++issued, new Ticket(assign, new Assembly()));
    member.worker.tell(new Wire.Orders(List.of(assignment(issued, assign.order)), new long[0]));
  }

  private void onPart(Member member, Wire.Part part) {
    Ticket ticket = member.tickets.get(part.ticket());
    if (ticket != null
        && ticket.outcome.offer(part.offset(), part.bytes())
        && ticket.outcome.size() == part.total()) {
      member.tickets.remove(part.ticket());
      member.worker.tell(new Wire.Orders(List.of(), new long[] {part.ticket()}));
      ticket.assign.done.accept(OrderCodec.readOutcome(ticket.outcome.whole(), parameters));
    }
  }

  private static void onCancel(Member member, Key key) {
    member.tickets.values().removeIf(ticket -> ticket.assign.order.key().equals(key));
  }

  private void onLost(Member member) {
    members.remove(member.worker);
    registry.close(member);
    if (gone == null) {
      tell(member.name + " left. Its " + member.tickets.size() + " fits will be handed out again.");
    } else if (members.isEmpty()) {
      gone.complete(true);
    }
  }

  private Behavior<Command> onDismiss(Dismiss dismiss) {
    gone = dismiss.gone;
    members.keySet().forEach(worker -> worker.tell(new Wire.RunEnded()));
    if (members.isEmpty()) {
      dismiss.gone.complete(true);
    }
    return this;
  }

  private void tell(String note) {
    getContext().getLog().info("{}", note);
    notes.accept(note);
  }
}
