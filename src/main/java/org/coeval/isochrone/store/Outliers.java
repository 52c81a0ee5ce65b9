package org.coeval.isochrone.store;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coeval.input.Warning;
import org.coeval.isochrone.AgeSequence;
import org.coeval.isochrone.AlignedIsochrone;
import org.coeval.isochrone.Composition;
import org.coeval.isochrone.GridTable;
import org.coeval.isochrone.Landmarks;
import org.coeval.photometry.Band;

/**
 * Finds a grid's damaged isochrones. Colour changes smoothly with age, [Fe/H] and [α/Fe], so a
 * sound isochrone lies between its neighbours. One stands out where three points in a row are bluer
 * than all of them, or redder than all.
 */
final class Outliers {
  /**
   * In mag. A composition is damaged if most of its ages stand out by this much. No sound grid of
   * docs/isochrones.md has one that does.
   */
  private static final double MOST_AGES = 0.08;

  /** In mag: the same for one isochrone, which must also stand out in age. */
  private static final double ONE_AGE = 0.25;

  private static final int RUN = 3;

  /**
   * Sound grids are uneven in their faintest dwarfs, and on the upper giant branch. So these points
   * are left out, and this share of the branch is taken.
   */
  private static final int FAINTEST_POINTS = 4;

  private static final double GIANTS = 0.4;

  /** In Gyr. The stars near a younger turn-off, and past it, swing with the blue loops. */
  private static final double OLD = 0.5;

  private static final double YOUNG_SEQUENCE = 0.3;

  /**
   * Neighbours have the same age within this fraction, and the same [Fe/H] within this many dex.
   */
  private static final double SAME_AGE = 0.02;

  private static final double SAME_FEH = 0.1;

  /** A fraction. */
  private static final double SAME_MASS = 0.02;

  private final GridTable table;
  private final List<Band> bands;
  private final int points;

  /** How far an isochrone stands out, in mag, and in the colour from this band to the next. */
  private record Departure(double size, int band) {}

  Outliers(GridTable table) {
    this.table = table;
    bands = table.extinction().bandsAmong(table.bands());
    points = table.landmarks().last() + 1;
  }

  /** The table without them. Each adds a warning. */
  GridTable leftOut(List<Warning> warnings) {
    List<AgeSequence> sound = new ArrayList<>();
    for (AgeSequence sequence : table.sequences()) {
      List<List<AgeSequence>> sides = sides(sequence);
      List<Departure> departures =
          sequence.isochrones().stream()
              .map(node -> departure(node, atAge(sides, node.age())))
              .toList();
      List<Departure> large = departures.stream().filter(one -> one.size > MOST_AGES).toList();
      if (2 * large.size() > departures.size() && departures.size() > 1) {
        warnings.add(
            warning(
                sequence, "", Collections.max(large, Comparator.comparingDouble(Departure::size))));
      } else {
        sound.add(withoutSingleAges(sequence, sides, warnings));
      }
    }
    return table.with(table.landmarks(), sound);
  }

  private AgeSequence withoutSingleAges(
      AgeSequence sequence, List<List<AgeSequence>> sides, List<Warning> warnings) {
    List<AlignedIsochrone> nodes = sequence.isochrones();
    List<AlignedIsochrone> kept = new ArrayList<>(nodes);
    for (int index = nodes.size() - 2; index > 0; index--) {
      AlignedIsochrone node = nodes.get(index);
      List<AlignedIsochrone> neighbours =
          new ArrayList<>(List.of(nodes.get(index - 1), nodes.get(index + 1)));
      neighbours.addAll(atAge(sides, node.age()));
      Departure departure = departure(node, neighbours);
      if (departure.size > ONE_AGE) {
        kept.remove(index);
        warnings.add(
            warning(sequence, String.format(Locale.ROOT, " at %.3g Gyr", node.age()), departure));
      }
    }
    return new AgeSequence(sequence.composition(), List.copyOf(kept));
  }

