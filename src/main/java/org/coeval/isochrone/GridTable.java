package org.coeval.isochrone;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.coeval.numeric.Interval;
import org.coeval.photometry.Band;
import org.coeval.photometry.StellarExtinction;

/**
 * The content of a grid made from published tables.
 *
 * @param format see {@link IsochroneGrid#format}
 * @param system see {@link IsochroneGrid#system}
 * @param bands the names of the isochrones' rows, those of the extinction included
 * @param sequences ordered by [α/Fe] and then by [Fe/H]
 */
public record GridTable(
    int format,
    Family family,
    Optional<String> system,
    List<Band> bands,
    StellarExtinction extinction,
    Landmarks landmarks,
    List<AgeSequence> sequences) {
  /** The range of the published [α/Fe]. */
  public Interval alphas() {
    return new Interval(
        sequences.get(0).composition().alpha(),
        sequences.get(sequences.size() - 1).composition().alpha());
  }

  /** The set at an [α/Fe] within {@link #alphas}, in some of the table's bands. */
  public IsochroneSet select(double alpha, List<Band> wanted) {
    double below = publishedAlphas().filter(value -> value <= alpha).max().orElseThrow();
    double above = publishedAlphas().filter(value -> value >= alpha).min().orElseThrow();
    return below == above
        ? published(below, wanted)
        : new AlphaBlend(published(below, wanted), published(above, wanted), alpha).set();
  }

  /** This table with other isochrones. */
  public GridTable with(Landmarks marks, List<AgeSequence> others) {
    return new GridTable(format, family, system, bands, extinction, marks, others);
  }

  /** This table, whose rows include those of this extinction. */
  public GridTable with(StellarExtinction own) {
    return new GridTable(
        own.sun().isEmpty() ? format : IsochroneGrid.FORMAT,
        family,
        system,
        bands,
        own,
        landmarks,
        sequences);
  }

  /** This table with other names for its bands. */
  public GridTable withBands(List<Band> names) {
    return new GridTable(format, family, system, names, extinction, landmarks, sequences);
  }

  private DoubleStream publishedAlphas() {
    return sequences.stream().mapToDouble(sequence -> sequence.composition().alpha());
  }

  private InterpolatedSet published(double alpha, List<Band> wanted) {
    return new InterpolatedSet(
        wanted,
        landmarks,
        sequences.stream()
            .filter(sequence -> sequence.composition().alpha() == alpha)
            .map(sequence -> sequence.inBands(bands, wanted))
            .toList());
  }
}
