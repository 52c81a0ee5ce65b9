package org.coeval.isochrone.store;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.coeval.isochrone.AlignedIsochrone;
import org.coeval.isochrone.Landmarks;
import org.coeval.isochrone.align.Branches;
import org.coeval.isochrone.align.TipAligner;
import org.coeval.isochrone.align.WholeAligner;
import org.coeval.isochrone.format.PublishedIsochrone;
import org.coeval.photometry.Band;

/** How published isochrones become the nodes of a grid of one format. */
record Alignment(int format) {
  Landmarks landmarks() {
    return format == 1 ? TipAligner.LANDMARKS : WholeAligner.LANDMARKS;
  }

  Optional<AlignedIsochrone> align(
      String file, PublishedIsochrone published, BiConsumer<Band, Long> doubts) {
    return format == 1
        ? TipAligner.align(file, published, doubts)
        : WholeAligner.align(file, published, Branches.of(published.rows()), doubts);
  }
}
