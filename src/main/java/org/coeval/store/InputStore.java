package org.coeval.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.coeval.catalogue.Catalogue;
import org.coeval.catalogue.CatalogueOptions;
import org.coeval.catalogue.CatalogueReader;
import org.coeval.catalogue.CompletenessFile;
import org.coeval.edition.Edition;
import org.coeval.files.Sha256;
import org.coeval.input.InputException;
import org.coeval.input.SmallText;
import org.coeval.isochrone.IsochroneGrid;
import org.coeval.isochrone.IsochroneSet;
import org.coeval.isochrone.sequence.ObservedSequence;
import org.coeval.isochrone.store.GridContent;
import org.coeval.isochrone.store.GridLibrary;
import org.coeval.isochrone.store.ImportRules;
import org.coeval.photometry.Band;
import org.coeval.photometry.CompletenessTable;

/**
 * A run's inputs, each in a named slot and known by its hash. A new run reads them from the user's
 * files and keeps copies under {@code inputs/}. A resumed run reads those copies, and a worker the
 * ones it was sent. Grids are sent but not copied; a folder only holds them to their hash.
 */
public final class InputStore {
  static final String FOLDER = "inputs";

  private final GridLibrary library;
  private final Copies stored;
  private final boolean isNew;
  private final SortedMap<String, String> hashes;
  private final Map<String, byte[]> unsaved = new HashMap<>();
  private final Map<List<?>, String> hashByRequest = new HashMap<>();
  private final Map<String, Catalogue> catalogues = new HashMap<>();
  private final Map<String, IsochroneGrid> grids = new LinkedHashMap<>();
  private final IdentityHashMap<IsochroneGrid, IsochroneGrid> checked = new IdentityHashMap<>();
  private final Map<List<?>, IsochroneSet> sets = new HashMap<>();
  private Optional<ClusterPack> clusters = Optional.empty();

  /** Checked copies of inputs, by hash. */
  @FunctionalInterface
  private interface Copies {
    Optional<byte[]> find(String hash) throws IOException;
  }

  private InputStore(
      GridLibrary library, Copies stored, boolean isNew, SortedMap<String, String> hashes) {
    this.library = library;
    this.stored = stored;
    this.isNew = isNew;
    this.hashes = hashes;
  }

  public static InputStore fresh(GridLibrary library) {
    return new InputStore(library, hash -> Optional.empty(), true, new TreeMap<>());
  }

  /** For a new run whose settings name a grid that is open already. */
  public static InputStore holding(GridLibrary library, String name, IsochroneGrid grid) {
    InputStore store = fresh(library);
    store.grids.put(name, grid);
    return store;
  }

  public boolean isImported(String grid) {
    return library.isImported(grid);
  }

  public static InputStore of(
      GridLibrary library, RunFolder folder, SortedMap<String, String> hashes) {
    return new InputStore(library, hash -> copyIn(folder, hash), false, hashes);
  }

  /** The inputs of the run in a folder. Grids that are open here are not opened again. */
  public InputStore storedIn(RunFolder folder, SortedMap<String, String> storedHashes) {
    InputStore store = of(library, folder, storedHashes);
    store.grids.putAll(grids);
    return store;
  }

  /** On a worker, from the {@link #pieces} that it has been sent and has checked. */
  public static InputStore shipped(
      GridLibrary library, Map<String, byte[]> pieces, SortedMap<String, String> hashes) {
    return new InputStore(library, hash -> Optional.ofNullable(pieces.get(hash)), false, hashes);
  }

  /** The bytes of every input that a worker needs, once they have been saved in {@code folder}. */
  public List<byte[]> pieces(RunFolder folder) throws IOException {
    List<byte[]> pieces = new ArrayList<>();
    SortedSet<String> others = new TreeSet<>(hashes.values());
    for (IsochroneGrid grid : grids.values()) {
      if (others.remove(grid.checksum())) {
        GridContent.of(grid).ifPresent(pieces::add);
      }
    }
    others.remove(hashes.getOrDefault(ClusterPack.SLOT, ""));
    for (String hash : others) {
      pieces.add(copyIn(folder, hash).orElseThrow(() -> lost(hash)));
    }
    return pieces;
  }

  /** The SHA-256 of what each slot holds. */
  public SortedMap<String, String> hashes() {
    return Collections.unmodifiableSortedMap(hashes);
  }

  /** The grids that were opened. */
  public Collection<IsochroneGrid> grids() {
    return grids.values();
  }

  /** Published tables that are read in place are read by these rules. */
  public IsochroneGrid grid(String slot, String nameOrPath, ImportRules rules) {
    IsochroneGrid grid = grids.computeIfAbsent(nameOrPath, name -> open(slot, name, rules));
    String expected = hashes.computeIfAbsent(slot, unknown -> grid.checksum());
    if (!grid.checksum().equals(expected)) {
      throw new InputException(
          "the grid %s has changed since the run began (its SHA-256 was %.12s and is %.12s). Put"
              + " the old one back, or start a new run.",
          nameOrPath, expected, grid.checksum());
    }
    return grid;
  }

