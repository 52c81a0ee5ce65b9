package org.coeval.isochrone.align;

import java.util.Optional;

/**
 * The {@link Stages} of isochrones so young that massive stars lead them. Their main sequence bends
 * far to the red before its hook, and at first no star has left it.
 */
final class MassiveStages {
  /** In Gyr: the life of a star of about 11 solar masses. */
  static final double OLDEST = 0.02;

  /** A rise in scaled temperature that is a hook, and not rounding. */
  private static final double LEAST_HOOK = 0.03;

  // How far along the curve a hook may lie before the hottest point, which can be its own hot
  // corner, and after it. Later wiggles are helium igniting.
  private static final double HOOK_BEFORE = 1;
  private static final double HOOK_AFTER = 4;

  /**
   * The turn-off lies no further than this beyond the hottest point, so that the few stars of a
   * wide bend do not drag all the main sequence's points with them from one age to the next.
   */
  private static final double LONGEST_BEND = 1.5;

  private MassiveStages() {}

  /** Nothing if the curve is too short to be a main sequence. */
  static Optional<Stages> of(Profile profile, double length) {
    double[] heat = profile.heat();
    double hottest = Profile.highest(heat, 0, profile.last()) * Profile.STEP;
    if (hottest < HOOK_BEFORE) {
      return Optional.empty();
    }
    double turnOff = Math.min(length, hottest + LONGEST_BEND);
    double subgiant = turnOff;
    int end = profile.sampleAt(hottest + HOOK_AFTER);
    int warm = profile.sampleAt(hottest - HOOK_BEFORE);
    int cool = warm;
    for (int i = warm; i <= end; i++) {
      if (Math.min(heat[i], heat[warm]) > heat[cool] + LEAST_HOOK) {
        turnOff = Math.min(turnOff, cool * Profile.STEP);
        subgiant = Profile.highest(heat, cool, end) * Profile.STEP;
        break;
      }
      warm = heat[i] > heat[warm] ? i : warm;
      cool = warm == i || heat[i] < heat[cool] ? i : cool;
    }
    double base = Stages.of(profile, length).map(Stages::giantBase).orElse(length);
    return Optional.of(new Stages(turnOff, subgiant, base > subgiant ? base : length));
  }
}
