package org.coeval.cli;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coeval.inference.errors.Summary;
import org.coeval.numeric.Rounding;
import org.coeval.output.CampaignTables;
import org.coeval.output.CaseResult;
import org.coeval.output.Systematic;
import org.coeval.parameter.Parameter;

/** A campaign's result for a person to read. */
final class CampaignSummary {

  /** Keeps the summary to one screen. A simulated case takes two lines. */
  private static final int MOST_LINES = 20;

  private static final int MOST_SWEEPS = 2;

  private CampaignSummary() {}

  static String of(List<CaseResult> all) {
    boolean anySimulated = all.stream().anyMatch(CaseResult.Ensemble.class::isInstance);
    List<CaseResult> results =
        all.stream().limit(anySimulated ? MOST_LINES / 2 : MOST_LINES).toList();
    int width =
        results.stream().mapToInt(result -> result.name().full().length()).max().orElseThrow();
    List<Parameter> columns = CampaignTables.columns(all);
    StringBuilder text = new StringBuilder();
    text.append(line(width, "", columns.stream().map(Parameter::toString)));
    for (CaseResult result : results) {
      Map<Parameter, ? extends Summary> rows = result.parameters();
      if (rows.isEmpty()) {
        text.append(line(width, result.name().full(), Stream.of("failed")));
        continue;
      }

      text.append(
          line(
              width,
              result.name().full(),
              columns.stream().map(rows::get).map(row -> withError(row.value(), row.sigma()))));
      if (result instanceof CaseResult.Ensemble ensemble) {
        text.append(
            line(
                width,
                "",
                columns.stream()
                    .map(ensemble.parameters()::get)
                    .map(
                        row ->
                            "("
                                + Rounding.to(row.sigma(), row.truth())
                                + ", "
                                + Math.round(100 * row.coverage())
                                + "%)")));
      }
    }
    if (results.size() < all.size()) {
      text.append("... and ").append(all.size() - results.size()).append(" more, in cases.csv.\n");
    }
    if (anySimulated) {
      text.append(
          "Simulated: mean +- scatter of the fits (input, fraction within 1 sigma of it).\n");
    }
    for (Systematic systematic : Systematic.of(all).stream().limit(MOST_SWEEPS).toList()) {
      text.append("\nMean and spread over the cases of ").append(systematic.name()).append(":\n");
      text.append(
          line(
              width,
              "",
              columns.stream()
                  .map(p -> systematic.parameters().get(p))
                  .map(spread -> withError(spread.mean(), spread.sigma()))));
    }
    return text.toString();
  }

  private static String withError(double value, double sigma) {
    return Rounding.to(sigma, value) + " +- " + Rounding.to(sigma, sigma);
  }

  private static String line(int width, String name, Stream<String> cells) {
    return name
        + " ".repeat(width - name.length())
        + cells.map(cell -> String.format(Locale.ROOT, " %19s", cell)).collect(Collectors.joining())
        + "\n";
  }
}
