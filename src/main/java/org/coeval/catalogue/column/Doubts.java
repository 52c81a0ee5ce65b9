package org.coeval.catalogue.column;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.coeval.numeric.Interval;

/**
 * Reasons why a column cannot be what its name suggests: its unit, its UCD, its neighbours or its
 * values.
 */
final class Doubts {
  private static final Pattern NO_MAGNITUDE =
      Pattern.compile(
          "(?i)(phys\\.(magAbs|veloc|absorption)|spect\\.doppler|pos\\.|phot\\.(flux|count|color\\.excess)).*");

  /** Wider than any cluster's apparent or absolute magnitudes. */
  private static final Interval MAGNITUDES = new Interval(-12, 35);

  /** A column is what it seems if at least this fraction of its values can be. */
  private static final double MOST = 0.7;

  /** No colour's errors are typically larger, in mag. */
  private static final double LARGEST_COLOUR_ERROR = 0.15;

  private static final Pattern STANDARD = Pattern.compile("(?i)(.+)_std");

  /** Between a filter and the nearest standard band, in mag. */
  private static final double LARGEST_TRANSFORMATION = 3;

  private final Header header;

  Doubts(Header header) {
    this.header = header;
  }

  /** Against a band or a colour. A name that says mag outweighs its neighbours and its values. */
  Optional<String> asMagnitude(int column, boolean saysMag) {
    String name = header.names().get(column);
    return declared(column)
        .or(
            () ->
                when(
                    !saysMag
                        && name.matches("[UVW]")
                        && header.has("U")
                        && header.has("V")
                        && header.has("W"),
                    "among U, V and W it is a velocity"))
        .or(
            () ->
                when(
                    name.equalsIgnoreCase("b") && header.has("(?i)l"), "beside l it is a latitude"))
        .or(
            () ->
                when(
                    name.equalsIgnoreCase("y") && header.has("(?i)x"), "beside x it is a position"))
        .or(() -> when(!saysMag && !mostly(column, MAGNITUDES), "its values are not magnitudes"));
  }

  /** Against the error of a band or a colour. */
  Optional<String> asError(int column) {
    String name = header.names().get(column);
    boolean ofColour =
        name.matches(
            "(?i)e_\\(?(bv|([a-z]{1,2}|f\\d{3}[a-z]{1,2})[-_]([a-z]{1,2}|f\\d{3}[a-z]{1,2}))[_)]?");
    // E(B-V) becomes E_B-V_ where brackets are not allowed. A band's error may have a capital E
    // too.
    boolean byName =
        name.startsWith("E") && (name.endsWith("_") || !header.has("E_[A-Z](?i:mag)?"));
    boolean byValue =
        header.has("(?i)a_?([gv0]|bp)") && header.median(column) > LARGEST_COLOUR_ERROR;
    return declared(column)
        .or(() -> when(ofColour && (byName || byValue), "it is a reddening"))
        .or(() -> when(isStandardMagnitude(column), "it is a transformed magnitude"));
  }

  /**
   * STD may be a standard deviation, or a magnitude in a standard system. DOLPHOT writes that
   * beside its VEGA, and leaves it empty where it knows no transformation.
   */
  private boolean isStandardMagnitude(int column) {
    Matcher parts = STANDARD.matcher(header.names().get(column));
    if (!parts.matches()) {
      return false;
    }
    String band = "(?i)" + Pattern.quote(parts.group(1));
    double median = header.median(column);
    return Double.isNaN(median)
        ? header.has(band + "_vega")
        : median > LARGEST_TRANSFORMATION
            && header.where(name -> name.matches(band + "_?(vega|ab|mag)?")).stream()
                .anyMatch(own -> Math.abs(header.median(own) - median) < LARGEST_TRANSFORMATION);
  }

  Optional<String> asMembership(int column) {
    return declared(column)
        .or(
            () ->
                when(
                    header
                        .names()
                        .get(column)
                        .matches(header.has("(?i)pm_?l.*") ? "(?i)pm.?b" : "(?i)pm.b"),
                    "it is a proper motion"))
        .or(
            () ->
                when(
                    DoubleStream.of(header.numbers(column))
                        .anyMatch(value -> value < 0 && value != Math.rint(value) && value > -9),
                    "it has negative values"));
  }

  private Optional<String> declared(int column) {
    String unit = header.units().get(column);
    String ucd = header.heading().ucds().get(column);
    return when(Units.isOfAnotherKind(unit), "its unit is " + unit)
        .or(() -> when(NO_MAGNITUDE.matcher(ucd).matches(), "its UCD is " + ucd));
  }

  private boolean mostly(int column, Interval range) {
    double[] values = header.numbers(column);
    return DoubleStream.of(values)
            .filter(value -> range.contains(header.inMag(column) * value))
            .count()
        >= MOST * values.length;
  }

  private static Optional<String> when(boolean holds, String reason) {
    return holds ? Optional.of(reason) : Optional.empty();
  }
}
