package org.coeval.catalogue.column;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coeval.photometry.Band;
import org.coeval.photometry.Colour;

/** What a photometric column holds: the magnitude in {@code band}, less that in {@code minus}. */
public record Quantity(Band band, Optional<Band> minus) {
  static Quantity of(Band band) {
    return new Quantity(band, Optional.empty());
  }

  static Quantity of(Colour colour) {
    return new Quantity(colour.blue(), Optional.of(colour.red()));
  }

  static Quantity parse(String text) {
    return text.contains("-") ? of(Colour.parse(text)) : of(Band.parse(text));
  }

  List<Band> bands() {
    return Stream.concat(Stream.of(band), minus.stream()).toList();
  }

  public boolean isColour() {
    return minus.isPresent();
  }

  @Override
  public String toString() {
    return band + minus.map(red -> "-" + red).orElse("");
  }
}
