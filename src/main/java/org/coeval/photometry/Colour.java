package org.coeval.photometry;

import org.coeval.input.InputException;

/** The magnitude in {@code blue} minus that in {@code red}. */
public record Colour(Band blue, Band red) {
  /** Refuses a colour that is always zero. */
  public Colour {
    if (blue.equals(red)) {
      throw new InputException("%s-%s is not a colour: it needs two different bands.", blue, red);
    }
  }

  /** Reads a colour such as {@code V-I}. */
  public static Colour parse(String text) {
    String[] bands = text.split("-", -1);
    if (bands.length != 2) {
      throw new InputException("'%s' is not a colour. Colours look like V-I or BP-RP.", text);
    }
    return new Colour(Band.parse(bands[0]), Band.parse(bands[1]));
  }

  @Override
  public String toString() {
    return blue + "-" + red;
  }
}
