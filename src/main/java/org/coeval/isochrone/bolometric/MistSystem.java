package org.coeval.isochrone.bolometric;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coeval.input.Choices;
import org.coeval.photometry.Band;
import org.coeval.photometry.PhotometricSystem;
import org.coeval.photometry.PhotometricSystems;

/**
 * A photometric system of MIST's bolometric corrections.
 *
 * @param name as {@code --system} takes it
 * @param archive what its files' names end in, and what their archive is called
 * @param column the name of a band's column, with the band's spelling as its group
 */
public record MistSystem(String name, String archive, Pattern column, PhotometricSystem passbands) {
  public static final List<MistSystem> ALL =
      List.of(
          of("ubvri", "UBVRIplus", "Bessell_(.+)"),
          of("2mass", "UBVRIplus", "2MASS_(.+)"),
          of("gaia-edr3", "UBVRIplus", "Gaia_(.+)_EDR3"),
          of("gaia-dr2", "UBVRIplus", "Gaia_(.+)_DR2Rev"),
          of("acs", "HST_ACSWF", "ACS_WFC_(.+)"),
          of("wfc3", "HST_WFC3", "WFC3_(?:UVIS|IR)_(.+)"),
          of("jwst", "JWST", "(?:NIRCAM_)?(F.+)"),
          of("ps1", "PanSTARRS", "PS_(.+)"),
          of("sdss", "SDSSugriz", "SDSS_(.+)"),
          of("decam", "DECam", "DECam_(.+)"),
          of("rubin", "LSST", "LSST_(.+)"));

  private static final Map<String, String> OTHER_NAMES =
      Map.of("johnson", "ubvri", "gaia", "gaia-edr3", "gaia-dr3", "gaia-edr3", "lsst", "rubin");

  private static MistSystem of(String name, String archive, String column) {
    return new MistSystem(
        name,
        archive,
        Pattern.compile(column, Pattern.CASE_INSENSITIVE),
        PhotometricSystems.named(name));
  }

  /** One or several, parted by commas. An unknown name is an input error that lists the choices. */
  public static List<MistSystem> named(String names) {
    return Stream.of(names.split(",", -1))
        .map(name -> Choices.named("system", usual(name), ALL))
        .distinct()
        .toList();
  }

  /** Whether {@link #named} would take them. */
  public static boolean areKnown(String names) {
    return Stream.of(names.split(",", -1))
        .allMatch(name -> ALL.stream().anyMatch(system -> system.name.equals(usual(name))));
  }

  private static String usual(String name) {
    String plain = name.strip().toLowerCase(Locale.ROOT);
    return OTHER_NAMES.getOrDefault(plain, plain);
  }

  /** The band that a column holds, if it is one of this system's that Coeval knows. */
  Optional<Band> band(String heading) {
    Matcher parts = column.matcher(heading);
    return parts.matches() ? passbands.spelt(parts.group(1)) : Optional.empty();
  }

  @Override
  public String toString() {
    return name;
  }
}
