package org.coeval.isochrone.format;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.coeval.isochrone.Composition;
import org.coeval.isochrone.Family;
import org.coeval.photometry.Band;

/**
 * BaSTI, of 2004 and 2006 or IAC. A file holds one isochrone. Its header gives {@code Np}, {@code
 * [M/H]}, {@code Z} and the age, and a row's number is its stage. The bands follow {@code logTe}.
 */
final class BastiReader implements FamilyReader {
  private static final Family IAC = Family.of("BaSTI-IAC", "Hidalgo et al. 2018, ApJ 856, 125");
  private static final Family OLDER =
      Family.of(
          "BaSTI",
          "Pietrinferni et al. 2004, ApJ 612, 168",
          "Pietrinferni et al. 2006, ApJ 642, 797");

  /** The row at the tip of the giant branch, by the number of rows. */
  private static final Map<Integer, Integer> TIP_ROWS = Map.of(2100, 1290, 2000, 1190);

  /** Quiet helium burning starts this many rows after the tip. */
  private static final int IGNITION_ROWS = 10;

  private static final double HELIUM_TOLERANCE = 0.018;

  /** Overshooting, diffusion and mass loss are stated only in a file's name. */
  private static final Pattern OPTIONS = Pattern.compile("(?i)o[01]d[01]e[01]");

  @Override
  public boolean recognises(String opening) {
    return opening.contains("BaSTI") || opening.contains("Isochrone by Pietrinferni");
  }

  @Override
  public List<PublishedIsochrone> read(Block first, Block block) {
    Columns columns = block.columns("logTe").checkedAgainst(block);
    block.requireRows(block.number("Np"));
    int count = block.lines().size();
    int tip = TIP_ROWS.getOrDefault(count, count);
    int logTeff = columns.index("logTe");
    String system =
        first.find("transformations(?: for)?[ \\t-]*(.*)").orElse("").replaceAll("\\s+", " ");
    Map<Band, Integer> bands =
        columns.bands(logTeff + 1, columns.has("(B-V)") ? "UBV" : system, FirstSpellings::basti);
    boolean iac = first.header().contains("BaSTI-IAC");
    double alpha = alpha(first);
    double feh =
        block.number("[M/H]")
            - (alpha == 0 ? 0 : FastMath.log10(0.694 * FastMath.pow(10, alpha) + 0.306));

    return List.of(
        new PublishedIsochrone(
            new Physics(iac ? IAC : OLDER, variant(block, system), true),
            system,
            new Composition(alpha, feh, FastMath.log10(block.number("Z"))),
            iac ? block.number("Age (Myr)") / 1000 : block.number("t(Gyr)"),
            List.copyOf(bands.keySet()),
            Columns.rows(
                block,
                columns.index("M/Mo(ini)", "(M/Mo)in"),
                columns.index("log(L/Lo)"),
                logTeff,
                bands,
                row -> phase(row + 1 - tip))));
  }

  /**
   * The standard helium is Y = 0.247 + 1.31 Z, and the enriched sets have 0.025 more at the least.
   */
  private static String variant(Block block, String system) {
    Matcher options = OPTIONS.matcher(block.file());
    String stated = options.find() ? options.group().toLowerCase(Locale.ROOT) : "";
    if (!block.follows(ReadingRule.MODEL_VARIANTS)) {
      return stated;
    }
    double excess = block.number("Y") - (0.247 + 1.31 * block.number("Z"));
    String helium =
        excess > HELIUM_TOLERANCE
            ? String.format(Locale.ROOT, "helium raised by %.3f", 0.025 * Math.rint(excess / 0.025))
            : "standard helium";
    return Stream.of(stated, system, helium)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", "));
  }

  private static Phase phase(int rowsPastTip) {
    if (rowsPastTip <= 0) {
      return Phase.UNMARKED;
    }
    return rowsPastTip < IGNITION_ROWS ? Phase.IGNITION : Phase.HELIUM_BURNING;
  }

  /** BaSTI has three mixtures, and names them in words. */
  private static double alpha(Block first) {
    String header = first.header().toLowerCase(Locale.ROOT).replace('-', ' ');
    if (header.contains("alpha enhanced")) {
      return 0.4;
    }
    if (header.contains("alpha depleted")) {
      return -0.2;
    }
    if (header.contains("scaled solar") || header.contains("solar scaled")) {
      return 0;
    }
    throw first.error(
        "the header does not say whether the models are scaled solar, alpha enhanced or alpha"
            + " depleted");
  }
}
