package org.coeval.photometry;

import java.util.List;
import org.coeval.input.InputException;

/** The axes of a colour-magnitude diagram. */
public record Diagram(Band magnitude, Colour colour) {
  /** The places of its bands in {@link #axisBands}, and so in every array by band. */
  public static final int VERTICAL = 0;

  public static final int BLUE = 1;
  public static final int RED = 2;

  /** Reads a diagram such as {@code V,V-I}. */
  public static Diagram parse(String text) {
    String[] axes = text.split(",", -1);
    if (axes.length != 2) {
      throw new InputException(
          "diagram '%s': give a band and a colour, such as V,V-I or G,BP-RP.", text);
    }
    return new Diagram(Band.parse(axes[0]), Colour.parse(axes[1]));
  }

  /** The vertical band, and the two of the colour. One that is on both axes comes twice. */
  public List<Band> axisBands() {
    return List.of(magnitude, colour.blue(), colour.red());
  }

  /** The two or three distinct bands, the vertical one first. */
  public List<Band> bands() {
    return axisBands().stream().distinct().toList();
  }

  /**
   * How much the colour changes when the vertical band changes by one: +1 for V against V-I, -1 for
   * V against B-V, and 0 where the axes share no band.
   */
  public int sharedBandSign() {
    if (magnitude.equals(colour.blue())) {
      return 1;
    }
    return magnitude.equals(colour.red()) ? -1 : 0;
  }

  @Override
  public String toString() {
    return magnitude + "," + colour;
  }
}
