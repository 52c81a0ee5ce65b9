package org.coeval.cli;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coeval.population.Parameter;
import org.coeval.result.CampaignTables;
import org.coeval.result.CaseResult;
import org.coeval.result.Recovery;
import org.coeval.result.Rounding;
import org.coeval.result.Systematic;

/** A campaign's result for a person to read. */
final class CampaignSummary {

  /** Keeps the summary to one screen. A simulated case takes two lines. */
  private static final int MOST_LINES = 20;

  private static final int MOST_SWEEPS = 2;

  private CampaignSummary() {}

  static String of(List<CaseResult> all) {
    boolean anySimulated = all.stream().anyMatch(CaseResult.Simulated.class::isInstance);
    List<CaseResult> results =
        all.stream().limit(anySimulated ? MOST_LINES / 2 : MOST_LINES).toList();
    int width =
        results.stream().mapToInt(result -> result.name().full().length()).max().orElseThrow();
    StringBuilder text = new StringBuilder();
    text.append(line(width, "", CampaignTables.COLUMNS.stream().map(Parameter::toString)));
    for (CaseResult result : results) {
      Map<Parameter, Recovery> rows = result.rows();
      if (rows.isEmpty()) {
        text.append(line(width, result.name().full(), Stream.of("failed")));
        continue;
      }
      List<Recovery> cells = CampaignTables.COLUMNS.stream().map(rows::get).toList();
      text.append(
          line(
              width,
              result.name().full(),
              cells.stream().map(row -> withError(row.mean(), row.scatter()))));
      if (result instanceof CaseResult.Simulated) {
        text.append(
            line(
                width,
                "",
                cells.stream()
                    .map(
                        row ->
                            "("
                                + Rounding.to(row.scatter(), row.truth())
                                + ", "
                                + Math.round(100 * row.coverage())
                                + "%)")));
      }
    }
    if (results.size() < all.size()) {
      text.append("... and ").append(all.size() - results.size()).append(" more, in cases.csv.\n");
    }
    if (anySimulated) {
      text.append("Simulated: mean +- scatter of the fits (input, share within 1 sigma of it).\n");
    }
    for (Systematic systematic : Systematic.of(all).stream().limit(MOST_SWEEPS).toList()) {
      text.append("\nMean and spread over the cases of ").append(systematic.name()).append(":\n");
      text.append(
          line(
              width,
              "",
              CampaignTables.COLUMNS.stream()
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
