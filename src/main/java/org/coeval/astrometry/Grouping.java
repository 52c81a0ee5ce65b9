package org.coeval.astrometry;

/** What is taken to make stars a cluster. */
public enum Grouping {
  /** One proper motion, on a flat sky and with independent errors. */
  BY_PROPER_MOTION {
    @Override
    Kinematics kinematics(Motions stars, Seeds.Seed seed) {
      return new CommonProperMotion(stars, seed);
    }

    @Override
    int rank(Clump clump) {
      return clump.isGathered() && clump.sky.isWithin(0.5) ? 0 : 1;
    }
  },

  /** One velocity in space, and one place in it. */
  BY_VELOCITY {
    @Override
    Kinematics kinematics(Motions stars, Seeds.Seed seed) {
      return new CommonVelocity(stars, seed);
    }

    /**
     * A clump that fills the field may be the one that the cone was cut about; one at the rim is
     * not.
     */
    @Override
    int rank(Clump clump) {
      if (!clump.isGathered()) {
        return 2;
      }
      if (!clump.sky.isWithin(0.5)) {
        return 3;
      }
      return clump.sky.isWithin(0.2) ? 0 : 1;
    }
  };

  abstract Kinematics kinematics(Motions stars, Seeds.Seed seed);

  /** Of several clumps, the surest of the lowest rank is fitted. */
  abstract int rank(Clump clump);

  /**
   * Whether perspective, depth, correlated errors and a second place on the sky are allowed for.
   */
  boolean isInSpace() {
    return this == BY_VELOCITY;
  }
}
