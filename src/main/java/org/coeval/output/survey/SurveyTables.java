package org.coeval.output.survey;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.coeval.catalogue.CsvWriter;
import org.coeval.edition.Edition;
import org.coeval.inference.sample.Draw;
import org.coeval.output.CaseResult;
import org.coeval.output.FitTables;
import org.coeval.output.ResultJson;
import org.coeval.output.StarColumns;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.ParameterRegistry;
import org.coeval.photometry.Diagram;
import org.coeval.store.ClusterPack;
import org.coeval.store.Json;
import org.coeval.store.RunFolder;

/** The files that a survey leaves in its run folder. None is ever held in memory. */
public final class SurveyTables {
  /** The file of every cluster's draws. */
  public static final String SAMPLES = "samples.csv";

  private SurveyTables() {}

  /** Writes {@code result.json}, {@code clusters.csv} and {@code stars.csv}, in one pass. */
  public static SurveyTally write(SurveyResults results, Edition edition, RunFolder folder)
      throws IOException {
    SurveyTally tally = new SurveyTally();
    folder.write(
        ResultJson.FILE,
        json ->
            folder.write(
                ClustersCsv.FILE,
                clusters ->
                    folder.write(
                        "stars.csv",
                        stars -> write(results, edition, json, clusters, stars, tally))));
    return tally;
  }

  /**
   * Writes the draws of every posterior. A parameter that a cluster does not vary is left empty.
   */
  public static void writeSamples(
      SurveyResults results, ParameterRegistry parameters, RunFolder folder) throws IOException {
    folder.write(
        SAMPLES,
        out -> {
          out.write(
              CsvWriter.line(
                  Stream.concat(
                          Stream.of("cluster", "chain", "draw", "lp"), parameters.all().stream())
                      .toList()));
          for (int index = 0; index < results.size(); index++) {
            if (results.whole(index) instanceof CaseResult.Single cluster) {
              writeSamples(cluster, parameters, out);
            }
          }
        });
  }

  private static void write(
      SurveyResults results,
      Edition edition,
      Writer json,
      Writer clusters,
      Writer stars,
      SurveyTally tally)
      throws IOException {
    JsonGenerator root = Json.generator(json);
    root.writeStartObject();
    for (Map.Entry<String, JsonNode> key : ResultJson.opening(edition).properties()) {
      root.writePOJOField(key.getKey(), key.getValue());
    }
    root.writeArrayFieldStart("cases");
    clusters.write(ClustersCsv.header());
    stars.write(starsHeader(results.clusters().entries()));
    for (int index = 0; index < results.size(); index++) {
      ClusterResult cluster = results.result(index);
      tally.add(cluster);
      root.writeTree(cluster.json());
      clusters.write(ClustersCsv.line(cluster));
      String name = CsvWriter.line(List.of(cluster.entry().name(), "")).stripTrailing();
      for (JsonNode line : cluster.digest().path(ClusterDigest.STARS)) {
        stars.append(name).append(line.asText());
      }
    }
    root.writeEndArray();
    root.writePOJOField("systematics", List.of());
    root.writePOJOField("unmatchedPriors", results.clusters().unmatched());
    root.writeEndObject();
    root.flush();
    json.write('\n');
  }

  /** Clusters in different diagrams can share only general names. */
  private static String starsHeader(List<ClusterPack.Entry> entries) {
    List<String> diagrams =
        entries.stream()
            .map(ClusterPack.Entry::diagram)
            .filter(one -> !one.isEmpty())
            .distinct()
            .toList();
    List<String> header = new ArrayList<>(List.of("cluster"));
    header.addAll(
        diagrams.size() == 1
            ? StarColumns.header(Diagram.parse(diagrams.get(0)))
            : StarColumns.header("magnitude", "colour"));
    header.addAll(FitTables.PROBABILITY_COLUMNS);
    return CsvWriter.line(header);
  }

  private static void writeSamples(
      CaseResult.Single cluster, ParameterRegistry parameters, Writer out) throws IOException {
    List<Parameter> varied = cluster.fit().estimates().varied();
    int number = 0;
    for (Draw draw : cluster.fit().draws()) {
      List<Object> row =
          new ArrayList<>(
              List.of(cluster.name(), 0, number++, FitTables.single(draw.logDensity())));
      parameters
          .all()
          .forEach(
              parameter ->
                  row.add(
                      varied.contains(parameter)
                          ? FitTables.single(draw.parameters().get(parameter))
                          : Double.NaN));
      out.write(CsvWriter.line(row));
    }
  }
}
