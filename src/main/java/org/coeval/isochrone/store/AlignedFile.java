package org.coeval.isochrone.store;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.coeval.input.InputException;
import org.coeval.input.Warning;
import org.coeval.isochrone.AlignedIsochrone;
import org.coeval.isochrone.Composition;
import org.coeval.isochrone.format.IsochroneTables;
import org.coeval.isochrone.format.Physics;
import org.coeval.isochrone.format.PublishedIsochrone;
import org.coeval.photometry.Band;

/**
 * One file's isochrones, aligned.
 *
 * @param unaligned the ages in Gyr that could not be
 */
record AlignedFile(String name, List<Entry> entries, List<Double> unaligned, List<Warning> doubts) {
  private static final String DOUBT = "isochrone-band-doubtful";

  /** Grids keep their warnings as text, so this wording must not change. */
  private static final String SPIKE = "band %s has a spike. Distrust fits in that band.";

  /** Whether a grid's warning is one of the {@code doubts}, and is of this band. */
  static boolean isDoubt(Warning warning, Band band) {
    return warning.code().equals(DOUBT)
        && warning.message().endsWith(String.format(Locale.ROOT, SPIKE, band));
  }

  /** An isochrone and where it belongs. */
  record Entry(
      String file,
      Physics physics,
      String system,
      Composition composition,
      List<Band> bands,
      AlignedIsochrone isochrone) {}

  /** {@code correction} gives an isochrone its final bands, or leaves it out. */
  static AlignedFile read(
      IsochroneTables tables,
      Function<PublishedIsochrone, Optional<PublishedIsochrone>> correction,
      ImportRules rules,
      String name,
      InputStream bytes)
      throws IOException {
    List<Entry> entries = new ArrayList<>();
    List<Double> unaligned = new ArrayList<>();
    Map<Band, Long> spikes = new LinkedHashMap<>();
    Consumer<PublishedIsochrone> align =
        published ->
            rules
                .aligner()
                .align(name, published, spikes::putIfAbsent)
                .ifPresentOrElse(
                    aligned ->
                        entries.add(
                            new Entry(
                                name,
                                published.physics(),
                                published.system(),
                                published.composition(),
                                published.columns(),
                                aligned)),
                    () -> unaligned.add(published.age()));
    tables.read(name, bytes, published -> correction.apply(published).ifPresent(align));
    // With nothing unaligned, the correction left everything out, and says so itself.
    if (entries.isEmpty() && !unaligned.isEmpty()) {
      throw new InputException(
          "%s has no isochrone that runs from the main sequence to the tip of the giant branch.",
          name);
    }
    List<Warning> doubts = new ArrayList<>();
    spikes.forEach(
        (band, line) -> doubts.add(Warning.of(DOUBT, "%s, line %d: " + SPIKE, name, line, band)));
    return new AlignedFile(name, entries, unaligned, doubts);
  }
}
