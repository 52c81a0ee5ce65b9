package org.coeval.inference;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.coeval.inference.optimise.Peak;
import org.coeval.likelihood.Posteriors;
import org.coeval.parameter.Parameters;
import org.coeval.problem.Problem;

/** A refinement in which each round says what is to be done with its peaks. */
abstract class RoundsOfClimbs implements Refinement {
  final Posteriors posteriors;
  final Problem problem;
  final Climber climber;
  private List<Supplier<Peak>> tasks = List.of();
  private Consumer<List<Peak>> next = found -> {};
  private List<Peak> leaders = List.of();

  RoundsOfClimbs(Posteriors posteriors) {
    this.posteriors = posteriors;
    problem = posteriors.problem();
    climber = new Climber(posteriors);
  }

  @Override
  public final boolean isOver() {
    return tasks.isEmpty();
  }

  @Override
  public final List<Supplier<Peak>> tasks() {
    return tasks;
  }

  @Override
  public final void advance(List<Peak> found) {
    tasks = List.of();
    next.accept(found);
  }

  @Override
  public final List<Peak> peaks() {
    return leaders;
  }

  @Override
  public final Parameters best() {
    return Peak.highest(leaders).parameters();
  }

  /** The refinement is over unless {@code then} begins another round. */
  final void begin(List<Supplier<Peak>> work, Consumer<List<Peak>> then) {
    tasks = work;
    next = then;
    if (work.isEmpty()) {
      advance(List.of());
    }
  }

  /** These replace the peaks so far, whose heights may be those of a rougher model. */
  final void keep(List<Peak> peaks) {
    leaders = List.copyOf(peaks);
  }

  /** These join the peaks so far, and must be of the same model. */
  final void keepAlso(List<Peak> more) {
    keep(Stream.concat(leaders.stream(), more.stream()).toList());
  }
}
