package org.coeval.output;

import static org.coeval.model.ClusterParameters.AGE;
import static org.coeval.model.ClusterParameters.EBV;
import static org.coeval.model.ClusterParameters.EXCESS;
import static org.coeval.model.ClusterParameters.LOGZ;
import static org.coeval.model.ClusterParameters.MODULUS;
import static org.coeval.model.ClusterParameters.OFFSET;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.coeval.catalogue.CsvWriter;
import org.coeval.inference.errors.Estimate;
import org.coeval.inference.errors.Recovery;
import org.coeval.inference.errors.Summary;
import org.coeval.numeric.Rounding;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.ParameterRegistry;
import org.coeval.photometry.Diagram;
import org.coeval.store.JournalIndex;
import org.coeval.store.Key;
import org.coeval.store.Outcome;
import org.coeval.store.RunFolder;

/** The tables that a campaign leaves in its run folder. */
public final class CampaignTables {
  private static final Map<Parameter, String> LATEX_HEADINGS =
      Map.of(
          AGE, "Age (Gyr)",
          LOGZ, "$\\log Z$",
          OFFSET, "$D$ (mag)",
          EXCESS, "$R$ (mag)",
          MODULUS, "$(m-M)_0$ (mag)",
          EBV, "$E(B-V)$ (mag)");

  private CampaignTables() {}

  /** Those of the paper's Table 1, which has log Z where the covariance has [Fe/H]. */
  public static List<Parameter> columns(List<CaseResult> results) {
    return ComparedParameters.among(results).inPlaceOf(List.of(AGE, LOGZ, OFFSET, EXCESS));
  }

  /** Writes {@code cases.csv}, {@code realisations.csv} and {@code table.tex}. */
  public static void write(
      List<CaseResult> results, ParameterRegistry registry, JournalIndex journal, RunFolder folder)
      throws IOException {
    folder.write("cases.csv", out -> cases(results, out));
    folder.write("realisations.csv", out -> realisations(results, registry, journal, out));
    folder.write("table.tex", out -> latex(results, out));
  }

  private static void cases(List<CaseResult> results, Writer out) throws IOException {
    CsvWriter table =
        new CsvWriter(
            out,
            List.of(
                "case",
                "parameter",
                "unit",
                "truth",
                "value",
                "sigma",
                "bias",
                "rms",
                "quoted_sigma",
                "coverage",
                "interval_coverage",
                "finished",
                "failed",
                "interval_low",
                "interval_high",
                "diagram"));
    for (CaseResult result : results) {
      for (Map.Entry<Parameter, ? extends Summary> entry : result.parameters().entrySet()) {
        Summary one = entry.getValue();
        double none = Double.NaN;
        List<Object> row =
            new ArrayList<>(
                List.of(
                    result.name(),
                    entry.getKey(),
                    entry.getKey().unit(),
                    truth(one),
                    one.value(),
                    one.sigma(),
                    one.bias()));
        row.addAll(
            one instanceof Recovery many
                ? List.of(many.rms(), many.quotedSigma(), many.coverage(), many.intervalCoverage())
                : List.of(none, one.sigma(), none, none));
        row.addAll(List.of(result.finished(), result.failed()));
        row.addAll(
            one instanceof Estimate own
                ? List.of(own.interval().low(), own.interval().high())
                : List.of(none, none));
        row.add(diagram(result));
        table.row(row);
      }
    }
  }

  private static void realisations(
      List<CaseResult> results, ParameterRegistry registry, JournalIndex journal, Writer out)
      throws IOException {
    List<Parameter> parameters =
        registry.all().stream()
            .filter(p -> results.stream().anyMatch(result -> result.parameters().containsKey(p)))
            .toList();
    List<String> header =
        new ArrayList<>(List.of("case", "catalogue", "realisation", "log_likelihood"));
    parameters.forEach(parameter -> header.add(parameter.toString()));
    header.add("diagram");
    CsvWriter table = new CsvWriter(out, header);
    List<Set<Parameter>> reported =
        results.stream().map(result -> result.parameters().keySet()).toList();
    for (Key key : journal.finished().stream().sorted().toList()) {
      Outcome.Finished one = journal.read(key).orElseThrow();
      List<Object> row =
          new ArrayList<>(
              List.of(
                  results.get(key.caseIndex()).name(),
                  key.catalogue(),
                  key.realisation(),
                  one.solution().best().logLikelihood()));
      parameters.forEach(
          p -> row.add(reported.get(key.caseIndex()).contains(p) ? one.fit().get(p) : Double.NaN));
      row.add(diagram(results.get(key.caseIndex())));
      table.row(row);
    }
  }

  private static String diagram(CaseResult result) {
    return result.diagram().map(Diagram::toString).orElse("");
  }

  private static void latex(List<CaseResult> results, Writer out) throws IOException {
    List<Parameter> columns = columns(results);
    out.write(
        "% Each parameter: the input, if simulated, and the result with its scatter or error.\n");
    out.write("\\begin{tabular}{l" + "rr".repeat(columns.size()) + "}\n\\hline\nCase");
    for (Parameter parameter : columns) {
      out.write(" & \\multicolumn{2}{c}{" + LATEX_HEADINGS.get(parameter) + "}");
    }
    out.write(" \\\\\n" + " & in & out".repeat(columns.size()) + " \\\\\n\\hline\n");
    for (CaseResult result : results) {
      // The braces keep a name that opens with [ or * from being read as part of the last \\.
      out.write("{" + escape(result.name().full()) + "}");

      for (Parameter parameter : columns) {
        Summary row = result.parameters().get(parameter);
        out.write(row == null ? " & -- & --" : cells(row));
      }
      out.write(" \\\\\n");
    }
    out.write("\\hline\n\\end{tabular}\n");
  }

  private static double truth(Summary summary) {
    return summary instanceof Recovery recovery ? recovery.truth() : Double.NaN;
  }

  private static String cells(Summary row) {
    double sigma = row.sigma();
    String input = Double.isNaN(truth(row)) ? "--" : "$" + Rounding.to(sigma, truth(row)) + "$";
    String error = sigma > 0 ? " \\pm " + Rounding.to(sigma, sigma) : "";
    return " & " + input + " & $" + Rounding.to(sigma, row.value()) + error + "$";
  }

  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      escaped.append(
          switch (c) {
            case '&', '%', '$', '#', '_', '{', '}' -> "\\" + c;
            case '\\' -> "\\textbackslash{}";
            case '~' -> "\\textasciitilde{}";
            case '^' -> "\\textasciicircum{}";
            case '<' -> "\\textless{}";
            case '>' -> "\\textgreater{}";
            case '|' -> "\\textbar{}";
            default -> Character.isISOControl(c) ? " " : String.valueOf(c);
          });
    }
    return escaped.toString();
  }
}
