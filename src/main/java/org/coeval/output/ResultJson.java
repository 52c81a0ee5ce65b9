package org.coeval.output;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.apache.commons.math3.linear.RealMatrix;
import org.coeval.astrometry.Members;
import org.coeval.edition.Edition;
import org.coeval.inference.ErrorBars;
import org.coeval.inference.errors.Estimates;
import org.coeval.inference.errors.Summary;
import org.coeval.inference.sample.SamplerHealth;
import org.coeval.input.Warning;
import org.coeval.model.Assumptions;
import org.coeval.model.ClusterParameters;
import org.coeval.numeric.Interval;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;
import org.coeval.problem.ClusterParallax;
import org.coeval.problem.Selection;
import org.coeval.store.Json;

/** Writes {@code result.json}. It holds no path, time or machine name. */
public final class ResultJson {
  /** The file's name. */
  public static final String FILE = "result.json";

  private static final int FORMAT = 1;

  private ResultJson() {}

  /** The keys that every result opens with. */
  public static ObjectNode opening(Edition edition) {
    return Json.object().put("format", FORMAT).put("edition", edition.number());
  }

  /** The result of one fit. */
  public static String of(FitResult result, Edition edition) {
    ObjectNode root = opening(edition);
    describe(root, result);
    return Json.pretty(root);
  }

  /** The result of a campaign. */
  public static String of(List<CaseResult> results, Edition edition) {
    ObjectNode root = opening(edition);
    ArrayNode cases = root.putArray("cases");
    results.forEach(result -> cases.add(ofCase(result)));
    ArrayNode systematics = root.putArray("systematics");
    Systematic.of(results).forEach(systematic -> describe(systematics.addObject(), systematic));
    return Json.pretty(root);
  }

  /** One of the {@code cases} of a campaign or a survey. */
  public static ObjectNode ofCase(CaseResult result) {
    ObjectNode node = Json.object().put("name", result.name().full());
    if (result instanceof CaseResult.Ensemble simulated) {
      describe(node, simulated);
    } else if (result instanceof CaseResult.Single real) {
      describe(node.putNull("truth"), real.fit());
    } else {
      node.putNull("truth").putNull(ResultKeys.PARAMETERS).putNull("covariance");
    }
    return node.put("finished", result.finished()).put(ResultKeys.FAILED, result.failed());
  }

  private static void describe(ObjectNode root, CaseResult.Ensemble result) {
    ObjectNode truth = root.putObject("truth");
    ObjectNode parameters = root.putObject(ResultKeys.PARAMETERS);
    result
        .parameters()
        .forEach(
            (parameter, recovery) -> {
              if (!Double.isNaN(recovery.truth())) {
                truth.set(parameter.toString(), Json.rounded(recovery.truth()));
              }
              ObjectNode node = addEstimate(parameters, parameter, recovery);
              node.set("rms", Json.rounded(recovery.rms()));
              node.set("quotedSigma", Json.rounded(recovery.quotedSigma()));
              node.set("coverage", Json.rounded(recovery.coverage()));
              node.set("intervalCoverage", Json.rounded(recovery.intervalCoverage()));
              if (!Double.isNaN(recovery.wideCoverage())) {
                node.set("interval95Coverage", Json.rounded(recovery.wideCoverage()));
              }
            });
    addCovariance(root, result.covariance());
    addErrorBars(root, result.errors());
  }

  private static void describe(ObjectNode root, Systematic systematic) {
    systematic.cases().forEach(root.put("name", systematic.name()).putArray("cases")::add);
    ObjectNode parameters = root.putObject(ResultKeys.PARAMETERS);
    systematic
        .parameters()
        .forEach(
            (parameter, spread) -> {
              ObjectNode node = parameters.putObject(parameter.toString());
              node.set(ResultKeys.VALUE, Json.rounded(spread.mean()));
              node.set(ResultKeys.SIGMA, Json.rounded(spread.sigma()));
              node.put("unit", parameter.unit());
              node.set("range", ends(spread.least(), spread.most()));
            });
  }

