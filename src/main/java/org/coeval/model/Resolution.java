package org.coeval.model;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coeval.numeric.Exponentials;

/**
 * How finely a model's likelihood is worked out. Each choice here changes a result's last digits,
 * so a released edition keeps its own.
 *
 * @param reach stars further than this many standard deviations from a segment may get nothing from
 *     it
 */
public record Resolution(Exponentials exponentials, double reach, Set<Shortcut> shortcuts) {
  /** Every segment of every track, and gradients by finite differences. */
  public static final Resolution PLAIN = new Resolution(Exponentials.LIBRARY, 7, Set.of());

  /**
   * The same isochrone, without what the errors hide. Beyond its reach a star loses four millionths
   * of a segment's peak, which field stars and wide errors far outweigh.
   */
  public static final Resolution FINE =
      new Resolution(
          Exponentials.QUICK,
          5,
          Set.of(
              Shortcut.EXACT_GRADIENTS,
              Shortcut.EARLY_THINNING,
              Shortcut.FEW_GIANT_SEGMENTS,
              Shortcut.FEW_TRACKS_FOR_LARGE_ERRORS,
              Shortcut.BINS));

  /** It bends the isochrone by far less than the error that {@code flexible} allows it. */
  public static final Resolution COARSE = FINE.with(Shortcut.LONG_SEGMENTS, Shortcut.MIXED_BLOCKS);

  /** A way to save work. */
  public enum Shortcut {
    /** By one pass back through the likelihood. */
    EXACT_GRADIENTS,

    /** Points that no segment ends on are dropped before the terms act. */
    EARLY_THINNING,

    /** None above the window, and long ones for giants with companions or wide errors. */
    FEW_GIANT_SEGMENTS,

    /** For a modest number of stars whose errors hide the gaps between the tracks of binaries. */
    FEW_TRACKS_FOR_LARGE_ERRORS,

    /** A dense main sequence is merged into bins, where its stars are tempered anyway. */
    BINS,

    /** Half as many segments, and fewer tracks of binaries, whatever the errors. */
    LONG_SEGMENTS,

    /** A sparse cluster's stars share the kernel's blocks, although their small errors differ. */
    MIXED_BLOCKS
  }

  public boolean takes(Shortcut shortcut) {
    return shortcuts.contains(shortcut);
  }

  private Resolution with(Shortcut... more) {
    return new Resolution(
        exponentials,
        reach,
        Stream.concat(shortcuts.stream(), Stream.of(more)).collect(Collectors.toUnmodifiableSet()));
  }
}
