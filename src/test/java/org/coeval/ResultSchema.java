package org.coeval;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.coeval.store.Json;

/**
 * The published schema of result.json, made strict, so that a key it does not describe fails too.
 */
public final class ResultSchema {
  private static final JsonSchema STRICT = load("docs/result.schema.json", true);

  /** As release 1.0.0 published it. Every later result must still be valid under it. */
  private static final JsonSchema FIRST =
      load("src/test/resources/format-1/result.schema.json", false);

  private ResultSchema() {}

  /** What is wrong with a result; nothing if it conforms. */
  public static List<String> faults(JsonNode result) {
    return Stream.of(STRICT, FIRST)
        .flatMap(schema -> schema.validate(result).stream())
        .map(Object::toString)
        .toList();
  }

  private static JsonSchema load(String file, boolean strict) {
    try {
      JsonNode schema = Json.read(Path.of(file));
      if (strict) {
        close(schema);
      }
      return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012).getSchema(schema);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void close(JsonNode node) {
    node.forEach(ResultSchema::close);
    if (node instanceof ObjectNode object && object.has("required")) {
      object.put("additionalProperties", false);
    }
  }
}
