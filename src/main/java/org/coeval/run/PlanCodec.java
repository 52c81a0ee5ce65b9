package org.coeval.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.coeval.engine.Case;
import org.coeval.engine.Order;
import org.coeval.input.Choices;
import org.coeval.plan.CasePlan;
import org.coeval.plan.Command;
import org.coeval.plan.Home;
import org.coeval.plan.Plan;
import org.coeval.remote.Bundle;
import org.coeval.remote.Worker;
import org.coeval.settings.Settings;
import org.coeval.store.InputStore;
import org.coeval.store.Json;
import org.coeval.store.RunFolder;
import org.coeval.survey.SurveyCases;

/** A plan as it goes to workers: its settings, and its inputs by hash. */
final class PlanCodec {
  private PlanCodec() {}

  static Bundle pack(Plan plan, RunFolder folder) throws IOException {
    ObjectNode description =
        Json.object()
            .put("command", plan.command.toString())
            .put("settings", plan.resolved().render())
            .put("timeout", plan.timeout().toSeconds());
    plan.store.hashes().forEach(description.putObject("inputs")::put);
    return new Bundle(
        Json.compact(description).getBytes(StandardCharsets.US_ASCII),
        plan.store.pieces(folder),
        plan.caseInputs());
  }

  /** The worker's own copy of the cases. It opens no file. */
  static Worker.NodeFactory unpack(
      Home home, byte[] bytes, Map<String, byte[]> pieces, int threads) {
    JsonNode description = Json.parse(new String(bytes, StandardCharsets.US_ASCII));
    Command command =
        Choices.named("command", description.path("command").asText(), List.of(Command.values()));
    Settings settings =
        Settings.defaults(command.toString(), home.editions())
            .withText(description.path("settings").asText());
    InputStore store =
        InputStore.shipped(home.grids(), pieces, Json.texts(description.path("inputs")));
    return Worker.NodeFactory.of(
        cases(command, settings, store),
        threads,
        Duration.ofSeconds(description.path("timeout").asLong()));
  }

  /** A survey's order comes with its own cluster. */
  private static Function<Order, Case> cases(Command command, Settings settings, InputStore store) {
    if (command == Command.SURVEY) {
      SurveyCases survey = new SurveyCases(settings, store);
      return order -> survey.of(order.input()::orElseThrow);
    }
    try {
      List<Case> cases = new CasePlan(command, settings, Map.of(), store).work();
      return order -> cases.get(order.key().caseIndex());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
