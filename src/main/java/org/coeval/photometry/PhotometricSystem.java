package org.coeval.photometry;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A set of passbands, as {@code systems.txt} describes it.
 *
 * @param header finds it in the header of a table of isochrones
 * @param mark a word beside a band's name that says whose it is
 * @param columns those that only its catalogues have
 * @param passbands from blue to red
 */
public record PhotometricSystem(
    String name,
    String title,
    ZeroPoints zeroPoints,
    Pattern header,
    Pattern mark,
    Pattern columns,
    List<Passband> passbands) {
  /** What a magnitude of zero is. */
  public enum ZeroPoints {
    VEGA,
    AB,
    /** Both are in use, or nothing says which. */
    EITHER;

    /** Those that a header or a column's name states. */
    public static ZeroPoints in(String text) {
      boolean vega = text.toLowerCase(Locale.ROOT).contains("vega");
      boolean ab =
          Pattern.compile("(?<![A-Z])AB(?![A-Z])|(?i:abmag|[_ (]ab\\)?$)").matcher(text).find();
      if (vega == ab) {
        return EITHER;
      }
      return vega ? VEGA : AB;
    }

    public ZeroPoints or(ZeroPoints other) {
      return this == EITHER ? other : this;
    }

    @Override
    public String toString() {
      return this == AB ? "AB" : name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
    }
  }

  public Optional<Passband> passband(Band band) {
    return passbands.stream().filter(one -> one.band().equals(band)).findFirst();
  }

  public boolean has(Band band) {
    return passband(band).isPresent();
  }

  public List<Band> bands() {
    return passbands.stream().map(Passband::band).toList();
  }

  /** Its band of this spelling. Within one system, case tells no bands apart. */
  public Optional<Band> spelt(String text) {
    return passbands.stream()
        .filter(one -> one.spellings().stream().anyMatch(text::equalsIgnoreCase))
        .map(Passband::band)
        .findFirst();
  }

  @Override
  public String toString() {
    return name;
  }
}
