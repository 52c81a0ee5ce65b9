package org.coeval.catalogue.column;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.coeval.photometry.Band;
import org.coeval.photometry.PhotometricSystems;

/** The columns of a table that look useful and are not used. */
public final class PassedOver {
  private final Header header;
  private final Doubts doubts;
  private final Map<Band, BandNames.Judge> judges = new LinkedHashMap<>();

  private PassedOver(Header header) {
    this.header = header;
    doubts = new Doubts(header);
    BandNames names = new BandNames(header);
    PhotometricSystems.passbands()
        .forEach(one -> judges.put(one.band(), names.new Judge(Quantity.of(one.band()))));
  }

  /** Why not, or what would put each to use, by its label. */
  public static Map<String, String> of(Header header, ColumnPlan plan) {
    PassedOver judge = new PassedOver(header);
    Set<Integer> used = plan.used().boxed().collect(Collectors.toSet());
    Map<String, String> reasons = new LinkedHashMap<>();
    for (int column : header.where(any -> true)) {
      if (!used.contains(column)) {
        judge
            .reason(column, plan.membership().isPresent())
            .ifPresent(reason -> reasons.put(header.label(column), reason));
      }
    }
    return reasons;
  }

  private Optional<String> reason(int column, boolean hasMembership) {
    String name = header.names().get(column);
    String ucd = header.heading().ucds().get(column);
    Optional<Band> band =
        judges.entrySet().stream()
            .filter(
                judge ->
                    judge.getValue().match(name).filter(BandNames.Match::isCertain).isPresent())
            .map(Map.Entry::getKey)
            .findFirst();
    if (band.isPresent()) {
      return doubts
          .asMagnitude(column, false)
          .or(() -> Optional.of("may be band " + band.get() + ", for another --diagram"));
    }
    if (Spelling.isMembership(name)
        || name.matches("(?i).*(prob|memb).*")
        || MembershipFinder.mayBeMembership(header, column)) {
      return doubts
          .asMembership(column)
          .or(
              () ->
                  Optional.of(
                      "may be "
                          + (hasMembership ? "another " : "a ")
                          + "membership, for --column membership="
                          + (column + 1)));
    }
    if (name.equalsIgnoreCase("ruwe")) {
      return Optional.of("marks poor astrometry, for --where '" + name + "<1.4'");
    }
    if (name.matches("(?i)e_.*[-_].*|.*_std")) {
      return doubts.asError(column);
    }
    boolean isPhotometry =
        ucd.matches("(?i)phot\\.(mag|color)(;.*)?")
            || (name.matches("(?i).*mag") && Spelling.subjectsOfError(name).isEmpty());
    return isPhotometry
        ? Optional.of("may be photometry, for --column BAND=" + (column + 1))
        : Optional.empty();
  }
}