  /** Takes stars that have been read already. */
  public void hold(String slot, Catalogue catalogue) throws IOException {
    String hash = keep(StoredCatalogue.encode(catalogue));
    catalogues.putIfAbsent(hash, catalogue);
    hashes.put(slot, hash);
  }

  void hold(ClusterPack pack, byte[] index) {
    clusters = Optional.of(pack);
    hold(ClusterPack.SLOT, index);
  }

  /** Those of a new survey. */
  Optional<ClusterPack> clusters() {
    return clusters;
  }

  private void hold(String slot, byte[] bytes) {
    hashes.put(slot, keep(bytes));
  }

  /**
   * An open grid as the run's edition fits with it. A campaign's cases share that check, which
   * reads every isochrone.
   */
  public IsochroneGrid checked(IsochroneGrid grid, Edition edition) {
    return checked.computeIfAbsent(grid, edition::checked);
  }

  /** Cases that use the same isochrones share them. */
  public IsochroneSet select(IsochroneGrid grid, OptionalDouble alpha, List<Band> bands) {
    return sets.computeIfAbsent(
        List.of(grid.checksum(), alpha, bands), key -> grid.select(alpha, bands));
  }

  public Catalogue catalogue(String slot, Path file, CatalogueOptions options) throws IOException {
    if (isNew && !hashes.containsKey(slot)) {
      List<?> request = List.of(file, options);
      if (!hashByRequest.containsKey(request)) {
        hold(slot, CatalogueReader.read(file, options));
      }
      hashes.put(slot, hashByRequest.computeIfAbsent(request, first -> hashOf(slot)));
    }
    Catalogue catalogue = catalogues.get(hashOf(slot));
    if (catalogue == null) {
      catalogue = StoredCatalogue.decode(bytes(slot));
      catalogues.put(hashOf(slot), catalogue);
    }
    return catalogue;
  }

  public CompletenessTable completeness(String slot, Path file) throws IOException {
    return CompletenessFile.parse(file, small(slot, () -> CompletenessFile.load(file)));
  }

  public ObservedSequence sequence(String slot, Path file) throws IOException {
    List<String> lines =
        SmallText.lines(file, small(slot, () -> SmallText.load(file, "sequence", 1)));
    try {
      return ObservedSequence.parse(lines);
    } catch (InputException e) {
      throw new InputException("%s: %s", file, e.getMessage()).causedBy(e);
    }
  }

  /** A file that is kept as it is. */
  private byte[] small(String slot, Supplier<byte[]> file) throws IOException {
    byte[] bytes = isNew ? file.get() : bytes(slot);
    if (isNew) {
      hold(slot, bytes);
    }
    return bytes;
  }

  /** Writes the copies, and lets go of them. */
  public void save(RunFolder folder) throws IOException {
    for (Map.Entry<String, byte[]> copy : unsaved.entrySet()) {
      folder.writeBytes(FOLDER + "/" + copy.getKey(), copy.getValue());
    }
    unsaved.clear();
  }

  /** Lets go of the copies without writing them. */
  public void discard() throws IOException {
    unsaved.clear();
    catalogues.clear();
    if (clusters.isPresent()) {
      clusters.get().discard();
    }
  }

  private IsochroneGrid open(String slot, String nameOrPath, ImportRules rules) {
    try {
      Optional<byte[]> sent = isNew ? Optional.empty() : stored.find(hashOf(slot));
      return sent.isEmpty() ? library.open(nameOrPath, rules) : GridContent.read(sent.get());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String keep(byte[] bytes) {
    String hash = Sha256.of(bytes);
    unsaved.put(hash, bytes);
    return hash;
  }

  byte[] bytes(String slot) throws IOException {
    byte[] held = unsaved.get(hashOf(slot));
    return held != null ? held : stored.find(hashOf(slot)).orElseThrow(() -> lost(hashOf(slot)));
  }

  private String hashOf(String slot) {
    String hash = hashes.get(slot);
    if (hash == null || !hash.matches("[0-9a-f]{64}")) {
      throw new InputException(
          "provenance.json has no hash for %s, so the run cannot be trusted.", slot);
    }
    return hash;
  }

  private static Optional<byte[]> copyIn(RunFolder folder, String hash) throws IOException {
    Path file = folder.path().resolve(FOLDER).resolve(hash);
    return Files.isRegularFile(file)
        ? Optional.of(Files.readAllBytes(file)).filter(bytes -> Sha256.of(bytes).equals(hash))
        : Optional.empty();
  }

  private static InputException lost(String hash) {
    return new InputException(
        "inputs/%s, the run's copy of an input, is missing or damaged. Start a new run.", hash);
  }
}
