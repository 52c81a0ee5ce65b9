package org.coeval.api;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.coeval.catalogue.Catalogue;
import org.coeval.catalogue.CatalogueOptions;
import org.coeval.catalogue.CatalogueReader;
import org.coeval.input.InputException;
import org.coeval.isochrone.IsochroneGrid;
import org.coeval.isochrone.IsochroneSet;
import org.coeval.isochrone.Sha256;
import org.coeval.isochrone.store.GridContent;
import org.coeval.photometry.Band;
import org.coeval.population.CompletenessTable;
import org.coeval.result.RunFolder;

/**
 * A run's inputs, each in a named slot. A new run reads them from the user's files and keeps copies
 * under {@code inputs/}; a resumed one reads those copies. Grids are not copied, but held to their
 * hash.
 */
final class InputStore {
  private final Home home;
  private final Optional<Copies> resumed;
  private final Map<String, byte[]> sentGrids;
  private final SortedMap<String, String> hashes;
  private final Map<String, byte[]> copies = new HashMap<>();
  private final Map<Object, String> hashByRequest = new HashMap<>();
  private final Map<String, Catalogue> catalogues = new HashMap<>();
  private final Map<String, IsochroneGrid> grids = new LinkedHashMap<>();
  private final Map<List<?>, IsochroneSet> sets = new HashMap<>();

  /** Where the copies are. */
  @FunctionalInterface
  private interface Copies {
    byte[] get(String hash) throws IOException;
  }

  private InputStore(
      Home home,
      Optional<Copies> resumed,
      Map<String, byte[]> sentGrids,
      SortedMap<String, String> hashes) {
    this.home = home;
    this.resumed = resumed;
    this.sentGrids = sentGrids;
    this.hashes = hashes;
  }

  static InputStore fresh(Home home) {
    return new InputStore(home, Optional.empty(), Map.of(), new TreeMap<>());
  }

  static InputStore of(Home home, RunFolder folder, SortedMap<String, String> hashes) {
    return new InputStore(home, Optional.of(hash -> copyIn(folder, hash)), Map.of(), hashes);
  }

  /** On a worker, from the {@link #pieces} that it has been sent and has checked. */
  static InputStore shipped(
      Home home, Map<String, byte[]> pieces, SortedMap<String, String> hashes) {
    return new InputStore(
        home, Optional.of(hash -> Objects.requireNonNull(pieces.get(hash))), pieces, hashes);
  }

  /** The bytes of every input, once they have been saved in {@code folder}. */
  List<byte[]> pieces(RunFolder folder) throws IOException {
    List<byte[]> pieces = new ArrayList<>();
    SortedSet<String> others = new TreeSet<>(hashes.values());
    for (IsochroneGrid grid : grids.values()) {
      if (others.remove(grid.checksum())) {
        GridContent.of(grid).ifPresent(pieces::add);
      }
    }
    for (String hash : others) {
      pieces.add(copyIn(folder, hash));
    }
    return pieces;
  }

  /** The SHA-256 of what each slot holds. */
  SortedMap<String, String> hashes() {
    return Collections.unmodifiableSortedMap(hashes);
  }

  /** The grids that were opened. */
  Collection<IsochroneGrid> grids() {
    return grids.values();
  }

  IsochroneGrid grid(String slot, String nameOrPath) {
    IsochroneGrid grid = grids.computeIfAbsent(nameOrPath, name -> open(slot, name));
    String expected = hashes.computeIfAbsent(slot, unknown -> grid.checksum());
    if (!grid.checksum().equals(expected)) {
      throw new InputException(
          "the grid %s has changed since the run began (its SHA-256 was %.12s and is %.12s). Put"
              + " the old one back, or start a new run.",
          nameOrPath, expected, grid.checksum());
    }
    return grid;
  }

  /** Cases that use the same isochrones share them. */
  IsochroneSet select(IsochroneGrid grid, OptionalDouble alpha, List<Band> bands) {
    return sets.computeIfAbsent(
        List.of(grid.checksum(), alpha, bands), key -> grid.select(alpha, bands));
  }

  Catalogue catalogue(String slot, Path file, CatalogueOptions options) throws IOException {
    String hash = resumed.isPresent() ? hashOf(slot) : hashByRequest.get(List.of(file, options));
    if (hash == null) {
      Catalogue read = CatalogueReader.read(file, options);
      hash = keep(StoredCatalogue.encode(read));
      hashByRequest.put(List.of(file, options), hash);
      catalogues.putIfAbsent(hash, read);
    }
    hashes.put(slot, hash);
    Catalogue catalogue = catalogues.get(hash);
    if (catalogue == null) {
      catalogue = StoredCatalogue.decode(resumed.orElseThrow().get(hash));
      catalogues.put(hash, catalogue);
    }
    return catalogue;
  }

  CompletenessTable completeness(String slot, Path file) throws IOException {
    if (resumed.isPresent()) {
      return CompletenessFile.parse(file, resumed.get().get(hashOf(slot)));
    }
    byte[] bytes = CompletenessFile.load(file);
    hashes.put(slot, keep(bytes));
    return CompletenessFile.parse(file, bytes);
  }

  /** Writes the copies, and lets go of them. */
  void save(RunFolder folder) throws IOException {
    for (Map.Entry<String, byte[]> copy : copies.entrySet()) {
      folder.writeBytes("inputs/" + copy.getKey(), copy.getValue());
    }
    copies.clear();
  }

  private IsochroneGrid open(String slot, String nameOrPath) {
    byte[] sent = sentGrids.get(hashes.getOrDefault(slot, ""));
    try {
      return sent == null ? home.grids().open(nameOrPath) : GridContent.read(sent);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String keep(byte[] bytes) {
    String hash = Sha256.of(bytes);
    copies.put(hash, bytes);
    return hash;
  }

  private String hashOf(String slot) {
    String hash = hashes.get(slot);
    if (hash == null || !hash.matches("[0-9a-f]{64}")) {
      throw new InputException(
          "provenance.json has no hash for %s, so the run cannot be trusted.", slot);
    }
    return hash;
  }

  private static byte[] copyIn(RunFolder folder, String hash) throws IOException {
    Path file = folder.path().resolve("inputs").resolve(hash);
    byte[] bytes = Files.isRegularFile(file) ? Files.readAllBytes(file) : new byte[0];
    if (!Sha256.of(bytes).equals(hash)) {
      throw new InputException(
          "%s, the run's copy of an input, is missing or damaged. Start a new run.", file);
    }
    return bytes;
  }
}
