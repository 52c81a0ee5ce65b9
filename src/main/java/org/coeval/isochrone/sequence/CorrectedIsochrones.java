package org.coeval.isochrone.sequence;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.coeval.isochrone.Isochrone;
import org.coeval.isochrone.IsochroneSet;
import org.coeval.isochrone.Landmarks;
import org.coeval.numeric.Interval;
import org.coeval.photometry.Band;
import org.coeval.photometry.Diagram;

/**
 * A grid with its dwarfs moved onto an observed sequence, in one diagram's colour. Along the
 * subgiant branch the shift goes over into that of the hot stars, which is the zero point of the
 * colour. Immutable.
 */
public record CorrectedIsochrones(IsochroneSet published, ColourShifts shifts)
    implements IsochroneSet {
  @Override
  public Isochrone at(double age, double feh) {
    Isochrone own = published.at(age, feh);
    double strength = ColourShifts.strength(feh);
    if (strength == 0) {
      return own;
    }
    Diagram diagram = shifts.diagram();
    // The vertical band stays as it is.
    boolean movesRed = diagram.magnitude().equals(diagram.colour().blue());
    int moved = bands().indexOf(movesRed ? diagram.colour().red() : diagram.colour().blue());
    double[][] magnitudes = new double[bands().size()][];
    Arrays.setAll(
        magnitudes, band -> band == moved ? own.magnitudes(band).clone() : own.magnitudes(band));
    int turnOff = landmarks().turnOff();
    int base = landmarks().giantBase();
    double[] blue = own.magnitudes(bands().indexOf(diagram.colour().blue()));
    double[] red = own.magnitudes(bands().indexOf(diagram.colour().red()));
    DoubleBinaryOperator ofDwarfs = shifts.at(feh);
    double ofGiants = shifts.ofHotStars(feh);
    for (int point = 0; point < magnitudes[moved].length; point++) {
      double kept = point <= turnOff ? 1 : Math.max(0, (double) (base - point) / (base - turnOff));
      double shift =
          kept > 0
              ? ofGiants
                  + kept
                      * (ofDwarfs.applyAsDouble(own.masses()[point], blue[point] - red[point])
                          - ofGiants)
              : ofGiants;
      magnitudes[moved][point] += movesRed ? -shift : shift;
    }
    return new Isochrone(own.masses(), magnitudes, strength);
  }

  @Override
  public IsochroneSet every(int stride) {
    return stride == 1 ? this : new CorrectedIsochrones(published.every(stride), shifts);
  }

  @Override
  public List<Band> bands() {
    return published.bands();
  }

  @Override
  public double alpha() {
    return published.alpha();
  }

  @Override
  public Interval ages() {
    return published.ages();
  }

  @Override
  public Interval metallicities() {
    return published.metallicities();
  }

  @Override
  public Landmarks landmarks() {
    return published.landmarks();
  }

  @Override
  public double logZ(double feh) {
    return published.logZ(feh);
  }

  @Override
  public double feh(double logZ) {
    return published.feh(logZ);
  }
}
