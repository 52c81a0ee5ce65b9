package org.coeval.remote;

import akka.actor.setup.ActorSystemSetup;
import akka.actor.typed.ActorRef;
import akka.actor.typed.javadsl.ActorContext;
import com.typesafe.config.Config;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.coeval.engine.Network;
import org.coeval.engine.NodeRegistry;
import org.coeval.parameter.ParameterRegistry;

/** Opens a run to workers. */
public final class Coordinator implements Network {
  private static final int DISMISSAL_SECONDS = 4;

  private final Endpoint address;
  private final Optional<ClusterKey> key;
  private final String version;
  private final ParameterRegistry parameters;
  private final Bundle bundle;
  private final Consumer<String> notes;
  private final CompletableFuture<ActorRef<Dispatcher.Command>> dispatcher =
      new CompletableFuture<>();

  /** {@code notes} hears of workers that join, leave or are refused. */
  public Coordinator(
      Endpoint address,
      Optional<ClusterKey> key,
      String version,
      ParameterRegistry parameters,
      Bundle bundle,
      Consumer<String> notes) {
    this.address = address;
    this.key = key;
    this.version = version;
    this.parameters = parameters;
    this.bundle = bundle;
    this.notes = notes;
  }

  @Override
  public ActorSystemSetup setup(Config engine) {
    return NodeSetup.of(engine, "coordinator", address, address, key);
  }

  @Override
  public void start(ActorContext<?> context, NodeRegistry registry) {
    ActorRef<Dispatcher.Command> started =
        context.spawn(
            Dispatcher.create(version, parameters, bundle, registry, notes), "dispatcher");
    context.watch(started);
    dispatcher.complete(started);
  }

  @Override
  public void dismiss() {
    CompletableFuture<Boolean> gone = new CompletableFuture<>();
    dispatcher.join().tell(new Dispatcher.Dismiss(gone));
    gone.completeOnTimeout(false, DISMISSAL_SECONDS, TimeUnit.SECONDS).join();
  }
}
