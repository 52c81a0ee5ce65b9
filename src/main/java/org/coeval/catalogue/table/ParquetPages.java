package org.coeval.catalogue.table;

import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DataPage;
import org.apache.parquet.column.page.DataPageV1;
import org.apache.parquet.column.page.DataPageV2;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.Util;
import org.coeval.files.Scratch;
import org.coeval.input.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The pages of one column of one group of rows, read and unpacked one at a time. Parquet's own
 * reader of files needs Hadoop, and holds a whole group in memory.
 */
final class ParquetPages implements PageReader {
  /** Writers aim at 1 MB. */
  private static final int LARGEST_PAGE = 128 << 20;

  private final ColumnMetaData column;
  private final InputStream in;
  private PageHeader next;
  private long valuesLeft;

  ParquetPages(Scratch file, ColumnMetaData column) throws IOException {
    this.column = column;
    long dictionary = column.getDictionary_page_offset();
    in =
        file.from(
            dictionary > 0
                ? Math.min(dictionary, column.getData_page_offset())
                : column.getData_page_offset());
    next = Util.readPageHeader(in);
    valuesLeft = column.getNum_values();
  }

  @Override
  public long getTotalValueCount() {
    return column.getNum_values();
  }

  @Override
  public @Nullable DictionaryPage readDictionaryPage() {
    if (!next.isSetDictionary_page_header()) {
      return null;
    }
    PageHeader header = next;
    byte[] bytes = unpacked(body(), 0, header.getUncompressed_page_size());
    int size = header.getDictionary_page_header().getNum_values();
    if (size > bytes.length) {
      throw new IllegalStateException("a dictionary has more values than bytes");
    }
    advance();
    return new DictionaryPage(
        BytesInput.from(bytes),
        size,
        Encoding.valueOf(header.getDictionary_page_header().getEncoding().name()));
  }

  @Override
  public DataPage readPage() {
    DataPage page =
        next.isSetData_page_header_v2()
            ? second(next.getData_page_header_v2())
            : first(next.getData_page_header());
    valuesLeft -= page.getValueCount();
    if (valuesLeft > 0) {
      advance();
    }
    return page;
  }

  private DataPage first(DataPageHeader header) {
    byte[] bytes = unpacked(body(), 0, next.getUncompressed_page_size());
    return new DataPageV1(
        BytesInput.from(bytes),
        header.getNum_values(),
        bytes.length,
        null,
        Encoding.valueOf(header.getRepetition_level_encoding().name()),
        Encoding.valueOf(header.getDefinition_level_encoding().name()),
        Encoding.valueOf(header.getEncoding().name()));
  }

  /** In version 2 the levels come first, and are never packed. */
  private DataPage second(DataPageHeaderV2 header) {
    byte[] body = body();
    int repetitions = header.getRepetition_levels_byte_length();
    int levels = repetitions + header.getDefinition_levels_byte_length();
    return DataPageV2.uncompressed(
        header.getNum_rows(),
        header.getNum_nulls(),
        header.getNum_values(),
        BytesInput.from(body, 0, repetitions),
        BytesInput.from(body, repetitions, levels - repetitions),
        Encoding.valueOf(header.getEncoding().name()),
        header.isIs_compressed() && levels < body.length
            ? BytesInput.from(unpacked(body, levels, next.getUncompressed_page_size() - levels))
            : BytesInput.from(body, levels, body.length - levels),
        null);
  }

  private void advance() {
    try {
      next = Util.readPageHeader(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private byte[] body() {
    if (Math.max(next.getCompressed_page_size(), next.getUncompressed_page_size()) > LARGEST_PAGE) {
      throw new IllegalStateException(
          "a page is over the limit of " + (LARGEST_PAGE >> 20) + " MB");
    }
    try {
      return in.readNBytes(next.getCompressed_page_size());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private byte[] unpacked(byte[] packed, int from, int size) {
    return switch (column.getCodec()) {
      case UNCOMPRESSED -> Arrays.copyOfRange(packed, from, packed.length);
      case SNAPPY -> unpacked(new SnappyDecompressor(), packed, from, size);
      case ZSTD -> unpacked(new ZstdDecompressor(), packed, from, size);
      case LZ4_RAW -> unpacked(new Lz4Decompressor(), packed, from, size);
      case GZIP -> gunzipped(packed, from, size);
      default ->
          throw new InputException(
              "this Parquet file is packed with %s, which is not read. Save it with snappy, zstd,"
                  + " gzip or lz4.",
              column.getCodec());
    };
  }

  private static byte[] unpacked(Decompressor codec, byte[] packed, int from, int size) {
    byte[] bytes = new byte[size];
    if (codec.decompress(packed, from, packed.length - from, bytes, 0, size) != size) {
      throw new IllegalStateException("a page is shorter than it says");
    }
    return bytes;
  }

  private static byte[] gunzipped(byte[] packed, int from, int size) {
    try (InputStream zipped =
        new GZIPInputStream(new ByteArrayInputStream(packed, from, packed.length - from))) {
      return zipped.readNBytes(size);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
