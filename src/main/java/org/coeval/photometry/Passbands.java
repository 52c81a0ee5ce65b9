package org.coeval.photometry;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coeval.input.Warning;
import org.coeval.photometry.PhotometricSystem.ZeroPoints;

/**
 * What is known of the passbands of a grid or of a catalogue.
 *
 * @param systems none where nothing says
 */
public record Passbands(List<PhotometricSystem> systems, ZeroPoints zeroPoints) {
  public static final Passbands UNKNOWN = new Passbands(List.of(), ZeroPoints.EITHER);

  /** From the words of a header, or those of {@link #toString}. */
  public static Passbands of(String text) {
    return new Passbands(PhotometricSystems.inHeader(text), ZeroPoints.in(text));
  }

  /** The titles of its systems that have a band of this diagram; empty if none is known to. */
  public String title(Diagram diagram) {
    return diagram.bands().stream()
        .flatMap(band -> systemOf(band).stream())
        .map(this::title)
        .distinct()
        .collect(Collectors.joining(" and "));
  }

  /** A warning if a catalogue's passbands are not these, which are its grid's. */
  public Optional<Warning> against(Passbands catalogue, Diagram diagram) {
    return diagram.bands().stream()
        .filter(band -> differ(band, catalogue))
        .findFirst()
        .map(
            band ->
                Warning.of(
                    "passbands-differ",
                    "The stars are taken to be in %s, but the isochrones are in %s. That biases the"
                        + " reddening and the age. Use isochrones in the stars' passbands; if the"
                        + " stars are in another system, name it with --system.",
                    catalogue.title(
                        catalogue.systemOf(band).or(() -> systemOf(band)).orElseThrow()),
                    title(systemOf(band).orElseThrow())));
  }

  /** Text that {@link #of} reads back. */
  @Override
  public String toString() {
    return Stream.concat(systems.stream(), Stream.of(zeroPoints))
        .map(Object::toString)
        .collect(Collectors.joining(" "));
  }

  private boolean differ(Band band, Passbands catalogue) {
    List<PhotometricSystem> own = systems.stream().filter(one -> one.has(band)).toList();
    if (own.isEmpty()) {
      return false;
    }
    Optional<PhotometricSystem> theirs = catalogue.systemOf(band);
    Set<ZeroPoints> zeros =
        EnumSet.of(
            zeroPoints.or(own.get(0).zeroPoints()),
            catalogue.zeroPoints.or(theirs.orElse(own.get(0)).zeroPoints()));
    return theirs.filter(system -> !own.contains(system)).isPresent()
        || zeros.equals(EnumSet.of(ZeroPoints.VEGA, ZeroPoints.AB));
  }

  /** The last, since a header that names UBVRI and 2MASS has its J from 2MASS. */
  private Optional<PhotometricSystem> systemOf(Band band) {
    return systems.stream().filter(one -> one.has(band)).reduce((first, second) -> second);
  }

  private String title(PhotometricSystem system) {
    return system.title()
        + (zeroPoints.or(system.zeroPoints()) == system.zeroPoints()
            ? ""
            : " (" + zeroPoints + ")");
  }
}
