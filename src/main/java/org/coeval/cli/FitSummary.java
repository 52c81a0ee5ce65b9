package org.coeval.cli;

import java.util.Locale;
import java.util.Optional;
import org.coeval.population.Parameter;
import org.coeval.population.Parameters;
import org.coeval.result.FitResult;
import org.coeval.result.Rounding;
import org.coeval.result.Selection;

/** A fit for a person to read, each number rounded to its error. */
final class FitSummary {
  private FitSummary() {}

  static String of(FitResult result) {
    Optional<Parameters> truth = result.selection().truth();
    StringBuilder text = new StringBuilder("\n");
    truth.ifPresent(known -> text.append(line("", "input", "result", "error")));
    result
        .estimates()
        .parameters()
        .forEach(
            (parameter, estimate) -> {
              if (shown(parameter)) {
                double sigma = estimate.sigma();
                text.append(
                    line(
                        parameter.withUnit(),
                        truth.map(known -> Rounding.to(sigma, known.get(parameter))).orElse(""),
                        Rounding.to(sigma, estimate.value()),
                        estimate.fixed() ? "fixed" : "+- " + Rounding.to(sigma, sigma)));
              }
            });
    Selection selection = result.selection();
    text.append("\nUsed ")
        .append(selection.problem().stars().size())
        .append(" of ")
        .append(selection.rowsRead())
        .append(" stars");
    selection
        .dropped()
        .forEach((reason, count) -> text.append("; ").append(reason).append(": ").append(count));
    return text.append(".\nErrors are 1 sigma, from ")
        .append(result.errorSource())
        .append(".\n")
        .toString();
  }

  /** The rest are in result.json. */
  private static boolean shown(Parameter parameter) {
    return parameter.compareTo(Parameter.IMF_SLOPE) <= 0 && parameter != Parameter.WIDE_ERRORS;
  }

  private static String line(String name, String input, String value, String error) {
    String middle = input.isEmpty() ? "" : String.format(Locale.ROOT, "%10s", input);
    return String.format(Locale.ROOT, "  %-29s%s%11s %s\n", name, middle, value, error);
  }
}
