package org.coeval.output.survey;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.coeval.output.CaseResult;
import org.coeval.output.CaseSummary;
import org.coeval.output.ResultJson;
import org.coeval.store.CaseName;
import org.coeval.store.ClusterPack;
import org.coeval.store.Json;

/**
 * One cluster of a survey, as far as it has come.
 *
 * @param json its case in {@code result.json}
 * @param digest see {@link ClusterDigest}; it has no keys unless the cluster was fitted
 */
public record ClusterResult(
    ClusterPack.Entry entry, ObjectNode json, CaseSummary summary, JsonNode digest) {
  private static final String REASON = "reason";

  /** From the cluster's own fit, where it has no realisations. */
  public static ClusterResult of(ClusterPack.Entry entry, JsonNode digest) {
    return fitted(entry, (ObjectNode) digest.required(ClusterDigest.RESULT), digest);
  }

  /** With the error bars, bias and warnings that its realisations give. */
  public static ClusterResult of(ClusterPack.Entry entry, JsonNode digest, CaseResult whole) {
    return fitted(entry, ResultJson.ofCase(whole), digest);
  }

  /** One that failed for a reason, or else is still to be fitted. */
  public static ClusterResult unfitted(ClusterPack.Entry entry, Optional<String> reason) {
    CaseName name = new CaseName(entry.name(), entry.name());
    ObjectNode json = ResultJson.ofCase(new CaseResult.Empty(name, reason.isPresent() ? 1 : 0));
    reason.ifPresent(text -> json.put(REASON, text));
    return new ClusterResult(entry, json, CaseSummary.read(json), Json.object());
  }

  private static ClusterResult fitted(ClusterPack.Entry entry, ObjectNode json, JsonNode digest) {
    json.put("name", entry.name())
        .set(ClusterDigest.MEMBERS, digest.required(ClusterDigest.MEMBERS));
    return new ClusterResult(entry, json, CaseSummary.read(json), digest);
  }

  public boolean isFitted() {
    return !digest.isEmpty();
  }

  /** {@code fitted}, {@code failed} or {@code waiting}. */
  public String status() {
    if (isFitted()) {
      return "fitted";
    }
    return json.has(REASON) ? "failed" : "waiting";
  }

  /** Why it failed; empty if it did not. */
  public String reason() {
    return json.path(REASON).asText();
  }

  public double members() {
    return digest.path(ClusterDigest.MEMBERS).asDouble(Double.NaN);
  }

  public JsonNode sketch() {
    return digest.path(ClusterDigest.SKETCH);
  }
}
