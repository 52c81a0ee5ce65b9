package org.coeval.store;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import org.coeval.files.Sha256;
import org.coeval.input.InputException;
import org.coeval.isochrone.IsochroneGrid;
import org.coeval.likelihood.kernel.Kernels;

/**
 * {@code provenance.json}: what ran, on what, where and when. It is written last of a run's start.
 */
public final class Provenance {
  static final String FILE = "provenance.json";

  private final ObjectNode root;

  private Provenance(ObjectNode root) {
    this.root = root;
  }

  /** Coeval's version, as its jar gives it. */
  public static String version() {
    return Objects.requireNonNullElse(
        Provenance.class.getPackage().getImplementationVersion(), "development");
  }

  public static Provenance of(String command, InputStore store) {
    ObjectNode root = Json.object().put("format", RunFolder.FORMAT).put("command", command);
    ArrayNode grids = root.putArray("grids");
    for (IsochroneGrid grid : store.grids()) {
      ObjectNode node =
          grids.addObject().put("family", grid.family()).put("sha256", grid.checksum());
      grid.citations().forEach(node.putArray("citations")::add);
    }
    store.hashes().forEach(root.putObject("inputs")::put);
    return new Provenance(root);
  }

  public static Provenance read(RunFolder folder) throws IOException {
    Path file = folder.path().resolve(FILE);
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          "%s has no %s, so its run never began. Give the command that started it again.",
          folder.path(), FILE);
    }
    ObjectNode root = Json.read(file);
    if (root.path("format").asInt() < 1 || root.path("format").asInt() > RunFolder.FORMAT) {
      throw new InputException(
          "%s has format %s, which this version of Coeval cannot read.", file, root.path("format"));
    }
    return new Provenance(root);
  }

  public String command() {
    return root.path("command").asText();
  }

  public SortedMap<String, String> inputs() {
    return Json.texts(root.path("inputs"));
  }

  /** The size of each case, in fits, by name. */
  public Map<String, Long> sizes() {
    Map<String, Long> sizes = new LinkedHashMap<>();
    root.path("cases")
        .forEach(one -> sizes.put(one.path("name").asText(), one.path("inversions").asLong()));
    return sizes;
  }

  public boolean isFinished() {
    return root.has("finished");
  }

  /** Whether {@code run.conf} is as Coeval last wrote it. */
  public boolean vouchesFor(byte[] settings) {
    String hash = Sha256.of(settings);
    return root.path("starts").findValuesAsText("settings").contains(hash);
  }

  /** Records that the run starts, or starts again, with these settings. */
  public void markStarted(Map<String, Long> sizes, byte[] settings, int threads) {
    root.remove("finished");
    ArrayNode cases = root.putArray("cases");
    sizes.forEach((name, size) -> cases.addObject().put("name", name).put("inversions", size));
    root.withArrayProperty("starts")
        .addObject()
        .put("time", Instant.now().toString())
        .put("version", version())
        .put("settings", Sha256.of(settings))
        .put("system", System.getProperty("os.name") + " " + System.getProperty("os.arch"))
        .put("java", Runtime.version().toString())
        .put("threads", threads)
        .put("kernel", Kernels.vectorised() ? "vector" : "scalar");
  }

  public void markFinished() {
    root.put("finished", Instant.now().toString());
  }

  public void write(RunFolder folder) throws IOException {
    folder.write(FILE, out -> out.write(Json.pretty(root)));
  }
}