  /**
   * The compositions next to one, in [Fe/H] and then in [α/Fe]: two, or fewer at an edge of the
   * grid.
   */
  private List<List<AgeSequence>> sides(AgeSequence sequence) {
    Composition own = sequence.composition();
    return Stream.<Predicate<Composition>>of(
            other -> other.alpha() == own.alpha(),
            other ->
                other.equals(own)
                    || (other.alpha() != own.alpha()
                        && Math.abs(other.feh() - own.feh()) < SAME_FEH))
        .map(
            inLine ->
                table.sequences().stream()
                    .filter(other -> inLine.test(other.composition()))
                    .toList())
        .map(
            line -> {
              int place = line.stream().map(AgeSequence::composition).toList().indexOf(own);
              return IntStream.of(place - 1, place + 1)
                  .filter(index -> index >= 0 && index < line.size())
                  .mapToObj(line::get)
                  .toList();
            })
        .toList();
  }

  /**
   * None unless they lie on both sides of it in one of the two, since a grid's edge is beyond its
   * neighbours anyway.
   */
  private static List<AlignedIsochrone> atAge(List<List<AgeSequence>> sides, double age) {
    List<AlignedIsochrone> neighbours = new ArrayList<>();
    boolean framed = false;
    for (List<AgeSequence> pair : sides) {
      List<AlignedIsochrone> both = new ArrayList<>();
      for (AgeSequence side : pair) {
        for (AlignedIsochrone node : side.isochrones()) {
          if (Math.abs(node.age() / age - 1) < SAME_AGE) {
            both.add(node);
            break;
          }
        }
      }
      neighbours.addAll(both);
      framed |= both.size() == 2;
    }
    return framed ? neighbours : List.of();
  }

  private Departure departure(AlignedIsochrone node, List<AlignedIsochrone> neighbours) {
    Landmarks marks = table.landmarks();
    int first = marks.mainSequence() + FAINTEST_POINTS;
    int end =
        (int)
            (node.age() >= OLD
                ? marks.giantBase() + GIANTS * (marks.tip() - marks.giantBase())
                : first + YOUNG_SEQUENCE * (marks.turnOff() - first));
    Departure largest = new Departure(0, 0);
    for (int band = 0; band + 1 < bands.size() && !neighbours.isEmpty(); band++) {
      for (int point = first; point + RUN <= end; point++) {
        double size = beyondAll(node, neighbours, band, point);
        if (size > largest.size && isLikeStar(node, neighbours, point + RUN / 2)) {
          largest = new Departure(size, band);
        }
      }
    }
    return largest;
  }

  /** Over the run of points from {@code first}. It is zero for a departure too small to matter. */
  private double beyondAll(
      AlignedIsochrone node, List<AlignedIsochrone> neighbours, int band, int first) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int point = first; point < first + RUN; point++) {
      for (int index = 0; index < neighbours.size(); index++) {
        double redder = colour(node, band, point) - colour(neighbours.get(index), band, point);
        least = Math.min(least, redder);
        most = Math.max(most, redder);
        if (least <= MOST_AGES && most >= -MOST_AGES) {
          return 0;
        }
      }
    }
    return Math.max(least, -most);
  }

  /**
   * Where tables end at different masses, one point may hold unlike stars, whose colours differ
   * honestly.
   */
  private static boolean isLikeStar(
      AlignedIsochrone node, List<AlignedIsochrone> neighbours, int point) {
    DoubleSummaryStatistics theirs =
        neighbours.stream().mapToDouble(other -> other.mass(point)).summaryStatistics();
    return node.mass(point) > (1 - SAME_MASS) * theirs.getMin()
        && node.mass(point) < (1 + SAME_MASS) * theirs.getMax();
  }

  private double colour(AlignedIsochrone node, int band, int point) {
    return node.values()[(band + 1) * points + point] - node.values()[(band + 2) * points + point];
  }

  private Warning warning(AgeSequence sequence, String age, Departure departure) {
    return Warning.of(
        "isochrone-outlier-left-out",
        "Left out [Fe/H] = %.2f, [alpha/Fe] = %s%s: its %s-%s stands out from its neighbours' by up"
            + " to %.2f mag, so its table looks damaged. They are interpolated across it.",
        sequence.composition().feh(),
        sequence.composition().alpha(),
        age,
        bands.get(departure.band),
        bands.get(departure.band + 1),
        departure.size);
  }
}
