package org.coeval.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.coeval.catalogue.Catalogues.options;
import static org.coeval.catalogue.Catalogues.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.parquet.format.CompressionCodec;
import org.coeval.ReadsPublishedData;
import org.coeval.ReferenceData;
import org.coeval.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParquetTest {
  private static final int ROWS = 250;
  private static final long FIRST_ID = 4_484_676_108_846_235_904L;

  /** Every tenth row lacks its I, and the errors are in mmag. */
  private static byte[] table(CompressionCodec codec, int version, Map<String, String> metadata)
      throws IOException {
    Function<IntFunction<?>, List<?>> column =
        value -> IntStream.range(0, ROWS).mapToObj(value).toList();
    Map<String, List<?>> columns = new LinkedHashMap<>();
    columns.put("source_id", column.apply(row -> FIRST_ID + row));
    columns.put("kind", column.apply(row -> row % 2 == 0 ? "m\u00e5l" : "field"));
    columns.put("Vmag", column.apply(row -> 12 + row / 100.0));
    columns.put("e_Vmag", column.apply(row -> 4.5f));
    columns.put("Imag", column.apply(row -> row % 10 == 4 ? null : (Float) (11.25f + row / 128f)));
    columns.put("e_Imag", column.apply(row -> 0.01));
    return new ParquetFiles(codec, version).of(columns, metadata);
  }

  @ParameterizedTest
  @CsvSource({"UNCOMPRESSED,1", "SNAPPY,1", "ZSTD,1", "GZIP,2", "LZ4_RAW,2", "SNAPPY,2"})
  void everyCodecAndKindOfPageGivesTheValuesThatWereWritten(CompressionCodec codec, int version)
      throws IOException {
    Catalogue stars = read(table(codec, version, Map.of()), options("where kind=m\u00e5l"));

    assertThat(stars.dropped()).isEqualTo(Map.of("missing value", 25L, "cut by --where", 125L));
    assertThat(stars.stars())
        .hasSize(100)
        .allSatisfy(
            star -> {
              long row = Long.parseLong(star.id()) - FIRST_ID;
              assertThat(star.magnitude()).isCloseTo(12 + row / 100.0, within(1e-9));
              assertThat(star.colour()).isCloseTo(0.75 + row / 100.0 - row / 128.0, within(2e-6));
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "table_meta_yaml | datatype:\\n"
            + "- {name: Vmag, unit: mag}\\n"
            + "- {name: e_Vmag, unit: mmag, datatype: float32}",
        "IVOA.VOTable-Parquet.content | <FIELD name=\"Vmag\" unit=\"mag\"/><FIELD"
            + " datatype=\"float\" name=\"e_Vmag\" unit=\"mmag\"/>"
      })
  void unitsInTheFooterAreConverted(String key, String text) throws IOException {
    Catalogue stars =
        read(table(CompressionCodec.SNAPPY, 1, Map.of(key, text.translateEscapes())), options());

    assertThat(stars.stars().get(0).errors().magnitudeSigma()).isCloseTo(0.0045, within(1e-9));
  }

  @Test
  @ReadsPublishedData
  void aFileFromPandasIsRead() {
    Catalogue stars =
        CatalogueReader.read(ReferenceData.path("clusters/raw-gaia/blanco_1.parquet"), options());

    assertThat(stars.rowsRead()).isEqualTo(10_999);
    assertThat(stars.stars()).hasSizeGreaterThan(10_900).allMatch(star -> star.magnitude() < 17.01);
  }

  @Test
  @Timeout(120)
  void aGarbledFileGivesStarsOrAnInputError() throws IOException {
    List<byte[]> sound = new ArrayList<>();
    for (String codec : List.of("UNCOMPRESSED", "SNAPPY", "ZSTD", "GZIP", "LZ4_RAW")) {
      sound.add(table(CompressionCodec.valueOf(codec), 1 + sound.size() % 2, Map.of()));
    }
    Random random = new Random(17);
    int refused = 0;
    for (int trial = 0; trial < 1500; trial++) {
      byte[] bytes = sound.get(trial % sound.size()).clone();
      for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
        bytes[bytes.length - 1 - random.nextInt(random.nextBoolean() ? 800 : bytes.length)] =
            (byte) random.nextInt();
      }
      try {
        assertThat(read(bytes, options()).stars()).isNotEmpty();
      } catch (InputException refusal) {
        refused++;
      }
    }
    assertThat(refused).isBetween(300, 1400);
  }
}
