package org.coeval.catalogue;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.parquet.format.CompressionCodec;
import org.coeval.catalogue.table.Heading;
import org.coeval.catalogue.table.ParquetFolder;
import org.coeval.catalogue.table.Row;
import org.coeval.catalogue.table.RowSink;
import org.coeval.catalogue.table.Tables;
import org.coeval.catalogue.table.TextOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParquetFoldersTest {
  @TempDir Path folder;

  private Path write(String name, Map<String, List<?>> columns) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.write(file, new ParquetFiles(CompressionCodec.SNAPPY, 1).of(columns, Map.of()));
  }

  /** One row, in which each column holds its own name and the number. */
  private void part(String name, int number, String... names) throws IOException {
    Map<String, List<?>> columns = new LinkedHashMap<>();
    Stream.of(names).forEach(column -> columns.put(column, List.of(column + number)));
    write(name, columns);
  }

  private static List<String> lines(Path table) throws IOException {
    List<String> lines = new ArrayList<>();
    Tables.read(
        table,
        1 << 20,
        new TextOptions(1000, Optional.empty(), any -> false),
        new RowSink() {
          private int width;

          @Override
          public void start(Heading heading) {
            width = heading.names().size();
            lines.add(String.join("|", heading.names()));
          }

          @Override
          public void accept(Row row) {
            lines.add(String.join("|", IntStream.range(0, width).mapToObj(row::cell).toList()));
          }
        });
    return lines;
  }

  @Test
  void partsAreJoinedInTheirOrderAndByTheNamesOfTheirColumns() throws IOException {
    part("part.10.parquet", 10, "b", "a");
    part("part.2.parquet", 2, "a", "b");
    for (String beside : List.of("_SUCCESS", "_metadata", ".part.2.parquet.crc", "README.md")) {
      Files.writeString(folder.resolve(beside), "PAR1");
    }

    assertThat(lines(folder)).containsExactly("a|b", "a2|b2", "a10|b10");
  }

  @Test
  void theNamesOfFoldersBecomeColumns() throws IOException {
    part("Cluster=J0530+12/cut=50%/x.parquet", 1, "a");
    part("Cluster=NGC%20188%2F%C3%A5%24/cut=a=b/x.parquet", 2, "a");
    part("Cluster=__HIVE_DEFAULT_PARTITION__/cut=/000000_0", 3, "a");

    assertThat(lines(folder))
        .containsExactly("a|Cluster|cut", "a1|J0530+12|50%", "a2|NGC 188/\u00e5$|a=b", "a3||");
  }

  @ParameterizedTest
  @CsvSource({
    "part-00000-0a1b-c000.snappy.parquet, true",
    "0123456789abcdef0123456789abcdef-0.parquet, true",
    "data_0.parquet, true",
    "00000000.parquet, true",
    "Cluster=M67/M67.parquet, true",
    "M67.parquet, false",
    "2682.parquet, false",
    "old/part-1.parquet, false"
  })
  void filesThatAreNamedForClustersAreNotOneTable(String name, boolean isOne) throws IOException {
    part(name, 1, "a");

    assertThat(ParquetFolder.isOne(folder)).isEqualTo(isOne);
  }

  @Test
  void aPartThatIsDamagedOrHasOtherColumnsIsNamed() throws IOException {
    part("part-0.parquet", 0, "a", "b");
    part("part-1.parquet", 1, "a");
    assertThatThrownBy(() -> lines(folder)).hasMessageContainingAll("part-1", "the column b");

    Files.writeString(folder.resolve("part-1.parquet"), "");
    assertThatThrownBy(() -> lines(folder)).hasMessageContainingAll("part-1", "cannot be read");
  }

  @Test
  void stringsOfAFixedLengthAreText() throws IOException {
    List<byte[]> names =
        Stream.of("M 67\0\0", "M 4   ", "Sh\u00e5 1\0", "\1\2\0\0\0\3")
            .map(name -> name.getBytes(ISO_8859_1))
            .toList();

    assertThat(lines(write("names.parquet", Map.of("name", names))))
        .containsExactly("name", "M 67", "M 4", "Sh\u00e5 1", "0x010200000003");
  }

  /** The examples are those usually given with the binary16 format. */
  @ParameterizedTest
  @CsvSource({
    "3C00, 1",
    "C000, -2",
    "3555, 0.33325195",
    "7BFF, 65504",
    "0001, 5.9604645e-8",
    "7E00, NaN"
  })
  void halfFloatsAreNumbers(String bits, float value) throws IOException {
    Path file = write("half.parquet", Map.of("x", List.of((short) Integer.parseInt(bits, 16))));

    assertThat(Float.valueOf(lines(file).get(1))).isEqualTo(Float.valueOf(value));
  }
}
