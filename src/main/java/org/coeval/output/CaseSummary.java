package org.coeval.output;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.coeval.input.Warning;
import org.coeval.parameter.Parameter;

/**
 * What a survey's table and page say of one case. It is read from the case's entry in {@code
 * result.json}, which is what the journal keeps, so that the two cannot disagree. A number that the
 * case lacks is NaN.
 *
 * @param parameters by name
 * @param stars how many were fitted
 * @param parallax the cluster's, in mas
 * @param errorBars empty without a fit
 * @param failedFits realisations included
 */
public record CaseSummary(
    Map<String, Quoted> parameters,
    double stars,
    double parallax,
    double parallaxSigma,
    String errorBars,
    List<Warning> warnings,
    int failedFits) {
  /** A value, its standard deviation, and the ends of its 68% interval. */
  public record Quoted(double value, double sigma, double low, double high) {
    private static final Quoted NONE = new Quoted(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
  }

  /** From what {@link ResultJson#ofCase} has written. */
  public static CaseSummary read(JsonNode entry) {
    Map<String, Quoted> parameters = new HashMap<>();
    entry
        .path(ResultKeys.PARAMETERS)
        .forEachEntry((name, one) -> parameters.put(name, quoted(one)));
    JsonNode parallax = entry.path(ResultKeys.PARALLAX);
    return new CaseSummary(
        parameters,
        number(entry.path(ResultKeys.STARS).path(ResultKeys.USED)),
        number(parallax.path(ResultKeys.MEAN)),
        number(parallax.path(ResultKeys.SIGMA)),
        entry.path(ResultKeys.ERROR_BARS).asText(),
        entry.path(ResultKeys.WARNINGS).valueStream().map(CaseSummary::warning).toList(),
        entry.path(ResultKeys.FAILED).asInt());
  }

  public Quoted get(Parameter parameter) {
    return parameters.getOrDefault(parameter.toString(), Quoted.NONE);
  }

  /** Either its notes, or its reasons for doubt. */
  public List<Warning> warnings(boolean notes) {
    return warnings.stream().filter(warning -> warning.isNote() == notes).toList();
  }

  public List<String> codes(boolean notes) {
    return warnings(notes).stream().map(Warning::code).distinct().toList();
  }

  private static Quoted quoted(JsonNode node) {
    JsonNode interval = node.path(ResultKeys.INTERVAL);
    return new Quoted(
        number(node.path(ResultKeys.VALUE)),
        number(node.path(ResultKeys.SIGMA)),
        number(interval.path(0)),
        number(interval.path(1)));
  }

  private static Warning warning(JsonNode node) {
    return new Warning(
        node.path(ResultKeys.CODE).asText(),
        node.path(ResultKeys.MESSAGE).asText(),
        node.path(ResultKeys.SEVERITY).asText().equals(ResultKeys.NOTE));
  }

  private static double number(JsonNode node) {
    return node.isNumber() ? node.asDouble() : Double.NaN;
  }
}
