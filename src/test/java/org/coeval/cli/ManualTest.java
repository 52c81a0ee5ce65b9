package org.coeval.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.coeval.Clusters;
import org.coeval.ResultSchema;
import org.coeval.StartsProcesses;
import org.coeval.parameter.Parameter;
import org.coeval.plan.Home;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Holds the manual and the help to the code. */
class ManualTest {
  private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");

  @TempDir Path home;

  private CommandLine root() {
    return new Main(new Home(home), Terminal.PLAIN).commandLine("");
  }

  private static Stream<CommandLine> all(CommandLine command) {
    return Stream.concat(
        Stream.of(command), command.getSubcommands().values().stream().flatMap(ManualTest::all));
  }

  private static String page(String name) throws IOException {
    return Files.readString(Path.of("docs", name));
  }

  private static List<Path> files(String folder, String ending) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(folder))) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }

  private static String joined(List<Path> files) throws IOException {
    StringBuilder text = new StringBuilder();
    for (Path file : files) {
      text.append(Files.readString(file));
    }
    return text.toString();
  }

  private static List<Path> manual() throws IOException {
    return Stream.concat(Stream.of(Path.of("README.md")), files("docs", ".md").stream()).toList();
  }

  private static List<String> found(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)).toList();
  }

  /** The arguments of each indented coeval command. */
  private static List<String[]> commands(String text) {
    return found("(?m)^ {2,}(?:.*[ (/])?coeval ([a-z][^>#&)\\n]*)", text.replace("\\\n", " "))
        .stream()
        .map(line -> WORD.matcher(line).results().map(ManualTest::unquoted).toArray(String[]::new))
        .toList();
  }

  private static String unquoted(MatchResult word) {
    return word.group(1) != null ? word.group(1) : word.group(2);
  }

  @Test
  void everyCommandInTheManualParses() throws IOException {
    assertThat(commands(joined(manual())))
        .hasSizeGreaterThan(30)
        .allSatisfy(words -> root().parseArgs(words));
  }

  @Test
  void everyCommandHasAnExampleThatParses() {
    assertThat(all(root()))
        .allSatisfy(
            command ->
                assertThat(
                        commands(
                            String.join("\n", command.getCommandSpec().usageMessage().footer())))
                    .as(command.getCommandName())
                    .isNotEmpty()
                    .allSatisfy(words -> root().parseArgs(words)));
  }

  @Test
  void theManualNamesEveryCommandAndOption() throws IOException {
    Set<String> options =
        all(root())
            .flatMap(command -> command.getCommandSpec().options().stream())
            .map(OptionSpec::longestName)
            .collect(Collectors.toSet());

    assertThat(found("(--[a-z-]+)", joined(manual()))).containsAll(options);
    assertThat(found("`(?:isochrones )?([a-z]+)[ `]", page("commands.md")))
        .containsAll(all(root()).skip(1).map(CommandLine::getCommandName).toList());
  }

  @Test
  void theManualNamesEveryParameterAndWarning() throws IOException {
    List<String> codes =
        found(
            "(?:Warning\\.of|new Warning|\\bwarn)\\([^\";]*\"([a-z-]+)\",",
            joined(files("src/main/java", ".java")));

    assertThat(found("`([a-z-]+)`", page("commands.md") + page("method.md")))
        .containsAll(Clusters.PARAMETERS.all().stream().map(Parameter::toString).toList());
    assertThat(codes).hasSizeGreaterThan(20);
    assertThat(found("`([a-z-]+)`", page("results.md") + page("java.md"))).containsAll(codes);
  }

  @Test
  void theManualsPriorsOnTheIsochronesAreThoseInUse() throws IOException {
    for (Parameter parameter :
        Clusters.PARAMETERS.all().stream()
            .filter(one -> one.is(Parameter.Role.MODEL_ERROR))
            .toList()) {
      String cell =
          found("\\| `" + parameter + "` \\|[^|]*\\| ([\\d.%]+) ", page("method.md")).get(0);

      assertThat(Double.parseDouble(cell.replace("%", "e-2")))
          .isEqualTo(parameter.prior().orElseThrow().sigma());
    }
  }

  @Test
  void everyLinkLeadsToAFile() throws IOException {
    for (Path file : manual()) {
      for (String target : found("(?:\\]\\(|src=\")([^)#\":]+)[)#\"]", Files.readString(file))) {
        assertThat(file.resolveSibling(target)).exists();
      }
    }
  }

  @Test
  @StartsProcesses
  void theJavaExampleCompilesAndFindsTheAgeThatItSimulated() throws Exception {
    Path source =
        Files.writeString(
            home.resolve("Example.java"), found("(?s)```java\\n(.*?)```", page("java.md")).get(0));
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> !entry.endsWith("test-classes"))
            .collect(Collectors.joining(File.pathSeparator));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", classPath, source.toString()))
        .isZero();

    ProcessBuilder example =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-modules=jdk.incubator.vector",
                "-cp",
                classPath + File.pathSeparator + home,
                "Example")
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    example.environment().put("COEVAL_HOME", home.toString());
    Process process = example.start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

    assertThat(process.waitFor()).isZero();
    assertThat(printed.lines().findFirst().orElseThrow()).startsWith("Age: ");
    assertThat(Double.parseDouble(printed.split(" ")[1])).isCloseTo(8, within(0.4));
  }

  @ParameterizedTest
  @CsvSource({
    "fit x --realizations 5, Did you mean --realisations?",
    "fit x --isochrone=mist, Did you mean --isochrones?",
    "campain x, Did you mean campaign?",
    "isochrones lsit, Did you mean list?",
    "isochrones, name a command: list",
    "fit my stars.csv, one word too many"
  })
  void aMistypedWordGetsASuggestion(String command, String hint) {
    Shell.Reply reply = new Shell(home).run(command);

    assertThat(reply.err()).contains(hint).hasLineCount(2);
    assertThat(reply.code()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"'', cam, campaign", "fit, --real, --realisations", "fit --model, ri, rigid"})
  @StartsProcesses
  void bashCompletesCommandsOptionsAndValues(String before, String typed, String completed)
      throws Exception {
    Path script =
        Files.writeString(home.resolve("complete.sh"), new Shell(home).ok("completion").out());
    String line = ("coeval " + before).strip() + " " + typed;
    Process bash =
        new ProcessBuilder(
                "bash",
                "-c",
                "source \"$0\"; COMP_LINE=$1; COMP_WORDS=($1); COMP_CWORD=$((${#COMP_WORDS[@]} -"
                    + " 1)); _complete_coeval; echo ${COMPREPLY[*]}",
                script.toString(),
                line)
            .start();

    assertThat(new String(bash.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip())
        .isEqualTo(completed);
  }

  @Test
  void theSchemaRefusesAMissingKeyAWrongTypeAndAnUnknownKey() throws IOException {
    JsonNode result =
        new Shell(home)
            .run("demo --model paper --agents 8 --realisations 0 --set simulate.stars=50 --json")
            .json();
    List<Consumer<ObjectNode>> spoilers =
        List.of(
            root -> root.remove("covariance"),
            root -> root.withObject("/parameters/age").put("value", "old"),
            root -> root.withObject("/stars").put("new", 1));

    assertThat(ResultSchema.faults(result)).isEmpty();
    for (Consumer<ObjectNode> spoiler : spoilers) {
      ObjectNode spoilt = result.deepCopy();
      spoiler.accept(spoilt);
      assertThat(ResultSchema.faults(spoilt)).isNotEmpty();
    }
  }
}
