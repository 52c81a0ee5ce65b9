package org.coeval.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.coeval.plan.NodeStatus;
import org.coeval.store.Json;
import org.coeval.store.RunFolder;
import org.slf4j.LoggerFactory;

/** {@code nodes.json}: the machines at work on a run just now, for {@code status} to read. */
final class NodesFile {
  static final String FILE = "nodes.json";

  private NodesFile() {}

  /** A failure to write is let pass: the journal will meet the same fault, and report it. */
  static void write(RunFolder folder, List<NodeStatus> nodes) {
    ObjectNode root = Json.object().put("format", 1);
    Status.addNodes(root, nodes);
    try {
      folder.write(FILE, out -> out.write(Json.pretty(root)));
    } catch (IOException e) {
      LoggerFactory.getLogger(NodesFile.class).warn("Cannot write {}", FILE, e);
    }
  }

  static List<NodeStatus> read(RunFolder folder) throws IOException {
    Path file = folder.path().resolve(FILE);
    List<NodeStatus> nodes = new ArrayList<>();
    if (Files.exists(file)) {
      for (JsonNode node : Json.read(file).path("nodes")) {
        nodes.add(
            new NodeStatus(
                node.path("name").asText(),
                node.path("finished").asLong(),
                node.path("perMinute").asDouble()));
      }
    }
    return nodes;
  }
}
