package org.coeval.isochrone.store;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.coeval.files.Sha256;
import org.coeval.isochrone.IsochroneGrid;

/** A grid as bytes whose SHA-256 is its checksum, for sending to another machine. */
public final class GridContent {
  private GridContent() {}

  /** Empty for the built-in model, which every machine has. */
  public static Optional<byte[]> of(IsochroneGrid grid) {
    return grid instanceof StoredGrid stored
        ? Optional.of(GridFile.encode(stored.table()))
        : Optional.empty();
  }

  /** The inverse of {@link #of}, for bytes whose hash has been checked. */
  public static IsochroneGrid read(byte[] content) throws IOException {
    return new StoredGrid(GridFile.decode(content), Sha256.of(content), List.of());
  }
}
