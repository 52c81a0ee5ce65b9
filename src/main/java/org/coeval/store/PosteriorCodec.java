package org.coeval.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.coeval.inference.Marginal;
import org.coeval.inference.PackedDraws;
import org.coeval.inference.SampledPosterior;
import org.coeval.inference.sample.SamplerHealth;
import org.coeval.numeric.Interval;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.ParameterRegistry;

/** A sampled posterior as JSON, exact to the bit. */
final class PosteriorCodec {
  private PosteriorCodec() {}

  /** A marginal is its median, sigma, and the ends of its 68% and 95% intervals. */
  static ObjectNode write(SampledPosterior samples) {
    SamplerHealth health = samples.health();
    ObjectNode node =
        Json.object()
            .put("rungs", health.slices())
            .put("evaluations", health.evaluations())
            .put("effective", health.effective())
            .put("paretoK", health.paretoK());
    ObjectNode marginals = node.putObject("marginals");
    samples
        .marginals()
        .forEach(
            (parameter, one) ->
                marginals.set(
                    parameter.toString(),
                    array(
                        one.median(),
                        one.sigma(),
                        one.central().low(),
                        one.central().high(),
                        one.wide().low(),
                        one.wide().high())));
    node.putArray("covariance")
        .addAll(Stream.of(samples.covariance().getData()).map(PosteriorCodec::array).toList());
    ArrayNode columns = node.putArray("columns");
    samples.draws().columns().forEach(column -> columns.add(column.toString()));
    return node.put("draws", samples.draws().packed());
  }

  static SampledPosterior read(JsonNode node, ParameterRegistry registry) {
    Map<Parameter, Marginal> marginals = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> entry : node.required("marginals").properties()) {
      double[] x = numbers(entry.getValue());
      marginals.put(
          registry.named(entry.getKey()),
          new Marginal(x[0], x[1], new Interval(x[2], x[3]), new Interval(x[4], x[5])));
    }
    return new SampledPosterior(
        marginals,
        MatrixUtils.createRealMatrix(
            node.required("covariance")
                .valueStream()
                .map(PosteriorCodec::numbers)
                .toArray(double[][]::new)),
        new PackedDraws(
            node.required("columns")
                .valueStream()
                .map(name -> registry.named(name.asText()))
                .toList(),
            node.required("draws").asText()),
        new SamplerHealth(
            node.required("rungs").asInt(),
            node.required("evaluations").asInt(),
            node.required("effective").asDouble(),
            node.required("paretoK").asDouble()));
  }

  private static ArrayNode array(double... values) {
    ArrayNode array = Json.array();
    DoubleStream.of(values).forEach(array::add);
    return array;
  }

  private static double[] numbers(JsonNode array) {
    return array.valueStream().mapToDouble(JsonNode::asDouble).toArray();
  }
}
