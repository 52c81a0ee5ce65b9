package org.coeval.likelihood;

import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.coeval.model.Model;
import org.coeval.model.Resolution;
import org.coeval.numeric.Lazy;
import org.coeval.numeric.Thinning;
import org.coeval.photometry.Star;
import org.coeval.problem.Problem;

/** A problem's posterior, whole and in the cheaper forms that a search begins on. Immutable. */
public final class Posteriors {
  /** From this blur on, in mag, the detail that many stars would show is hidden anyway. */
  private static final double COARSE_BLUR = 0.02;

  /** The most stars under such a blur, and under a finer one: enough to keep dozens of giants. */
  private static final int FEW_STARS = 1200;

  private static final int MORE_STARS = 4000;

  private final Problem problem;
  private final Discretisation discretisation;
  private final StarArrays all;
  private final Supplier<StarArrays> few;
  private final Supplier<StarArrays> more;
  private final StarArrays binned;

  /** Lays out the stars, once for all the forms. */
  public Posteriors(Problem problem) {
    this.problem = problem;
    discretisation = Discretisation.whole(problem);
    all = new StarArrays(problem, problem.stars());
    Model model = problem.assumptions().model();
    binned =
        model.isTempered() && model.resolution().takes(Resolution.Shortcut.BINS)
            ? Binning.of(problem).orElse(all)
            : all;
    few = new Lazy<>(() -> thinnedTo(FEW_STARS));
    more = new Lazy<>(() -> thinnedTo(MORE_STARS));
  }

  public Problem problem() {
    return problem;
  }

  /** The whole model on all the stars. */
  public Posterior whole() {
    return new Posterior(problem, all, discretisation);
  }

  /** The same, with a dense main sequence in bins where the stars count for few anyway. */
  public Posterior binned() {
    return new Posterior(problem, binned, discretisation);
  }

  /** Whether that differs from the whole. */
  public boolean isBinned() {
    return binned != all;
  }

  /** The whole model on one star in {@code step}. */
  public Posterior thinnedBy(int step) {
    return new Posterior(problem, thinnedTo(problem.stars().size() / step), discretisation);
  }

  /** The whole model, on so few stars that a rich catalogue costs no more than a modest one. */
  public Posterior light() {
    return new Posterior(problem, few.get(), discretisation);
  }

  /** Single stars and the field, on fewer stars, with {@code blur} mag added to each band. */
  public Posterior blurred(double blur) {
    return new Posterior(
        problem, blur >= COARSE_BLUR ? few.get() : more.get(), discretisation.blurred(blur));
  }

  /** A few thousand at most, spread as all the stars are. */
  public List<Star> representativeStars() {
    return more.get().stars;
  }

  /** Evenly in rank of magnitude, which keeps the star counts along the sequence. */
  private StarArrays thinnedTo(int count) {
    if (problem.stars().size() <= count) {
      return all;
    }
    List<Star> sorted =
        problem.stars().stream().sorted(Comparator.comparingDouble(Star::magnitude)).toList();
    return new StarArrays(problem, Thinning.evenly(sorted, count));
  }
}
