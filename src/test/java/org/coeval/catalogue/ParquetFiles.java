package org.coeval.catalogue;

import io.airlift.compress.Compressor;
import io.airlift.compress.lz4.Lz4Compressor;
import io.airlift.compress.snappy.SnappyCompressor;
import io.airlift.compress.zstd.ZstdCompressor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.GZIPOutputStream;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.DictionaryPageHeader;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.Float16Type;
import org.apache.parquet.format.KeyValue;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.apache.parquet.format.Util;

/**
 * Writes small Parquet files from the format's specification: groups of 100 rows in pages of 40,
 * with text in a dictionary. A column's values are longs, floats, doubles, strings, bytes of a
 * fixed length or the bits of half floats, with nulls.
 */
record ParquetFiles(CompressionCodec codec, int pageVersion) {
  private static final int GROUP = 100;
  private static final int PAGE = 40;

  byte[] of(Map<String, List<?>> columns, Map<String, String> metadata) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.write("PAR1".getBytes(StandardCharsets.US_ASCII));
    List<SchemaElement> schema =
        new ArrayList<>(List.of(new SchemaElement("table").setNum_children(columns.size())));
    columns.forEach((name, values) -> schema.add(element(name, values)));
    int rows = columns.values().iterator().next().size();
    List<RowGroup> groups = new ArrayList<>();
    for (int first = 0; first < rows; first += GROUP) {
      int end = Math.min(rows, first + GROUP);
      List<ColumnChunk> chunks = new ArrayList<>();
      for (Map.Entry<String, List<?>> column : columns.entrySet()) {
        chunks.add(
            chunk(
                file,
                column.getKey(),
                type(column.getValue()),
                column.getValue().subList(first, end)));
      }
      groups.add(new RowGroup(chunks, 0, end - first));
    }
    int before = file.size();
    Util.writeFileMetaData(
        new FileMetaData(1, schema, rows, groups)
            .setKey_value_metadata(
                metadata.entrySet().stream()
                    .map(one -> new KeyValue(one.getKey()).setValue(one.getValue()))
                    .toList()),
        file);
    file.write(little(4).putInt(file.size() - before).array());
    file.write("PAR1".getBytes(StandardCharsets.US_ASCII));
    return file.toByteArray();
  }

  private static SchemaElement element(String name, List<?> values) {
    SchemaElement element =
        new SchemaElement(name)
            .setType(type(values))
            .setRepetition_type(FieldRepetitionType.OPTIONAL);
    if (values.get(0) instanceof byte[] bytes) {
      element.setType_length(bytes.length);
    } else if (values.get(0) instanceof Short) {
      element.setType_length(2).setLogicalType(LogicalType.FLOAT16(new Float16Type()));
    }
    return element;
  }

  private static Type type(List<?> values) {
    return Map.of(
            Long.class,
            Type.INT64,
            Float.class,
            Type.FLOAT,
            Double.class,
            Type.DOUBLE,
            String.class,
            Type.BYTE_ARRAY,
            byte[].class,
            Type.FIXED_LEN_BYTE_ARRAY,
            Short.class,
            Type.FIXED_LEN_BYTE_ARRAY)
        .get(values.get(0).getClass());
  }

  private ColumnChunk chunk(ByteArrayOutputStream file, String name, Type type, List<?> values)
      throws IOException {
    long start = file.size();
    List<?> words =
        type == Type.BYTE_ARRAY
            ? values.stream().filter(Objects::nonNull).distinct().toList()
            : List.of();
    if (!words.isEmpty()) {
      byte[] plain = plain(words, List.of());
      page(
          file,
          header(PageType.DICTIONARY_PAGE, plain.length)
              .setDictionary_page_header(new DictionaryPageHeader(words.size(), Encoding.PLAIN)),
          packed(plain));
    }
    ColumnMetaData facts =
        new ColumnMetaData(
            type, List.of(Encoding.PLAIN), List.of(name), codec, values.size(), 0, 0, file.size());
    for (int first = 0; first < values.size(); first += PAGE) {
      dataPage(file, values.subList(first, Math.min(values.size(), first + PAGE)), words);
    }
    return new ColumnChunk(start)
        .setMeta_data(words.isEmpty() ? facts : facts.setDictionary_page_offset(start));
  }

  /** Each definition level is a run of its own. */
  private void dataPage(ByteArrayOutputStream file, List<?> values, List<?> words)
      throws IOException {
    ByteBuffer levels = little(2 * values.size());
    values.forEach(value -> levels.put((byte) 2).put((byte) (value == null ? 0 : 1)));
    List<?> present = values.stream().filter(Objects::nonNull).toList();
    byte[] data = plain(present, words);
    Encoding encoding = words.isEmpty() ? Encoding.PLAIN : Encoding.RLE_DICTIONARY;
    int length = levels.capacity();
    if (pageVersion == 1) {
      byte[] body =
          little(4 + length + data.length).putInt(length).put(levels.array()).put(data).array();
      page(
          file,
          header(PageType.DATA_PAGE, body.length)
              .setData_page_header(
                  new DataPageHeader(values.size(), encoding, Encoding.RLE, Encoding.RLE)),
          packed(body));
    } else {
      byte[] packed = packed(data);
      page(
          file,
          header(PageType.DATA_PAGE_V2, length + data.length)
              .setData_page_header_v2(
                  new DataPageHeaderV2(
                      values.size(),
                      values.size() - present.size(),
                      values.size(),
                      encoding,
                      length,
                      0)),
          little(length + packed.length).put(levels.array()).put(packed).array());
    }
  }

  private static byte[] plain(List<?> values, List<?> words) {
    ByteBuffer bytes = little(64 * values.size() + 1);
    if (!words.isEmpty()) {
      bytes.put((byte) Byte.SIZE);
    }
    for (Object value : values) {
      if (!words.isEmpty()) {
        bytes.put((byte) 2).put((byte) words.indexOf(value));
      } else if (value instanceof String text) {
        byte[] letters = text.getBytes(StandardCharsets.UTF_8);
        bytes.putInt(letters.length).put(letters);
      } else if (value instanceof byte[] fixed) {
        bytes.put(fixed);
      } else if (value instanceof Short half) {
        bytes.putShort(half);
      } else if (value instanceof Float single) {
        bytes.putFloat(single);
      } else {
        bytes.putLong(value instanceof Double real ? Double.doubleToLongBits(real) : (Long) value);
      }
    }
    return Arrays.copyOf(bytes.array(), bytes.position());
  }

  private static PageHeader header(PageType type, int size) {
    return new PageHeader(type, size, 0);
  }

  private static void page(ByteArrayOutputStream file, PageHeader header, byte[] body)
      throws IOException {
    Util.writePageHeader(header.setCompressed_page_size(body.length), file);
    file.write(body);
  }

  private byte[] packed(byte[] plain) throws IOException {
    if (codec == CompressionCodec.GZIP) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (OutputStream zipped = new GZIPOutputStream(bytes)) {
        zipped.write(plain);
      }
      return bytes.toByteArray();
    }
    Compressor packer =
        Map.of(
                CompressionCodec.SNAPPY,
                new SnappyCompressor(),
                CompressionCodec.ZSTD,
                new ZstdCompressor(),
                CompressionCodec.LZ4_RAW,
                new Lz4Compressor())
            .get(codec);
    if (packer == null) {
      return plain;
    }
    byte[] packed = new byte[packer.maxCompressedLength(plain.length)];
    return Arrays.copyOf(packed, packer.compress(plain, 0, plain.length, packed, 0, packed.length));
  }

  private static ByteBuffer little(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }
}
