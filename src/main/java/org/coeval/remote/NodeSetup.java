package org.coeval.remote;

import akka.actor.BootstrapSetup;
import akka.actor.setup.ActorSystemSetup;
import akka.remote.artery.tcp.SSLEngineProviderSetup;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coeval.engine.Engine;

/** The setup of an actor system that is a node of the cluster. */
final class NodeSetup {
  private NodeSetup() {}

  /** Lays {@code coeval.remote} of reference.conf over the engine's settings. */
  static ActorSystemSetup of(
      Config engine, String role, Endpoint own, Endpoint coordinator, Optional<ClusterKey> key) {
    own.checkSafe(key);
    coordinator.checkSafe(key);
    Map<String, Object> node =
        Map.of(
            "akka.remote.artery.canonical.hostname", own.host(),
            "akka.remote.artery.canonical.port", own.port(),
            "akka.remote.artery.transport", key.isPresent() ? "tls-tcp" : "tcp",
            "akka.cluster.roles", List.of(role),
            "akka.cluster.seed-nodes", List.of("akka://" + Engine.SYSTEM + "@" + coordinator));
    Config config =
        ConfigFactory.parseMap(node)
            .withFallback(engine.getConfig("coeval.remote"))
            .withFallback(engine);
    ActorSystemSetup setup = ActorSystemSetup.create(BootstrapSetup.create(config));
    return key.map(
            shared -> setup.withSetup(SSLEngineProviderSetup.create(system -> shared.engines())))
        .orElse(setup);
  }
}
