package org.coeval.edition.first;

import java.util.List;
import java.util.Set;
import org.coeval.inference.Refinement;
import org.coeval.isochrone.align.TipAligner;
import org.coeval.isochrone.store.ImportRules;
import org.coeval.model.Model;
import org.coeval.model.Resolution;
import org.coeval.model.term.AgeScale;
import org.coeval.model.term.Binaries;
import org.coeval.model.term.Completeness;
import org.coeval.model.term.DifferentialReddening;
import org.coeval.model.term.ErrorFloor;
import org.coeval.model.term.FieldStars;
import org.coeval.model.term.FittedErrors;
import org.coeval.model.term.IsochroneCorrection;
import org.coeval.model.term.MassFunctionSlope;
import org.coeval.model.term.MeanErrorSmoothing;
import org.coeval.model.term.WideErrors;
import org.coeval.model.term.ZeroPoint;
import org.coeval.photometry.ExtinctionRule;
import org.coeval.problem.DefaultWindow;
import org.coeval.problem.MemberFinder;
import org.coeval.problem.ParallaxRule;
import org.coeval.problem.ParallaxUse;
import org.coeval.problem.WindowRule;

/** The parts of edition 1, which is release 1.0.0. They must not change. */
public final class FirstEdition {
  /** Hernandez and Valls-Gabaud 2008. */
  private static final Model PAPER =
      new Model(
          "paper",
          "single stars on an exact isochrone",
          List.of(new FittedErrors(), new MeanErrorSmoothing()),
          false,
          Double.POSITIVE_INFINITY,
          Resolution.PLAIN);

  private static final Model RIGID =
      new Model(
          "rigid",
          "an exact isochrone, with binaries, field stars, uneven dust and unquoted errors",
          List.of(
              new Binaries(),
              new FieldStars(),
              new ErrorFloor(),
              new WideErrors(),
              new DifferentialReddening(),
              new MassFunctionSlope(),
              new Completeness(),
              new FittedErrors()),
          true,
          Double.POSITIVE_INFINITY,
          Resolution.PLAIN);

  /**
   * Isochrones are also wrong in detail finer than any knots, and thousands of stars would read an
   * age from that detail. Chosen on the four globular clusters of docs/accuracy.md.
   */
  private static final double MOST_STARS_TRUSTED = 300;

  private static final Model FLEXIBLE =
      new Model(
          "flexible",
          "binaries, field stars, uneven dust, unquoted errors, and error in the isochrones",
          RIGID.with(new AgeScale(), new ZeroPoint(), new IsochroneCorrection()).terms(),
          true,
          MOST_STARS_TRUSTED,
          Resolution.PLAIN);

  public static final List<Model> MODELS = List.of(PAPER, RIGID, FLEXIBLE);

  /** Grids end at the tip of the giant branch, and know their bands by name alone. */
  public static final ImportRules GRIDS =
      new ImportRules(1, Set.of(), TipAligner::align, TipAligner.LANDMARKS, false);

  public static final ExtinctionRule EXTINCTION = new ExtinctionByName();

  public static final WindowRule WINDOW = DefaultWindow::aboutTurnOff;

  public static final MemberFinder MEMBERS = new MembersOnRequest();

  public static final ParallaxRule PARALLAXES =
      (stars, table, zeroPoint) -> ParallaxUse.none(stars);

  public static final Refinement.Factory REFINEMENT = NearbyPeaks::new;

  private FirstEdition() {}
}
