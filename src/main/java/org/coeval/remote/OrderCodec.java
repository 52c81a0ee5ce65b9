package org.coeval.remote;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import org.coeval.engine.Order;
import org.coeval.parameter.ParameterRegistry;
import org.coeval.store.Json;
import org.coeval.store.Outcome;
import org.coeval.store.OutcomeCodec;

/** Orders and outcomes as JSON, exact to the bit. */
final class OrderCodec {
  private OrderCodec() {}

  static String write(Order order) {
    ObjectNode node = OutcomeCodec.write(order.key());
    order.parent().ifPresent(parent -> node.set("parent", OutcomeCodec.write(parent)));
    return Json.compact(node);
  }

  static Order readOrder(String text, ParameterRegistry parameters) {
    JsonNode node = Json.parse(text);
    return new Order(
        OutcomeCodec.key(node),
        node.optional("parent").map(new OutcomeCodec(parameters)::parameters));
  }

  static byte[] write(Outcome outcome) {
    return Json.compact(OutcomeCodec.write(outcome)).getBytes(StandardCharsets.US_ASCII);
  }

  static Outcome readOutcome(byte[] bytes, ParameterRegistry parameters) {
    return new OutcomeCodec(parameters)
        .read(Json.parse(new String(bytes, StandardCharsets.US_ASCII)));
  }
}
