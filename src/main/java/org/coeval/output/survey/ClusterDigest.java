package org.coeval.output.survey;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.coeval.catalogue.CsvWriter;
import org.coeval.likelihood.StarProbabilities;
import org.coeval.output.CaseResult;
import org.coeval.output.FitResult;
import org.coeval.output.FitTables;
import org.coeval.output.ResultJson;
import org.coeval.problem.Problem;
import org.coeval.store.CaseName;
import org.coeval.store.Json;

/**
 * All that a survey's tables and page say of one cluster. It is worked out where the cluster is
 * fitted, and kept in the journal, so that the end of a survey only copies.
 */
public final class ClusterDigest {
  static final String RESULT = "result";
  static final String MEMBERS = "members";
  static final String STARS = "stars";
  static final String SKETCH = "sketch";

  private ClusterDigest() {}

  /** Its case in {@code result.json}, its lines of {@code stars.csv} and its {@link Sketch}. */
  public static JsonNode of(FitResult result) {
    Problem problem = result.selection().problem();
    List<StarProbabilities> probabilities = result.probabilities();
    ObjectNode digest = Json.object();
    digest.set(RESULT, ResultJson.ofCase(new CaseResult.Single(new CaseName("", ""), result)));
    digest.put(
        MEMBERS,
        Math.rint(10 * probabilities.stream().mapToDouble(StarProbabilities::membership).sum())
            / 10);
    ArrayNode stars = digest.putArray(STARS);
    for (int star = 0; star < probabilities.size(); star++) {
      stars.add(
          CsvWriter.line(
              FitTables.cells(problem, problem.stars().get(star), probabilities.get(star))));
    }
    return digest.set(SKETCH, Sketch.of(result, probabilities));
  }
}
