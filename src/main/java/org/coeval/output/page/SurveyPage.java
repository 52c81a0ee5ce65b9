package org.coeval.output.page;

import static org.coeval.model.ClusterParameters.AGE;
import static org.coeval.model.ClusterParameters.CLUSTER_MASS;
import static org.coeval.model.ClusterParameters.DISTANCE;
import static org.coeval.model.ClusterParameters.EBV;
import static org.coeval.model.ClusterParameters.FEH;
import static org.coeval.model.ClusterParameters.MODULUS;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.coeval.input.Plural;
import org.coeval.input.Warning;
import org.coeval.output.CaseSummary;
import org.coeval.output.draw.Typeface;
import org.coeval.output.figure.Figure;
import org.coeval.output.figure.SurveyFigures;
import org.coeval.output.survey.ClusterResult;
import org.coeval.output.survey.ClustersCsv;
import org.coeval.output.survey.SurveyResults;
import org.coeval.output.survey.SurveyTally;
import org.coeval.parameter.DisplayUnit;
import org.coeval.parameter.Parameter;
import org.coeval.store.Json;

/**
 * The page of a survey. Its table is data, of which {@code survey.js} shows a screenful at a time.
 */
final class SurveyPage {
  private static final List<Map.Entry<Parameter, String>> COLUMNS =
      List.of(
          Map.entry(AGE, "Age"),
          Map.entry(FEH, "[Fe/H]"),
          Map.entry(MODULUS, "Modulus"),
          Map.entry(DISTANCE, "Distance"),
          Map.entry(EBV, "E(B−V)"),
          Map.entry(CLUSTER_MASS, "Mass"));

  private final SurveyTally tally = new SurveyTally();
  private final SurveyFigures plots = new SurveyFigures();

  /** As JSON text, which takes a fraction of the memory of a tree. */
  private final StringJoiner rows = new StringJoiner(",\n", "[", "]");

  /** Many clusters have the same notes, so each is given once, and rows have its number. */
  private final Map<Warning, Integer> remarks = new LinkedHashMap<>();

  private final List<String> unmatched;

  SurveyPage(SurveyResults results) throws IOException {
    unmatched = results.clusters().unmatched();
    for (int index = 0; index < results.size(); index++) {
      ClusterResult cluster = results.result(index);
      tally.add(cluster);
      plots.add(cluster);
      rows.add(Json.compact(row(cluster)));
    }
  }

  List<Figure> figures() throws IOException {
    return plots.draw(new Typeface());
  }

  Html html(String isochrones, List<Figure> figures, RunFacts facts) {
    Html html =
        new Html(
            "A survey of "
                + Numbers.count(tally.clusters())
                + " "
                + Plural.noun(tally.clusters(), "cluster"),
            "Isochrones: " + isochrones + ".");
    html.cards(
        List.of(
            new Html.Card("Fitted", Numbers.count(tally.fitted()), ""),
            new Html.Card("With a warning", Numbers.count(tally.warned()), ""),
            new Html.Card("Failed", Numbers.count(tally.failed()), "")));
    facts.describeProgress(html);
    if (!unmatched.isEmpty()) {
      html.folded(
          "Rows of the priors that match no cluster: " + Numbers.count(unmatched.size()),
          () -> html.paragraph(String.join("; ", unmatched)));
    }
    html.heading("Clusters");
    html.paragraph(
        "Errors span 68%. Members are counted among the stars that were fitted. "
            + ClustersCsv.FILE
            + " has every number.");
    ArrayNode headings = Json.array().add("Members");
    COLUMNS.forEach(column -> headings.add(column.getValue()));
    ArrayNode said = Json.array();
    remarks.keySet().forEach(remark -> said.addArray().add(remark.code()).add(remark.message()));
    html.script(
        List.of("names.js", "sketch.js", "survey.js"),
        "{\"headings\":%s,\"remarks\":%s,\"clusters\":%s}"
            .formatted(Json.compact(headings), Json.compact(said), rows));
    html.heading("The whole set");
    html.figures(figures);
    facts.describe(html);
    return html;
  }

  private ObjectNode row(ClusterResult cluster) {
    ObjectNode row =
        Json.object().put("name", cluster.entry().name()).put("status", cluster.status());
    ArrayNode cells = row.putArray("cells");
    if (cluster.isFitted()) {
      cells
          .addArray()
          .add(cluster.members())
          .add(Numbers.count(Math.round(cluster.members())))
          .add("of " + Numbers.count(Math.round(cluster.summary().stars())));
      COLUMNS.forEach(column -> cells.add(cell(cluster, column.getKey())));
      row.put("rows", cluster.entry().rows())
          .put("diagram", cluster.entry().diagram())
          .set("sketch", cluster.sketch());
    }
    ArrayNode warnings = row.putArray("warnings");
    cluster.summary().warnings(false).forEach(warning -> warnings.add(number(warning)));
    if (!cluster.reason().isEmpty()) {
      warnings.add(number(new Warning(cluster.status(), cluster.reason())));
    }
    ArrayNode notes = row.putArray("notes");
    cluster.summary().warnings(true).forEach(note -> notes.add(number(note)));
    return row;
  }

  private int number(Warning remark) {
    remarks.putIfAbsent(remark, remarks.size());
    return Objects.requireNonNull(remarks.get(remark));
  }

  /** The number to sort by, the value in words, and its errors. */
  private static ArrayNode cell(ClusterResult cluster, Parameter parameter) {
    CaseSummary.Quoted estimate = cluster.summary().get(parameter);
    double value = estimate.value();
    DisplayUnit unit = DisplayUnit.of(parameter, value);
    double below = unit.factor() * (value - estimate.low());
    double above = unit.factor() * (estimate.high() - value);
    double precision = Math.min(below, above);
    String name =
        Double.isNaN(value) || parameter.unit().matches("mag|dex") ? "" : " " + unit.name();
    return Json.array()
        .add(Json.rounded(value))
        .add(Numbers.plain(precision, unit.factor() * value) + name)
        .add(precision > 0 ? Numbers.errors(below, above) : "");
  }
}
