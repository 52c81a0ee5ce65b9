package org.coeval.catalogue;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.coeval.catalogue.Catalogues.options;
import static org.coeval.catalogue.Catalogues.read;

import io.airlift.compress.zstd.ZstdOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.commons.compress.compressors.lz4.FramedLZ4CompressorOutputStream;
import org.coeval.input.InputException;
import org.coeval.isochrone.store.ToyTables;
import org.coeval.photometry.Star;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A packed table is read, and any other kind of file is named. */
class PackedTablesTest {
  private static final String TABLE = "V,I\n15,14\n16,15\n";

  /** The endings are applied from left to right. */
  private static byte[] packed(String endings) throws IOException {
    byte[] bytes = TABLE.getBytes(UTF_8);
    for (String ending : endings.split("\\.", -1)) {
      bytes =
          switch (ending) {
            case "tar" ->
                ToyTables.archive(
                    "tar", Map.of("./m/stars.csv", TABLE, "m/ReadMe", "1 2", "m/._stars.csv", "x"));
            case "gz" -> SavedForms.gzip(bytes);
            case "Z" -> unixCompressed(bytes);
            default -> framed(ending, bytes);
          };
    }
    return bytes;
  }

  private static byte[] framed(String ending, byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        ending.equals("zst")
            ? new ZstdOutputStream(bytes)
            : new FramedLZ4CompressorOutputStream(bytes)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }

  /** Each byte is a code of nine bits, which serves for up to 255 of them. */
  private static byte[] unixCompressed(byte[] content) {
    byte[] bytes =
        Arrays.copyOf(
            new byte[] {0x1F, (byte) 0x9D, (byte) 0x90}, 3 + (9 * content.length + 7) / 8);
    for (int i = 0; i < content.length; i++) {
      int code = content[i] << (9 * i % 8);
      bytes[3 + 9 * i / 8] |= (byte) code;
      bytes[4 + 9 * i / 8] |= (byte) (code >> 8);
    }
    return bytes;
  }

  @ParameterizedTest
  @ValueSource(strings = {"zst", "lz4", "Z", "tar", "tar.gz", "tar.zst", "gz.zst"})
  void aPackedTableGivesItsStars(String endings) throws IOException {
    assertThat(read(packed(endings), options()).stars())
        .extracting(Star::magnitude)
        .containsExactly(15.0, 16.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"zst", "lz4", "tar.gz", "tar.zst"})
  void oneThatIsCutShortIsRefused(String endings) throws IOException {
    byte[] whole = packed(endings);

    for (int lost = 1; lost < 12; lost++) {
      byte[] bytes = Arrays.copyOf(whole, whole.length - lost);
      assertThatThrownBy(() -> read(bytes, options())).hasMessageContaining("download it again");
    }
  }

  @Test
  void anArchiveOfTwoTablesNamesThem() {
    assertThatThrownBy(
            () -> read(ToyTables.archive("tgz", Map.of("a.csv", TABLE, "b.csv", TABLE)), options()))
        .hasMessageContainingAll("a.csv", "b.csv", "name one table");
  }

  /** The openings are those of each format's specification. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          \\211HDF\\r\\n\\32\\n\\0\\0   | HDF5    | read_hdf
          ARROW1\\0\\0\\377\\377        | Feather | read_feather
          FEA1\\0\\0\\0\\0              | Feather | read_feather
          \\223NUMPY\\1\\0              | NumPy   | numpy.load
          \\200\\5\\225\\0              | pickle  | read_pickle
          SQLite format 3\\0            | SQLite  | sqlite3
          X\\n\\0\\0\\0\\3              | of R    | write.csv
          [{"V": 15, "I": 14}]          | JSON    | read_json
          7z\\274\\257\\47\\34          | 7-Zip   | Unpack
          """)
  void anotherFormatIsNamedWithAWayToConvertIt(String opening, String name, String way)
      throws IOException {
    byte[] bytes = opening.translateEscapes().getBytes(ISO_8859_1);

    for (byte[] file : List.of(bytes, SavedForms.gzip(bytes))) {
      assertThatThrownBy(() -> read(file, options())).hasMessageContainingAll(name, way);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ORC,V,I", "FEA1,V,I", "{\"seen\": 2020}\nn,V,I"})
  void aTextTableMayOpenWithTheLettersOfAnotherFormat(String header) {
    assertThat(read(header + "\n1,15,14\n").stars()).hasSize(1);
  }

  @Test
  void aGarbledArchiveGivesStarsOrAnInputError() throws IOException {
    List<byte[]> sound = new ArrayList<>();
    for (String endings : List.of("zst", "lz4", "Z", "tar", "tar.zst", "tar.lz4")) {
      sound.add(packed(endings));
    }
    Random random = new Random(23);
    int refused = 0;
    for (int trial = 0; trial < 600; trial++) {
      try {
        assertThat(read(Garbled.of(sound.get(trial % sound.size()), random), options()).stars())
            .isNotEmpty();
      } catch (InputException refusal) {
        refused++;
      }
    }
    assertThat(refused).isBetween(250, 580);
  }
}
