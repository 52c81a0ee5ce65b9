package org.coeval.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.coeval.catalogue.ClusterNames;
import org.coeval.files.Scratch;
import org.coeval.files.Sha256;
import org.coeval.files.WholeFile;
import org.coeval.input.InputException;

/**
 * A survey's clusters, end to end in one file, so that only their index is held in memory. The
 * index is one of the run's inputs, and has the hash of each.
 */
public final class ClusterPack {
  /** The index's slot among the inputs. */
  public static final String SLOT = "clusters";

  private static final String FILE = "inputs/clusters";
  private static final int FORMAT = 1;

  private final List<Entry> entries = new ArrayList<>();
  private final List<String> unmatched = new ArrayList<>();

  /** Where the clusters are: in a temporary file until they are saved, and then in the run's. */
  private volatile Source source;

  /**
   * One cluster.
   *
   * @param rows of its table
   * @param diagram empty if it has no stars
   * @param priors its own, in words
   */
  public record Entry(
      String name,
      long rows,
      int stars,
      String diagram,
      String priors,
      Scratch.Extent extent,
      String hash) {}

  private sealed interface Source {}

  private record Unsaved(Scratch scratch) implements Source {}

  private record Saved(Path file) implements Source {}

  private ClusterPack(Source source) {
    this.source = source;
  }

  /** An empty one, to {@link #add} to. */
  public static ClusterPack fresh() throws IOException {
    return new ClusterPack(new Unsaved(new Scratch()));
  }

  public static ClusterPack of(RunFolder folder, InputStore store) throws IOException {
    JsonNode index = Json.parse(new String(store.bytes(SLOT), StandardCharsets.US_ASCII));
    if (index.path("format").asInt() > FORMAT) {
      throw new InputException(
          "this survey was begun by a later version of Coeval. Use that version.");
    }
    ClusterPack pack = new ClusterPack(new Saved(folder.path().resolve(FILE)));
    for (JsonNode one : index.path("clusters")) {
      pack.entries.add(
          new Entry(
              one.path("name").asText(),
              one.path("rows").asLong(),
              one.path("stars").asInt(),
              one.path("diagram").asText(),
              one.path("priors").asText(),
              new Scratch.Extent(one.path("offset").asLong(), one.path("length").asInt()),
              one.path("sha256").asText()));
    }
    index.path("unmatched").forEach(name -> pack.unmatched.add(name.asText()));
    return pack;
  }

  /** Until it is saved. */
  public void add(String name, long rows, StoredCluster cluster) throws IOException {
    byte[] bytes = cluster.encode();
    entries.add(
        new Entry(
            name,
            rows,
            cluster.stars().map(stars -> stars.stars().size()).orElse(0),
            cluster.stars().map(stars -> stars.diagram().toString()).orElse(""),
            cluster.settings().entrySet().stream()
                .map(one -> one.getKey().replaceFirst(".*\\.", "") + "=" + one.getValue())
                .collect(Collectors.joining(" ")),
            ((Unsaved) source).scratch.append(bytes),
            Sha256.of(bytes)));
  }

  /** Puts the clusters in the order of their names, and the index among the inputs. */
  public void seal(List<String> unmatchedPriors, InputStore store) {
    entries.sort(Comparator.comparing(Entry::name, ClusterNames.ORDER));
    unmatched.addAll(unmatchedPriors);
    ObjectNode index = Json.object().put("format", FORMAT);
    ArrayNode list = index.putArray("clusters");
    entries.forEach(
        one ->
            list.addObject()
                .put("name", one.name)
                .put("rows", one.rows)
                .put("stars", one.stars)
                .put("diagram", one.diagram)
                .put("priors", one.priors)
                .put("offset", one.extent.offset())
                .put("length", one.extent.length())
                .put("sha256", one.hash));
    unmatched.forEach(index.putArray("unmatched")::add);
    store.hold(this, Json.compact(index).getBytes(StandardCharsets.US_ASCII));
  }

  public void save(RunFolder folder) throws IOException {
    if (source instanceof Unsaved unsaved) {
      WholeFile.write(folder.path().resolve(FILE), unsaved.scratch.from(0)::transferTo);
      source = new Saved(folder.path().resolve(FILE));
      unsaved.scratch.close();
    }
  }

  /** Frees the temporary file of one that will not be saved. */
  void discard() throws IOException {
    if (source instanceof Unsaved unsaved) {
      unsaved.scratch.close();
    }
  }

  public List<Entry> entries() {
    return Collections.unmodifiableList(entries);
  }

  /** The names in the table of priors that are no cluster's. */
  public List<String> unmatched() {
    return Collections.unmodifiableList(unmatched);
  }

  /** One cluster's checked bytes. Safe between threads. */
  public byte[] bytes(int index) throws IOException {
    Entry entry = entries.get(index);
    if (source instanceof Unsaved unsaved) {
      return unsaved.scratch.read(entry.extent);
    }
    Path file = ((Saved) source).file;
    if (Files.isRegularFile(file)) {
      try (FileChannel channel = FileChannel.open(file)) {
        byte[] bytes = entry.extent.readFrom(channel);
        if (Sha256.of(bytes).equals(entry.hash)) {
          return bytes;
        }
      }
    }
    throw new InputException(
        "%s, the run's copy of its clusters, is missing or damaged. Start a new run.", FILE);
  }
}
