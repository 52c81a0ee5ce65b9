package org.coeval.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.coeval.Bench;
import org.coeval.CsvRows;
import org.coeval.isochrone.store.ImportOptions;

/**
 * Ages of real globular clusters on Dartmouth, against those of VandenBerg et al. 2013. The two age
 * scales differ, so what counts is the scatter about the mean difference.
 *
 * <p>Arguments: DATA_FOLDER [SETTING=VALUE...]. The folder is that of COEVAL_REFERENCE_DATA.
 */
public final class GlobularClusterStudy {
  private static final Map<String, String> SYSTEMS =
      Map.of("F606W", "acs", "r", "sdss", "G", "gaia-dr2");

  private GlobularClusterStudy() {}

  /** Prints each age, and the mean and scatter of the differences. */
  public static void main(String[] arguments) throws IOException {
    Path data = Path.of(arguments[0]);
    Path survey = data.resolve("clusters/globular-survey");
    List<Map<String, String>> rows = CsvRows.of(survey.resolve("reference.csv"));
    CampaignOfFiles campaign =
        new CampaignOfFiles(Arrays.copyOfRange(arguments, 1, arguments.length));
    Map<String, Path> grids = new HashMap<>();
    for (Map<String, String> row : rows) {
      Path grid =
          grids.computeIfAbsent(
              system(row),
              system ->
                  campaign.grid(
                      system,
                      data.resolve("isochrones/dartmouth/ubvri"),
                      new ImportOptions(
                          Map.of(),
                          "*afep4*",
                          Long.MAX_VALUE,
                          Optional.of(system),
                          Optional.of(
                              data.resolve("isochrones/bolometric/casagrande-vandenberg")))));
      campaign.add(
          Map.of(
              "name", row.get("name") + "-" + system(row),
              "catalogue", survey.resolve(row.get("file")).toString(),
              "isochrones", grid.toString(),
              "diagram", row.get("diagram"),
              "prior",
                  Map.of(
                      "feh", row.get("feh") + "+-0.1",
                      "ebv",
                          row.get("ebv") + "+-" + (0.01 + 0.1 * Double.parseDouble(row.get("ebv"))),
                      "modulus", row.get("modulus") + "+-0.04")));
    }
    JsonNode cases = campaign.run();
    SummaryStatistics hubble = new SummaryStatistics();
    SummaryStatistics all = new SummaryStatistics();
    for (int index = 0; index < rows.size(); index++) {
      JsonNode age = cases.get(index).at("/parameters/age");
      double difference =
          age.get("value").asDouble() - Double.parseDouble(rows.get(index).get("age"));
      all.addValue(difference);
      if (system(rows.get(index)).equals("acs")) {
        hubble.addValue(difference);
      }
      Bench.print(
          "%-18s %5.2f +- %.2f  %+.2f  %s",
          cases.get(index).get("name").asText(),
          age.get("value").asDouble(),
          age.get("sigma").asDouble(),
          difference,
          cases.get(index).get("warnings").findValuesAsText("code"));
    }
    Bench.print(
        "HST: %+.2f Gyr, scatter %.2f. All: %+.2f Gyr, scatter %.2f.",
        hubble.getMean(), hubble.getStandardDeviation(), all.getMean(), all.getStandardDeviation());
  }

  private static String system(Map<String, String> row) {
    return SYSTEMS.get(row.get("diagram").split(",")[0]);
  }
}
