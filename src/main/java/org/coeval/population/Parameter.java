package org.coeval.population;

import java.util.List;
import org.coeval.input.Choices;
import org.coeval.photometry.Interval;

/** Every number that describes a cluster and its photometry, under the name that users type. */
public enum Parameter {
  AGE("age", "Gyr"),
  FEH("feh", "dex"),
  LOGZ("logz", "dex"),
  /** Distance modulus plus extinction, in the diagram's vertical band. */
  OFFSET("offset", "mag"),
  /** Colour excess in the diagram's colour. */
  EXCESS("excess", "mag"),
  EBV("ebv", "mag"),
  MODULUS("modulus", "mag"),
  DISTANCE("distance", "pc"),
  /** The share of systems, at a given primary mass, that have an unresolved companion. */
  BINARIES("binaries", ""),
  /** The share of the window's stars that the isochrone does not describe. */
  FIELD("field", ""),
  /** An error in each band, beyond the quoted ones. */
  SCATTER("scatter", "mag"),
  /** The share of members whose errors are three times wider. */
  WIDE_ERRORS("wide-errors", ""),
  /** The standard deviation of the colour excess from star to star. */
  DIFFERENTIAL_REDDENING("differential-reddening", "mag"),
  /** α in dN/dM ∝ M^-α at 0.75 solar masses; the rest of the mass function tilts with it. */
  IMF_SLOPE("imf-slope", ""),
  /** The share of stars that are found at the window's faint limit. */
  COMPLETENESS("completeness", ""),
  COMPLETENESS_WIDTH("completeness-width", "mag"),
  /** For a catalogue without errors: the error in each band at the window's faint limit. */
  FAINT_ERROR("faint-error", "mag"),
  /** For a catalogue without errors: the magnitudes over which the errors grow by a factor e. */
  ERROR_GROWTH("error-growth", "mag"),
  /** The error of the isochrones' ages, as a share. */
  AGE_SCALE("age-scale", ""),
  /** The error of all their magnitudes. */
  ZERO_POINT("zero-point", "mag"),
  /** A further error of the magnitudes, from the base of the giant branch on. */
  GIANT_DIMMING("giant-dimming", "mag"),
  /** This and the rest are errors of their colour, at knots from the faintest up. */
  CORRECTION_FAINT_DWARFS("correction-faint-dwarfs", "mag"),
  CORRECTION_LOWER_SEQUENCE("correction-lower-sequence", "mag"),
  CORRECTION_UPPER_SEQUENCE("correction-upper-sequence", "mag"),
  CORRECTION_BEND("correction-bend", "mag"),
  CORRECTION_TURN_OFF("correction-turn-off", "mag"),
  CORRECTION_SUBGIANTS("correction-subgiants", "mag"),
  CORRECTION_GIANT_BASE("correction-giant-base", "mag"),
  CORRECTION_GIANTS("correction-giants", "mag"),
  CORRECTION_TIP("correction-tip", "mag");

  private final String label;
  private final String unit;

  Parameter(String label, String unit) {
    this.label = label;
    this.unit = unit;
  }

  /** The paper's four, in the order of the covariance matrix. */
  public static List<Parameter> main() {
    return List.of(AGE, FEH, OFFSET, EXCESS);
  }

  public static Parameter named(String name) {
    return Choices.named("parameter", name, List.of(values()));
  }

  /** Whether this describes the cluster's age, composition or place, and is no nuisance. */
  public boolean describesCluster() {
    return compareTo(DISTANCE) <= 0;
  }

  /** Whether this is part of the error of the isochrones themselves. */
  public boolean correctsIsochrone() {
    return compareTo(AGE_SCALE) >= 0;
  }

  /** Whether this is the error of the isochrones' colour at one knot. */
  public boolean correctsColour() {
    return compareTo(CORRECTION_FAINT_DWARFS) >= 0;
  }

  /** Empty for a pure number. */
  public String unit() {
    return unit;
  }

  /** Such as {@code age (Gyr)}. */
  public String withUnit() {
    return unit.isEmpty() ? label : label + " (" + unit + ")";
  }

  /** The values that have a meaning. */
  public Interval domain() {
    return switch (this) {
      case BINARIES, FIELD, WIDE_ERRORS -> new Interval(0, 1);
      case SCATTER, DIFFERENTIAL_REDDENING, FAINT_ERROR -> new Interval(0, 2);
      case COMPLETENESS -> new Interval(1e-4, 1);
      case COMPLETENESS_WIDTH -> new Interval(0.02, 10);
      case ERROR_GROWTH -> new Interval(0.2, 20);
      case IMF_SLOPE -> new Interval(-20, 20);
      case OFFSET, MODULUS -> new Interval(-10, 60);
      case DISTANCE -> new Interval(0.1, 1e13);
      case AGE, FEH, LOGZ, EXCESS, EBV -> Interval.ALL;
      default -> new Interval(-1, 1);
    };
  }

  @Override
  public String toString() {
    return label;
  }
}
