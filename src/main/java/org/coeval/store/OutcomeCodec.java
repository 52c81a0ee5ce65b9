package org.coeval.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.coeval.inference.AlternativeModels;
import org.coeval.inference.Solution;
import org.coeval.inference.TwoAges;
import org.coeval.inference.genetic.TracePoint;
import org.coeval.inference.optimise.Peak;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.ParameterRegistry;
import org.coeval.parameter.Parameters;

/** An outcome as JSON, exact to the bit. */
public final class OutcomeCodec {
  private final ParameterRegistry registry;

  /** One that reads these parameters. */
  public OutcomeCodec(ParameterRegistry registry) {
    this.registry = registry;
  }

  public static ObjectNode write(Key key) {
    return Json.object()
        .put("case", key.caseIndex())
        .put("catalogue", key.catalogue())
        .put("realisation", key.realisation());
  }

  /** With the keys of its {@link Key} first. */
  public static ObjectNode write(Outcome outcome) {
    ObjectNode node = write(outcome.key());
    if (outcome instanceof Outcome.Failed failed) {
      node.put("failure", failed.reason());
      return failed.refused() ? node.put("refused", true) : node;
    }
    Outcome.Finished finished = (Outcome.Finished) outcome;
    finished.truth().ifPresent(truth -> node.set("truth", write(truth)));
    finished.digest().ifPresent(digest -> node.set("digest", digest));
    node.put("misfit", finished.solution().misfit());
    node.set("sigmas", write(finished.solution().sigmas()));
    finished
        .solution()
        .samples()
        .ifPresent(samples -> node.set("samples", PosteriorCodec.write(samples)));
    finished
        .solution()
        .alternatives()
        .ifPresent(alternatives -> node.set("rivals", write(alternatives)));
    ArrayNode peaks = node.putArray("peaks");
    for (Peak peak : finished.solution().peaks()) {
      peaks
          .addObject()
          .put("logLikelihood", peak.logLikelihood())
          .put("logPosterior", peak.logPosterior())
          .put("evaluations", peak.evaluations())
          .set("parameters", write(peak.parameters()));
    }
    ArrayNode trace = node.putArray("trace");
    for (TracePoint point : finished.solution().trace()) {
      trace
          .addObject()
          .put("blur", point.blur())
          .put("fitness", point.fitness())
          .set("parameters", write(point.parameters()));
    }
    return node;
  }

  /** Neutral values are left out, so a parameter that a later version adds reads as neutral. */
  public static ObjectNode write(Parameters parameters) {
    return write(parameters.asMap());
  }

  private static ObjectNode write(Map<Parameter, Double> values) {
    ObjectNode node = Json.object();
    values.forEach((parameter, value) -> node.put(parameter.toString(), value));
    return node;
  }

  public static Key key(JsonNode node) {
    return new Key(
        node.required("case").asInt(),
        node.required("catalogue").asInt(),
        node.required("realisation").asInt());
  }

  /** The inverse of {@link #write(Outcome)}. */
  public Outcome read(JsonNode node) {
    Key key = key(node);
    if (node.has("failure")) {
      return new Outcome.Failed(key, node.required("failure").asText(), node.has("refused"));
    }
    List<Peak> peaks = new ArrayList<>();
    for (JsonNode peak : node.required("peaks")) {
      peaks.add(
          new Peak(
              parameters(peak.required("parameters")),
              peak.required("logLikelihood").asDouble(),
              peak.required("logPosterior").asDouble(),
              peak.required("evaluations").asInt()));
    }
    List<TracePoint> trace = new ArrayList<>();
    for (JsonNode point : node.required("trace")) {
      trace.add(
          new TracePoint(
              trace.size() + 1,
              point.required("blur").asDouble(),
              point.required("fitness").asDouble(),
              parameters(point.required("parameters"))));
    }
    return new Outcome.Finished(
        key,
        node.optional("truth").map(this::parameters),
        new Solution(
            peaks,
            node.required("misfit").asDouble(),
            values(node.required("sigmas")),
            trace,
            node.optional("samples").map(samples -> PosteriorCodec.read(samples, registry)),
            node.optional("rivals").map(OutcomeCodec::alternatives)),
        node.optional("digest"));
  }

  public Parameters parameters(JsonNode node) {
    Parameters parameters = Parameters.NEUTRAL;
    for (Map.Entry<Parameter, Double> entry : values(node).entrySet()) {
      parameters = parameters.with(entry.getKey(), entry.getValue());
    }
    return parameters;
  }

  private static ObjectNode write(AlternativeModels alternatives) {
    TwoAges two = alternatives.twoAges();
    return Json.object()
        .put("sequenceGain", alternatives.sequenceGain())
        .put("age", two.age())
        .put("otherAge", two.otherAge())
        .put("fraction", two.fraction())
        .put("gain", two.gain());
  }

  private static AlternativeModels alternatives(JsonNode node) {
    ToDoubleFunction<String> number = key -> node.required(key).asDouble();
    return new AlternativeModels(
        number.applyAsDouble("sequenceGain"),
        new TwoAges(
            number.applyAsDouble("age"),
            number.applyAsDouble("otherAge"),
            number.applyAsDouble("fraction"),
            number.applyAsDouble("gain")));
  }

  private Map<Parameter, Double> values(JsonNode node) {
    Map<Parameter, Double> values = new LinkedHashMap<>();
    node.properties()
        .forEach(entry -> values.put(registry.named(entry.getKey()), entry.getValue().asDouble()));
    return values;
  }
}
