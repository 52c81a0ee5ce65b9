package org.coeval.store;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;
import org.coeval.input.InputException;

/** JSON that has the same bytes on every machine. */
public final class Json {
  /** Fast double writing is the same on every JDK, which Double.toString is not. */
  private static final ObjectMapper MAPPER =
      JsonMapper.builder(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder().maxStringLength(Journal.LONGEST_LINE).build())
                  .build())
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .build();

  private static final MathContext DIGITS = new MathContext(10);

  private Json() {}

  public static ArrayNode array() {
    return MAPPER.createArrayNode();
  }

  public static ObjectNode object() {
    return MAPPER.createObjectNode();
  }

  /** The object that a file holds. */
  public static ObjectNode read(Path file) throws IOException {
    try {
      if (MAPPER.readTree(file.toFile()) instanceof ObjectNode object) {
        return object;
      }
    } catch (JsonProcessingException e) {
      throw new InputException("%s is damaged: %s", file, e.getOriginalMessage()).causedBy(e);
    }
    throw new InputException("%s is damaged: it holds no JSON object.", file);
  }

  /** For text that Coeval wrote and has checked. */
  public static JsonNode parse(String text) {
    try {
      return MAPPER.readTree(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** An object's values as text, by name. */
  public static SortedMap<String, String> texts(JsonNode object) {
    SortedMap<String, String> texts = new TreeMap<>();
    object.properties().forEach(entry -> texts.put(entry.getKey(), entry.getValue().asText()));
    return texts;
  }

  /** On one line, in ASCII. */
  public static String compact(JsonNode node) {
    try {
      return MAPPER.writeValueAsString(node);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Indented, with Unix line ends and a final one. */
  public static String pretty(JsonNode node) {
    try {
      return indenting().writeValueAsString(node) + "\n";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes as {@link #pretty} does, a piece at a time. It is to be flushed, and not closed. */
  public static JsonGenerator generator(Writer out) throws IOException {
    return indenting().createGenerator(out);
  }

  private static ObjectWriter indenting() {
    return MAPPER.writer(
        new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
  }

  /** To ten digits; null where there is no finite number. */
  public static JsonNode rounded(double value) {
    return Double.isFinite(value)
        ? JsonNodeFactory.instance.numberNode(new BigDecimal(value, DIGITS).doubleValue())
        : JsonNodeFactory.instance.nullNode();
  }
}
