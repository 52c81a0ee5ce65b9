package org.coeval.likelihood;

import org.coeval.isochrone.Landmarks;
import org.coeval.model.Resolution;
import org.coeval.model.Sequence;
import org.coeval.numeric.Interval;
import org.coeval.photometry.Diagram;
import org.coeval.photometry.Window;

/**
 * Chooses the isochrone's points that a track runs through: those whose stars can reach the window,
 * as closely as a layout asks.
 */
final class IsochroneVertices {
  private final Sequence sequence;
  private final int dwarfStride;
  private final int stride;
  private final int evolvedStride;

  /** No single star that is fainter than this scatters into the window. */
  private final double tooFaint;

  /** No star that is brighter than this does, nor does its binary. */
  private final double tooBright;

  IsochroneVertices(
      ObservedSegment observed, Spacing.Layout layout, Discretisation discretisation) {
    sequence = observed.cluster.sequence();
    stride = layout.stride() * discretisation.stride() / discretisation.thinning();
    dwarfStride = layout.dwarfStride() * discretisation.stride() / discretisation.thinning();
    boolean fewGiants = discretisation.takes(Resolution.Shortcut.FEW_GIANT_SEGMENTS);
    // A giant's companion and its errors change slowly along a smooth branch.
    evolvedStride = fewGiants && !layout.equals(Spacing.SINGLES) ? 2 * stride : stride;

    Window window = observed.cluster.window();
    Interval dimming = observed.cluster.dimmingByDust();
    double bright = window.magnitudes().low();
    tooBright =
        fewGiants && Double.isFinite(bright)
            ? bright - observed.reach(bright, sequence.size() - 1) - dimming.high()
            : Double.NEGATIVE_INFINITY;
    tooFaint =
        window.faint()
            + observed.reach(window.faint(), sequence.lastFainterThan(window.faint()))
            - dimming.low();
  }

  void join(Track track) {
    double limit = tooFaint + Sequence.TWIN_BRIGHTENING * track.high * track.high;
    Landmarks marks = sequence.landmarks();
    // Whole strides, so that the vertices do not jump as the isochrone moves through the limit.
    int first = sequence.lastFainterThan(limit) / dwarfStride * dwarfStride;
    if (dwarfStride != stride) {
      int turnOff = Math.max(first, marks.turnOff());
      join(track, first, turnOff, dwarfStride);
      first = turnOff;
    }
    int base = evolvedStride == stride ? first : Math.max(first, marks.giantBase());
    join(track, first, base, stride);
    join(track, base, marks.tip(), evolvedStride);
    join(track, marks.tip() + 1, marks.last(), evolvedStride);
  }

  private void join(Track track, int first, int last, int step) {
    double[] magnitudes = sequence.points().magnitudes(Diagram.VERTICAL);
    for (int point = first; point < last; point += step) {
      int next = Math.min(last, point + step);
      if (!(magnitudes[point] < tooBright && magnitudes[next] < tooBright)) {
        track.join(point, next);
      }
    }
  }
}
