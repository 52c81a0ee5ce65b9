package org.coeval.isochrone.format;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.util.FastMath;
import org.coeval.isochrone.Composition;
import org.coeval.isochrone.Family;
import org.coeval.photometry.Band;

/**
 * Dartmouth. The header gives the composition under {@code MIX-LEN Y Z Zeff [Fe/H] [a/Fe]}, and
 * each block opens with {@code #AGE=A EEPS=N} and the column names, of which the bands come last.
 */
final class DartmouthReader implements FamilyReader {
  private static final Family FAMILY = Family.of("Dartmouth", "Dotter et al. 2008, ApJS 178, 89");
  private static final double HELIUM_TOLERANCE = 0.015;

  @Override
  public boolean recognises(String opening) {
    return opening.contains("NUMBER OF AGES") && opening.contains("MIX-LEN");
  }

  @Override
  public Optional<String> announcedBlocks(Block first) {
    return first.find("NUMBER OF AGES=" + Block.NUMBER);
  }

  @Override
  public List<PublishedIsochrone> read(Block first, Block block) {
    Columns columns = block.columns("M/Mo").unfused().checkedAgainst(block);
    block.requireRows(block.number("EEPS"));
    int logL = columns.index("LogL/Lo");

    double z = first.numberUnder("Z");
    double helium = first.numberUnder("Y");
    boolean standard = Math.abs(helium - (0.245 + 1.54 * z)) < HELIUM_TOLERANCE;
    String system = first.find("SYSTEM\\**:(.*)").orElse("");
    Map<Band, Integer> bands = columns.bands(logL + 1, system, name -> name);
    return List.of(
        new PublishedIsochrone(
            new Physics(FAMILY, standard ? system : system + ", Y = " + helium, standard),
            system,
            new Composition(
                first.numberUnder("[a/Fe]"), first.numberUnder("[Fe/H]"), FastMath.log10(z)),
            block.number("AGE"),
            List.copyOf(bands.keySet()),
            Columns.rows(block, columns.index("M/Mo"), logL, columns.index("LogTeff"), bands)));
  }
}
