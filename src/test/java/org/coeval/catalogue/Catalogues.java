package org.coeval.catalogue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coeval.photometry.Diagram;

/** Shorthand for reading a table that a test has written. */
final class Catalogues {
  static final CatalogueLimits LIMITS = new CatalogueLimits(5_000_000, 2000, 1 << 20, 8L << 30);

  private Catalogues() {}

  /** Each word is a diagram such as {@code V,V-I}, a {@code KEY=COLUMN} or {@code where CUT}. */
  static CatalogueOptions options(String... words) {
    Optional<Diagram> diagram = Optional.empty();
    Map<String, String> columns = new HashMap<>();
    List<String> where = new ArrayList<>();
    for (String word : words) {
      if (word.startsWith("where ")) {
        where.add(word.substring("where ".length()));
      } else if (word.contains("=")) {
        columns.put(word.split("=")[0], word.split("=")[1]);
      } else {
        diagram = Optional.of(Diagram.parse(word));
      }
    }
    return new CatalogueOptions(diagram, columns, where, List.of(), LIMITS);
  }

  static Catalogue read(String text, String... words) {
    return read(text.getBytes(StandardCharsets.UTF_8), options(words));
  }

  static Catalogue read(byte[] content, CatalogueOptions options) {
    try {
      Path file = Files.createTempFile("stars", ".dat");
      try {
        return CatalogueReader.read(Files.write(file, content), options);
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
