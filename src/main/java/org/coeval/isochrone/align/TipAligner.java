package org.coeval.isochrone.align;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.coeval.isochrone.AlignedIsochrone;
import org.coeval.isochrone.Landmarks;
import org.coeval.isochrone.format.PublishedIsochrone;
import org.coeval.isochrone.format.Row;
import org.coeval.photometry.Band;

/**
 * The alignment of grid format 1, which ends at the tip of the giant branch. Run folders hold
 * checksums of its output, so neither it nor what it calls may change by a bit.
 */
public final class TipAligner {
  // Multiples of 4, so that every 2nd or 4th point still includes the stages.
  private static final int MAIN_SEQUENCE_STEPS = 104;
  private static final int HOOK_STEPS = 20;
  private static final int SUBGIANT_STEPS = 52;
  private static final int GIANT_STEPS = 84;

  private static final int GIANT_BASE = MAIN_SEQUENCE_STEPS + HOOK_STEPS + SUBGIANT_STEPS;
  private static final int TIP = GIANT_BASE + GIANT_STEPS;

  public static final Landmarks LANDMARKS =
      new Landmarks(0, MAIN_SEQUENCE_STEPS, GIANT_BASE, TIP, TIP);

  private TipAligner() {}

  /**
   * The aligned isochrone, or nothing if it is too young, coarse or short to show its stages. See
   * {@link RowCheck} for {@code file} and {@code doubts}.
   */
  public static Optional<AlignedIsochrone> align(
      String file, PublishedIsochrone published, BiConsumer<Band, Long> doubts) {
    if (published.age() < MassiveStages.OLDEST) {
      return Optional.empty();
    }
    int bands = published.columns().size();
    return Curve.toTip(file, published, GiantTip.cut(Row.unmarked(published.rows())), doubts)
        .flatMap(curve -> positions(curve).map(at -> curve.isochrone(at, bands)))
        .map(isochrone -> AlignedIsochrone.of(published.age(), isochrone, bands));
  }

  private static Optional<double[]> positions(Curve curve) {
    return Stages.of(Profile.of(curve), curve.length())
        .map(
            stages ->
                new Positions()
                    .narrowing(stages.turnOff(), MAIN_SEQUENCE_STEPS)
                    .even(stages.subgiant(), HOOK_STEPS)
                    .even(stages.giantBase(), SUBGIANT_STEPS)
                    .widening(curve.length(), GIANT_STEPS)
                    .toArray());
  }
}
