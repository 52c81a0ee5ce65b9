package org.coeval.catalogue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.parquet.format.CompressionCodec;

/** Lets the tests of other packages write Parquet. */
public final class ParquetClusters {
  private ParquetClusters() {}

  /** With any folders above it. */
  public static void write(Path file, Map<String, List<?>> columns) throws IOException {
    Files.createDirectories(file.getParent());
    Files.write(file, new ParquetFiles(CompressionCodec.SNAPPY, 1).of(columns, Map.of()));
  }
}
