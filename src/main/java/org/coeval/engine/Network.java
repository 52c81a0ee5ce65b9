package org.coeval.engine;

import akka.actor.setup.ActorSystemSetup;
import akka.actor.typed.javadsl.ActorContext;
import com.typesafe.config.Config;

/** What spreads a run over machines. */
public interface Network {
  /** The actor system's setup, given the engine's own settings. */
  ActorSystemSetup setup(Config engine);

  /** Starts its actors, as children of {@code context}. */
  void start(ActorContext<?> context, NodeRegistry registry);

  /** Tells the other machines that the run has ended. It may wait a few seconds for them. */
  void dismiss();
}
