package org.coeval.problem;

import org.coeval.catalogue.Catalogue;
import org.coeval.model.Model;

/** Tells a table's members from its field, by their astrometry. */
@FunctionalInterface
public interface MemberFinder {
  AstrometryUse find(Catalogue catalogue, MemberOptions wanted, Model model);

  /** What it does where the user leaves the choice open. */
  default MemberOptions.Mode unasked() {
    return MemberOptions.Mode.AUTO;
  }
}
