package org.coeval.catalogue.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReaderImpl;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.FieldRepetitionType;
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
      case BINARY ->
          element.isSetPrecision() ? decimal() : Cells.text(reader.getBinary().toStringUsingUTF8());
      case FIXED_LEN_BYTE_ARRAY, INT96 -> element.isSetPrecision() ? decimal() : "(binary)";
    };
  }

  private boolean isUnsigned() {
    return element.isSetConverted_type() && element.getConverted_type().name().startsWith("UINT");
  }

  private String whole(long value) {
    return BigDecimal.valueOf(value, element.getScale()).toString();
  }

  private String decimal() {
    return new BigDecimal(new BigInteger(reader.getBinary().getBytes()), element.getScale())
        .toString();
  }
}
