package org.coeval.run;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import org.coeval.input.Choices;
import org.coeval.input.InputException;
import org.coeval.input.Sha256;
import org.coeval.isochrone.IsochroneGrid;
import org.coeval.likelihood.Kernels;
import org.coeval.result.Json;
import org.coeval.result.RunFolder;

/**
 * {@code provenance.json}: what ran, on what, where and when. It is written last of a run's start.
 */
public final class Provenance {
  private static final String FILE = "provenance.json";

  private final ObjectNode root;

  private Provenance(ObjectNode root) {
    this.root = root;
  }

  /** Coeval's version, as its jar gives it. */
  public static String version() {
    return Objects.requireNonNullElse(
        Provenance.class.getPackage().getImplementationVersion(), "development");
  }

  static Provenance of(Plan plan) {
    ObjectNode root =
        Json.object().put("format", RunFolder.FORMAT).put("command", plan.command.toString());
    ArrayNode grids = root.putArray("grids");
    for (IsochroneGrid grid : plan.store.grids()) {
      ObjectNode node =
          grids.addObject().put("family", grid.family()).put("sha256", grid.checksum());
      grid.citations().forEach(node.putArray("citations")::add);
    }
    plan.store.hashes().forEach(root.putObject("inputs")::put);
    return new Provenance(root);
  }

  static Provenance read(RunFolder folder) throws IOException {
    Path file = folder.path().resolve(FILE);
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          "%s has no %s: it is not a run folder, or its run never began.", folder.path(), FILE);
    }
    ObjectNode root = Json.read(file);
    if (root.path("format").asInt() != RunFolder.FORMAT) {
      throw new InputException(
          "%s has format %s, which this version of Coeval cannot read.", file, root.path("format"));
    }
    return new Provenance(root);
  }

  Command command() {
    return Choices.named(
        "command in " + FILE, root.path("command").asText(), List.of(Command.values()));
  }

  SortedMap<String, String> inputs() {
    return Json.texts(root.path("inputs"));
  }

  /** The size of each case, in inversions, by name. */
  Map<String, Long> sizes() {
    Map<String, Long> sizes = new LinkedHashMap<>();
    root.path("cases")
        .forEach(one -> sizes.put(one.path("name").asText(), one.path("inversions").asLong()));
    return sizes;
  }

  boolean isFinished() {
    return root.has("finished");
  }

  /** Whether {@code run.conf} is as Coeval last wrote it. */
  boolean vouchesFor(byte[] settings) {
    String hash = Sha256.of(settings);
    return root.path("starts").findValuesAsText("settings").contains(hash);
  }

  /** Records that the run starts, or starts again, with these settings. */
  void markStarted(Plan plan, byte[] settings) {
    root.remove("finished");
    ArrayNode cases = root.putArray("cases");
    plan.cases.forEach(
        one ->
            cases.addObject().put("name", one.name().full()).put("inversions", one.work().size()));
    root.withArrayProperty("starts")
        .addObject()
        .put("time", Instant.now().toString())
        .put("version", version())
        .put("settings", Sha256.of(settings))
        .put("system", System.getProperty("os.name") + " " + System.getProperty("os.arch"))
        .put("java", Runtime.version().toString())
        .put("threads", plan.running.threads())
        .put("kernel", Kernels.vectorised() ? "vector" : "scalar");
  }

  void markFinished() {
    root.put("finished", Instant.now().toString());
  }

  void write(RunFolder folder) throws IOException {
    folder.write(FILE, out -> out.write(Json.pretty(root)));
  }
}
