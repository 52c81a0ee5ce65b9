package org.coeval.edition.first;

import org.coeval.astrometry.Grouping;
import org.coeval.catalogue.Catalogue;
import org.coeval.model.Model;
import org.coeval.problem.AstrometryUse;
import org.coeval.problem.MemberFinder;
import org.coeval.problem.MemberOptions;
import org.coeval.problem.ProperMotionMembers;

/** Looks at proper motions only where the user asks for that. */
final class MembersOnRequest implements MemberFinder {
  private final MemberFinder asked = new ProperMotionMembers(Grouping.BY_PROPER_MOTION, false);

  @Override
  public MemberOptions.Mode unasked() {
    return MemberOptions.Mode.NONE;
  }

  @Override
  public AstrometryUse find(Catalogue catalogue, MemberOptions wanted, Model model) {
    return asked.find(catalogue, wanted, model);
  }
}
