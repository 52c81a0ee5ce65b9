package org.coeval.isochrone;

import java.util.List;
import org.coeval.numeric.Interval;
import org.coeval.photometry.Band;

/** The isochrones of one composition, from the youngest to the oldest. */
public record AgeSequence(Composition composition, List<AlignedIsochrone> isochrones) {
  /** In Gyr. */
  public Interval ages() {
    return new Interval(isochrones.get(0).age(), isochrones.get(isochrones.size() - 1).age());
  }

  /** This sequence without the points beyond the tip. */
  public AgeSequence toTip(Landmarks landmarks) {
    return new AgeSequence(
        composition, isochrones.stream().map(node -> node.toTip(landmarks)).toList());
  }

  /** This sequence, which has the bands {@code own}, in the bands {@code wanted}. */
  public AgeSequence inBands(List<Band> own, List<Band> wanted) {
    return new AgeSequence(
        composition, isochrones.stream().map(node -> node.inBands(own, wanted)).toList());
  }
}
