package org.coeval.isochrone.bolometric;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.coeval.input.Warning;
import org.coeval.isochrone.Composition;
import org.coeval.isochrone.Family;
import org.coeval.isochrone.align.Branches;
import org.coeval.isochrone.bolometric.BolometricCorrections.Photometry;
import org.coeval.isochrone.format.Phase;
import org.coeval.isochrone.format.Physics;
import org.coeval.isochrone.format.PublishedIsochrone;
import org.coeval.isochrone.format.Row;

/** Gives the isochrones of one import a system's bands, and keeps count of what the tables miss. */
public final class Corrector {
  private final BolometricCorrections corrections;
  private final Set<String> compositionsLeftOut = new TreeSet<>();
  private final DoubleSummaryStatistics agesLeftOut = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics lowestMasses = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics brightestGiants = new DoubleSummaryStatistics();
  private int heliumBranchesCut;

  public Corrector(BolometricCorrections corrections) {
    this.corrections = corrections;
  }

  /**
   * The isochrone in the system's bands alone, less the ends of its branches that lie outside the
   * tables. Nothing if its composition or its turn-off does.
   */
  public Optional<PublishedIsochrone> correct(PublishedIsochrone published) {
    Composition composition = published.composition();
    Optional<Photometry> photometry = corrections.at(composition);
    if (photometry.isEmpty()) {
      compositionsLeftOut.add(
          String.format(
              Locale.ROOT, "%.2f at [alpha/Fe] = %s", composition.feh(), composition.alpha()));
      return Optional.empty();
    }
    Branches branches = Branches.of(published.rows());
    List<Row> whole = branches.toTip();
    List<Row> toTip = covered(whole, photometry.get(), Phase.UNMARKED);
    if (toTip.isEmpty() || hottest(toTip) < hottest(whole)) {
      agesLeftOut.accept(published.age());
      return Optional.empty();
    }
    Row last = toTip.get(toTip.size() - 1);
    if (toTip.get(0).line() != whole.get(0).line()) {
      lowestMasses.accept(toTip.get(0).mass());
    }
    if (last.line() != whole.get(whole.size() - 1).line()) {
      brightestGiants.accept(last.logL());
    }
    List<Row> later = covered(branches.heliumBurning(), photometry.get(), Phase.HELIUM_BURNING);
    heliumBranchesCut += later.size() < branches.heliumBurning().size() ? 1 : 0;

    return Optional.of(
        new PublishedIsochrone(
            citing(published.physics()),
            corrections.system(),
            composition,
            published.age(),
            corrections.bands(),
            corrections.columns(),
            Stream.concat(toTip.stream(), later.stream()).toList()));
  }

  /** What has been left out so far. */
  public List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>();
    if (!compositionsLeftOut.isEmpty()) {
      warnings.add(
          Warning.of(
              "isochrone-metallicity-left-out",
              "Left out [Fe/H] = %s: the bolometric corrections cover %s.",
              String.join(", ", compositionsLeftOut),
              corrections.compositions()));
    }
    if (agesLeftOut.getCount() > 0) {
      warnings.add(
          Warning.of(
              "isochrone-ages-left-out",
              "Left out %d isochrones of %s to %s Gyr: their turn-offs lie outside the bolometric"
                  + " corrections, which cover %s.",
              agesLeftOut.getCount(),
              agesLeftOut.getMin(),
              agesLeftOut.getMax(),
              corrections.stars()));
    }
    cut(
        warnings,
        lowestMasses.getCount(),
        "faintest dwarfs, at worst to %.2f solar masses",
        lowestMasses.getMax());
    cut(
        warnings,
        brightestGiants.getCount(),
        "brightest giants, at worst from log L = %.2f",
        brightestGiants.getMin());
    cut(warnings, heliumBranchesCut, "hottest or brightest helium-burning stars", 0);
    return warnings;
  }

  private void cut(List<Warning> warnings, long count, String stars, double worst) {
    if (count > 0) {
      warnings.add(
          Warning.of(
              "isochrone-stars-left-out",
              "%d isochrones lose their %s: the bolometric corrections cover %s.",
              count,
              String.format(Locale.ROOT, stars, worst),
              corrections.stars()));
    }
  }

  /** The first unbroken run of rows within the tables. */
  private static List<Row> covered(List<Row> rows, Photometry photometry, Phase phase) {
    return rows.stream()
        .map(
            row ->
                photometry
                    .of(row.mass(), row.logL(), row.logTeff())
                    .map(
                        bands ->
                            new Row(
                                row.line(), row.mass(), row.logL(), row.logTeff(), bands, phase)))
        .dropWhile(Optional::isEmpty)
        .takeWhile(Optional::isPresent)
        .map(Optional::orElseThrow)
        .toList();
  }

  private static double hottest(List<Row> rows) {
    return rows.stream().map(Row::logTeff).max(Comparator.naturalOrder()).orElseThrow();
  }

  private Physics citing(Physics physics) {
    Family family = physics.family();
    List<String> papers =
        Stream.concat(family.citations().stream(), corrections.papers().stream())
            .distinct()
            .toList();
    return new Physics(
        new Family(family.name(), papers), physics.variant(), physics.standardHelium());
  }
}
