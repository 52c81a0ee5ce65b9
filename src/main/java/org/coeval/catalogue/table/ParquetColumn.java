package org.coeval.catalogue.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReaderImpl;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type.Repetition;
import org.coeval.files.Scratch;

/**
 * The cells of one flat column of one group of rows, as text. They are asked for in rising order.
 */
final class ParquetColumn {
  private final SchemaElement element;
  private final PrimitiveTypeName type;
  private final ColumnReader reader;
  private final long size;
  private long position;

  ParquetColumn(Scratch file, SchemaElement element, ColumnMetaData chunk) throws IOException {
    this.element = element;
    size = chunk.getNum_values();
    type =
        PrimitiveTypeName.valueOf(element.getType().name().replaceFirst("^BYTE_ARRAY", "BINARY"));
    boolean optional = element.getRepetition_type() == FieldRepetitionType.OPTIONAL;
    PrimitiveType schema =
        new PrimitiveType(
            optional ? Repetition.OPTIONAL : Repetition.REQUIRED,
            type,
            element.getType_length(),
            element.getName());
    reader =
        new ColumnReaderImpl(
            new ColumnDescriptor(new String[] {element.getName()}, schema, 0, optional ? 1 : 0),
            new ParquetPages(file, chunk),
            new PrimitiveConverter() {},
            null);
  }

  /** Empty for a null. */
  String cell(long row) {
    for (; position < row; position++) {
      if (isDefined()) {
        reader.skip();
      }
      reader.consume();
    }
    if (row >= size) {
      throw new IllegalStateException("a column has fewer values than its table has rows");
    }
    return isDefined() ? text() : "";
  }

  private boolean isDefined() {
    return reader.getCurrentDefinitionLevel() == reader.getDescriptor().getMaxDefinitionLevel();
  }

  private String text() {
    return switch (type) {
      case BOOLEAN -> Boolean.toString(reader.getBoolean());
      case INT32 ->
          whole(isUnsigned() ? Integer.toUnsignedLong(reader.getInteger()) : reader.getInteger());
      case INT64 ->
          isUnsigned() ? Long.toUnsignedString(reader.getLong()) : whole(reader.getLong());
      case FLOAT -> Cells.text(reader.getFloat());
      case DOUBLE -> Cells.text(reader.getDouble());
      case BINARY, FIXED_LEN_BYTE_ARRAY -> text(reader.getBinary().getBytes());
      case INT96 -> HexFormat.of().formatHex(reader.getBinary().getBytes());
    };
  }

  private boolean isUnsigned() {
    return element.isSetConverted_type() && element.getConverted_type().name().startsWith("UINT");
  }

  private String whole(long value) {
    return BigDecimal.valueOf(value, element.getScale()).toString();
  }

  private String text(byte[] bytes) {
    LogicalType meaning = element.isSetLogicalType() ? element.getLogicalType() : new LogicalType();
    if (element.isSetPrecision()) {
      return new BigDecimal(new BigInteger(bytes), element.getScale()).toString();
    }
    if (meaning.isSetFLOAT16()) {
      return Cells.text(half(ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getShort()));
    }
    return meaning.isSetUUID() ? HexFormat.of().formatHex(bytes) : string(bytes);
  }

  /** IEEE 754's binary16: a sign, five bits of exponent and ten of fraction. */
  private static float half(short bits) {
    int exponent = (bits >> 10) & 0x1F;
    int fraction = bits & 0x3FF;
    if (exponent == 0x1F) {
      return Float.NaN;
    }
    float size =
        exponent == 0
            ? Math.scalb((float) fraction, -24)
            : Math.scalb((float) (fraction | 0x400), exponent - 25);
    return bits < 0 ? -size : size;
  }

  /** NumPy pads a string with zeros. Bytes that are not text stay distinct, as hexadecimal. */
  private static String string(byte[] bytes) {
    int end = bytes.length;
    while (end > 0 && bytes[end - 1] == 0) {
      end--;
    }
    String text = new String(bytes, 0, end, StandardCharsets.UTF_8);
    if (text.indexOf('\uFFFD') >= 0) {
      text = new String(bytes, 0, end, StandardCharsets.ISO_8859_1);
    }
    return text.chars().anyMatch(c -> c < ' ' && !Character.isWhitespace(c))
        ? "0x" + HexFormat.of().formatHex(bytes)
        : text.strip();
  }
}
