package org.coeval.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.coeval.input.InputException;
import org.coeval.plan.Home;
import org.coeval.run.RunStopped;
import org.coeval.store.Provenance;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The {@code coeval} command. It turns every failure into a short message and an exit code. */
@Command(
    name = "coeval",
    description =
        "Finds a star cluster's age, metallicity, distance and reddening, with error bars.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    footer = {"%nExample:", "  coeval demo"},
    versionProvider = Main.Version.class)
public final class Main {
  static final int DONE = 0;
  static final int FAULT = 1;
  static final int BAD_INPUT = 2;
  static final int PARTLY_FAILED = 3;

  private static final List<Class<?>> COMMANDS =
      List.of(
          DemoCommand.class,
          FitCommand.class,
          SurveyCommand.class,
          FetchCommand.class,
          SimulateCommand.class,
          InspectCommand.class,
          IsochronesCommand.class,
          CampaignCommand.class,
          ResumeCommand.class,
          StatusCommand.class,
          ReportCommand.class,
          WorkerCommand.class,
          KeyCommand.class,
          CompletionCommand.class);

  final Home home;
  final Terminal terminal;

  @Option(
      names = "--debug",
      scope = ScopeType.INHERIT,
      description = "Show a stack trace on failure.")
  boolean debug;

  Main(Home home, Terminal terminal) {
    this.home = home;
    this.terminal = terminal;
  }

  /** Runs one command and exits with its code. */
  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    endWithCaller();
    Terminal terminal = Terminal.of(System.getenv(), System.getProperties());
    System.exit(
        run(
            Home.locate(),
            terminal,
            terminal.writer(System.out, false),
            terminal.writer(System.err, true),
            arguments));
  }

  /** A notebook's kernel that is killed cannot stop its run, which would then keep its lock. */
  @SuppressWarnings("FutureReturnValueIgnored") // it ends the process
  private static void endWithCaller() {
    Optional.ofNullable(Long.getLong("coeval.caller"))
        .flatMap(ProcessHandle::of)
        .ifPresent(caller -> caller.onExit().thenRun(() -> System.exit(FAULT)));
  }

  /** Runs one command and returns its exit code. */
  static int run(
      Home home, Terminal terminal, PrintWriter out, PrintWriter err, String... arguments) {
    Main main = new Main(home, terminal);
    int code;
    try {
      code =
          main.commandLine(arguments.length > 0 ? arguments[0] : "")
              .setOut(out)
              .setErr(err)
              .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
              .setExpandAtFiles(false)
              .setOverwrittenOptionsAllowed(true)
              .setExecutionStrategy(Main::execute)
              .setParameterExceptionHandler((mistake, given) -> onUsage(mistake, err))
              .setExecutionExceptionHandler(
                  (failure, command, parsed) -> main.onFailure(failure, err))
              .execute(arguments);
    } catch (OutOfMemoryError e) {
      err.println("coeval: out of memory. Allow more, as with COEVAL_JAVA_OPTS=-Xmx8g.");
      code = FAULT;
    }
    out.flush();
    err.flush();
    return code;
  }

  /**
   * With only the command that is named, if one is: describing them all takes a quarter of a
   * second.
   */
  CommandLine commandLine(String firstWord) {
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(command -> command.getAnnotation(Command.class).name().equals(firstWord))
            .toList();
    CommandLine root = new CommandLine(this);
    (named.isEmpty() ? COMMANDS : named).forEach(root::addSubcommand);
    Options.addTo(root);
    return root;
  }

  private static int execute(CommandLine.ParseResult parsed) {
    RepeatedOptions.check(parsed);
    return new CommandLine.RunLast().execute(parsed);
  }

  private static int onUsage(ParameterException mistake, PrintWriter err) {
    err.println(Terminal.harmless(UsageError.of(mistake)));
    return BAD_INPUT;
  }

  private int onFailure(Exception thrown, PrintWriter err) {
    Exception failure =
        thrown instanceof UncheckedIOException unchecked
            ? Objects.requireNonNull(unchecked.getCause())
            : thrown;
    boolean usersMistake = failure instanceof InputException;
    if (failure instanceof RunStopped stopped) {
      err.println("coeval: " + stopped.getMessage());
      err.println(
          "What was finished is kept. Put that right, and go on with: "
              + ConsoleProgress.resumeCommand(stopped.folder()));
    } else {
      boolean worded = usersMistake || failure.getClass() == IOException.class;
      err.println(Terminal.harmless("coeval: " + (worded ? failure.getMessage() : failure)));
    }
    if (debug) {
      failure.printStackTrace(err);
    }
    return usersMistake ? BAD_INPUT : FAULT;
  }

  /** Gives picocli the version. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"coeval " + Provenance.version()};
    }
  }
}
