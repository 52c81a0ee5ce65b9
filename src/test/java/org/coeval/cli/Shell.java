package org.coeval.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.coeval.ResultSchema;
import org.coeval.edition.Editions;
import org.coeval.plan.Home;
import org.coeval.store.Json;

/**
 * Runs the command line in this JVM, with a home of its own, and holds each result to the schema.
 */
record Shell(Path home, boolean draws, Editions editions) {
  Shell(Path home, boolean draws) {
    this(home, draws, Editions.ALL);
  }

  /** Runs make no report, which saves most tests a second or two. */
  Shell(Path home) {
    this(home, false);
  }

  /** What a command printed and returned. */
  record Reply(int code, String out, String err) {
    JsonNode json() throws IOException {
      assertThat(code).as(err).isZero();
      return new ObjectMapper().readTree(out);
    }

    List<String> warningCodes() throws IOException {
      return json().get("warnings").findValuesAsText("code");
    }
  }

  /** Words are parted by spaces, and ~ stands for the home. */
  Reply run(String command) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words =
        Stream.of(
                (command.strip()
                        + (!draws && command.matches("\\s*(fit|demo|survey|campaign|resume) .*")
                            ? " --no-report"
                            : ""))
                    .split(" +"))
            .map(word -> word.replace("~", home.toString()))
            .toArray(String[]::new);
    int code =
        Main.run(
            new Home(home, editions),
            Terminal.PLAIN,
            new PrintWriter(out),
            new PrintWriter(err),
            words);
    if (command.matches("\\s*(fit|demo|survey|campaign|resume) .*")
        && out.toString().startsWith("{")) {
      assertThat(ResultSchema.faults(Json.parse(out.toString()))).isEmpty();
    }
    return new Reply(code, out.toString(), err.toString());
  }

  /** The same, for a command that must succeed. */
  Reply ok(String command) {
    Reply reply = run(command);
    assertThat(reply.code()).as(reply.err()).isZero();
    return reply;
  }

  static double value(JsonNode result, String parameter) {
    return result.at("/parameters/" + parameter + "/value").asDouble(Double.NaN);
  }

  static double sigma(JsonNode result, String parameter) {
    return result.at("/parameters/" + parameter + "/sigma").asDouble(Double.NaN);
  }
}
