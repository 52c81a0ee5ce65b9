package org.coeval.problem;

import static org.coeval.model.ClusterParameters.FEH;
import static org.coeval.model.ClusterParameters.LOGZ;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.coeval.input.Warning;
import org.coeval.model.term.WeakPriors;
import org.coeval.parameter.Prior;
import org.coeval.photometry.Star;

/** The values of {@code --feh-prior}: what is assumed of [Fe/H] where the user gives no prior. */
public enum MetallicityPrior {
  /** From the cluster's place in the disc, or else as {@link #SOLAR}. */
  GALAXY,
  SOLAR,
  NONE;

  /** {@code place} is the cluster's, if it is known. */
  Optional<Prior> of(List<Star> stars, Optional<DiscPlace> place) {
    return this == NONE
        ? Optional.empty()
        : place
            .filter(any -> this == GALAXY)
            .map(known -> known.metallicity(stars))
            .or(() -> Optional.of(WeakPriors.solarMetallicity(stars)));
  }

  /** Whoever measures the disc's gradient must know that a result leans on it. */
  Optional<Warning> note(Problem problem, Optional<DiscPlace> place) {
    boolean replaced =
        Stream.of(FEH, LOGZ).anyMatch(problem.assumptions().constraints().priors()::containsKey);
    return place
        .filter(any -> this == GALAXY && !replaced)
        .flatMap(
            known ->
                Optional.ofNullable(problem.priors().get(FEH))
                    .map(
                        prior ->
                            Warning.of(
                                "feh-prior",
                                "[Fe/H] has a weak prior of %+.2f +- %.2f, from the cluster's place"
                                    + " %.1f kpc from the Galaxy's centre. To measure the disc's"
                                    + " gradient, give --feh-prior solar or none.",
                                prior.mean(),
                                prior.sigma(),
                                known.radius())));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
