package org.coeval.problem;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.coeval.catalogue.Catalogue;
import org.coeval.input.Warning;
import org.coeval.model.Model;
import org.coeval.photometry.Parallax;
import org.coeval.photometry.Star;

/**
 * For a table that gives the field's stars their probabilities too, and has not been cut to a list.
 * Its least likely stars are treated as those are that astrometry rejects.
 *
 * @param otherwise serves any other table
 */
public record WholeCone(MemberFinder otherwise) implements MemberFinder {
  /** A list of members has fewer unlikely stars than this, or a smaller share of them. */
  private static final int LEAST_REJECTED = 10;

  private static final double LEAST_SHARE = 0.15;

  @Override
  public AstrometryUse find(Catalogue catalogue, MemberOptions wanted, Model model) {
    List<Star> rejected = catalogue.stars().stream().filter(RejectedStars::isRejected).toList();
    List<Star> kept =
        catalogue.stars().stream().filter(star -> !RejectedStars.isRejected(star)).toList();
    if (wanted.mode() != MemberOptions.Mode.AUTO
        || !model.usesAstrometry()
        || rejected.size() < Math.max(LEAST_REJECTED, LEAST_SHARE * catalogue.stars().size())
        || kept.isEmpty()) {
      return otherwise.find(catalogue, wanted, model);
    }
    double parallax =
        StatUtils.percentile(
            kept.stream()
                .filter(star -> star.membership() >= 0.5)
                .flatMap(star -> star.parallax().stream())
                .mapToDouble(Parallax::value)
                .toArray(),
            50);
    Warning note =
        Warning.of(
            "members-found",
            "The table holds the field too. Its %d stars with a probability under %s are not"
                + " fitted, but show where the field lies. To fit all the stars, give --members"
                + " none.",
            rejected.size(),
            RejectedStars.LEAST_MEMBERSHIP);
    return new AstrometryUse(
        kept,
        RejectedStars.field(rejected, parallax),
        rejected,
        Map.of(RejectedStars.REASON, (long) rejected.size()),
        Optional.empty(),
        Stream.concat(catalogue.warnings().stream(), Stream.of(note)).toList());
  }
}
