package org.coeval.output.page;

import static org.coeval.model.ClusterParameters.AGE;
import static org.coeval.model.ClusterParameters.CLUSTER_MASS;
import static org.coeval.model.ClusterParameters.DISTANCE;
import static org.coeval.model.ClusterParameters.EBV;
import static org.coeval.model.ClusterParameters.FEH;
import static org.coeval.model.ClusterParameters.MODULUS;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.coeval.inference.SampledPosterior;
import org.coeval.inference.errors.Estimate;
import org.coeval.model.Assumptions;
import org.coeval.model.ClusterParameters;
import org.coeval.model.Population;
import org.coeval.model.term.DerivedQuantities;
import org.coeval.model.term.HeliumBurning;
import org.coeval.output.FitResult;
import org.coeval.output.figure.Figure;
import org.coeval.output.figure.Titles;
import org.coeval.parameter.DisplayUnit;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Prior;
import org.coeval.photometry.Diagram;
import org.coeval.problem.Selection;

/** The page of one fit: the answer first, and then all that bears on it. */
final class FitPage {
  private final Subject subject;
  private final FitResult result;
  private final Assumptions assumptions;
  private final Html html;

  private FitPage(Subject subject, FitResult result) {
    this.subject = subject;
    this.result = result;
    assumptions = result.selection().problem().assumptions();
    html =
        new Html(
            subject.title(),
            Numbers.count(result.selection().problem().stars().size())
                + " stars, fitted with the "
                + assumptions.model()
                + " model. Isochrones: "
                + subject.isochrones()
                + ".");
  }

  static Html of(Subject subject, FitResult result, List<Figure> figures, RunFacts facts) {
    FitPage page = new FitPage(subject, result);
    page.answer();
    facts.describeProgress(page.html);
    page.html.warnings(result.warnings());
    page.html.heading("Figures");
    page.html.figures(figures);
    DistanceSection.addTo(page.html, result);
    page.correlations();
    page.parameters();
    page.assumed();
    page.rows();
    facts.describe(page.html);
    return page.html;
  }

  private void answer() {
    html.cards(
        List.of(
            card("Age", AGE),
            card("[Fe/H]", FEH),
            card("Distance modulus", MODULUS),
            card("Distance", DISTANCE),
            card("E(B−V)", EBV)));
    html.paragraph(
        (result.isSampled()
                ? "Values are medians. Errors reach the 16th and 84th percentiles of "
                : "Errors are 1σ, from ")
            + result.errorSource()
            + (assumptions.model().correctsIsochrones()
                ? ", and allow for error in the isochrones."
                : ". They take the isochrones as exact."));
  }

  private Html.Card card(String name, Parameter parameter) {
    Estimate estimate = result.estimates().get(parameter);
    DisplayUnit unit = DisplayUnit.of(parameter, estimate.value());
    double sigma = unit.factor() * estimate.sigma();
    String input =
        result
            .selection()
            .truth()
            .map(
                truth ->
                    " (input " + Numbers.plain(sigma, unit.factor() * truth.get(parameter)) + ")")
            .orElse("");
    return new Html.Card(
        name,
        Numbers.of(estimate, unit),
        unit.name() + (estimate.fixed() ? ", fixed" : "") + input);
  }

  private void correlations() {
    RealMatrix covariance = result.estimates().covariance();
    List<String> header = new ArrayList<>(List.of(""));
    List<List<String>> rows = new ArrayList<>();
    for (int row = 0; row < ClusterParameters.MAIN.size(); row++) {
      List<String> cells = new ArrayList<>(List.of(ClusterParameters.MAIN.get(row).toString()));
      header.add(cells.get(0));
      for (int column = 0; column < ClusterParameters.MAIN.size(); column++) {
        boolean fixed =
            IntStream.of(row, column)
                .anyMatch(i -> result.estimates().get(ClusterParameters.MAIN.get(i)).fixed());
        double scale =
            Math.sqrt(covariance.getEntry(row, row) * covariance.getEntry(column, column));
        cells.add(
            Numbers.twoDecimals(fixed ? Double.NaN : covariance.getEntry(row, column) / scale));
      }
      rows.add(cells);
    }
    html.heading("Correlations");
    html.table(header, rows);
    html.paragraph("The figures call offset D, and excess R.");
  }

