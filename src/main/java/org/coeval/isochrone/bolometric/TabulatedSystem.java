package org.coeval.isochrone.bolometric;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.coeval.input.Choices;
import org.coeval.photometry.Band;

/**
 * A photometric system of the tables.
 *
 * @param prefix what the paths of its files start with, within a folder of one reddening
 * @param paper the one to cite
 */
public record TabulatedSystem(String name, String prefix, List<Band> bands, String paper) {
  static final String METHOD = "Casagrande & VandenBerg 2014, MNRAS 444, 392";
  private static final String SURVEYS = "Casagrande & VandenBerg 2018, MNRAS 475, 5023";
  private static final String GAIA = "Casagrande & VandenBerg 2018, MNRAS 479, L102";

  public static final List<TabulatedSystem> ALL =
      List.of(
          of("ubvri", "ubvri12/jc_", METHOD, "U", "B", "V", "R", "I"),
          of("acs", "hst_vega/acs_", METHOD, "F435W", "F475W", "F555W", "F606W", "F814W"),
          of("wfc3", "hst_vega/wfc3_", METHOD, "F475W", "F555W", "F606W", "F814W"),
          of("sdss", "sdss/sdss_", METHOD, "u", "g", "r", "i", "z"),
          of("ps1", "PanSTARR/PanS_", SURVEYS, "g", "r", "i", "z", "y"),
          of("2mass", "2mass/2mass_", METHOD, "J", "H", "Ks"),
          of("jwst", "MODABveg/jwst_", SURVEYS, "F090W", "F150W", "F277W", "F444W"),
          of("gaia-dr2", "GaiaDR2/Gaia", GAIA, "G", "BP", "RP"));

  private static TabulatedSystem of(String name, String prefix, String paper, String... bands) {
    return new TabulatedSystem(name, prefix, Arrays.stream(bands).map(Band::new).toList(), paper);
  }

  /** An unknown name is an input error that lists the choices. */
  public static TabulatedSystem named(String name) {
    List<String> names = ALL.stream().map(TabulatedSystem::name).toList();
    return ALL.get(names.indexOf(Choices.named("system", name, names)));
  }

  /** The path of a band's table, within a folder of one reddening. */
  public String file(Band band) {
    String spelling =
        switch (band.name()) {
          case "BP", "RP" -> "G_" + band;
          case "Ks" -> "K";
          default ->
              band.name().startsWith("F") ? band.name().toLowerCase(Locale.ROOT) : band.name();
        };
    return prefix + spelling + ".data";
  }
}
