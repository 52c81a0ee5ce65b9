package org.coeval.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coeval.astrometry.Grouping;
import org.coeval.astrometry.Members;
import org.coeval.astrometry.Strays;
import org.coeval.catalogue.Catalogue;
import org.coeval.input.InputException;
import org.coeval.input.Warning;
import org.coeval.model.Model;
import org.coeval.photometry.Star;

/**
 * Finds the members as a clump in proper motion, parallax and position.
 *
 * @param countsUnlikely whether the few members among the rejected stars count towards the mass
 */
public record ProperMotionMembers(Grouping grouping, boolean countsUnlikely)
    implements MemberFinder {

  /** With fewer stars than this, no field can be told from a cluster. */
  private static final int LEAST_STARS = 30;

  @Override
  public AstrometryUse find(Catalogue catalogue, MemberOptions wanted, Model model) {
    List<Star> moving =
        catalogue.stars().stream().filter(star -> star.astrometry().isPresent()).toList();
    boolean asked = wanted.mode() == MemberOptions.Mode.ASTROMETRY;
    if (asked && moving.size() < LEAST_STARS) {
      throw new InputException(
          "membership from astrometry needs %d stars with a proper motion, and there are %d. Name"
              + " the columns with --column pmra=NAME --column pmdec=NAME.",
          LEAST_STARS, moving.size());
    }

    boolean suits =
        wanted.mode() == MemberOptions.Mode.AUTO
            && model.usesAstrometry()
            && moving.size() >= LEAST_STARS;
    if (!asked && !suits) {
      return unchanged(catalogue, List.of());
    }
    Optional<Members> found = Members.find(moving, wanted.clump(), grouping);
    if (!asked) {
      if (found.filter(Members::isMostlyField).isEmpty() && !Strays.areMany(moving, grouping)) {
        return unchanged(
            catalogue, found.flatMap(ProperMotionMembers::clumpsOfAList).stream().toList());
      }
      if (2 * moving.size() < catalogue.stars().size()) {
        return unchanged(catalogue, List.of(fieldLeftIn(moving.size(), catalogue.stars().size())));
      }
    }
    if (found.isEmpty() && wanted.clump().isPresent()) {
      throw new InputException(
          "--clump %s: no group of stars has that proper motion%s. Check it, or leave it out.",
          wanted.clump().get(),
          wanted.clump().get().place().isPresent() || wanted.clump().get().parallax().isPresent()
              ? " there"
              : "");
    }
    return found
        .map(members -> with(catalogue, members, wanted.clump().isPresent()))
        .orElseGet(
            () ->
                unchanged(
                    catalogue,
                    List.of(
                        Warning.of(
                            Members.NO_CLUMP,
                            "No group of stars shares a proper motion, so this looks like a field"
                                + " with no cluster in it. All its stars were fitted, and the"
                                + " result may mean nothing. If you know the cluster's motion, give"
                                + " --clump PMRA,PMDEC."))));
  }

  private static Warning fieldLeftIn(int moving, int all) {
    return Warning.of(
        "field-left-in",
        "Proper motions show a field among the stars, but only %d of %d have one, so all were kept."
            + " To fit the members among those, give --members astrometry.",
        moving,
        all);
  }

  private static Optional<Warning> clumpsOfAList(Members members) {
    return members.others().stream()
        .findFirst()
        .map(
            other ->
                Warning.of(
                    "several-clumps",
                    "The table is taken as a list of members, but holds a clump of %s, and one of"
                        + " %s. To fit one alone, give --clump %s or --clump %s.",
                    members.chosen(),
                    other,
                    members.chosen().choice(),
                    other.choice()));
  }

  private static AstrometryUse unchanged(Catalogue catalogue, List<Warning> more) {
    return new AstrometryUse(
        catalogue.stars(),
        List.of(),
        List.of(),
        Map.of(),
        Optional.empty(),
        Stream.concat(catalogue.warnings().stream(), more.stream()).toList());
  }

  private AstrometryUse with(Catalogue catalogue, Members members, boolean pointed) {
    Map<Boolean, List<Star>> kept =
        members.stars().stream()
            .collect(Collectors.partitioningBy(star -> !RejectedStars.isRejected(star)));
    List<Star> rejected = kept.getOrDefault(false, List.of());
    double parallax = members.chosen().parallax();

    Map<String, Long> dropped =
        new TreeMap<>(
            Map.of(
                RejectedStars.REASON,
                (long) rejected.size(),
                "no proper motion",
                (long) catalogue.stars().size() - members.stars().size()));
    dropped.values().removeIf(count -> count == 0);

    List<Warning> warnings = new ArrayList<>(catalogue.warnings());
    boolean bare =
        !Double.isNaN(parallax)
            && warnings.removeIf(warning -> warning.code().equals("parallaxes-without-errors"));
    warnings.add(
        Warning.of(
            "members-found",
            "Astrometry shows a cluster of %s, among %d.%s To fit all the stars, give --members"
                + " none.",
            members.chosen(),
            members.stars().size(),
            bare ? " The parallaxes have no errors, so Gaia DR3's usual ones are assumed." : ""));
    if (!members.others().isEmpty()) {
      warnings.add(
          Warning.of(
                  "several-clumps",
                  "The field also holds a clump of %s. To fit that instead, give --clump %s.",
                  members.others().stream()
                      .map(Object::toString)
                      .collect(Collectors.joining(", and one of ")),
                  members.others().get(0).choice())
              .noteIf(pointed));
    }
    return new AstrometryUse(
        kept.getOrDefault(true, List.of()),
        RejectedStars.field(rejected, parallax),
        countsUnlikely ? rejected : List.of(),
        dropped,
        Optional.of(members),
        warnings);
  }
}
