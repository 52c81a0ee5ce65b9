package org.coeval.edition;

import java.util.List;
import org.coeval.astrometry.Grouping;
import org.coeval.inference.ErrorBars;
import org.coeval.inference.EveryAge;
import org.coeval.inference.EveryBasin;
import org.coeval.input.Choices;
import org.coeval.input.InputException;
import org.coeval.isochrone.IsochroneGrid;
import org.coeval.isochrone.store.ImportRules;
import org.coeval.model.Model;
import org.coeval.model.Resolution;
import org.coeval.model.term.AgeScale;
import org.coeval.model.term.CountingNoise;
import org.coeval.model.term.DerivedQuantities;
import org.coeval.model.term.HeliumBurning;
import org.coeval.model.term.IsochroneCorrection;
import org.coeval.model.term.IsochroneScatter;
import org.coeval.model.term.MembershipCalibration;
import org.coeval.model.term.MetallicityScale;
import org.coeval.model.term.SkewedDust;
import org.coeval.model.term.WeakPriors;
import org.coeval.parameter.Constraints;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.ParameterRegistry;
import org.coeval.photometry.ExtinctionRule;
import org.coeval.problem.CommonZeroPoint;
import org.coeval.problem.DefaultWindow;
import org.coeval.problem.MetallicityPrior;
import org.coeval.problem.ProperMotionMembers;
import org.coeval.problem.WholeCone;
import org.coeval.problem.ZeroPointByStar;

/** The editions that a run may name, each made from the last. A released one must not change. */
public final class Editions {
  /** Chosen on the open clusters of docs/accuracy.md: the age scale's error is then 18%. */
  private static final double YOUNG_AGE_ERROR = 4;

  /** Chosen on the same. With all of it, a shift of cool dwarfs mimics the pre-main sequence. */
  private static final double YOUNG_DWARF_SHIFT = 0.2;

  /** No calibration makes a member of a star whose probability is well under this. */
  private static final double NEAR_ZERO = 0.1;

  /** Chosen on the open clusters of docs/accuracy.md, whose ages hardly depend on it. */
  private static final IsochroneScatter.Sizes ABOUT_OBSERVED_SEQUENCE =
      new IsochroneScatter.Sizes(0.035, 0.01, 0.06);

  /** In mag. Chosen on those of the same clusters that are under 25 Myr old. */
  private static final double YOUNGEST_SCATTER = 0.3;

  /** Release 1.0.0. */
  private static final Edition FIRST = new Edition();

  /** Release 1.1.0. */
  private static final Edition SECOND =
      FIRST
          .next()
          .withTerms("paper", new DerivedQuantities())
          .withTerms(
              "flexible",
              new HeliumBurning(),
              new IsochroneScatter(),
              new MembershipCalibration(0),
              new WeakPriors())
          .withModel("flexible", model -> model.replacing(new AgeScale(YOUNG_AGE_ERROR)))
          .withModel(
              "flexible", model -> model.replacing(new IsochroneCorrection(YOUNG_DWARF_SHIFT)))
          .withModel("flexible", model -> model.with(Resolution.COARSE))
          .withModel("rigid", model -> model.with(Resolution.FINE))
          .withGrids(ImportRules.WHOLE)
          .withExtinction(ExtinctionRule.BY_PASSBAND)
          .withWindow(DefaultWindow::magnitudes)
          .withMembers(new ProperMotionMembers(Grouping.BY_PROPER_MOTION, false))
          .withParallaxes(new CommonZeroPoint())
          .withRefinement(EveryAge::new)
          .withErrorBars(ErrorBars.POSTERIOR)
          .withMetallicityPrior(MetallicityPrior.SOLAR);

  /** Not yet released. */
  private static final Edition THIRD =
      SECOND
          .next()
          .withWindow(DefaultWindow::belowStragglers)
          .withExtinction(ExtinctionRule.BY_STAR)
          .withGridCheck(IsochroneGrid::withoutOutliers)
          .withMembers(new WholeCone(new ProperMotionMembers(Grouping.BY_VELOCITY, true)))
          .withParallaxes(new ZeroPointByStar())
          .withModel("flexible", model -> model.replacing(new MembershipCalibration(NEAR_ZERO)))
          .withModel("flexible", model -> model.replacing(new SkewedDust()))
          .withTerms("flexible", new CountingNoise(), new MetallicityScale())
          .withRefinement(EveryBasin::new)
          .withObservedSequence()
          .withModel(
              "flexible",
              model ->
                  model.replacing(new IsochroneScatter(ABOUT_OBSERVED_SEQUENCE, YOUNGEST_SCATTER)))
          .withModel(
              "flexible",
              model ->
                  model.replacing(
                      new IsochroneCorrection(YOUNG_DWARF_SHIFT).whereCorrected(YOUNG_DWARF_SHIFT)))
          .withMetallicityPrior(MetallicityPrior.GALAXY);

  public static final Editions ALL = new Editions(List.of(FIRST, SECOND, THIRD));

  private final List<Edition> editions;
  private final ParameterRegistry parameters;

  /** From the oldest on. */
  public Editions(List<Edition> editions) {
    this.editions = List.copyOf(editions);
    parameters =
        new ParameterRegistry(
            editions.stream()
                .flatMap(edition -> edition.fullestModel().parameters().stream())
                .distinct()
                .toList());
  }

  /** An input error for a name that is no edition's. */
  public Edition named(String name) {
    return Choices.named("edition", name, editions);
  }

  /** That of a stored run whose settings name none. */
  public Edition oldest() {
    return editions.get(0);
  }

  /** That of a new run whose settings name none. */
  public Edition latest() {
    return editions.get(editions.size() - 1);
  }

  /** Those of every edition. A later one's come last, as their columns do in the tables. */
  public ParameterRegistry parameters() {
    return parameters;
  }

  /**
   * Refuses a prior or a bound on a parameter that the model lacks, and says where it is to be had.
   */
  public void checkConstraints(Constraints constraints, Model model) {
    for (Parameter parameter : parameters.all()) {
      if (constraints.touch(parameter) && !model.has(parameter)) {
        List<String> having =
            editions.stream()
                .flatMap(edition -> edition.models().stream())
                .filter(other -> other.has(parameter))
                .map(Model::name)
                .toList();
        throw new InputException(
            "the %s model has no parameter %s%s.",
            model,
            parameter,
            having.contains(model.name())
                ? " under this --stages or --edition"
                : ". Use --model " + having.get(0));
      }
    }
  }
}
