package org.coeval.isochrone;

/**
 * Which points stand for the same stages on every isochrone of a grid. A stage that an isochrone
 * lacks has no length and holds no mass.
 *
 * <p>With helium burning, point {@code tip + 1} is its first star. The step from the tip to that
 * point holds no mass, and is not a line to draw: the helium flash is a jump.
 *
 * @param mainSequence where the pre-main sequence ends, which on an old isochrone is just a low
 *     point of the main sequence; 0 where a grid does not align it
 * @param turnOff the main-sequence turn-off; where there is a hook, one of its ends
 * @param giantBase the base of the giant branch
 * @param tip where helium ignites
 * @param last the last point
 */
public record Landmarks(int mainSequence, int turnOff, int giantBase, int tip, int last) {
  public boolean hasHeliumBurning() {
    return last > tip;
  }

  /** Those of every second or fourth point, which still include all the stages. */
  public Landmarks every(int stride) {
    int burning = hasHeliumBurning() ? 1 + (last - tip - 1) / stride : 0;
    return new Landmarks(
        mainSequence / stride,
        turnOff / stride,
        giantBase / stride,
        tip / stride,
        tip / stride + burning);
  }

  /** The same without helium burning. */
  public Landmarks toTip() {
    return new Landmarks(mainSequence, turnOff, giantBase, tip, tip);
  }

  /** The stage of a point, as tables name it. */
  public String stage(int point) {
    if (point > tip) {
      return "helium-burning";
    }
    if (point > turnOff) {
      return point < giantBase ? "subgiant" : "giant";
    }
    return point < mainSequence ? "lower-sequence" : "main-sequence";
  }
}
