package org.coeval.sequence;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.coeval.Clusters;
import org.coeval.CsvRows;
import org.coeval.catalogue.Catalogue;
import org.coeval.catalogue.CatalogueOptions;
import org.coeval.catalogue.CatalogueReader;
import org.coeval.catalogue.ClusterTable;
import org.coeval.files.Scratch;
import org.coeval.isochrone.IsochroneGrid;
import org.coeval.parameter.Prior;
import org.coeval.photometry.Diagram;
import org.coeval.plan.Home;
import org.coeval.settings.CatalogueSettings;
import org.coeval.settings.Settings;

/**
 * Measures the observed main sequence, by Coeval's own likelihood summed over the open clusters
 * that have a spectroscopic metallicity. It writes observed.csv, and one file for each fold of a
 * cross-validation, which has BP-RP as it is measured without that fold's clusters.
 *
 * <p>Arguments: DATA_FOLDER GAIA_GRID MULTIBAND_GRID OUT_FOLDER. The second grid needs Gaia's
 * bands, 2MASS's and BVI.
 */
public final class SequenceStudy {
  /** A cluster's fold goes by its name. */
  public static final int FOLDS = 4;

  /** Younger clusters have few dwarfs that have ceased to contract. */
  private static final double YOUNGEST = 7.5;

  private static final double OLDEST_BY_LITHIUM = 8.3;

  /**
   * A_V from other evidence than isochrones, which fixes the zero point of the colours. Coma
   * Berenices lies in the Local Bubble (Taylor 2006), Blanco 1 has the whole column towards the
   * Galaxy's pole, and NGC 752 has Taylor 2007's.
   */
  private static final Map<String, Double> KNOWN_DUST =
      Map.of("Melotte_111", 0.0, "Blanco_1", 0.05, "NGC_752", 0.136);

  private static final String HEADING =
      """
      # Single dwarfs of solar metallicity and 300 Myr, without dust, by absolute magnitude. SequenceStudy writes this file.
      # Measured from Gaia EDR3 (ESA/DPAC), 2MASS, and the BVI of Jeffries et al. 2001; see docs/isochrones.md.
      """;

  private final Path clusters;
  private final Map<String, Calibrator> calibrators = new TreeMap<>();
  private final List<ColourFit> fits = new ArrayList<>();

  private SequenceStudy(Path clusters) throws IOException {
    this.clusters = clusters;
    Map<String, Map<String, String>> published =
        CsvRows.of(clusters.resolve("open-survey/reference.csv")).stream()
            .collect(Collectors.toMap(row -> row.get("name"), row -> row));
    for (Map<String, String> row : CsvRows.of(clusters.resolve("open-survey/truth.csv"))) {
      Map<String, String> consensus = published.get(row.get("name"));
      if (!row.get("feh").isEmpty() && Double.parseDouble(consensus.get("logage")) >= YOUNGEST) {
        calibrators.put(
            row.get("name"),
            new Calibrator(
                row.get("name"),
                Double.parseDouble(row.get("feh")),
                dust(consensus),
                age(row, consensus),
                "0"));
      }
    }
  }