  private void parameters() {
    List<List<String>> rows = new ArrayList<>();
    for (Parameter parameter : result.estimates().primaryFirst()) {
      Estimate estimate = result.estimates().get(parameter);
      DisplayUnit unit = DisplayUnit.of(parameter, estimate.value());
      double sigma = unit.factor() * estimate.sigma();
      rows.add(
          List.of(
              unit.after(parameter),
              Numbers.of(estimate, unit) + (estimate.fixed() ? ", fixed" : ""),
              Numbers.plain(
                  sigma, estimate.fixed() ? Double.NaN : unit.factor() * estimate.bias())));
    }
    html.folded(
        "Every parameter",
        () -> {
          html.table(List.of("Parameter", "Value", "Bias"), rows);
          html.paragraph(
              "The bias is the mean error of the realisations. It has not been taken off.");
          if (result.estimates().parameters().containsKey(CLUSTER_MASS)) {
            html.paragraph("The cluster's mass. " + DerivedQuantities.MASS_MEANING);
          }
        });
  }

  private void assumed() {
    Population population = assumptions.population();
    Diagram diagram = population.diagram();
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put(
        "Isochrones",
        subject.isochrones() + ", [α/Fe] = " + Numbers.given(population.isochrones().alpha()));
    facts.put(
        "Passbands",
        population.passbands().isEmpty() ? "not named by the isochrones" : population.passbands());
    facts.put("Model", assumptions.model() + ": " + assumptions.model().summary());
    facts.put(
        "Window",
        diagram.magnitude()
            + " "
            + Numbers.range(assumptions.window().magnitudes())
            + "; "
            + Titles.colour(diagram)
            + " "
            + Numbers.range(assumptions.window().colours()));
    facts.put(
        "Stages",
        result.selection().problem().space().bounds().containsKey(HeliumBurning.WEIGHT)
            ? "to the early asymptotic giant branch"
            : "to the tip of the giant branch");
    facts.put("Priors", priors());
    facts.put("Weak priors", weakPriors());
    facts.put("Fixed or bounded", bounds());
    facts.put(
        "Mass function",
        population.massFunction() + ", with companions " + population.companions());
    facts.put(
        "Extinction",
        "A("
            + diagram.magnitude()
            + ") = "
            + Numbers.twoDecimals(population.reddening().slope())
            + " E("
            + Titles.colour(diagram)
            + ")");
    facts.put("Photometric errors", assumptions.hasErrors() ? "from the catalogue" : "fitted");
    if (assumptions.model().hasField()) {
      facts.put(
          "Field",
          assumptions.controlField().isEmpty()
              ? "flat in colour"
              : result.selection().members().isPresent()
                  ? "from a control field, or the stars that astrometry rejects"
                  : "from a control field");
      facts.put("Completeness", population.completeness().isEmpty() ? "fitted" : "from a table");
    }
    result
        .solution()
        .samples()
        .map(SampledPosterior::health)
        .ifPresent(
            health ->
                facts.put(
                    "Posterior",
                    Numbers.count(Math.round(health.effective()))
                        + " effective draws from "
                        + Numbers.count(health.evaluations())
                        + " likelihoods; Pareto k = "
                        + Numbers.twoDecimals(health.paretoK())));
    html.heading("What was assumed");
    html.facts(facts);
  }

  private String priors() {
    return listed(assumptions.constraints().priors(), FitPage::inWords);
  }

  private String weakPriors() {
    Map<Parameter, Prior> assumed = new LinkedHashMap<>(result.selection().problem().priors());
    assumed
        .keySet()
        .removeIf(
            p ->
                p.is(Parameter.Role.MODEL_ERROR)
                    || assumptions.constraints().priors().containsKey(p));
    return listed(assumed, FitPage::inWords);
  }

  private static String inWords(Prior prior) {
    return "= " + Numbers.given(prior.mean()) + " ± " + Numbers.given(prior.sigma());
  }

  private String bounds() {
    return listed(
        assumptions.constraints().ranges(),
        range -> range.width() == 0 ? "= " + Numbers.given(range.low()) : Numbers.range(range));
  }

  private static <T> String listed(Map<Parameter, T> given, Function<T, String> words) {
    return given.isEmpty()
        ? "none"
        : given.entrySet().stream()
            .map(entry -> entry.getKey() + " " + words.apply(entry.getValue()))
            .collect(Collectors.joining("; "));
  }

  private void rows() {
    Selection selection = result.selection();
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Read", Numbers.count(selection.rowsRead())));
    selection
        .dropped()
        .forEach((reason, count) -> rows.add(List.of("Dropped: " + reason, Numbers.count(count))));
    rows.add(List.of("Fitted", Numbers.count(selection.problem().stars().size())));
    html.heading("Rows of the catalogue");
    html.table(List.of("", "Rows"), rows);
  }
}
