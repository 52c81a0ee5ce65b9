package org.coeval.store;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.coeval.catalogue.Catalogue;
import org.coeval.files.BinaryText;
import org.coeval.input.InputException;

/**
 * One cluster of a survey: all that a worker needs of it, beside the shared settings.
 *
 * @param settings its own, such as {@code prior.feh}
 * @param stars empty if its rows give none
 * @param fault why they do not
 */
public record StoredCluster(
    SortedMap<String, String> settings, Optional<Catalogue> stars, String fault) {
  private static final String MAGIC = "coeval-cluster";
  private static final int FORMAT = 1;

  byte[] encode() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeUTF(MAGIC);
    out.writeInt(FORMAT);
    out.writeInt(settings.size());
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      BinaryText.write(out, setting.getKey());
      BinaryText.write(out, setting.getValue());
    }
    BinaryText.write(out, fault);
    if (stars.isPresent()) {
      out.write(StoredCatalogue.encode(stars.get()));
    }
    return bytes.toByteArray();
  }

  /** For bytes whose hash has been checked. */
  public static StoredCluster decode(byte[] bytes) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
    SortedMap<String, String> settings = readSettings(in);
    String fault = BinaryText.read(in);
    byte[] rest = in.readAllBytes();
    return new StoredCluster(
        settings,
        rest.length == 0 ? Optional.empty() : Optional.of(StoredCatalogue.decode(rest)),
        fault);
  }

  /** Whether the bytes hold this cluster's stars, or hold none where it has none. */
  static boolean holdsStarsOf(byte[] bytes, StoredCluster given) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
    readSettings(in);
    BinaryText.read(in);
    byte[] stars = in.readAllBytes();
    return given.stars.isEmpty()
        ? stars.length == 0
        : stars.length > 0 && StoredCatalogue.holds(stars, given.stars.get());
  }

  private static SortedMap<String, String> readSettings(DataInputStream in) throws IOException {
    if (!in.readUTF().equals(MAGIC) || in.readInt() > FORMAT) {
      throw new InputException(
          "the survey's clusters were stored by a later version of Coeval. Use that version.");
    }
    SortedMap<String, String> settings = new TreeMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      settings.put(BinaryText.read(in), BinaryText.read(in));
    }
    return settings;
  }
}