  /** Writes the files. */
  public static void main(String[] arguments) throws IOException {
    SequenceStudy study = new SequenceStudy(Path.of(arguments[0], "clusters"));
    IsochroneGrid gaia = Clusters.EDITION.checked(Home.locate().grids().open(arguments[1]));
    IsochroneGrid multiband = Clusters.EDITION.checked(Home.locate().grids().open(arguments[2]));
    ColourFit chief = study.fit(gaia, "BP-RP", true, study.lists("open-survey", "BP-RP"));

    study.fit(gaia, "G-RP", true, study.lists("open-survey", "G-RP"));
    for (String colour : List.of("G-J", "G-H", "G-Ks")) {
      study.fit(multiband, colour, false, study.lists("multiband", colour));
    }
    Calibrator ngc2516 =
        new Calibrator("NGC_2516", 0, new Prior(0.35, 0.1), new Prior(8.2, 0.3), "auto");
    Path jeffries = study.clusters.resolve("multiband/NGC2516_jeffries_EDR3_membs.dat.gz");
    ngc2516.evidence(CatalogueReader.read(jeffries, options("BP-RP")), chief.corrected(), true);
    for (String colour : List.of("B-G", "V-G", "G-I")) {
      study.fit(
          multiband,
          colour,
          false,
          Map.of(ngc2516, CatalogueReader.read(jeffries, options(colour))));
    }

    Path out = Files.createDirectories(Path.of(arguments[3]));
    write(out.resolve("observed.csv"), study.fits, any -> true);
    for (int fold = 0; fold < FOLDS; fold++) {
      int without = fold;
      write(
          out.resolve("without-" + fold + ".csv"),
          List.of(chief),
          cluster -> foldOf(cluster.name) != without);
    }
  }

  /** The catalogues' own rests on isochrones, and only guides the fit. */
  private static Prior dust(Map<String, String> consensus) {
    double av = Double.parseDouble(consensus.get("av"));
    Double known = KNOWN_DUST.get(consensus.get("name"));
    return known == null ? new Prior(av, 0.15 + 0.2 * av) : new Prior(known, 0.012);
  }

  /** An age from lithium keeps contraction from being taken for a red main sequence. */
  private static Prior age(Map<String, String> truth, Map<String, String> consensus) {
    String independent = truth.get("independent_logage");
    return independent.isEmpty() || Double.parseDouble(independent) > OLDEST_BY_LITHIUM
        ? new Prior(Double.parseDouble(consensus.get("logage")), 0.3)
        : new Prior(Double.parseDouble(independent), 0.02);
  }

  public static int foldOf(String cluster) {
    return Math.floorMod(cluster.hashCode(), FOLDS);
  }

  private ColourFit fit(
      IsochroneGrid grid, String colour, boolean hasSlopes, Map<Calibrator, Catalogue> tables) {
    ColourFit fit =
        new ColourFit(
            Clusters.population(grid, Diagram.parse("G," + colour), OptionalDouble.empty()),
            hasSlopes);
    fit.fit(tables, fits.isEmpty());
    fits.add(fit);
    return fit;
  }

  private Map<Calibrator, Catalogue> lists(String folder, String colour) throws IOException {
    Map<Calibrator, Catalogue> tables = new LinkedHashMap<>();
    try (Scratch rows = new Scratch()) {
      ClusterTable table =
          ClusterTable.read(
              clusters.resolve(folder + "/members.csv.gz"),
              "Cluster",
              options(colour),
              Integer.MAX_VALUE,
              rows);
      for (String name : table.names()) {
        if (calibrators.containsKey(name)) {
          tables.put(calibrators.get(name), table.catalogue(name));
        }
      }
    }
    return tables;
  }

  private static CatalogueOptions options(String colour) {
    return CatalogueSettings.read(
        Settings.defaults("fit").with(Map.of("diagram", "G," + colour)), List.of());
  }

  private static void write(Path file, List<ColourFit> fits, Predicate<Calibrator> used)
      throws IOException {
    Map<String, double[]> columns = new LinkedHashMap<>();
    fits.forEach(fit -> columns.putAll(fit.columns(used)));
    StringBuilder text =
        new StringBuilder(HEADING)
            .append("G,")
            .append(String.join(",", columns.keySet()))
            .append('\n');
    for (int knot = 0; knot < Calibrator.KNOTS.length; knot++) {
      text.append(Calibrator.KNOTS[knot]);
      for (double[] column : columns.values()) {
        text.append(',')
            .append(
                Double.isNaN(column[knot]) ? "" : String.format(Locale.ROOT, "%.3f", column[knot]));
      }
      text.append('\n');
    }
    Files.writeString(file, text);
  }
}
