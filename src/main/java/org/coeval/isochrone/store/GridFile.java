package org.coeval.isochrone.store;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.coeval.files.Sha256;
import org.coeval.input.InputException;
import org.coeval.input.Warning;
import org.coeval.isochrone.AgeSequence;
import org.coeval.isochrone.AlignedIsochrone;
import org.coeval.isochrone.Composition;
import org.coeval.isochrone.Family;
import org.coeval.isochrone.GridTable;
import org.coeval.isochrone.IsochroneGrid;
import org.coeval.isochrone.Landmarks;
import org.coeval.isochrone.align.TipAligner;
import org.coeval.photometry.Band;
import org.coeval.photometry.StellarExtinction;

/**
 * The file of an imported grid, in the encodings of {@link DataOutputStream}: {@code COEVGRID}, the
 * version, the length of the content, the content, the warnings, and the SHA-256 of all before it.
 * The grid's own checksum covers only the content, since warnings hold file names.
 *
 * <p>The content is also sent alone, so it must tell its own format. Format 1 opens with the
 * family's name. Later formats put an empty string before it, then the format, the photometric
 * system and the two landmarks that format 1 lacks. Format 3 then has the Sun's extinction by band.
 */
final class GridFile {
  private static final byte[] MAGIC = "COEVGRID".getBytes(StandardCharsets.US_ASCII);
  private static final int HASH_BYTES = 32;

  private interface Writer<T> {
    void write(T item) throws IOException;
  }

  private interface Reader<T> {
    T read() throws IOException;
  }

  private GridFile() {}

