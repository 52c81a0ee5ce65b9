package org.coeval.catalogue.table;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.KeyValue;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Util;
import org.coeval.files.Scratch;
import org.coeval.input.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Apache Parquet: {@code PAR1}, the columns of each group of rows, a footer that describes them,
 * its length, and {@code PAR1} again. Only the columns that are asked for are decoded.
 */
final class ParquetTable {
  private static final byte[] MAGIC = "PAR1".getBytes(StandardCharsets.US_ASCII);
  private static final int TAIL_BYTES = 8;

  private final Scratch file;
  private final FileMetaData footer;
  private final List<Field> fields = new ArrayList<>();

  /** A column at the top of the schema, and the place of its first leaf among a group's chunks. */
  private record Field(SchemaElement element, int chunk) {
    boolean isFlat() {
      return element.isSetType() && element.getRepetition_type() != FieldRepetitionType.REPEATED;
    }
  }

  /** A step of reading, in which damage can show as almost any exception. */
  @FunctionalInterface
  private interface Decoding<T> {
    T get() throws IOException;
  }

  private ParquetTable(Scratch file, long size) throws IOException {
    this.file = file;
    ByteBuffer tail =
        ByteBuffer.wrap(file.from(size - TAIL_BYTES).readNBytes(TAIL_BYTES))
            .order(ByteOrder.LITTLE_ENDIAN);
    int length = tail.getInt();
    if (!tail.equals(ByteBuffer.wrap(MAGIC)) || length < 0 || length > size - TAIL_BYTES) {
      throw new EOFException("it ends too early");
    }
    footer = Util.readFileMetaData(file.from(size - TAIL_BYTES - length), length);
    Iterator<SchemaElement> schema = footer.getSchemaIterator();
    int leaves = 0;
    for (int left = schema.next().getNum_children(); left > 0; left--) {
      SchemaElement element = schema.next();
      fields.add(new Field(element, leaves));
      leaves += element.isSetType() ? 1 : 0;
      for (long inside = element.getNum_children(); inside > 0; inside--) {
        SchemaElement child = schema.next();
        inside += child.getNum_children();
        leaves += child.isSetType() ? 1 : 0;
      }
    }
  }

  /** A text table may have a column named PAR1, but then a letter or a blank follows. */
  static boolean opens(byte[] head) {
    return head.length > TAIL_BYTES
        && Arrays.equals(head, 0, MAGIC.length, MAGIC, 0, MAGIC.length)
        && head[MAGIC.length] < ' '
        && head[MAGIC.length] != '\t';
  }

  /** By way of a temporary file, since the footer must be read first. */
  static void read(InputStream in, RowSink sink) throws IOException {
    try (Scratch file = new Scratch()) {
      long size = 0;
      for (byte[] block = in.readNBytes(1 << 20);
          block.length > 0;
          block = in.readNBytes(1 << 20)) {
        size += file.append(block).length();
      }
      long whole = size;
      decoded(() -> new ParquetTable(file, whole)).streamTo(sink);
    }
  }

  private void streamTo(RowSink sink) {
    List<String> names = fields.stream().map(field -> field.element.getName()).toList();
    sink.start(
        new Heading(
            "Parquet",
            names,
            names.stream().map(name -> declared(name, "unit")).toList(),
            names.stream().map(name -> declared(name, "ucd")).toList()));
    long before = 0;
    for (RowGroup group : footer.getRow_groups()) {
      @Nullable ParquetColumn[] columns = new ParquetColumn[fields.size()];
      for (long row = 0; row < group.getNum_rows(); row++) {
        sink.accept(row(group, columns, row, before + row + 1));
      }
      before += group.getNum_rows();
    }
  }

  private Row row(RowGroup group, @Nullable ParquetColumn[] columns, long index, long number) {
    return new Row() {
      @Override
      public String cell(int column) {
        Field field = fields.get(column);
        return !field.isFlat()
            ? Cells.ARRAY
            : decoded(
                () -> {
                  ParquetColumn open = columns[column];
                  if (open == null) {
                    open =
                        new ParquetColumn(
                            file,
                            field.element,
                            group.getColumns().get(field.chunk).getMeta_data());
                    columns[column] = open;
                  }
                  return open.cell(index);
                });
      }

      @Override
      public String place() {
        return "row " + number;
      }
    };
  }

  /**
   * A column's unit or UCD, from a VOTable in the footer as VOParquet has it, or from astropy's
   * YAML.
   */
  private String declared(String name, String what) {
    String quoted = Pattern.quote(name);
    Map<String, String> patterns =
        Map.of(
            "IVOA.VOTable-Parquet.content",
            "<FIELD(?=[^<>]*\\sname=[\"']"
                + quoted
                + "[\"'])[^<>]*\\s"
                + what
                + "=[\"']([^\"'<>]*)",
            "table_meta_yaml",
            "- \\{?name: '?" + quoted + "'?[,\\n]\\s*" + what + ": '?([^,'}\\n]*)");
    for (KeyValue entry :
        Objects.requireNonNullElse(footer.getKey_value_metadata(), List.<KeyValue>of())) {
      String pattern = patterns.get(entry.getKey());
      if (pattern != null && entry.isSetValue()) {
        Matcher found = Pattern.compile(pattern).matcher(entry.getValue());
        if (found.find()) {
          return found.group(1).strip();
        }
      }
    }
    return "";
  }

  private static <T> T decoded(Decoding<T> step) {
    try {
      return step.get();
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
      // A damaged header can claim any size, and the library then asks for that much memory.
      throw new InputException(
              "this Parquet file cannot be read (%.100s). Download or save the table again.",
              Objects.toString(e.getMessage(), "it is damaged").lines().findFirst().orElse(""))
          .causedBy(e);
    }
  }
}
