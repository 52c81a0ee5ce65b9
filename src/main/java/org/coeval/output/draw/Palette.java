package org.coeval.output.draw;

/** Colours that stay apart for colour-blind readers. The hues are Okabe and Ito's. */
public final class Palette {
  public static final int BLACK = 0x000000;
  public static final int DARK_GREY = 0x444444;
  public static final int GREY = 0x8c8c8c;
  public static final int LIGHT_GREY = 0xcfcfcf;
  public static final int WHITE = 0xffffff;
  public static final int BLUE = 0x0072b2;
  public static final int SKY = 0x56b4e9;
  public static final int PALE_BLUE = 0xd3e9f7;
  public static final int VERMILION = 0xd55e00;
  public static final int ORANGE = 0xe69f00;
  public static final int GREEN = 0x009e73;
  public static final int PURPLE = 0xcc79a7;

  private static final int AMBER = 0xf5b53f;
  private static final int SLATE = 0x7f8f96;
  private static final int NAVY = 0x00285e;

  private Palette() {}

  /** From amber at 0 to navy at 1. It darkens all the way, so it also reads in grey. */
  public static int ramp(double share) {
    return share < 0.5 ? blend(AMBER, SLATE, 2 * share) : blend(SLATE, NAVY, 2 * share - 1);
  }

  /** The colour {@code share} of the way from one to another. */
  public static int blend(int from, int to, double share) {
    int blended = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      double channel = (1 - share) * ((from >> shift) & 0xff) + share * ((to >> shift) & 0xff);
      blended |= (int) Math.round(channel) << shift;
    }
    return blended;
  }
}
