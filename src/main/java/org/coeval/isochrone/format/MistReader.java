package org.coeval.isochrone.format;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.util.FastMath;
import org.coeval.isochrone.Composition;
import org.coeval.isochrone.Family;
import org.coeval.photometry.Band;

/**
 * MIST's {@code .iso.cmd} tables. The header gives the composition under {@code Yinit Zinit [Fe/H]
 * [a/Fe] v/vcrit} and any extinction; each block names its columns, the bands after {@code [Fe/H]}.
 */
final class MistReader implements FamilyReader {
  private static final Family FAMILY =
      Family.of("MIST", "Dotter 2016, ApJS 222, 8", "Choi et al. 2016, ApJ 823, 102");

  // The primary equivalent evolutionary points of MIST's tables.
  private static final int TIP_EEP = 605;
  private static final int HELIUM_BURNING_EEP = 631;
  private static final int FIRST_PULSE_EEP = 808;

  @Override
  public boolean recognises(String opening) {
    return opening.contains("MIST version number");
  }

  @Override
  public Optional<String> announcedBlocks(Block first) {
    return first.find("number of isochrones\\s*=" + Block.NUMBER);
  }

  @Override
  public List<PublishedIsochrone> read(Block first, Block block) {
    ExtinctionCheck.refuse(first);
    Columns columns = block.columns("initial_mass").checkedAgainst(block);
    int eep = columns.index("EEP");

    double age =
        block.lines().get(0).values()[columns.index("isochrone_age_yr", "log10_isochrone_age_yr")];
    String system = first.find("photometric system\\s*=(.*)").orElse("");
    Map<Band, Integer> bands =
        columns.bands(columns.index("[Fe/H]") + 1, system, FirstSpellings::mist);
    String variant =
        first.find("MIST version number\\s*=(.*)").orElse("")
            + ", "
            + system
            + ", v/vcrit = "
            + first.numberUnder("v/vcrit");
    return List.of(
        new PublishedIsochrone(
            new Physics(FAMILY, variant, true),
            system + (columns.has("Gaia_G_EDR3") ? ", with G, BP and RP of Gaia EDR3" : ""),
            new Composition(
                first.numberUnder("[a/Fe]"),
                first.numberUnder("[Fe/H]"),
                FastMath.log10(first.numberUnder("Zinit"))),
            columns.has("isochrone_age_yr") ? Ages.fromYears(age) : Ages.fromLogYears(age),
            List.copyOf(bands.keySet()),
            Columns.rows(
                block,
                columns.index("initial_mass"),
                columns.index("log_L"),
                columns.index("log_Teff"),
                bands,
                row -> phase(block.lines().get(row).values()[eep]))));
  }

  private static Phase phase(double eep) {
    if (eep >= HELIUM_BURNING_EEP) {
      return eep > FIRST_PULSE_EEP ? Phase.LATE : Phase.HELIUM_BURNING;
    }
    return eep > TIP_EEP ? Phase.IGNITION : Phase.UNMARKED;
  }
}
