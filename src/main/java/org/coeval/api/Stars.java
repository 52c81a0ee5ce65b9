package org.coeval.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.coeval.catalogue.Catalogue;
import org.coeval.photometry.Diagram;

/** A catalogue in one colour-magnitude diagram. Immutable. */
public final class Stars {
  private final Catalogue catalogue;
  private final Options origin;

  /** {@code origin} says how it was read, so that its run can be repeated. */
  Stars(Catalogue catalogue, Options origin) {
    this.catalogue = catalogue;
    this.origin = origin.set("diagram", catalogue.diagram());
  }

  /** For stars that come from no file. */
  Stars(Catalogue catalogue) {
    this(catalogue, Options.defaults().set("catalogue", "-"));
  }

  /**
   * Takes stars that the program holds already.
   *
   * @param diagram the band and the colour, such as {@code V,V-I} or {@code G,BP-RP}
   * @param stars measured in that diagram
   * @return a catalogue of them, in the same order
   * @throws BadInputException if the diagram is not a band and a colour
   */
  public static Stars of(String diagram, List<Star> stars) {
    return new Stars(
        new Catalogue(
            BadInputException.from(() -> Diagram.parse(diagram)),
            stars.stream().map(Star::internal).toList(),
            stars.stream().anyMatch(star -> star.magnitudeError() + star.colourError() > 0),
            new TreeMap<>(),
            List.of()));
  }

  /** {@return the band and the colour, such as {@code V,V-I}} */
  public String diagram() {
    return catalogue.diagram().toString();
  }

  /** {@return the stars, in the table's order} */
  public List<Star> list() {
    return catalogue.stars().stream().map(Star::of).toList();
  }

  /** {@return the parallaxes by star id, in the table's order; of a repeated id, the first} */
  public Map<String, Parallax> parallaxes() {
    Map<String, Parallax> parallaxes = new LinkedHashMap<>();
    for (org.coeval.photometry.Star star : catalogue.stars()) {
      star.parallax().ifPresent(one -> parallaxes.putIfAbsent(star.id(), Parallax.of(one)));
    }
    return Collections.unmodifiableMap(parallaxes);
  }

  /**
   * Gives the stars these parallaxes, in place of all that they had.
   *
   * @param parallaxes by star id; a star that is left out has none
   * @return the same stars, which now count as held by the program and not as read from a file
   * @throws BadInputException if an id is no star's, or the values cannot be parallaxes in mas
   */
  public Stars withParallaxes(Map<String, Parallax> parallaxes) {
    Map<String, org.coeval.photometry.Parallax> byId = new TreeMap<>();
    parallaxes.forEach((id, parallax) -> byId.put(id, parallax.internal()));
    return new Stars(BadInputException.from(() -> catalogue.withParallaxes(byId)));
  }

  /** {@return how many rows gave no star, by reason} */
  public Map<String, Long> dropped() {
    return Collections.unmodifiableMap(catalogue.dropped());
  }

  /** {@return what to check about the way it was read} */
  public List<Warning> warnings() {
    return Warning.all(catalogue.warnings());
  }

  Catalogue catalogue() {
    return catalogue;
  }

  Options origin() {
    return origin;
  }
}
