package org.coeval.photometry;

import java.util.List;
import org.coeval.input.Warning;

/** Where a band's A / A_V at the standard R_V comes from, unless the user gives it. */
@FunctionalInterface
public interface ExtinctionRule {
  /** From the table of photometric systems. */
  ExtinctionRule BY_PASSBAND = ExtinctionLaw::ofPassband;

  /** From the grid, star by star, where it has that; otherwise by the passband. */
  ExtinctionRule BY_STAR =
      new ExtinctionRule() {
        @Override
        public double standard(ExtinctionLaw law, Band band, Diagram diagram) {
          return law.ofPassband(band, diagram);
        }

        @Override
        public StellarExtinction byStar(StellarExtinction ofGrid) {
          return ofGrid;
        }

        @Override
        public boolean reachesHotStars() {
          return true;
        }
      };

  double standard(ExtinctionLaw law, Band band, Diagram diagram);

  /** What it uses of a grid's own extinction. */
  default StellarExtinction byStar(StellarExtinction ofGrid) {
    return StellarExtinction.NONE;
  }

  /** Whether the Gaia law is continued past 10,000 K, or holds its value there. */
  default boolean reachesHotStars() {
    return false;
  }

  /** Of the bands that it is known to get wrong. */
  default List<Warning> warnings(ExtinctionLaw law, Diagram diagram) {
    return List.of();
  }
}
