package org.coeval.store;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.coeval.catalogue.Catalogue;
import org.coeval.files.BinaryText;
import org.coeval.input.InputException;
import org.coeval.input.Warning;
import org.coeval.photometry.Astrometry;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.Diagram;
import org.coeval.photometry.Parallax;
import org.coeval.photometry.ParallaxOrigin;
import org.coeval.photometry.Passbands;
import org.coeval.photometry.Position;
import org.coeval.photometry.Star;

/**
 * A catalogue as a run folder keeps it: the stars as they were read, exact to the bit. Format 1
 * lacks the parallaxes, the astrometry, the passbands, and which warnings are notes. Format 2 has a
 * position only as part of the astrometry, and lacks the zero points and correlations.
 */
final class StoredCatalogue {
  private static final String MAGIC = "coeval-stars";
  private static final int FORMAT = 3;

  /** Each is stored as its place here, so the order must not change. */
  private static final List<Position.Frame> FRAMES =
      List.of(Position.Frame.SKY, Position.Frame.PIXELS);

  private StoredCatalogue() {}

  static byte[] encode(Catalogue catalogue) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      out.writeUTF(MAGIC);
      out.writeInt(FORMAT);
      BinaryText.write(out, catalogue.diagram().toString());
      BinaryText.write(out, catalogue.passbands().toString());
      BinaryText.write(out, catalogue.parallaxOrigin().release().name());
      BinaryText.write(out, catalogue.parallaxOrigin().basis().name());
      BinaryText.write(out, catalogue.parallaxOrigin().correctedColumn());
      out.writeBoolean(catalogue.hasErrors());
      out.writeInt(catalogue.dropped().size());
      for (Map.Entry<String, Long> reason : catalogue.dropped().entrySet()) {
        BinaryText.write(out, reason.getKey());
        out.writeLong(reason.getValue());
      }
      out.writeInt(catalogue.warnings().size());
      for (Warning warning : catalogue.warnings()) {
        BinaryText.write(out, warning.code());
        BinaryText.write(out, warning.message());
        out.writeBoolean(warning.isNote());
      }
      out.writeInt(catalogue.stars().size());
      for (Star star : catalogue.stars()) {
        BinaryText.write(out, star.id());
        Covariance errors = star.errors();
        for (double value :
            new double[] {
              star.magnitude(),
              star.colour(),
              errors.magnitudeVariance(),
              errors.colourVariance(),
              errors.cross(),
              star.membership()
            }) {
          out.writeDouble(value);
        }
        writeParallax(out, star.parallax());
        writeAstrometry(out, star.astrometry());
        writePosition(out, star.position());
      }
    }
    return bytes.toByteArray();
  }

  /** For bytes whose hash has been checked. */
  static Catalogue decode(byte[] bytes) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
    int format = readFormat(in);
    Diagram diagram = Diagram.parse(BinaryText.read(in));
    Passbands passbands = format > 1 ? Passbands.of(BinaryText.read(in)) : Passbands.UNKNOWN;
    ParallaxOrigin origin =
        format > 2
            ? new ParallaxOrigin(
                ParallaxOrigin.Release.valueOf(BinaryText.read(in)),
                ParallaxOrigin.Basis.valueOf(BinaryText.read(in)),
                BinaryText.read(in))
            : ParallaxOrigin.UNKNOWN;
    boolean hasErrors = in.readBoolean();
    SortedMap<String, Long> dropped = new TreeMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      dropped.put(BinaryText.read(in), in.readLong());
    }
    List<Warning> warnings = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      warnings.add(
          new Warning(BinaryText.read(in), BinaryText.read(in))
              .noteIf(format > 1 && in.readBoolean()));
    }
    List<Star> stars = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      stars.add(readStar(in, format));
    }
    return new Catalogue(diagram, stars, hasErrors, dropped, warnings, passbands, origin);
  }

  /**
   * Whether the bytes hold this catalogue's stars, as far as their format keeps them. Releases word
   * their warnings differently, so those do not count.
   */
  static boolean holds(byte[] bytes, Catalogue given) throws IOException {
    int format = readFormat(new DataInputStream(new ByteArrayInputStream(bytes)));
    Catalogue stored = decode(bytes);
    return stored.diagram().equals(given.diagram())
        && stored.hasErrors() == given.hasErrors()
        && stored.stars().equals(given.stars().stream().map(one -> keptBy(format, one)).toList())
        && (format < FORMAT
            || (stored.dropped().equals(given.dropped())
                && stored.passbands().equals(given.passbands())
                && stored.parallaxOrigin().equals(given.parallaxOrigin())));
  }

  private static Star keptBy(int format, Star star) {
    if (format == FORMAT) {
      return star;
    }
    Optional<Astrometry> astrometry =
        star.astrometry()
            .filter(any -> format > 1)
            .map(
                own ->
                    new Astrometry(
                        own.pmra(),
                        own.pmdec(),
                        own.pmraSigma(),
                        own.pmdecSigma(),
                        own.bareParallax()));
    return new Star(
        star.id(),
        star.magnitude(),
        star.colour(),
        star.errors(),
        star.membership(),
        star.parallax().filter(any -> format > 1).map(own -> own.withZeroPoint(Double.NaN)),
        astrometry,
        star.position().filter(any -> astrometry.isPresent()));
  }

  private static int readFormat(DataInputStream in) throws IOException {
    int format = in.readUTF().equals(MAGIC) ? in.readInt() : 0;
    if (format < 1 || format > FORMAT) {
      throw new InputException(
          "the run's stars were stored by a later version of Coeval. Use that version.");
    }
    return format;
  }

  private static Star readStar(DataInputStream in, int format) throws IOException {
    String id = BinaryText.read(in);
    double magnitude = in.readDouble();
    double colour = in.readDouble();
    Covariance errors = new Covariance(in.readDouble(), in.readDouble(), in.readDouble());
    double membership = in.readDouble();
    if (format == 1) {
      return new Star(id, magnitude, colour, errors, membership);
    }
    Optional<Parallax> parallax = readParallax(in, format);
    Optional<Astrometry> astrometry = readAstrometry(in, format);
    Optional<Position> position = Optional.empty();
    if (format == 2 ? astrometry.isPresent() : in.readBoolean()) {
      position =
          Position.of(
              format == 2 ? Position.Frame.SKY : FRAMES.get(in.readByte()),
              in.readDouble(),
              in.readDouble());
    }
    return new Star(id, magnitude, colour, errors, membership, parallax, astrometry, position);
  }

  private static void writePosition(DataOutputStream out, Optional<Position> position)
      throws IOException {
    out.writeBoolean(position.isPresent());
    if (position.isPresent()) {
      out.writeByte(FRAMES.indexOf(position.get().frame()));
      out.writeDouble(position.get().x());
      out.writeDouble(position.get().y());
    }
  }

  private static void writeParallax(DataOutputStream out, Optional<Parallax> parallax)
      throws IOException {
    out.writeBoolean(parallax.isPresent());
    if (parallax.isPresent()) {
      out.writeDouble(parallax.get().value());
      out.writeDouble(parallax.get().sigma());
      out.writeDouble(parallax.get().zeroPoint());
    }
  }

  private static void writeAstrometry(DataOutputStream out, Optional<Astrometry> astrometry)
      throws IOException {
    out.writeBoolean(astrometry.isPresent());
    if (astrometry.isPresent()) {
      Astrometry own = astrometry.get();
      for (double value :
          new double[] {
            own.pmra(),
            own.pmdec(),
            own.pmraSigma(),
            own.pmdecSigma(),
            own.bareParallax(),
            own.correlations().ofMotions(),
            own.correlations().withPmra(),
            own.correlations().withPmdec()
          }) {
        out.writeDouble(value);
      }
    }
  }

  private static Optional<Astrometry> readAstrometry(DataInputStream in, int format)
      throws IOException {
    return in.readBoolean()
        ? Optional.of(
            new Astrometry(
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                format > 2
                    ? new Astrometry.Correlations(in.readDouble(), in.readDouble(), in.readDouble())
                    : Astrometry.Correlations.NONE))
        : Optional.empty();
  }

  private static Optional<Parallax> readParallax(DataInputStream in, int format)
      throws IOException {
    return in.readBoolean()
        ? Optional.of(
            new Parallax(
                in.readDouble(), in.readDouble(), format > 2 ? in.readDouble() : Double.NaN))
        : Optional.empty();
  }
}
