package org.coeval.inference;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.coeval.inference.genetic.TracePoint;
import org.coeval.inference.optimise.Peak;
import org.coeval.inference.start.SearchBox;
import org.coeval.likelihood.Posteriors;
import org.coeval.parameter.Parameters;

/**
 * The order of a fit's steps: the genetic search, refinement, the checks of the peak, and sampling.
 */
public record FitProcedure(Posteriors posteriors, FitRequest request, Consumer<BestSoFar> watcher) {
  /** One that nobody watches. */
  public FitProcedure(Posteriors posteriors, FitRequest request) {
    this(posteriors, request, best -> {});
  }

  /** This, and each step's {@code next}, may compute for a while. */
  public FitStep first() {
    if (request.start().isPresent()) {
      return solved(List.of(new Climber(posteriors).climb(request.start().get())), List.of());
    }

    return new FitStep.Search(
        request.search().begin(SearchBox.of(posteriors), request.searchSeed()),
        best -> show(BestSoFar.Stage.SEARCHING, best),
        this::refining);
  }

  private FitStep refining(List<Parameters> starts, List<TracePoint> trace) {
    show(BestSoFar.Stage.REFINING, starts.get(0));
    Refinement refinement = request.search().refinement().of(posteriors, starts);
    return new FitStep.Tasks(
        refinement,
        () -> show(BestSoFar.Stage.REFINING, refinement.best()),
        () -> solved(refinement.peaks(), trace));
  }

  private FitStep solved(List<Peak> peaks, List<TracePoint> trace) {
    Set<FitRequest.Extra> extras = request.extras();
    Solution solution =
        Solution.of(posteriors, peaks, extras.contains(FitRequest.Extra.TRACE) ? trace : List.of());
    if (extras.contains(FitRequest.Extra.CURVATURE)) {
      solution = solution.withSigmas(posteriors);
    }
    if (extras.contains(FitRequest.Extra.ALTERNATIVE_MODELS)) {
      solution = solution.with(AlternativeModels.of(posteriors, solution.best().parameters()));
    }
    if (request.posterior().isEmpty()) {
      return new FitStep.Done(solution);
    }
    show(BestSoFar.Stage.SAMPLING, solution.best().parameters());
    return sampling(posteriors, solution, request.posterior().get());
  }

  static FitStep sampling(Posteriors posteriors, Solution solution, FitRequest.Draws wanted) {
    PosteriorSampler sampler =
        new PosteriorSampler(posteriors, solution, wanted.kept(), wanted.seed());
    return new FitStep.Tasks(
        sampler.rounds(), () -> {}, () -> new FitStep.Done(solution.with(sampler.samples())));
  }

  private void show(BestSoFar.Stage stage, Parameters best) {
    watcher.accept(new BestSoFar(stage, best));
  }
}
