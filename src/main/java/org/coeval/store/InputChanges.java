package org.coeval.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Compares a command's inputs with a stored run's. Stars are compared one by one where their hashes
 * differ, since an earlier release stored the same stars in other bytes.
 */
public final class InputChanges {
  private InputChanges() {}

  /**
   * An input that is not the run's.
   *
   * @param slot its place in the stores
   * @param words how it differs
   */
  public record Change(String slot, String words) {}

  /** {@code given} is of a new run and is not saved, and {@code stored} is that of the folder. */
  public static List<Change> between(InputStore given, InputStore stored, RunFolder folder)
      throws IOException {
    SortedSet<String> slots = new TreeSet<>(given.hashes().keySet());
    slots.addAll(stored.hashes().keySet());
    List<Change> changes = new ArrayList<>();
    for (String slot : slots) {
      if (!Objects.equals(given.hashes().get(slot), stored.hashes().get(slot))) {
        inSlot(slot, given, stored, folder).forEach(words -> changes.add(new Change(slot, words)));
      }
    }
    return changes;
  }

  private static List<String> inSlot(
      String slot, InputStore given, InputStore stored, RunFolder folder) throws IOException {
    String key = slot.replaceFirst("^.*?((simulate\\.)?[^.]+)$", "$1");
    if (!given.hashes().containsKey(slot)) {
      return List.of(key + " was given, and now is not");
    }
    if (!stored.hashes().containsKey(slot)) {
      return List.of(key + " was not given");
    }
    if (slot.equals(ClusterPack.SLOT)) {
      return inClusters(given.clusters().orElseThrow(), ClusterPack.of(folder, stored));
    }
    if (!key.endsWith("catalogue")) {
      return List.of(key + " has other content");
    }
    return StoredCatalogue.holds(stored.bytes(slot), StoredCatalogue.decode(given.bytes(slot)))
        ? List.of()
        : List.of(key + " gives other stars");
  }

  private static List<String> inClusters(ClusterPack given, ClusterPack stored) throws IOException {
    List<String> changes = new ArrayList<>();
    missing(stored, given).forEach(name -> changes.add("the cluster " + name + " is gone"));
    missing(given, stored).forEach(name -> changes.add("the cluster " + name + " is new"));
    if (!changes.isEmpty()) {
      return changes;
    }
    for (int index = 0; index < given.entries().size(); index++) {
      ClusterPack.Entry now = given.entries().get(index);
      ClusterPack.Entry before = stored.entries().get(index);
      if (!now.priors().equals(before.priors())) {
        changes.add("the cluster " + now.name() + " has other priors");
      } else if (!now.hash().equals(before.hash())
          && !StoredCluster.holdsStarsOf(
              stored.bytes(index), StoredCluster.decode(given.bytes(index)))) {
        changes.add("the cluster " + now.name() + " has other stars");
      }
    }
    if (!given.unmatched().equals(stored.unmatched())) {
      changes.add("priors has other rows that match no cluster");
    }
    return changes;
  }

  private static SortedSet<String> missing(ClusterPack those, ClusterPack from) {
    SortedSet<String> names = new TreeSet<>();
    those.entries().forEach(one -> names.add(one.name()));
    from.entries().forEach(one -> names.remove(one.name()));
    return names;
  }
}
