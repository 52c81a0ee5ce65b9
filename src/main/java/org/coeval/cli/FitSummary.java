package org.coeval.cli;

import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.coeval.inference.errors.Estimate;
import org.coeval.inference.errors.Estimates;
import org.coeval.model.ClusterParameters;
import org.coeval.numeric.Rounding;
import org.coeval.output.FitResult;
import org.coeval.parameter.DisplayUnit;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;
import org.coeval.problem.Selection;

/** A fit for a person to read, each number rounded to its error. */
final class FitSummary {
  private FitSummary() {}

  static String of(FitResult result) {
    Optional<Parameters> truth = result.selection().truth();
    StringBuilder text = new StringBuilder("\n");
    truth.ifPresent(known -> text.append(line("", "input", "result", "error")));
    for (Parameter parameter : result.estimates().primaryFirst()) {
      if (Estimates.describesCluster(parameter)) {
        Estimate estimate = result.estimates().get(parameter);
        DisplayUnit unit = DisplayUnit.of(parameter, estimate.value());
        DoubleFunction<String> shown =
            value -> Rounding.to(unit.factor() * estimate.precision(), unit.factor() * value);
        text.append(
            line(
                unit.after(parameter),
                truth
                    .filter(known -> ClusterParameters.isSimulated(parameter))
                    .map(known -> shown.apply(known.get(parameter)))
                    .orElse(""),
                shown.apply(estimate.value()),
                estimate.fixed()
                    ? "fixed"
                    : result.isSampled()
                        ? "-" + shown.apply(estimate.below()) + " +" + shown.apply(estimate.above())
                        : "+- " + shown.apply(estimate.sigma())));
      }
    }
    Selection selection = result.selection();
    text.append("\nUsed ")
        .append(selection.problem().stars().size())
        .append(" of ")
        .append(selection.rowsRead())
        .append(" stars");
    selection
        .dropped()
        .forEach((reason, count) -> text.append("; ").append(reason).append(": ").append(count));
    return text.append(
            result.isSampled()
                ? ".\nValues are medians, with the 16th and 84th percentiles of "
                : ".\nErrors are 1 sigma, from ")
        .append(result.errorSource())
        .append(".\n")
        .toString();
  }

  private static String line(String name, String input, String value, String error) {
    String middle = input.isEmpty() ? "" : String.format(Locale.ROOT, "%10s", input);
    return String.format(Locale.ROOT, "  %-29s%s%11s %s\n", name, middle, value, error);
  }
}
