package org.coeval.cli;

import static org.coeval.model.ClusterParameters.AGE;
import static org.coeval.model.ClusterParameters.EXCESS;
import static org.coeval.model.ClusterParameters.FEH;
import static org.coeval.model.ClusterParameters.OFFSET;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coeval.parameter.DisplayUnit;
import org.coeval.parameter.Parameters;
import org.coeval.plan.NodeStatus;

/**
 * A run's state, as a line for the user.
 *
 * @param left unknown until something has been done
 */
record ProgressLine(
    String stage,
    long done,
    long total,
    Optional<Duration> left,
    Optional<Parameters> best,
    List<NodeStatus> nodes) {
  private static final int BAR_CELLS = 12;

  /** Such as 45 s, 12 min or 3.5 h. */
  static String roughly(Duration time) {
    long seconds = time.toSeconds();
    if (seconds < 100) {
      return Math.max(1, seconds) + " s";
    }
    return seconds < 6000
        ? Math.round(seconds / 60.0) + " min"
        : String.format(Locale.ROOT, "%.1f h", seconds / 3600.0);
  }

  /** For a log. */
  String sentence() {
    return done
        + " of "
        + total
        + " done"
        + left.map(time -> ", about " + roughly(time) + " left").orElse("")
        + "."
        + best.map(fit -> " Best so far: " + values(fit) + ".").orElse("")
        + nodes.stream().map(node -> " " + node + ".").collect(Collectors.joining());
  }

  /** Narrower than the terminal, since a line that wraps cannot be redrawn. */
  String bar(Terminal terminal) {
    int filled = (int) (BAR_CELLS * done / total);
    String bar =
        terminal.unicode()
            ? "█".repeat(filled) + "░".repeat(BAR_CELLS - filled)
            : "#".repeat(filled) + "-".repeat(BAR_CELLS - filled);
    String words =
        Stream.of(
                Stream.of(" " + done + "/" + total + " " + stage),
                left.map(time -> roughly(time) + " left").stream(),
                nodes.stream().map(node -> node.toString().replaceAll("[^ -~]", "?")),
                best.map(ProgressLine::values).stream())
            .flatMap(part -> part)
            .collect(Collectors.joining(", "));
    return terminal.paint(Terminal.Tint.BAR, bar)
        + words.substring(0, Math.min(words.length(), terminal.columns() - 1 - BAR_CELLS));
  }

  private static String values(Parameters fit) {
    double age = fit.get(AGE);
    return String.format(
        Locale.ROOT,
        "age %s feh %.2f D %.2f R %.2f",
        age < 1 ? DisplayUnit.age(age) : String.format(Locale.ROOT, "%.2f", age),
        fit.get(FEH),
        fit.get(OFFSET),
        fit.get(EXCESS));
  }
}
