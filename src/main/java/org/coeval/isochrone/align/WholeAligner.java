package org.coeval.isochrone.align;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.coeval.isochrone.AlignedIsochrone;
import org.coeval.isochrone.Isochrone;
import org.coeval.isochrone.Landmarks;
import org.coeval.isochrone.format.PublishedIsochrone;
import org.coeval.photometry.Band;

/**
 * The alignment of grid format 2: resamples any family's isochrone to the same points, from the
 * pre-main sequence to the early asymptotic giant branch.
 */
public final class WholeAligner {
  // Multiples of 4, so that every 2nd or 4th point still includes the stages.
  private static final int CONTRACTION_STEPS = 40;
  private static final int TURN_ON_STEPS = 8;
  private static final int MAIN_SEQUENCE_STEPS = 76;
  private static final int HOOK_STEPS = 20;
  private static final int SUBGIANT_STEPS = 52;
  private static final int LOWER_GIANT_STEPS = 44;
  private static final int BUMP_STEPS = 4;
  private static final int UPPER_GIANT_STEPS = 36;

  private static final int MAIN_SEQUENCE = CONTRACTION_STEPS + TURN_ON_STEPS;
  private static final int TURN_OFF = MAIN_SEQUENCE + MAIN_SEQUENCE_STEPS;
  private static final int GIANT_BASE = TURN_OFF + HOOK_STEPS + SUBGIANT_STEPS;
  private static final int TIP = GIANT_BASE + LOWER_GIANT_STEPS + BUMP_STEPS + UPPER_GIANT_STEPS;

  public static final Landmarks LANDMARKS =
      new Landmarks(MAIN_SEQUENCE, TURN_OFF, GIANT_BASE, TIP, TIP + 1 + HeliumPoints.STEPS);

  /** In Gyr. Younger isochrones depend on how their authors started the stars. */
  private static final double YOUNGEST = 0.001;

  private WholeAligner() {}

  /**
   * The aligned {@code branches} of an isochrone, or nothing if they are too young, coarse or short
   * to show their stages. See {@link RowCheck} for {@code file} and {@code doubts}.
   */
  public static Optional<AlignedIsochrone> align(
      String file, PublishedIsochrone published, Branches branches, BiConsumer<Band, Long> doubts) {
    if (published.age() < YOUNGEST) {
      return Optional.empty();
    }
    List<Band> bands = published.bands();
    int columns = published.columns().size();
    return Curve.toTip(file, published, branches.toTip(), doubts)
        .flatMap(curve -> positions(published, curve).map(at -> curve.isochrone(at, columns)))
        .map(
            toTip -> {
              RowCheck.check(file, bands, branches.heliumBurning(), doubts);
              return AlignedIsochrone.of(
                  published.age(), withHeliumBurning(toTip, branches, columns), columns);
            });
  }

  private static Optional<double[]> positions(PublishedIsochrone published, Curve curve) {
    Profile profile = Profile.of(curve);
    double tip = curve.length();
    double age = published.age();
    double logZ = published.composition().logZ();
    return (age < MassiveStages.OLDEST ? MassiveStages.of(profile, tip) : Stages.of(profile, tip))
        .map(
            stages -> {
              TurnOn turnOn = TurnOn.of(profile, age, logZ, stages.turnOff());
              Bump bump = Bump.of(profile, age, logZ, stages.giantBase(), tip);
              return new Positions()
                  .even(turnOn.crest(), CONTRACTION_STEPS)
                  .even(turnOn.foot(), TURN_ON_STEPS)
                  .narrowing(stages.turnOff(), MAIN_SEQUENCE_STEPS)
                  .even(stages.subgiant(), HOOK_STEPS)
                  .even(stages.giantBase(), SUBGIANT_STEPS)
                  .widening(bump.start(), LOWER_GIANT_STEPS)
                  .even(bump.end(), BUMP_STEPS)
                  .even(tip, UPPER_GIANT_STEPS)
                  .toArray();
            });
  }

  /** Without helium burning, its points all lie on the tip. */
  private static Isochrone withHeliumBurning(Isochrone toTip, Branches branches, int bands) {
    double[] masses = extended(toTip.masses());
    double[][] magnitudes = new double[bands][];
    Arrays.setAll(magnitudes, band -> extended(toTip.magnitudes(band)));
    Optional<Curve> curve = Curve.sound(branches.heliumBurning());
    if (curve.isPresent()) {
      Isochrone branch =
          curve.get().isochrone(HeliumPoints.along(curve.get(), branches.flash()), bands);
      for (int point = 0; point <= HeliumPoints.STEPS; point++) {
        masses[TIP + 1 + point] += branch.masses()[point] - branch.masses()[0];
        for (int band = 0; band < bands; band++) {
          magnitudes[band][TIP + 1 + point] = branch.magnitudes(band)[point];
        }
      }
    }
    return new Isochrone(masses, magnitudes);
  }

  private static double[] extended(double[] toTip) {
    double[] values = Arrays.copyOf(toTip, LANDMARKS.last() + 1);
    Arrays.fill(values, TIP + 1, values.length, toTip[TIP]);
    return values;
  }
}
