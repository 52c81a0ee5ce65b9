package org.coeval.catalogue;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.coeval.photometry.Parallax;
import org.coeval.photometry.Star;

/** Describes an inspection, for people or as JSON, with the first stars as they were read. */
public final class InspectionReport {
  private static final int FORMAT = 1;

  private final Inspection inspection;
  private final Catalogue catalogue;
  private final List<Star> shown;

  /** A report that lists at most {@code starsShown} stars. */
  public InspectionReport(Inspection inspection, int starsShown) {
    this.inspection = inspection;
    this.catalogue = inspection.catalogue();
    this.shown = catalogue.stars().stream().limit(starsShown).toList();
  }

  /** The report without the warnings, which belong on standard error. */
  public String text() {
    StringBuilder out = new StringBuilder();
    line(out, "Format   %s, %d columns", inspection.format(), inspection.names().size());
    line(out, "Diagram  %s%s", catalogue.diagram(), catalogue.hasErrors() ? "" : ", no errors");
    if (!passbands().isEmpty()) {
      line(out, "System   %s", passbands());
    }
    line(out, "\nColumns");
    inspection.columns().forEach((key, column) -> line(out, "  %-19s %s", key, column));
    Map<String, String> passedOver = inspection.passedOver().get();
    if (!passedOver.isEmpty()) {
      line(out, "\nPassed over");
      passedOver.forEach((column, reason) -> line(out, "  %s: %s", column, reason));
    }
    line(out, "\nRows\n  %-19s %7d", "read", catalogue.rowsRead());
    line(out, "  %-19s %7d", "usable", catalogue.stars().size());
    if (inspection.columns().containsKey("parallax")) {
      line(out, "  %-19s %7d", "  with a parallax", catalogue.parallaxCount());
    }
    catalogue
        .dropped()
        .forEach(
            (reason, count) ->
                line(
                    out,
                    "  %-19s %7d  first at %s",
                    reason,
                    count,
                    inspection.firstDropped().getOrDefault(reason, "")));
    DoubleSummaryStatistics magnitudes = range(Star::magnitude);
    DoubleSummaryStatistics colours = range(Star::colour);
    line(
        out,
        "\n  %-19s %9s %7s %11s %7s %7s%s",
        "Star",
        catalogue.diagram().magnitude(),
        "error",
        catalogue.diagram().colour(),
        "error",
        "member",
        catalogue.parallaxCount() > 0 ? "  parallax   error" : "");
    for (Star star : shown) {
      line(
          out,
          "  %-19s %9.4f %7.4f %11.4f %7.4f %7.3f%s",
          star.id(),
          star.magnitude(),
          star.errors().magnitudeSigma(),
          star.colour(),
          star.errors().colourSigma(),
          star.membership(),
          star.parallax()
              .map(one -> String.format(Locale.ROOT, " %9.4f %7.4f", one.value(), one.sigma()))
              .orElse(""));
    }
    line(out, "  %-19s %9.4f %19.4f", "least of all", magnitudes.getMin(), colours.getMin());
    line(out, "  %-19s %9.4f %19.4f", "greatest of all", magnitudes.getMax(), colours.getMax());
    return out.toString();
  }

  /** The report as one JSON object, warnings included. */
  public String json() {
    ObjectMapper mapper = new ObjectMapper();
    ObjectNode root = mapper.createObjectNode().put("format", FORMAT);
    ObjectNode table = root.putObject("table").put("format", inspection.format());
    table.set("names", mapper.valueToTree(inspection.names()));
    table.set("columns", mapper.valueToTree(inspection.columns()));
    table.set("passedOver", mapper.valueToTree(inspection.passedOver().get()));
    table.set("firstDropped", mapper.valueToTree(inspection.firstDropped()));
    root.put("diagram", catalogue.diagram().toString()).put("hasErrors", catalogue.hasErrors());
    root.put("passbands", passbands());
    root.putObject("stars")
        .put("read", catalogue.rowsRead())
        .put("used", catalogue.stars().size())
        .set("dropped", mapper.valueToTree(catalogue.dropped()));
    root.put("starsWithParallax", catalogue.parallaxCount());
    ArrayNode first = root.putArray("firstStars");
    for (Star star : shown) {
      ObjectNode entry =
          first
              .addObject()
              .put("id", star.id())
              .put("magnitude", star.magnitude())
              .put("magnitudeError", star.errors().magnitudeSigma())
              .put("colour", star.colour())
              .put("colourError", star.errors().colourSigma())
              .put("covariance", star.errors().cross())
              .put("membership", star.membership());
      star.parallax()
          .ifPresent(one -> entry.put("parallax", one.value()).put("parallaxError", one.sigma()));
      star.parallax()
          .map(Parallax::zeroPoint)
          .filter(Double::isFinite)
          .ifPresent(mas -> entry.put("parallaxZeroPoint", mas));
    }
    root.set("warnings", mapper.valueToTree(catalogue.warnings()));
    return root.toPrettyString() + "\n";
  }

  private String passbands() {
    return catalogue.passbands().title(catalogue.diagram());
  }

  private DoubleSummaryStatistics range(ToDoubleFunction<Star> value) {
    return catalogue.stars().stream().mapToDouble(value).summaryStatistics();
  }

  private static void line(StringBuilder out, String template, Object... arguments) {
    out.append(String.format(Locale.ROOT, template, arguments)).append('\n');
  }
}
