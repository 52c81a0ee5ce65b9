package org.coeval.run;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.coeval.edition.Editions;
import org.coeval.plan.Command;
import org.coeval.plan.NodeStatus;
import org.coeval.store.JournalIndex;
import org.coeval.store.Json;
import org.coeval.store.Key;
import org.coeval.store.Provenance;
import org.coeval.store.RunFolder;

/** How far a run has come, from its folder alone. It counts fits: fits of one catalogue each. */
public record Status(Command command, State state, List<Line> cases, List<NodeStatus> nodes) {
  /** Whether a process is at work on a run, and if not, whether it got to the end. */
  public enum State {
    RUNNING,
    STOPPED,
    FINISHED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** One case. */
  public record Line(String name, long finished, long failed, long total) {}

  /** Reads a run folder, and changes nothing. */
  public static Status of(Path path) throws IOException {
    RunFolder folder = RunFolder.open(path);
    boolean running = folder.isLocked();
    Provenance provenance = Provenance.read(folder);
    JournalIndex journal = folder.journal().index(Editions.ALL.parameters());
    Map<Integer, Long> finished = byCase(journal.finished());
    Map<Integer, Long> failed = byCase(journal.failed());
    List<Line> lines = new ArrayList<>();
    provenance
        .sizes()
        .forEach(
            (name, size) ->
                lines.add(
                    new Line(
                        name,
                        finished.getOrDefault(lines.size(), 0L),
                        failed.getOrDefault(lines.size(), 0L),
                        size)));
    State idle = provenance.isFinished() ? State.FINISHED : State.STOPPED;
    return new Status(
        Command.of(provenance),
        running ? State.RUNNING : idle,
        List.copyOf(lines),
        running ? NodesFile.read(folder) : List.of());
  }

  /** The same, for scripts. */
  public String toJson() {
    ObjectNode root =
        Json.object()
            .put("format", 1)
            .put("command", command.toString())
            .put("state", state.toString());
    ArrayNode list = root.putArray("cases");
    cases.forEach(
        line ->
            list.addObject()
                .put("name", line.name)
                .put("finished", line.finished)
                .put("failed", line.failed)
                .put("total", line.total));
    addNodes(root, nodes);
    return Json.pretty(root);
  }

  static void addNodes(ObjectNode root, List<NodeStatus> nodes) {
    ArrayNode list = root.putArray("nodes");
    nodes.forEach(
        node ->
            list.addObject()
                .put("name", node.name())
                .put("finished", node.finished())
                .put("perMinute", node.perMinute()));
  }

  private static Map<Integer, Long> byCase(Set<Key> keys) {
    return keys.stream().collect(Collectors.groupingBy(Key::caseIndex, Collectors.counting()));
  }
}