  static boolean isOne(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream bytes = Files.newInputStream(file)) {
      return Arrays.equals(bytes.readNBytes(MAGIC.length), MAGIC);
    }
  }

  static byte[] toBytes(StoredGrid grid) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    byte[] content = encode(grid.table());
    out.write(MAGIC);
    out.writeInt(grid.format());
    out.writeInt(content.length);
    out.write(content);
    writeList(
        out,
        grid.importWarnings(),
        warning -> {
          out.writeUTF(warning.code());
          out.writeUTF(String.format(Locale.ROOT, "%.2000s", warning.message()));
        });
    out.write(Sha256.digest().digest(bytes.toByteArray()));
    return bytes.toByteArray();
  }

  static StoredGrid read(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    int end = bytes.length - HASH_BYTES;
    if (end < MAGIC.length
        || !Arrays.equals(
            Sha256.digest().digest(Arrays.copyOf(bytes, end)),
            Arrays.copyOfRange(bytes, end, bytes.length))) {
      throw new InputException(
          "%s is damaged: its checksum does not match. Import the grid again.", file);
    }
    DataInputStream in =
        new DataInputStream(new ByteArrayInputStream(bytes, MAGIC.length, end - MAGIC.length));
    int version = in.readInt();
    if (version < 1 || version > IsochroneGrid.FORMAT) {
      throw new InputException(
          "%s is in grid format %d, and this Coeval reads formats 1 to %d. Upgrade Coeval, or"
              + " import the grid again.",
          file, version, IsochroneGrid.FORMAT);
    }
    byte[] content = in.readNBytes(in.readInt());
    return new StoredGrid(
        decode(content),
        Sha256.of(content),
        readList(in, () -> new Warning(in.readUTF(), in.readUTF())));
  }

  static byte[] encode(GridTable table) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      if (table.format() > 1) {
        out.writeUTF("");
        out.writeInt(table.format());
        out.writeUTF(table.system().orElse(""));
        out.writeInt(table.landmarks().mainSequence());
        out.writeInt(table.landmarks().tip());
      }
      if (table.format() > 2) {
        writeExtinction(out, table);
      }
      out.writeUTF(table.family().name());
      writeList(out, table.family().citations(), out::writeUTF);
      writeList(out, table.bands(), band -> out.writeUTF(band.name()));
      out.writeInt(table.landmarks().turnOff());
      out.writeInt(table.landmarks().giantBase());
      writeList(
          out,
          table.sequences(),
          sequence -> {
            out.writeDouble(sequence.composition().alpha());
            out.writeDouble(sequence.composition().feh());
            out.writeDouble(sequence.composition().logZ());
            writeList(out, sequence.isochrones(), node -> writeNode(out, node));
          });
    } catch (IOException e) {
      throw new InputException("The grid cannot be stored: %s.", e.getMessage()).causedBy(e);
    }
    return bytes.toByteArray();
  }

  static GridTable decode(byte[] content) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(content));
    String opening = in.readUTF();
    boolean first = !opening.isEmpty();
    int format = first ? 1 : in.readInt();
    if (format > IsochroneGrid.FORMAT) {
      throw new IOException("the grid is in format " + format + ", which needs a later Coeval");
    }
    Optional<String> system = Optional.of(first ? "" : in.readUTF()).filter(s -> !s.isEmpty());
    int mainSequence = first ? 0 : in.readInt();
    int tip = first ? TipAligner.LANDMARKS.tip() : in.readInt();
    StellarExtinction extinction = format > 2 ? readExtinction(in) : StellarExtinction.NONE;
    Family family = new Family(first ? opening : in.readUTF(), readList(in, in::readUTF));
    List<Band> bands = readList(in, () -> new Band(in.readUTF()));
    int turnOff = in.readInt();
    int giantBase = in.readInt();
    List<AgeSequence> sequences =
        readList(
            in,
            () ->
                new AgeSequence(
                    new Composition(in.readDouble(), in.readDouble(), in.readDouble()),
                    readList(in, () -> readNode(in))));
    int last = sequences.get(0).isochrones().get(0).values().length / (bands.size() + 1) - 1;
    return new GridTable(
        format,
        family,
        system,
        bands,
        extinction,
        new Landmarks(mainSequence, turnOff, giantBase, tip, last),
        sequences);
  }

  /** In the order of the bands, so that the checksum does not depend on a map's. */
  private static void writeExtinction(DataOutputStream out, GridTable table) throws IOException {
    Map<Band, StellarExtinction.Coefficients> sun = table.extinction().sun();
    writeList(
        out,
        table.bands().stream().filter(sun::containsKey).toList(),
        band -> {
          StellarExtinction.Coefficients own = Objects.requireNonNull(sun.get(band));
          out.writeUTF(band.name());
          out.writeDouble(own.linear());
          out.writeDouble(own.curved());
        });
  }

  private static StellarExtinction readExtinction(DataInputStream in) throws IOException {
    return new StellarExtinction(
        readList(
                in,
                () ->
                    Map.entry(
                        new Band(in.readUTF()),
                        new StellarExtinction.Coefficients(in.readDouble(), in.readDouble())))
            .stream()
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue)));
  }

  private static void writeNode(DataOutputStream out, AlignedIsochrone node) throws IOException {
    ByteBuffer values = ByteBuffer.allocate(node.values().length * Float.BYTES);
    values.asFloatBuffer().put(node.values());
    out.writeDouble(node.age());
    out.writeInt(values.capacity());
    out.write(values.array());
  }

  private static AlignedIsochrone readNode(DataInputStream in) throws IOException {
    double age = in.readDouble();
    byte[] packed = in.readNBytes(in.readInt());
    float[] values = new float[packed.length / Float.BYTES];
    ByteBuffer.wrap(packed).asFloatBuffer().get(values);
    return new AlignedIsochrone(age, values);
  }

  private static <T> void writeList(DataOutputStream out, List<T> items, Writer<T> writer)
      throws IOException {
    out.writeInt(items.size());
    for (T item : items) {
      writer.write(item);
    }
  }

  private static <T> List<T> readList(DataInputStream in, Reader<T> reader) throws IOException {
    List<T> items = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      items.add(reader.read());
    }
    return List.copyOf(items);
  }
}
