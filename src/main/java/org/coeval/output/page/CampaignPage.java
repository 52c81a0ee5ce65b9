package org.coeval.output.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coeval.inference.errors.Recovery;
import org.coeval.inference.errors.Summary;
import org.coeval.input.Plural;
import org.coeval.input.Warning;
import org.coeval.model.ClusterParameters;
import org.coeval.output.CaseResult;
import org.coeval.output.ComparedParameters;
import org.coeval.output.Systematic;
import org.coeval.output.figure.Figure;
import org.coeval.output.figure.Titles;
import org.coeval.parameter.Parameter;

/** The page of a campaign. */
final class CampaignPage {
  private final List<CaseResult> results;
  private final ComparedParameters compared;
  private final Html html;

  private CampaignPage(List<Subject> subjects) {
    results = subjects.stream().map(Subject::result).toList();
    compared = ComparedParameters.among(results);
    html =
        new Html(
            "A campaign of " + Plural.of(results.size(), "case"),
            "Isochrones: "
                + subjects.stream()
                    .map(Subject::isochrones)
                    .distinct()
                    .collect(Collectors.joining(", "))
                + ".");
  }

  static Html of(List<Subject> subjects, List<Figure> figures, RunFacts facts) {
    CampaignPage page = new CampaignPage(subjects);
    page.answer();
    facts.describeProgress(page.html);
    page.warnings();
    page.html.heading("Figures");
    page.html.figures(figures);
    if (page.results.stream().anyMatch(CaseResult.Single.class::isInstance)) {
      page.html.paragraph("For a real case's own page, with all its figures:");
      page.html.command("coeval report . --case NUMBER");
    }
    page.recovery();
    page.spreads();
    facts.describe(page.html);
    return page.html;
  }

  private void answer() {
    List<List<String>> rows = new ArrayList<>();
    for (CaseResult result : results) {
      Map<Parameter, ? extends Summary> found = result.parameters();
      rows.add(
          row(
              (rows.size() + 1) + ". " + result.name(),
              parameter ->
                  Optional.ofNullable(found.get(parameter))
                      .map(one -> Numbers.withError(one.value(), one.sigma()))
                      .orElse("–"),
              Numbers.count(result.finished())));
    }
    html.table(row("Case", Titles::of, "Realisations"), rows);
    html.paragraph(
        "A real case shows its best fit and 1σ error; a simulated one, the mean and scatter of its"
            + " fits. "
            + Titles.meaningOf(compared));
  }

  private void warnings() {
    html.warnings(
        results.stream()
            .flatMap(
                result ->
                    result.warnings().stream()
                        .map(
                            warning ->
                                new Warning(
                                    result.name() + ": " + warning.code(),
                                    warning.message(),
                                    warning.isNote())))
            .toList());
  }

  private void recovery() {
    List<List<String>> rows = new ArrayList<>();
    for (CaseResult result : results) {
      if (result instanceof CaseResult.Ensemble ensemble) {
        Map<Parameter, Recovery> found = ensemble.parameters();
        rows.add(
            row(
                result.name().full(),
                parameter -> {
                  Recovery one = Objects.requireNonNull(found.get(parameter));
                  return Numbers.plain(one.sigma(), one.truth())
                      + (one.fixed() ? "" : " (" + Math.round(100 * one.coverage()) + "%)");
                }));
      }
    }
    if (!rows.isEmpty()) {
      html.heading("Inputs and coverage");
      html.table(row("Case", Titles::of), rows);
      html.paragraph(
          "In brackets, the fraction of fits whose 1σ error bar holds the input. It should be near"
              + " 68%.");
    }
  }

  private void spreads() {
    List<List<String>> rows = new ArrayList<>();
    for (Systematic systematic : Systematic.of(results)) {
      rows.add(
          row(
              systematic.name(),
              parameter -> {
                Systematic.Spread spread =
                    Objects.requireNonNull(systematic.parameters().get(parameter));
                return Numbers.withError(spread.mean(), spread.sigma());
              }));
    }
    if (!rows.isEmpty()) {
      html.heading("Mean and spread over each sweep");
      html.table(row("Sweep", Titles::of), rows);
    }
  }

  private List<String> row(String name, Function<Parameter, String> cell, String... more) {
    return Stream.of(
            Stream.of(name),
            compared.inPlaceOf(ClusterParameters.MAIN).stream().map(cell),
            Stream.of(more))
        .flatMap(cells -> cells)
        .toList();
  }
}
