package org.coeval.catalogue.column;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coeval.photometry.ParallaxOrigin;
import org.coeval.photometry.PhotometricSystem;
import org.coeval.photometry.PhotometricSystems;

/** Tells which of Gaia's releases a table, or one of its columns, says that it is from. */
final class GaiaReleases {
  private static final Pattern IN_NAME = Pattern.compile("(?i)(?:^|gaia|[^a-z])e?dr(\\d)(?!\\d)");
  private static final Pattern DESIGNATION = Pattern.compile("(?i)gaia[ _]?e?dr(\\d)(?!\\d)");
  private static final Pattern EPOCH = Pattern.compile("(?i)(.*[._])?ref_?epoch");

  /** Each release's reference epoch. A later one is of a later release. */
  private static final Map<Double, Integer> EPOCHS =
      Map.of(2015.0, 1, 2015.5, 2, 2016.0, 3, 2017.5, 4);

  private static final int NEWEST = 4;
  private static final double NEWEST_EPOCH = 2017.5;

  private GaiaReleases() {}

  /**
   * By the column's own name, as in {@code plx_dr2}, or else by the table's epoch or designations.
   */
  static OptionalInt of(Header header, int column) {
    return Stream.concat(
            numberIn(IN_NAME, header.written().get(column)),
            Stream.of(byEpoch(header), byDesignation(header), byIdentifier(header))
                .filter(found -> found.size() == 1)
                .flatMap(Set::stream))
        .mapToInt(release -> release)
        .findFirst();
  }

  /** That of the release, or of the nearest that has BP and RP. */
  static PhotometricSystem system(int release) {
    return PhotometricSystems.named("gaia-dr" + Math.max(2, Math.min(NEWEST, release)));
  }

  /**
   * Of the parallaxes in this column. {@code passbands} are the table's, where it shows or is given
   * any.
   */
  static ParallaxOrigin.Release ofParallaxes(
      Header header, int column, List<PhotometricSystem> passbands) {
    int release =
        of(header, column)
            .orElseGet(
                () ->
                    IntStream.rangeClosed(2, NEWEST)
                        .filter(one -> passbands.contains(system(one)))
                        .findFirst()
                        .orElse(0));
    return switch (release) {
      case 0 -> ParallaxOrigin.Release.UNSTATED;
      case 2 -> ParallaxOrigin.Release.DR2;
      case 3 -> ParallaxOrigin.Release.DR3;
      default -> ParallaxOrigin.Release.OTHER;
    };
  }

  private static Set<Integer> byEpoch(Header header) {
    return header.where(EPOCH.asMatchPredicate()).stream()
        .flatMap(column -> DoubleStream.of(header.numbers(column)).boxed())
        .flatMap(epoch -> Stream.ofNullable(EPOCHS.get(Math.min(NEWEST_EPOCH, epoch))))
        .collect(Collectors.toSet());
  }

  private static Set<Integer> byDesignation(Header header) {
    return header.where(name -> name.matches("(?i)(.*[._])?designation|e?dr\\dname")).stream()
        .flatMap(
            column ->
                header.sample().stream().flatMap(row -> numberIn(DESIGNATION, row.get(column))))
        .collect(Collectors.toSet());
  }

  /**
   * An older release's identifier is often added to a newer table, so only the newest known counts.
   */
  private static Set<Integer> byIdentifier(Header header) {
    return header.names().stream()
        .filter(
            name ->
                Spelling.letters(name)
                    .matches("(?i)(gaia)?dr\\d(name|(source)?id)?|(source)?id(gaia)?dr\\d"))
        .flatMap(name -> numberIn(IN_NAME, name))
        .filter(release -> release >= NEWEST)
        .collect(Collectors.toSet());
  }

  private static Stream<Integer> numberIn(Pattern pattern, String text) {
    return pattern.matcher(text).results().limit(1).map(found -> Integer.valueOf(found.group(1)));
  }
}
