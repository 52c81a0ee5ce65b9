package org.coeval.output.survey;

import static org.coeval.model.ClusterParameters.AGE;
import static org.coeval.model.ClusterParameters.AV;
import static org.coeval.model.ClusterParameters.CLUSTER_MASS;
import static org.coeval.model.ClusterParameters.DISTANCE;
import static org.coeval.model.ClusterParameters.EBV;
import static org.coeval.model.ClusterParameters.FEH;
import static org.coeval.model.ClusterParameters.LOGAGE;
import static org.coeval.model.ClusterParameters.MODULUS;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.coeval.catalogue.CsvWriter;
import org.coeval.model.term.Binaries;
import org.coeval.model.term.FieldStars;
import org.coeval.output.CaseSummary;
import org.coeval.parameter.Parameter;
import org.coeval.store.ClusterPack;
import org.coeval.store.RunFolder;

/**
 * {@code clusters.csv}: a row for each cluster, under names that need no quoting in TOPCAT or
 * pandas.
 */
public final class ClustersCsv {
  public static final String FILE = "clusters.csv";

  private static final List<Parameter> PARAMETERS =
      List.of(
          LOGAGE,
          AGE,
          FEH,
          MODULUS,
          DISTANCE,
          AV,
          EBV,
          CLUSTER_MASS,
          Binaries.FRACTION,
          FieldStars.FRACTION);

  private ClustersCsv() {}

  /** Begins the table anew, with those clusters that have ended. */
  public static void begin(RunFolder folder, SurveyResults results, IntPredicate hasEnded)
      throws IOException {
    folder.write(
        FILE,
        out -> {
          out.write(header());
          for (int index = 0; index < results.size(); index++) {
            if (hasEnded.test(index)) {
              out.write(line(results.result(index)));
            }
          }
        });
  }

  /** In one write, so that a reader meets only whole rows. */
  public static void append(RunFolder folder, ClusterResult cluster) throws IOException {
    folder.append(FILE, line(cluster));
  }

  static String header() {
    List<String> names = new ArrayList<>(List.of("cluster", "status", "rows", "stars", "members"));
    for (Parameter parameter : PARAMETERS) {
      String name = parameter.toString().replace('-', '_');
      names.addAll(List.of(name, name + "_sigma", name + "_low", name + "_high"));
    }
    names.addAll(
        List.of(
            "parallax",
            "parallax_sigma",
            "diagram",
            "error_bars",
            "priors",
            "warnings",
            "notes",
            "reason"));
    return CsvWriter.line(names);
  }

  static String line(ClusterResult cluster) {
    ClusterPack.Entry entry = cluster.entry();
    CaseSummary summary = cluster.summary();
    List<Object> row =
        new ArrayList<>(
            List.of(
                entry.name(), cluster.status(), entry.rows(), summary.stars(), cluster.members()));
    PARAMETERS.stream()
        .map(summary::get)
        .forEach(one -> row.addAll(List.of(one.value(), one.sigma(), one.low(), one.high())));
    row.addAll(
        List.of(
            summary.parallax(),
            summary.parallaxSigma(),
            entry.diagram(),
            summary.errorBars(),
            entry.priors(),
            String.join(" ", summary.codes(false)),
            String.join(" ", summary.codes(true)),
            cluster.reason().replace('\n', ' ')));
    return CsvWriter.line(row);
  }
}
