package org.coeval.search;

import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.coeval.likelihood.Evaluation;
import org.coeval.likelihood.Posterior;
import org.coeval.population.Parameter;
import org.coeval.population.Parameters;

/** A posterior seen as a function of the coordinates of its free parameters. Counts its calls. */
final class Chart {
  private final Posterior posterior;
  private final List<Axis> axes;
  private final double[] low;
  private final double[] high;
  private int evaluations;

  /** The shares come first among the axes, since a step in them alone is cheap. */
  Chart(Posterior posterior, Predicate<Parameter> moves) {
    this.posterior = posterior;
    axes =
        posterior.free().stream()
            .filter(moves)
            .sorted(Comparator.comparing(parameter -> !Posterior.SHARES.contains(parameter)))
            .map(parameter -> Axis.of(parameter, posterior.space().bounds(parameter)))
            .toList();
    low = axes.stream().mapToDouble(Axis::low).toArray();
    high = axes.stream().mapToDouble(Axis::high).toArray();
  }

  int size() {
    return axes.size();
  }

  double low(int axis) {
    return low[axis];
  }

  double high(int axis) {
    return high[axis];
  }

  boolean isScatter(int axis) {
    return axes.get(axis).power() == 2;
  }

  /** How many times the kernel has been run. */
  int evaluations() {
    return evaluations;
  }

  double[] coordinates(Parameters parameters) {
    return axes.stream()
        .mapToDouble(axis -> axis.coordinate(parameters.get(axis.parameter())))
        .toArray();
  }

  /** The parameters a step away; it stops at the bounds. */
  Parameters moved(Parameters from, double[] step) {
    Parameters moved = from;
    for (int i = 0; i < step.length; i++) {
      if (step[i] != 0) {
        Axis axis = axes.get(i);
        double coordinate = axis.coordinate(from.get(axis.parameter())) + step[i];
        moved = moved.with(axis.parameter(), axis.value(coordinate));
      }
    }
    return posterior.space().settle(moved);
  }

  Evaluation at(Parameters parameters) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the refinement was told to stop");
    }
    evaluations++;
    return posterior.evaluate(parameters);
  }

  /** The posterior a step away from a known point. */
  Evaluation after(Evaluation from, double[] step) {
    Parameters moved = moved(from.parameters(), step);
    boolean sharesAlone =
        IntStream.range(0, step.length)
            .allMatch(i -> step[i] == 0 || Posterior.SHARES.contains(axes.get(i).parameter()));
    return sharesAlone ? posterior.remix(from, moved) : at(moved);
  }
}
