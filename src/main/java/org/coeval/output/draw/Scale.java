package org.coeval.output.draw;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.FastMath;
import org.coeval.numeric.Interval;

/**
 * One axis: its title and range. {@code first} lies at the left or the bottom, and may be the
 * larger end.
 *
 * @param title empty for an axis that shares a neighbour's numbers
 * @param factor the labels are this many times the values
 */
public record Scale(String title, double first, double last, Kind kind, double factor) {
  /** How the values are spaced, and which get ticks. */
  public enum Kind {
    LINEAR,
    WHOLE_NUMBERS,
    LOGARITHMIC
  }

  /** A mark on the axis; a minor one has no label. */
  record Tick(double value, String label) {}

  /** Refuses a range that has no length. */
  public Scale {
    if (first == last || !Double.isFinite(first - last)) {
      throw new IllegalArgumentException(
          "the axis " + title + " runs from " + first + " to " + last);
    }
  }

  public Scale(String title, double first, double last, Kind kind) {
    this(title, first, last, kind, 1);
  }

  public static Scale rising(String title, Interval range) {
    return new Scale(title, range.low(), range.high(), Kind.LINEAR);
  }

  /** For magnitudes, which put the bright end at the top. */
  public static Scale falling(String title, Interval range) {
    return new Scale(title, range.high(), range.low(), Kind.LINEAR);
  }

  /** For the numbers 1 to {@code count}. */
  public static Scale counting(String title, int count) {
    double margin = Math.max(0.5, 0.02 * count);
    return new Scale(title, 1 - margin, count + margin, Kind.WHOLE_NUMBERS);
  }

  /**
   * A range that holds the finite values with a margin; where they all agree, a little about them.
   */
  public static Interval around(DoubleStream values) {
    DoubleSummaryStatistics all = values.filter(Double::isFinite).summaryStatistics();
    if (all.getCount() == 0) {
      return new Interval(-1, 1);
    }
    double width = all.getMax() - all.getMin();
    double margin = width > 1e-7 ? 0.1 * width : Math.max(0.01, 0.01 * Math.abs(all.getMax()));
    return new Interval(all.getMin() - margin, all.getMax() + margin);
  }

  /** The same ticks, without numbers or title. */
  public Scale bare() {
    return new Scale("", first, last, kind, factor);
  }

  /** The same axis, with labels in a unit of which this many make one of the values'. */
  public Scale labelledTimes(double many) {
    return new Scale(title, first, last, kind, many);
  }

  /** How far along the axis a value lies, from 0 to 1. */
  double share(double value) {
    return kind == Kind.LOGARITHMIC
        ? FastMath.log(value / first) / FastMath.log(last / first)
        : (value - first) / (last - first);
  }

  /** At round values, with at most {@code most} labels; {@code most} is three or more. */
  List<Tick> ticks(int most) {
    return ticks(new Interval(factor * Math.min(first, last), factor * Math.max(first, last)), most)
        .stream()
        .map(tick -> new Tick(tick.value / factor, tick.label))
        .toList();
  }

  private List<Tick> ticks(Interval range, int most) {
    if (kind == Kind.LOGARITHMIC) {
      return decades(range);
    }
    double least = kind == Kind.WHOLE_NUMBERS ? 1 : 0;
    int start = (int) Math.floor(FastMath.log10(Math.max(least, range.width() / most)));
    for (int power = start; ; power++) {
      for (int digit : List.of(1, 2, 5)) {
        BigDecimal step = BigDecimal.valueOf(digit, -power);
        List<Tick> ticks = multiples(range, step, digit == 2 ? 4 : 5);
        if (ticks.stream().filter(tick -> !tick.label.isEmpty()).count() <= most) {
          return ticks;
        }
      }
    }
  }

  private List<Tick> multiples(Interval range, BigDecimal step, int parts) {
    double minor = step.doubleValue() / parts;
    List<Tick> ticks = new ArrayList<>();
    for (long i = (long) Math.ceil(range.low() / minor - 1e-9);
        i <= range.high() / minor + 1e-9;
        i++) {
      if (i % parts == 0) {
        ticks.add(new Tick(i * minor, label(step.multiply(BigDecimal.valueOf(i / parts)))));
      } else if (kind == Kind.LINEAR) {
        ticks.add(new Tick(i * minor, ""));
      }
    }
    return ticks;
  }

  private static List<Tick> decades(Interval range) {
    List<Tick> ticks = new ArrayList<>();
    for (int power = (int) Math.floor(FastMath.log10(range.low()));
        power <= FastMath.log10(range.high());
        power++) {
      for (int digit = 1; digit < 10; digit++) {
        BigDecimal value = BigDecimal.valueOf(digit, -power);
        if (range.contains(value.doubleValue())) {
          ticks.add(new Tick(value.doubleValue(), digit == 1 ? label(value) : ""));
        }
      }
    }
    return ticks;
  }

  private static String label(BigDecimal value) {
    return value.toPlainString().replace('-', '−');
  }
}