  private static void describe(ObjectNode root, FitResult result) {
    Selection selection = result.selection();
    Assumptions assumptions = selection.problem().assumptions();
    Estimates estimates = result.estimates();
    ObjectNode parameters = root.putObject(ResultKeys.PARAMETERS);
    estimates
        .parameters()
        .forEach(
            (parameter, estimate) -> {
              ObjectNode node = addEstimate(parameters, parameter, estimate);
              node.set(ResultKeys.INTERVAL, ends(estimate.interval()));
              estimate.wide().ifPresent(wide -> node.set("interval95", ends(wide)));
              if (result.isSampled()) {
                node.set("peak", Json.rounded(estimate.peak()));
              }
            });
    addCovariance(root, estimates.covariance());
    addErrorBars(root, estimates.errorBars());
    result
        .solution()
        .samples()
        .ifPresent(samples -> describe(root.putObject("sampler"), samples.health()));
    selection
        .truth()
        .ifPresent(
            truth ->
                root.set(
                    "truth",
                    values(
                        truth,
                        estimates.parameters().keySet().stream()
                            .filter(ClusterParameters::isSimulated)
                            .toList())));
    root.set("logLikelihood", Json.rounded(result.solution().best().logLikelihood()));
    ObjectNode goodness = root.putObject("goodness");
    goodness.set("shareBelow", Json.rounded(result.goodness().shareBelow()));
    goodness.set("deviation", Json.rounded(result.goodness().deviation()));
    goodness.set("misfit", Json.rounded(result.goodness().misfit()));
    goodness.set("expectedMisfit", Json.rounded(result.goodness().expectedMisfit()));
    root.putObject("realisations")
        .put("finished", result.realisations().size())
        .put(ResultKeys.FAILED, result.failed());
    root.put("model", assumptions.model().toString());
    root.put("diagram", assumptions.population().diagram().toString());
    if (!assumptions.population().passbands().isEmpty()) {
      root.put("passbands", assumptions.population().passbands());
    }
    root.set("alpha", Json.rounded(assumptions.population().isochrones().alpha()));
    assumptions
        .model()
        .terms()
        .forEach(term -> term.remarks(selection.problem().space(), root::put));
    selection
        .problem()
        .parallax()
        .ifPresent(parallax -> describe(root.putObject(ResultKeys.PARALLAX), parallax));
    selection
        .members()
        .ifPresent(members -> describe(root.putObject("astrometry"), members.chosen()));
    ObjectNode window = root.putObject("window");
    window.set("magnitudes", ends(assumptions.window().magnitudes()));
    window.set("colours", ends(assumptions.window().colours()));
    ObjectNode stars = root.putObject(ResultKeys.STARS);
    stars
        .put("read", selection.rowsRead())
        .put(ResultKeys.USED, selection.problem().stars().size());
    ObjectNode dropped = stars.putObject("dropped");
    selection.dropped().forEach(dropped::put);
    addWarnings(root, result.warnings());
  }

  private static void describe(ObjectNode root, ClusterParallax parallax) {
    root.put(ResultKeys.STARS, parallax.stars());
    root.set(ResultKeys.MEAN, Json.rounded(parallax.mean()));
    root.set(ResultKeys.SIGMA, Json.rounded(parallax.sigma()));
    root.set("outliers", Json.rounded(parallax.outliers()));
    root.set("depth", Json.rounded(parallax.depth()));
    root.set("distance", ends(parallax.distances(1)));
  }

  private static void describe(ObjectNode root, Members.Group clump) {
    root.set("pmra", Json.rounded(clump.motion().pmra()));
    root.set("pmdec", Json.rounded(clump.motion().pmdec()));
    root.set("dispersion", Json.rounded(clump.dispersion()));
    root.set("members", Json.rounded(clump.members()));
  }

  /** The first key is older, and knows any kind of draws as one. */
  private static void addErrorBars(ObjectNode root, ErrorBars errorBars) {
    root.put("errors", errorBars == ErrorBars.CURVATURE ? "curvature" : "monte-carlo");
    root.put(ResultKeys.ERROR_BARS, errorBars.toString());
  }

  private static void describe(ObjectNode root, SamplerHealth health) {
    root.put("rungs", health.slices()).put("likelihoods", health.evaluations());
    root.set("effectiveDraws", Json.rounded(health.effective()));
    root.set("paretoK", Json.rounded(health.paretoK()));
  }

  private static ObjectNode addEstimate(
      ObjectNode parameters, Parameter parameter, Summary estimate) {
    ObjectNode node = parameters.putObject(parameter.toString());
    node.set(ResultKeys.VALUE, Json.rounded(estimate.value()));
    node.set(ResultKeys.SIGMA, Json.rounded(estimate.sigma()));
    node.put("unit", parameter.unit());
    node.set("bias", Json.rounded(estimate.bias()));
    return node.put("fixed", estimate.fixed());
  }

  private static void addCovariance(ObjectNode root, RealMatrix values) {
    ObjectNode covariance = root.putObject("covariance");
    ArrayNode order = covariance.putArray("order");
    ClusterParameters.MAIN.forEach(parameter -> order.add(parameter.toString()));
    ArrayNode matrix = covariance.putArray("matrix");
    for (double[] row : values.getData()) {
      matrix.addArray().addAll(Arrays.stream(row).mapToObj(Json::rounded).toList());
    }
  }

  private static void addWarnings(ObjectNode root, List<Warning> warnings) {
    ArrayNode list = root.putArray(ResultKeys.WARNINGS);
    for (Warning warning : warnings) {
      list.addObject()
          .put(ResultKeys.CODE, warning.code())
          .put(ResultKeys.MESSAGE, warning.message())
          .put(ResultKeys.SEVERITY, warning.isNote() ? ResultKeys.NOTE : "warning");
    }
  }

  private static ObjectNode values(Parameters parameters, Collection<Parameter> which) {
    ObjectNode node = Json.object();
    which.forEach(
        parameter -> node.set(parameter.toString(), Json.rounded(parameters.get(parameter))));
    return node;
  }

  private static ArrayNode ends(Interval range) {
    return ends(range.low(), range.high());
  }

  private static ArrayNode ends(double low, double high) {
    return Json.array().add(Json.rounded(low)).add(Json.rounded(high));
  }
}
