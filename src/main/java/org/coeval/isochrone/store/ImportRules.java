package org.coeval.isochrone.store;

import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.coeval.isochrone.AlignedIsochrone;
import org.coeval.isochrone.IsochroneGrid;
import org.coeval.isochrone.Landmarks;
import org.coeval.isochrone.align.Branches;
import org.coeval.isochrone.align.WholeAligner;
import org.coeval.isochrone.format.PublishedIsochrone;
import org.coeval.isochrone.format.ReadingRule;
import org.coeval.photometry.Band;

/**
 * How published tables become a grid. A stored run holds the grid's checksum, so it reads its
 * tables by the rules that it began with.
 *
 * @param format of the grid's file
 * @param landmarks those of the aligner's isochrones
 * @param recordsSystem whether the grid names its photometric system
 */
public record ImportRules(
    int format,
    Set<ReadingRule> reading,
    Aligner aligner,
    Landmarks landmarks,
    boolean recordsSystem) {
  /** For whole isochrones, from the pre-main sequence to helium burning. */
  public static final ImportRules WHOLE =
      new ImportRules(
          2,
          Set.of(
              ReadingRule.BANDS_BY_SYSTEM,
              ReadingRule.MODEL_VARIANTS,
              ReadingRule.CLOSING_LINE,
              ReadingRule.EXTINCTION_WITH_RV),
          (file, published, doubts) ->
              WholeAligner.align(file, published, Branches.of(published.rows()), doubts),
          WholeAligner.LANDMARKS,
          true);

  /** Makes a published isochrone a node of a grid. */
  @FunctionalInterface
  public interface Aligner {
    /** Empty if it cannot be aligned. {@code doubts} hears of each line whose band looks wrong. */
    Optional<AlignedIsochrone> align(
        String file, PublishedIsochrone published, BiConsumer<Band, Long> doubts);
  }

  /** Whether a grid is of a later format than these rules make. */
  public boolean predate(IsochroneGrid grid) {
    return grid.format() > format;
  }
}
